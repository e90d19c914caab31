using Omega.Gpu.Elasticity;

namespace Omega.Gpu.Spalling;

/// <summary>The wafers that can be solved. Each check returns one line on what is out of range, or null.</summary>
internal static class SpallRange
{
    private const double Thinnest = 1e-11;
    private const double Thickest = 1e3;
    private const double MaxRatio = 1e7;
    private const double MaxStress = 1e12;

    public static string? StackProblem(Wafer wafer)
    {
        if (StackRange.Problem(wafer.ElasticLayers(), PlaneCondition.Strain) is { } problem)
        {
            return problem;
        }

        if (!Enum.IsDefined(wafer.Support))
        {
            return Invariant($"support = {wafer.Support} is not Free, Flat or Bonded");
        }

        if (wafer.Support != SupportCondition.Free && double.IsInfinity(wafer.Layers[^1].Thickness))
        {
            return "a substrate of thickness inf has no bottom to support; give its thickness, or leave it free";
        }

        if (!Enum.IsDefined(wafer.Uncracked))
        {
            return Invariant($"uncracked = {wafer.Uncracked} is not PlaneStrain or Plate");
        }

        return wafer.Layers[^1] is { Thickness: double.PositiveInfinity, StressBottom: not null }
            ? "a substrate of thickness inf has no bottom for its stress to run to"
            : ThermalMisfit.Problem(wafer);
    }

    public static string? ToughnessProblem(Wafer wafer)
    {
        for (int i = 0; i < wafer.Layers.Count; i++)
        {
            if (wafer.Layers[i] is not { Material.Toughness: null or > 0, InterfaceToughness: null or > 0 })
            {
                return Invariant($"layer {i + 1}: a toughness must be positive");
            }
        }

        return null;
    }

    /// <summary>What a scan through every depth asks besides.</summary>
    public static string? ScanProblem(Wafer wafer)
    {
        int count = wafer.Layers.Count;
        if (count < 2)
        {
            return "there is no film: a stack needs at least one layer on its substrate";
        }

        if (wafer.CrackedLayer < 0 || wafer.CrackedLayer >= count)
        {
            return Invariant($"CrackedLayer = {wafer.CrackedLayer} is outside the allowed range, 0 to {count - 1}");
        }

        for (int i = 0; i < count; i++)
        {
            if (LayerProblem(wafer, i) is { } problem)
            {
                return Invariant($"layer {i + 1}: {problem}");
            }
        }

        Material cracked = wafer.Layers[wafer.CrackedLayer].Material;
        if (wafer.IsPulled && cracked.Toughness is null)
        {
            return $"a pull needs a toughness, and none is known for {cracked.Name}";
        }

        double ratio = wafer.Layers[^1].Thickness / wafer.TopOf(count - 1);
        return ratio is (>= 1 / MaxRatio and <= MaxRatio) or double.PositiveInfinity
            ? ToughnessProblem(wafer)
            : Invariant($"the substrate is {ratio:G3} times as thick as the films; ")
                + Invariant($"the allowed range is {1 / MaxRatio:0e0} to {MaxRatio:0e0}, or inf");
    }

    /// <summary>What a crack on each interface above the layer that is to crack asks besides.</summary>
    public static string? InterfaceProblem(Wafer wafer)
    {
        double total = wafer.Layers.Sum(layer => double.IsFinite(layer.Thickness) ? layer.Thickness : 0);
        for (int i = 0; i <= wafer.CrackedLayer && wafer.CrackedLayer > 0; i++)
        {
            if (wafer.Layers[i].Thickness < StackRange.MinClearance * total)
            {
                return $"{wafer.Title(i)} is thinner than "
                    + Invariant($"{StackRange.MinClearance:0e0} of the stack, so a crack on its faces cannot be solved");
            }
        }

        return null;
    }

    private static string? LayerProblem(Wafer wafer, int index)
    {
        WaferLayer layer = wafer.Layers[index];
        bool isHalfSpace = index == wafer.Layers.Count - 1 && double.IsPositiveInfinity(layer.Thickness);
        if (!isHalfSpace && layer.Thickness is not (>= Thinnest and <= Thickest))
        {
            return Invariant($"thickness = {layer.Thickness:G6} m is outside the allowed range, 0.01 nm to {Thickest} m");
        }

        double stress = Plausibility.LargestStress(wafer, index);
        return Math.Abs(stress) <= MaxStress
            ? null
            : Invariant(
                $"stress = {stress / 1e9:G6} GPa is outside the allowed range, {-MaxStress / 1e9} to {MaxStress / 1e9} GPa");
    }
}
