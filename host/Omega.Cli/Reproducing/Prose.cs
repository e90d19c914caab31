using Omega.Cli.Figures;
using Omega.Cli.Statistics;

namespace Omega.Cli.Reproducing;

/// <summary>How the report writes numbers: as its figures do, with errors and times to two significant digits.</summary>
internal static class Prose
{
    public static string Size(double value) => Markup.Plain(Markup.Significant(value));

    public static string Exact(double value) => Markup.Plain(Markup.Number(value, digits: 6));

    public static string Fixed(double value, int decimals) => value.ToString(Invariant($"F{decimals}"), Markup.Culture);

    public static string Count(int count) => count.ToString("N0", Markup.Culture);

    public static string Typical(ErrorSummary errors) => $"{Size(errors.Median)}° (rms {Size(errors.Rms)}°)";

    public static string Case(CrackCase crack) =>
        $"α = {Exact(crack.Alpha)}, β = {Exact(crack.Beta)}, λ₀ = {Exact(crack.Lambda0)}, λ = {Exact(crack.Lambda)}";
}
