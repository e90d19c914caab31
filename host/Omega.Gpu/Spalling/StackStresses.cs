using Omega.Gpu.Spalling;

namespace Omega.Gpu;

/// <summary>A stress in Pa, and the elastic strain that goes with it.</summary>
/// <param name="Stress">Tension is positive.</param>
/// <param name="Strain">The strain that would vanish if the stress did.</param>
public readonly record struct FaceStress(InPlane Stress, InPlane Strain);

/// <summary>The stresses at a layer's top and bottom, between which they run linearly.</summary>
/// <param name="Top">At its top.</param>
/// <param name="Bottom">At its bottom.</param>
public readonly record struct LinearStress(FaceStress Top, FaceStress Bottom)
{
    /// <summary>The size of its largest principal strain.</summary>
    public double LargestStrain => Math.Max(Top.Strain.LargestPrincipal, Bottom.Strain.LargestPrincipal);

    internal static LinearStress Of(in StressedLayer layer)
    {
        (InPlane top, InPlane bottom) = (layer.Top, layer.Bottom);
        return new(new(top, layer.Stiffness.StrainUnder(top)), new(bottom, layer.Stiffness.StrainUnder(bottom)));
    }
}

/// <summary>The stresses in a layer, or in its part on one side of a crack.</summary>
/// <param name="Layer">The layer's index.</param>
/// <param name="IsAboveCrack">Whether this part lifts off.</param>
/// <param name="Before">Well ahead of the tip, where the stack is whole.</param>
/// <param name="Behind">A few thicknesses behind the tip; null if there is no crack.</param>
public readonly record struct LayerStresses(int Layer, bool IsAboveCrack, LinearStress Before, LinearStress? Behind);

/// <summary>
/// The stresses through a stack, by lamination theory. The crack releases its arms in plane strain: they keep the strain
/// and the curvature along the front that the uncracked stack had.
/// </summary>
public sealed class StackStresses
{
    private readonly LayerStresses[] parts;
    private readonly StressedLayer[] foil = [];
    private readonly double uncrackedCurvature;

    internal StackStresses(StressedStack stack)
    {
        parts = new LayerStresses[stack.Stressed.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = new(i, IsAboveCrack: false, LinearStress.Of(stack.Stressed[i]), Behind: null);
        }
    }

    /// <param name="stack">The stack.</param>
    /// <param name="layer">The layer that holds the crack, or lies just below it.</param>
    /// <param name="within">The crack's depth in that layer; 0 on an interface.</param>
    /// <param name="released">All that the crack releases, applied loads included.</param>
    /// <param name="onWhole">The applied loads that the uncracked stack carries.</param>
    internal StackStresses(StressedStack stack, int layer, double within, ArmLoads released, EndLoads onWhole = default)
    {
        StressedLayer cracked = stack.Stressed[layer];
        int upper = within > 0 ? layer + 1 : layer;
        StressedLayer[] stressed = within > 0
            ? [.. stack.Stressed[..layer], cracked.Above(within), cracked.Below(within), .. stack.Stressed[upper..]]
            : [.. stack.Stressed];
        FreeParts held = FreeParts.PlaneStrain.On(stack.Support);
        uncrackedCurvature = stack.Curvature.Xx + onWhole.AddTo(stressed, stack.Support);
        foil = stressed[..upper];

        parts = new LayerStresses[stressed.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = new(i < upper ? i : i - upper + layer, i < upper, LinearStress.Of(stressed[i]), Behind: null);
        }

        Resultants gained = released.OnUpperArm;
        double depth = stack.TopOf(layer) + within;
        ArmCurvature = uncrackedCurvature
            + Lamination.Load(stressed.AsSpan(..upper), FreeParts.PlaneStrain, gained, depth).Xx;
        Lamination.Load(stressed.AsSpan(upper..), held, -gained, depth: 0);
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = parts[i] with { Behind = LinearStress.Of(stressed[i]) };
        }
    }

    /// <summary>Each layer, top first. One that holds the crack comes as two parts.</summary>
    public IReadOnlyList<LayerStresses> Layers => parts;

    /// <summary>
    /// The upper arm's curvature behind the tip, positive away from the wafer; null if there is no crack.
    /// </summary>
    public double? ArmCurvature { get; }

    /// <summary>The same once it is cut free, and can bend in both directions.</summary>
    public double? FoilCurvature =>
        foil.Length > 0 ? uncrackedCurvature + Lamination.Relax([.. foil], FreeParts.Plate).Xx : null;

    /// <summary>The largest principal strain anywhere, and where it is.</summary>
    public (double Strain, int Layer, bool IsBehind) Largest
    {
        get
        {
            (double Strain, int, bool) largest = default;
            foreach (ref LayerStresses part in parts.AsSpan())
            {
                double before = part.Before.LargestStrain, behind = part.Behind?.LargestStrain ?? 0;
                double strain = Math.Max(before, behind);
                largest = strain > largest.Strain ? (strain, part.Layer, behind > before) : largest;
            }

            return largest;
        }
    }
}
