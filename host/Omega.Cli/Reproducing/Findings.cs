using MathNet.Numerics;
using Omega.Cli.Output;

namespace Omega.Cli.Reproducing;

/// <summary>Results at each N for some cases, with this project's numerics and with the paper's.</summary>
internal sealed record TermsStudy(CrackCase[] Cases, OmegaResult[][] Full, OmegaResult[][] Paper)
{
    public static int[] Terms { get; } = [6, 8, 10, 12, 14, 16, 20, 24, 32, 40, 48, 56, 64];

    public static double Worst(OmegaResult[][] results, int terms) => results.Max(rows => rows[Array.IndexOf(Terms, terms)].ErrorDeg);

    public static double Rms(OmegaResult[][] results, int terms) => Math.Sqrt(results.Average(rows => Math.Pow(rows[Array.IndexOf(Terms, terms)].ErrorDeg, 2)));

    public ResultTable Tabulate()
    {
        ResultTable table = new(new("terms"), new("full_rms_deg", "0.0e0"), new("full_worst_deg", "0.0e0"), new("paper_rms_deg", "0.0e0"), new("paper_worst_deg", "0.0e0"));
        foreach (int terms in Terms)
        {
            table.Add(terms, Rms(Full, terms), Worst(Full, terms), Rms(Paper, terms), Worst(Paper, terms));
        }

        return table;
    }
}

/// <summary>Everything that the reproduction computes.</summary>
internal sealed class Findings
{
    // Every seventh case meets each α, β and λ0, since 7 shares no factor with 24.
    private const int Sampling = 7;

    public Findings(Study study)
    {
        CrackCase[] grid = PaperGrid.Cases();
        CrackCase[] needed = [.. ConvergedTables.Cases.Concat(PublishedTables.SuoHutchinson.Select(point => point.Case)).Concat(ConvergedTables.Lambda0s.SelectMany(lambda0 => PaperGrid.Alphas.SelectMany(alpha => Curve(alpha, lambda0)))).Distinct()];
        Omega = study.Timed("Wiener-Hopf to 1e-8 deg", needed.Length, () => study.Converged(needed));
        Tables = new(Omega);
        OmegaResult[][] cut = study.Timed("collocation, N = 6 to 16, the paper's numerics", grid.Length, () => study.AtTerms(grid, Procedure.Terms, paperNumerics: true));
        OmegaResult[][] full = study.Timed("collocation, N = 6 to 16, full numerics", grid.Length, () => study.AtTerms(grid, Procedure.Terms, paperNumerics: false));
        (AsPublished, WithFullNumerics) = study.Timed(
            "outlier tests and smoothing fits", 2 * grid.Length, () => (Procedure.Apply(grid, cut, study.Options.Threads), Procedure.Apply(grid, full, study.Options.Threads)));
        double[] collocated = study.Timed("collocation converged to 1e-4 deg", grid.Length, () => study.ConvergedCollocation(grid));
        Collocation = Against("comparison_collocation", "collocation converged to 1e-4°", grid.Zip(collocated));

        CrackCase[] sample = [.. new[] { PaperExample, Disputed }.Union(grid.Where((_, i) => i % Sampling == 0))];
        Convergence = study.Timed("collocation, N = 6 to 64, both numerics", 2 * sample.Length, () => new TermsStudy(
            sample, study.AtTerms(sample, TermsStudy.Terms, paperNumerics: false), study.AtTerms(sample, TermsStudy.Terms, paperNumerics: true)));
    }

    /// <summary>The case whose scatter in N the paper shows.</summary>
    public static CrackCase PaperExample => new(-0.6, 0, 4, 1);

    /// <summary>The case where the paper lies 2.4° from Suo and Hutchinson.</summary>
    public static CrackCase Disputed => new(0.6, 0, 10, 0.1);

    /// <summary>The cases along a smooth curve in λ.</summary>
    public static IEnumerable<CrackCase> Curve(double alpha, double lambda0) =>
        Generate.LogSpaced(61, -1, Math.Log10(PaperGrid.Lambdas(lambda0)[^1])).Select(lambda => new CrackCase(alpha, 0, lambda0, lambda));

    public IReadOnlyDictionary<CrackCase, double> Omega { get; }

    public ConvergedTables Tables { get; }

    /// <summary>The paper's procedure with the paper's numerics.</summary>
    public ProcessedCase[] AsPublished { get; }

    public ProcessedCase[] WithFullNumerics { get; }

    public TermsStudy Convergence { get; }

    public Agreement Collocation { get; }

    public Agreement Matsinos => Against("comparison_matsinos", "the paper's ω tables", PublishedTables.Matsinos);

    public Agreement SuoHutchinson => Against("comparison_suo_hutchinson", "Suo and Hutchinson, as the paper quotes them", PublishedTables.SuoHutchinson);

    public Agreement Rerun => Against("comparison_procedure", "rerun: χ² fit, the paper's numerics", AsPublished.Select(point => (point.Case, point.Smoothed)));

    public Agreement RerunInFull => Against("comparison_procedure_full", "rerun: χ² fit, full numerics", WithFullNumerics.Select(point => (point.Case, point.Smoothed)));

    public Agreement[] Agreements =>
    [
        Matsinos,
        SuoHutchinson,
        new("comparison_c_negative", "the paper's c for β < 0", [.. PublishedTables.BetaFactors.Select(row => (row.Case, row.Negative, Tables.Factor(row.Case, -1)))]),
        new("comparison_c_positive", "the paper's c for β > 0", [.. PublishedTables.BetaFactors.Select(row => (row.Case, row.Positive, Tables.Factor(row.Case, 1)))]),
        Against("comparison_procedure_mean", "rerun: mean after outliers, the paper's numerics", AsPublished.Select(point => (point.Case, point.Average.Mean))),
        Rerun,
        Against("comparison_procedure_robust", "rerun: robust fit, the paper's numerics", AsPublished.Select(point => (point.Case, point.Robust[point.Case.Lambda]))),
        RerunInFull,
        Collocation,
        Tables.Linearity(),
    ];

    private Agreement Against(string name, string title, IEnumerable<(CrackCase Case, double Value)> values) =>
        new(name, title, [.. values.Select(point => (point.Case, point.Value, Omega[point.Case]))]);
}
