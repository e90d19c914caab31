using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>A spall's outcome in plain words.</summary>
internal static class SpallText
{
    public const string Intensity = "MPa m^0.5";

    public const string NoStress =
        "no layer has a misfit stress, so nothing drives a crack; "
        + "give one as in Ni:6um:700MPa, or by --temperature-change or --curvature";

    private const double FewAtoms = 2e-9;

    /// <summary>Why there is no steady depth in the layer that is to crack; null if there is one.</summary>
    public static string? Reason(SpallResult result, Wafer wafer) => result.Outcome switch
    {
        SpallOutcome.Steady => null,
        SpallOutcome.Unconverged => "the solver did not converge at the steady depth",
        SpallOutcome.InOtherLayer =>
            $"the crack settles inside {(result.SteadyCracks[0].Layer < wafer.CrackedLayer ? "a film" : "another layer")}, "
            + $"not in the {Body(wafer)}: {Places(result.SteadyCracks, wafer)}",
        _ when !wafer.HasStress => NoStress,
        SpallOutcome.Unloaded => "no layer has a misfit stress against the substrate, so nothing drives a crack",
        SpallOutcome.Closed =>
            "the stresses press the crack shut (K_I < 0), as under a compressive film, or a stiff film thicker than its substrate",
        SpallOutcome.TurnsUp => $"a crack in the {Body(wafer)} turns up, towards the interface",
        _ => "a crack turns down at every depth where it is open, and leaves through the bottom",
    };

    /// <summary>The same in one word, for a status column.</summary>
    public static string Status(SpallResult result) => result.Outcome switch
    {
        SpallOutcome.Steady => result.SteadyCracks.Count > 1 ? "several" : "ok",
        SpallOutcome.Unconverged => "unconverged",
        SpallOutcome.InOtherLayer => "in-film",
        _ => "no-depth",
    };

    /// <summary>The steady depths besides the one reported, if there are any.</summary>
    public static string? Others(SpallResult result, Wafer wafer) => result.Spall is { } spall && result.SteadyCracks.Count > 1
        ? $"there are several steady depths, and this is the shallowest in the {Body(wafer)}; also "
            + Places(result.SteadyCracks.Where(crack => crack != spall), wafer)
        : null;

    /// <summary>A warning for each layer above the wafer in which a crack would settle first.</summary>
    public static IEnumerable<string> Shallower(SpallResult result, Wafer wafer) => result.SteadyCracks
        .Where(crack => crack.Layer < wafer.CrackedLayer && crack.IsConverged)
        .DistinctBy(crack => crack.Layer)
        .Select(crack => $"a steady depth lies above the {Body(wafer)}, "
            + Invariant($"{crack.DepthInLayer * 1e6:G5} um into {Layer(crack.Layer, wafer)}, ")
            + Invariant($"and a crack from above meets it first; if that layer is the one to crack, give --wafer {crack.Layer + 1}"));

    /// <summary>A warning if a spall lies within a few atoms of its layer's top.</summary>
    public static string? TooShallow(Crack? spall) => spall is { DepthInLayer: < FewAtoms }
        ? Invariant($"a depth of {spall.DepthInLayer * 1e9:G2} nm is too small for this model: in effect the crack follows the interface")
        : null;

    public static string? Verdict(Crack crack) => crack switch
    {
        { IsConverged: false } or { RunsByItself: null } => null,
        { PullMoment: > 0 } => "the crack does not run by itself; it runs at this depth under the pull",
        { IsAtThreshold: true } => "the crack is at the threshold of running by itself: K_I equals the toughness",
        { RunsByItself: true } => "the crack runs by itself once it has started: K_I is above the toughness",
        _ => "the crack does not run by itself: K_I is below the toughness, so it needs a pull or a stronger stressor",
    };

    /// <summary>What depths are measured from the top of.</summary>
    public static string Body(Wafer wafer) => wafer.CrackedLayer == wafer.Layers.Count - 1 ? "substrate" : "wafer";

    public static string Layer(int index, Wafer wafer) =>
        Invariant($"layer {index + 1} ({wafer.Layers[index].Material.Name})");

    public static string Title(Wafer wafer)
    {
        IEnumerable<string> names = wafer.Layers.Select(layer => StackReport.Title(layer.Material));
        string films = wafer.CrackedLayer > 4
            ? Invariant($"{wafer.CrackedLayer} films")
            : string.Join(" / ", names.Take(wafer.CrackedLayer));
        string held = wafer.Support == SupportCondition.Free ? string.Empty : $", {WaferSettings.Name(wafer.Support)}";
        string pulled = wafer.IsPulled ? ", pulled" : string.Empty;
        return $"{(films.Length > 0 ? $"{films} on " : null)}{names.ElementAt(wafer.CrackedLayer)}{held}{pulled}";
    }

    private static string Places(IEnumerable<Crack> cracks, Wafer wafer) => string.Join("; ", cracks.Select(crack =>
    {
        string depth = Invariant(
            $"{Math.Abs(crack.Depth) * 1e6:G5} um {(crack.Depth < 0 ? "above" : "below")} the {Body(wafer)}'s top");
        return $"{(crack.IsConverged ? depth : "one that did not converge")}, in {Layer(crack.Layer, wafer)}";
    }));
}
