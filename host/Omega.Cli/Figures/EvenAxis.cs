using OxyPlot.Axes;

namespace Omega.Cli.Figures;

/// <summary>A linear axis whose labels all have the decimals that its step needs.</summary>
internal sealed class EvenAxis : LinearAxis
{
    protected override string FormatValueOverride(double x)
    {
        int decimals = Math.Clamp((int)Math.Ceiling(-Math.Log10(ActualMajorStep) - 1e-9), 0, 12);

        // Adding 0.0 clears the sign of a rounded zero.
        return (Math.Round(x, decimals) + 0.0).ToString(Invariant($"F{decimals}"), Markup.Culture);
    }
}
