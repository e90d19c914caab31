namespace Omega.Cli.Spalling;

/// <summary>A spall's outcome in plain words.</summary>
internal static class SpallText
{
    public const string Intensity = "MPa m^0.5";

    public const string NoStress =
        "no layer has a misfit stress, so nothing drives a crack; "
        + "give one as in Ni:6um:700MPa, or by --temperature-change or --curvature";

    /// <summary>Why there is no steady depth in the layer that is to crack; null if there is one.</summary>
    public static string? Reason(SpallResult result, Wafer wafer) =>
        result.SteadyCracks.Count == 0 && !wafer.HasStress ? NoStress : result.Reason(wafer);

    /// <summary>The same in one word, for a status column.</summary>
    public static string Status(SpallResult result) => result.Outcome switch
    {
        SpallOutcome.Steady => result.SteadyCracks.Count > 1 ? "several" : "ok",
        SpallOutcome.Unconverged => "unconverged",
        SpallOutcome.InOtherLayer => "in-film",
        _ => "no-depth",
    };

    /// <summary>What depths are measured from the top of.</summary>
    public static string Body(Wafer wafer) => wafer.CrackedLayer == wafer.Layers.Count - 1 ? "substrate" : "wafer";
}
