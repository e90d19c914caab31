using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

/// <summary>Bonded layers with a long crack, parallel to them, inside one of them or on an interface. Immutable.</summary>
public sealed class CrackedLayers
{
    /// <summary>The most layers that a stack may have.</summary>
    public const int MaxLayers = StackRange.MaxLayers;

    private readonly PlaneLayer[] arms;
    private readonly int upperLayers;
    private readonly bool isCase;

    // In the order and the units of the arms; null if every layer is isotropic.
    private readonly PlaneCompliance[]? compliances;

    /// <summary>Describes a stack and its crack.</summary>
    /// <param name="layers">From 1 to 64 layers, top first.</param>
    /// <param name="crackDepth">
    /// The crack's distance below the top. Within 1e-12 of the stack's thickness of an interface, it is on it.
    /// </param>
    /// <param name="plane">Plane strain or plane stress.</param>
    /// <exception cref="ArgumentException">A value is outside its range; the message names both.</exception>
    public CrackedLayers(ReadOnlySpan<Layer> layers, double crackDepth, PlaneCondition plane = PlaneCondition.Strain)
    {
        int cracked = 0;
        double within = 0;
        if ((StackRange.Problem(layers) ?? StackRange.Locate(layers, crackDepth, out cracked, out within)) is { } problem)
        {
            throw new ArgumentException(problem);
        }

        bool isIsotropic = true;
        Span<PlaneLayer> planeLayers = stackalloc PlaneLayer[layers.Length];
        for (int i = 0; i < layers.Length; i++)
        {
            planeLayers[i] = PlaneLayer.From(layers[i], plane);
            isIsotropic &= layers[i].Anisotropy is null;
        }

        (CrackedLayer, IsOnInterface) = (cracked, within == 0);
        upperLayers = IsOnInterface ? cracked : cracked + 1;
        arms = new PlaneLayer[upperLayers + layers.Length - cracked];
        Arms.Split(planeLayers, cracked, within, arms);
        PlaneModulus = planeLayers[cracked].Modulus;
        compliances = isIsotropic ? null : new PlaneCompliance[arms.Length];
        for (int i = 0; compliances is not null && i < arms.Length; i++)
        {
            Anisotropy? material = layers[i < upperLayers ? i : layers.Length - 1 - (i - upperLayers)].Anisotropy;
            compliances[i] = material?.Compliance(plane).Times(PlaneModulus) ?? PlaneCompliance.Isotropic(arms[i].Modulus, arms[i].Shift);
        }
    }

    /// <summary>The stack of one of the paper's cases: the film's thickness and the substrate's E′ are 1.</summary>
    /// <param name="crack">The case.</param>
    /// <exception cref="ArgumentException">The case is outside its range.</exception>
    public CrackedLayers(CrackCase crack)
    {
        if (crack.Problem(SolveMethod.WienerHopf) is { } problem)
        {
            throw new ArgumentException(problem);
        }

        // Only the difference of the shifts matters. Raising the lesser to 0 gives two materials that exist.
        Arms given = crack.ToArms(stackalloc PlaneLayer[CrackCase.Layers]);
        double least = Math.Min(0, given.Upper[0].Shift);
        PlaneLayer film = given.Upper[0] with { Shift = given.Upper[0].Shift - least };
        PlaneLayer below = given.Lower[0] with { Shift = -least };
        (CrackedLayer, IsOnInterface, PlaneModulus, isCase) = (1, crack.IsOnInterface, 1, true);
        arms = IsOnInterface ? [film, below] : [film, below with { Thickness = crack.Lambda }, below];
        upperLayers = arms.Length - 1;
    }

    /// <summary>What holds the bottom surface.</summary>
    /// <exception cref="ArgumentException">The stack has no bottom surface, or is a <see cref="CrackCase"/> to be bonded.</exception>
    public SupportCondition Support
    {
        get;
        init => field = SupportProblem(value) is { } problem ? throw new ArgumentException(problem) : value;
    }

    /// <summary>Whether to solve for the shear loads V and τ too. The tolerance then covers them, which takes finer grids.</summary>
    public bool Shear { get; init; }

    /// <summary>Whether the crack lies between two layers.</summary>
    public bool IsOnInterface { get; }

    /// <summary>The index of the layer that holds the crack, or lies just below it.</summary>
    public int CrackedLayer { get; }

    /// <summary>What beam theory says of the stack.</summary>
    public BeamQuantities Beams => new(Arms, Support);

    /// <summary>Whether the stack is isotropic, free, cracked inside a layer and not sheared, so that ω says everything.</summary>
    public bool IsPlain => compliances is null && !IsOnInterface && Support == SupportCondition.Free && !Shear;

    /// <summary>E′ of the material just below the crack.</summary>
    internal double PlaneModulus { get; }

    internal Arms Arms => new(arms, upperLayers);

    /// <summary>Why the uncracked stack may not carry a shear force, or null.</summary>
    internal string? BeamShearProblem =>
        Support != SupportCondition.Free ? "a stack on a support does not carry a shear force as a beam does"
        : Arms.HasHalfSpace ? "an infinitely thick substrate does not carry a shear force as a beam does"
        : compliances is not null && Array.Exists(compliances, s => s.S16 != 0)
        ? "in a layer with S16 other than 0, such as a (111) wafer, a shear force sets up more than beam theory's stresses"
        : null;

    /// <summary>Why the constructor would refuse a stack and its crack.</summary>
    /// <param name="layers">The layers, top first.</param>
    /// <param name="crackDepth">The crack's distance below the top.</param>
    /// <returns>One line on what is wrong, or null.</returns>
    public static string? Problem(ReadOnlySpan<Layer> layers, double crackDepth) =>
        StackRange.Problem(layers) ?? StackRange.Locate(layers, crackDepth, out _, out _);

    /// <summary>The compliance of one of the arms' layers.</summary>
    internal PlaneCompliance ComplianceOf(int index) =>
        compliances?[index] ?? PlaneCompliance.Isotropic(arms[index].Modulus, arms[index].Shift);

    private string? SupportProblem(SupportCondition support) => support switch
    {
        SupportCondition.Free => null,
        not (SupportCondition.Flat or SupportCondition.Bonded) => $"support = {support} is none of free, flat and bonded",
        _ when Arms.HasHalfSpace => "an infinitely thick substrate has no bottom surface to support",
        SupportCondition.Bonded when isCase => "a bonded support needs real layers: alpha and beta do not say how a fixed surface acts",
        _ => null,
    };
}
