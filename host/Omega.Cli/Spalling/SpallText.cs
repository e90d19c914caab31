using Omega.Cli.Stacks;
using Omega.Gpu.Spalling;

namespace Omega.Cli.Spalling;

/// <summary>A spall's outcome in plain words.</summary>
internal static class SpallText
{
    // A critical stress or thickness leaves K_I/K_Ic within 1e-7 of 1, on either side.
    private const double Threshold = 1e-6;

    /// <summary>Why there is no steady depth in the substrate.</summary>
    public static string Reason(SteadyDepths depths, StackSpec spec)
    {
        if (Array.Exists(depths.Cracks, crack => crack.Layer == depths.Substrate))
        {
            return "the solver did not converge at the steady depth";
        }

        return depths.Cracks.Length > 0
            ? $"the crack settles inside a film, not in the substrate: {string.Join("; ", depths.Cracks.Select(crack => Place(crack, spec)))}"
            : depths.Obstacle switch
            {
                Obstacle.Unloaded => "no layer has a misfit stress against the substrate, so nothing drives a crack",
                Obstacle.Closed => "the stresses press the crack shut (K_I < 0), as under a compressive film, or a stiff film thicker than its substrate",
                Obstacle.TurnsUp => "a crack in the substrate turns up, towards the interface",
                _ => "a crack turns down at every depth where it is open, and leaves through the bottom",
            };
    }

    /// <summary>The same in one word, for a map's status column.</summary>
    public static string Status(SteadyDepths depths) =>
        depths.Spall is not null ? (depths.Cracks.Length > 1 ? "several" : "ok")
        : Array.Exists(depths.Cracks, crack => crack.Layer == depths.Substrate) ? "unconverged"
        : depths.Cracks.Length > 0 ? "in-film"
        : "no-depth";

    /// <summary>The steady depths besides the one reported, if there are any.</summary>
    public static string? Others(SteadyDepths depths, StackSpec spec) => depths.Spall is { } spall && depths.Cracks.Length > 1
        ? $"there are several steady depths, and this is the shallowest in the substrate; also {string.Join("; ", depths.Cracks.Where(crack => crack != spall).Select(crack => Place(crack, spec)))}"
        : null;

    public static bool RunsByItself(double ratio) => ratio > 1 - Threshold;

    public static string Verdict(double ratio) =>
        Math.Abs(ratio - 1) < Threshold ? "the crack is at the threshold of running by itself: K_I equals the toughness"
        : RunsByItself(ratio) ? "the crack runs by itself once it has started: K_I is above the toughness"
        : "the crack does not run by itself: K_I is below the toughness, so it needs a pull or a stronger stressor";

    public static string Title(StackSpec spec) =>
        $"{(spec.Layers.Length > 5 ? Invariant($"{spec.Layers.Length - 1} films") : string.Join(" / ", spec.Layers[..^1].Select(layer => layer.Name)))} on {spec.Layers[^1].Name}";

    private static string Place(Crack crack, StackSpec spec) =>
        (crack.IsConverged ? Invariant($"{Math.Abs(crack.Depth) * 1e6:G5} um {(crack.Depth < 0 ? "above" : "below")} the substrate's top") : "one that did not converge")
        + Invariant($", in layer {crack.Layer + 1} ({spec.Layers[crack.Layer].Name})");
}
