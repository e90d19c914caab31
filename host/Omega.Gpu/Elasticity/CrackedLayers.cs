using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

/// <summary>Bonded layers with a long crack, parallel to them, inside one of them. Immutable.</summary>
public sealed class CrackedLayers
{
    private readonly PlaneLayer[] arms;
    private readonly int upperLayers;

    /// <summary>Describes a stack and its crack.</summary>
    /// <param name="layers">From 1 to 64 layers, top first.</param>
    /// <param name="crackDepth">The crack's distance below the top surface. It may not lie on an interface.</param>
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

        Span<PlaneLayer> planeLayers = stackalloc PlaneLayer[layers.Length];
        for (int i = 0; i < layers.Length; i++)
        {
            planeLayers[i] = PlaneLayer.From(layers[i], plane);
        }

        arms = new PlaneLayer[layers.Length + 1];
        upperLayers = cracked + 1;
        Arms.Split(planeLayers, cracked, within, arms);
        PlaneModulus = planeLayers[cracked].Modulus;
    }

    /// <summary>E′ of the cracked layer.</summary>
    internal double PlaneModulus { get; }

    internal Arms Arms => new(arms, upperLayers);
}
