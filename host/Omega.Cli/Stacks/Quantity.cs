namespace Omega.Cli.Stacks;

/// <summary>A value in SI units, and its tolerance.</summary>
internal readonly record struct Quantity(double Value, double Spread = 0)
{
    public bool IsPositive => Value > Spread;

    /// <summary>The <see cref="Draw"/> that gives every value as it was typed.</summary>
    public static double Nominal(double value, double _) => value;

    public double Drawn(Draw draw) => draw(Value, Spread);
}
