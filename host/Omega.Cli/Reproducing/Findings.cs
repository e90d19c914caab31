using MathNet.Numerics;

namespace Omega.Cli.Reproducing;

/// <summary>Everything that the reproduction computes.</summary>
internal sealed class Findings
{
    // Every seventh case meets each α, β and λ0, since 7 shares no factor with 24.
    private const int Sampling = 7;
    private const int PointsPerCurve = 61;

    public Findings(Study study)
    {
        CrackCase[] needed = [.. NeededCases().Distinct()];
        Omega = study.Timed("Wiener-Hopf to 1e-8 deg", needed.Length, () => study.Converged(needed));
        Tables = new(Omega);

        CrackCase[] grid = PaperGrid.Cases();
        OmegaResult[][] AtThePapersTerms(string numerics, bool paperNumerics) =>
            study.Timed($"collocation, N = 6 to 16, {numerics}", grid.Length, () => study.AtTerms(grid, Procedure.Terms, paperNumerics));
        ProcessedCase[] Processed(OmegaResult[][] results) => Procedure.Apply(grid, results, study.Options.Threads);

        OmegaResult[][] cut = AtThePapersTerms("the paper's numerics", paperNumerics: true);
        OmegaResult[][] full = AtThePapersTerms("full numerics", paperNumerics: false);
        (AsPublished, WithFullNumerics) = study.Timed(
            "outlier tests and smoothing fits", 2 * grid.Length, () => (Processed(cut), Processed(full)));

        double[] collocated = study.Timed("collocation converged to 1e-4 deg", grid.Length, () => study.ConvergedCollocation(grid));
        Collocation = Against("comparison_collocation", "collocation converged to 1e-4°", grid.Zip(collocated));

        CrackCase[] sample = [.. new[] { PaperExample, Disputed }.Union(grid.Where((_, i) => i % Sampling == 0))];
        Convergence = study.Timed("collocation, N = 6 to 64, both numerics", 2 * sample.Length, () => new TermsStudy(
            sample,
            Full: study.AtTerms(sample, TermsStudy.Terms, paperNumerics: false),
            Paper: study.AtTerms(sample, TermsStudy.Terms, paperNumerics: true)));
    }

    /// <summary>The case whose scatter in N the paper shows.</summary>
    public static CrackCase PaperExample => new(Alpha: -0.6, Beta: 0, Lambda0: 4, Lambda: 1);

    /// <summary>The case where the paper lies 2.4° from Suo and Hutchinson.</summary>
    public static CrackCase Disputed => new(Alpha: 0.6, Beta: 0, Lambda0: 10, Lambda: 0.1);

    public IReadOnlyDictionary<CrackCase, double> Omega { get; }

    public ConvergedTables Tables { get; }

    /// <summary>The paper's procedure with the paper's numerics.</summary>
    public ProcessedCase[] AsPublished { get; }

    public ProcessedCase[] WithFullNumerics { get; }

    public TermsStudy Convergence { get; }

    public Agreement Collocation { get; }

    public Agreement Matsinos => Against("comparison_matsinos", "the paper's ω tables", PublishedTables.Matsinos);

    public Agreement SuoHutchinson =>
        Against("comparison_suo_hutchinson", "Suo and Hutchinson, as the paper quotes them", PublishedTables.SuoHutchinson);

    public Agreement Rerun =>
        Against("comparison_procedure", "rerun: χ² fit, the paper's numerics", AsPublished, point => point.Smoothed);

    public Agreement RerunInFull =>
        Against("comparison_procedure_full", "rerun: χ² fit, full numerics", WithFullNumerics, point => point.Smoothed);

    public Agreement[] Agreements =>
    [
        Matsinos,
        SuoHutchinson,
        BetaFactors("comparison_c_negative", "the paper's c for β < 0", side: -1),
        BetaFactors("comparison_c_positive", "the paper's c for β > 0", side: 1),
        Against("comparison_procedure_mean", "rerun: mean after outliers, the paper's numerics", AsPublished, point => point.Average.Mean),
        Rerun,
        Against("comparison_procedure_robust", "rerun: robust fit, the paper's numerics", AsPublished, point => point.RobustlySmoothed),
        RerunInFull,
        Collocation,
        Tables.Linearity(),
    ];

    /// <summary>The cases along a smooth curve in λ, from 0.1 to the end of the paper's table.</summary>
    public static IEnumerable<CrackCase> Curve(double alpha, double lambda0) =>
        from lambda in Generate.LogSpaced(PointsPerCurve, Math.Log10(0.1), Math.Log10(PaperGrid.Lambdas(lambda0)[^1]))
        select new CrackCase(alpha, Beta: 0, lambda0, lambda);

    private static IEnumerable<CrackCase> NeededCases() =>
    [
        .. ConvergedTables.Cases,
        .. PublishedTables.SuoHutchinson.Select(point => point.Case),
        .. ConvergedTables.Lambda0s.SelectMany(lambda0 => PaperGrid.Alphas.SelectMany(alpha => Curve(alpha, lambda0))),
    ];

    private Agreement BetaFactors(string name, string title, int side) => new(name, title,
    [
        .. from row in PublishedTables.BetaFactors
           select new ComparedPoint(row.Case, side < 0 ? row.Negative : row.Positive, Tables.Factor(row.Case, side)),
    ]);

    private Agreement Against(string name, string title, ProcessedCase[] cases, Func<ProcessedCase, double> value) =>
        Against(name, title, cases.Select(point => (point.Case, value(point))));

    private Agreement Against(string name, string title, IEnumerable<(CrackCase Case, double Value)> values) =>
        new(name, title, [.. values.Select(point => new ComparedPoint(point.Case, point.Value, Omega[point.Case]))]);
}
