namespace Omega.Cli.Converging;

/// <summary>
/// A straight line through log₁₀ of the error, against a count or against log₁₀ of a step, over the settings where it
/// falls.
/// </summary>
/// <param name="Variable">What varies.</param>
/// <param name="Intercept">The line's value at 0.</param>
/// <param name="Slope">Its slope.</param>
/// <param name="Coarsest">The first setting that is fitted.</param>
/// <param name="Finest">The last.</param>
/// <param name="GrowsBeyond">Whether the error ends more than ten times above its least.</param>
internal sealed record Rate(Variable Variable, double Intercept, double Slope, double Coarsest, double Finest, bool GrowsBeyond)
{
    private const int FewestPoints = 3;

    // Within this factor of its least value, an error has met its floor.
    private const double FloorFactor = 3;
    private const double Decade = 10;

    /// <summary>Digits gained for each term or node, or the order in a step.</summary>
    public double Value => Variable.IsStep ? Slope : -Slope;

    /// <summary>Null unless the error falls at least tenfold, over three settings or more.</summary>
    public static Rate? Fit(Variable variable, double[] settings, double[] errors)
    {
        (double Setting, double Error)[] refining =
            [.. settings.Zip(errors).DistinctBy(point => point.First).OrderBy(point => variable.IsStep ? -point.First : point.First)];
        double least = errors.Min();
        (double Setting, double Error)[] falling = refining[..(Array.FindIndex(refining, point => point.Error <= FloorFactor * least) + 1)];
        if (falling.Length < FewestPoints || !(falling[0].Error >= Decade * falling[^1].Error))
        {
            return null;
        }

        (double intercept, double slope) = MathNet.Numerics.Fit.Line(
            Array.ConvertAll(falling, point => Abscissa(variable, point.Setting)),
            Array.ConvertAll(falling, point => Math.Log10(point.Error)));
        bool growsBeyond = refining[^1].Error > Decade * least;
        return double.IsFinite(slope) ? new(variable, intercept, slope, falling[0].Setting, falling[^1].Setting, growsBeyond) : null;
    }

    public static string Describe(Rate? rate, string subject)
    {
        if (rate is null)
        {
            return $"no rate is fitted: {subject} does not fall tenfold, over three settings or more, before it levels off";
        }

        string symbol = rate.Variable.Symbol;
        string law = rate.Variable.IsStep ? Invariant($"step^{rate.Value:G3}") : Invariant($"10^(-{rate.Value:G3} {symbol})");
        string range = Invariant($"from {symbol} = {rate.Coarsest:0.#########} to {rate.Finest:0.#########}");
        return $"{subject} falls as {law} {range}{(rate.GrowsBeyond ? ", and grows again beyond" : string.Empty)}";
    }

    public double ErrorAt(double setting) => Math.Pow(10, Intercept + (Slope * Abscissa(Variable, setting)));

    private static double Abscissa(Variable variable, double setting) => variable.IsStep ? Math.Log10(setting) : setting;
}
