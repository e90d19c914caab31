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
    private readonly PlaneCondition plane;

    // In the order of the arms; null if every layer is isotropic.
    private readonly Anisotropy?[]? materials;

    /// <summary>Describes a stack and its crack.</summary>
    /// <param name="layers">From 1 to 1,024 layers, top first.</param>
    /// <param name="crackDepth">
    /// The crack's distance below the top. Within 1e-12 of the stack's thickness of an interface, it is on it.
    /// </param>
    /// <param name="plane">Plane strain or plane stress.</param>
    /// <exception cref="ArgumentException">A value is outside its range, or the method does not cover the stack.</exception>
    public CrackedLayers(ReadOnlySpan<Layer> layers, double crackDepth, PlaneCondition plane = PlaneCondition.Strain)
    {
        int cracked = 0;
        double within = 0;
        if ((StackRange.Problem(layers, plane) ?? StackRange.Locate(layers, crackDepth, out cracked, out within)) is { } problem)
        {
            throw new ArgumentException(problem);
        }

        bool isIsotropic = true;
        Span<PlaneLayer> planeLayers = stackalloc PlaneLayer[layers.Length];
        for (int i = 0; i < layers.Length; i++)
        {
            planeLayers[i] = PlaneLayer.From(layers[i], plane);
            isIsotropic &= layers[i].Anisotropy is null;
            HasMirrorPlane &= layers[i].Anisotropy is not { HasMirrorPlane: false };
        }

        (CrackedLayer, IsOnInterface, this.plane) = (cracked, within == 0, plane);
        upperLayers = IsOnInterface ? cracked : cracked + 1;
        arms = new PlaneLayer[upperLayers + layers.Length - cracked];
        Arms.Split(planeLayers, cracked, within, arms);
        PlaneModulus = planeLayers[cracked].Modulus;
        materials = isIsotropic ? null : new Anisotropy?[arms.Length];
        for (int i = 0; materials is not null && i < arms.Length; i++)
        {
            materials[i] = layers[i < upperLayers ? i : layers.Length - 1 - (i - upperLayers)].Anisotropy;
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

    /// <summary>Whether the x-y plane is a mirror plane of every layer. If not, every load gives a K_III too.</summary>
    public bool HasMirrorPlane { get; } = true;

    /// <summary>What beam theory says of the stack.</summary>
    public BeamQuantities Beams => HasMirrorPlane ? new(Arms, Support) : new(this);

    /// <summary>Whether the stack is isotropic, free, cracked inside a layer and not sheared, so that ω says everything.</summary>
    public bool IsPlain => materials is null && !IsOnInterface && Support == SupportCondition.Free && !Shear;

    /// <summary>E′ of the material just below the crack.</summary>
    internal double PlaneModulus { get; }

    internal Arms Arms => new(arms, upperLayers);

    /// <summary>The order of the matrices that solve it.</summary>
    internal int Components => HasMirrorPlane ? 2 : 3;

    /// <summary>Why the stack may not take the load Q, or null.</summary>
    internal string? TearingProblem =>
        isCase ? "alpha and beta do not say how the layers shear along the crack's front"
        : plane == PlaneCondition.Stress ? "plane stress has no shear along the crack's front"
        : materials is not null && Array.Exists(materials, material => material is { Stiffness: null })
        ? "a plane compliance does not say how a layer shears along the crack's front"
        : null;

    /// <summary>Why the uncracked stack may not carry a shear force, or null.</summary>
    internal string? BeamShearProblem =>
        Support != SupportCondition.Free ? "a stack on a support does not carry a shear force as a beam does"
        : Arms.HasHalfSpace ? "an infinitely thick substrate does not carry a shear force as a beam does"
        : !HasMirrorPlane ? "without a mirror plane, as with a ply at 45 degrees, a shear force also loads the crack along its front"
        : materials is not null && Array.Exists(materials, material => material?.Compliance(plane) is { S16: not 0 })
        ? "in a layer with S16 other than 0, such as a (111) wafer, a shear force sets up more than beam theory's stresses"
        : null;

    /// <summary>Why the constructor would refuse a stack and its crack.</summary>
    /// <param name="layers">The layers, top first.</param>
    /// <param name="crackDepth">The crack's distance below the top.</param>
    /// <returns>One line on what is wrong, or null.</returns>
    public static string? Problem(ReadOnlySpan<Layer> layers, double crackDepth) =>
        StackRange.Problem(layers, PlaneCondition.Strain) ?? StackRange.Locate(layers, crackDepth, out _, out _);

    /// <summary>The compliance of one of the arms' layers.</summary>
    internal PlaneCompliance ComplianceOf(int index) =>
        materials?[index]?.Compliance(plane).Times(PlaneModulus) ?? PlaneCompliance.Isotropic(arms[index].Modulus, arms[index].Shift);

    /// <summary>In the crack's axes and the layers' own unit; null for an isotropic layer.</summary>
    internal Stiffness? StiffnessOf(int index) => materials?[index]?.Stiffness;

    internal Stroh StrohOf(int index) => StiffnessOf(index)?.Stroh.InUnitsOf(PlaneModulus) ?? Stroh.Isotropic(arms[index]);

    /// <summary>Stroh's N3 alone.</summary>
    internal RealMatrix InPlaneStiffnessOf(int index) => StiffnessOf(index) is { } own
        ? 1 / PlaneModulus * own.Stroh.N3
        : RealMatrix.Diagonal(arms[index].Modulus, 0, arms[index].ShearModulus);

    /// <summary>Whether its arms differ from another stack's only in their thicknesses.</summary>
    internal bool HasMaterialsOf(CrackedLayers other)
    {
        bool isSame = (arms.Length, upperLayers, plane, PlaneModulus, IsOnInterface)
            == (other.arms.Length, other.upperLayers, other.plane, other.PlaneModulus, other.IsOnInterface);
        for (int i = 0; isSame && i < arms.Length; i++)
        {
            isSame = materials?[i] == other.materials?[i]
                && (arms[i].Modulus, arms[i].Shift) == (other.arms[i].Modulus, other.arms[i].Shift);
        }

        return isSame;
    }

    private string? SupportProblem(SupportCondition support) => support switch
    {
        SupportCondition.Free => null,
        not (SupportCondition.Flat or SupportCondition.Bonded) => $"support = {support} is none of free, flat and bonded",
        _ when Arms.HasHalfSpace => "an infinitely thick substrate has no bottom surface to support",
        SupportCondition.Bonded when isCase => "a bonded support needs real layers: alpha and beta do not say how a fixed surface acts",
        _ => null,
    };
}
