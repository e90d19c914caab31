using MathNet.Numerics;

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
internal sealed record Rate(Variable Variable, double Intercept, double Slope, double Coarsest, double Finest)
{
    private const int FewestPoints = 3;

    // Within this factor of its least value, an error has met its floor.
    private const double FloorFactor = 3;
    private const double Decade = 10;

    // An error that drops once and stays flat has R² near 0.75. Over few settings only the second limit shows it.
    private const double LeastRSquared = 0.9;
    private const double MostRelativeError = 0.2;

    /// <summary>Digits gained for each term or node, or the order in a step.</summary>
    public double Value => Variable.IsStep ? Slope : -Slope;

    /// <summary>How many settings are fitted.</summary>
    public int Points { get; private init; }

    /// <summary>The share of the variance of log₁₀ of the error that the line explains.</summary>
    public double RSquared { get; private init; }

    /// <summary>The standard error of <see cref="Value"/>.</summary>
    public double StandardError => Math.Abs(Slope) * Math.Sqrt(Math.Max(0, 1 - RSquared) / (RSquared * (Points - 2)));

    /// <summary>Whether the error ends more than ten times above its least.</summary>
    public bool GrowsBeyond { get; private init; }

    private bool FitsWell => RSquared >= LeastRSquared && StandardError <= MostRelativeError * Value;

    private string Range => Invariant($"from {Variable.Symbol} = {Coarsest:0.#########} to {Finest:0.#########}");

    /// <summary>Null unless the error falls at least tenfold, over three settings or more, and at one rate.</summary>
    public static Rate? Fit(Variable variable, double[] settings, double[] errors) =>
        BestLine(variable, settings, errors) is { FitsWell: true } rate ? rate : null;

    /// <summary>The rate with its range and its quality, or why there is none.</summary>
    public static string Describe(Variable variable, double[] settings, double[] errors, string subject)
    {
        if (BestLine(variable, settings, errors) is not { } rate)
        {
            return $"no rate is fitted: {subject} does not fall tenfold, over three settings or more, "
                + "before it levels off";
        }

        string quality = Invariant($"R^2 = {rate.RSquared:F3} over {rate.Points} settings");
        if (!rate.FitsWell)
        {
            string doubt = Invariant($"+/- {100 * rate.StandardError / Math.Abs(rate.Value):F0}%");
            return $"no rate is fitted: {subject} falls {rate.Range}, but not at one rate ({doubt}, {quality})";
        }

        string law = variable.IsStep
            ? Invariant($"step^{rate.Value:G3}")
            : Invariant($"10^(-{rate.Value:G3} {variable.Symbol})");
        string beyond = rate.GrowsBeyond ? ", and grows again beyond" : string.Empty;
        return Invariant($"{subject} falls as {law} {rate.Range} (+/- {rate.StandardError:G2}, {quality}){beyond}");
    }

    public double ErrorAt(double setting) => Math.Pow(10, Intercept + (Slope * Abscissa(Variable, setting)));

    private static Rate? BestLine(Variable variable, double[] settings, double[] errors)
    {
        (double Setting, double Error)[] refining =
        [
            .. settings.Zip(errors)
                .DistinctBy(point => point.First)
                .OrderBy(point => variable.IsStep ? -point.First : point.First),
        ];
        double least = errors.Min();
        int floor = Array.FindIndex(refining, point => point.Error <= FloorFactor * least);
        (double Setting, double Error)[] falling = refining[..(floor + 1)];
        if (falling.Length < FewestPoints || !(falling[0].Error >= Decade * falling[^1].Error))
        {
            return null;
        }

        double[] x = Array.ConvertAll(falling, point => Abscissa(variable, point.Setting));
        double[] y = Array.ConvertAll(falling, point => Math.Log10(point.Error));
        (double intercept, double slope) = MathNet.Numerics.Fit.Line(x, y);
        return !double.IsFinite(slope) ? null : new(variable, intercept, slope, falling[0].Setting, falling[^1].Setting)
        {
            Points = falling.Length,
            RSquared = GoodnessOfFit.RSquared(x, y),
            GrowsBeyond = refining[^1].Error > Decade * least,
        };
    }

    private static double Abscissa(Variable variable, double setting) =>
        variable.IsStep ? Math.Log10(setting) : setting;
}
