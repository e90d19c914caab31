using System.Globalization;
using Omega.Cli.Statistics;
using static Omega.Cli.Reproducing.Prose;

namespace Omega.Cli.Reproducing;

/// <summary>The text of report.html. Every number in it comes from this run, or is named as the paper's.</summary>
internal sealed class ReportPage(Findings findings, Study study)
{
    private readonly HtmlPage page = new("Steady-state cracking beneath a film: the paper, recomputed");

    public ReportFigure[] ConvergenceFigures { get; } = ReportFigure.OfConvergence(findings);

    public ReportFigure[] OmegaFigures { get; } = ReportFigure.OfOmega(findings);

    public string Render()
    {
        page.Paragraph(
            "E. Matsinos, “Steady-state cracking in brittle substrates beneath adherent films: revisited”, arXiv:1111.6152, "
            + "recomputed by omega reproduce. Published values are those of Matsinos, and of Z. Suo and J. W. Hutchinson (1989) "
            + "as he quotes them. They are only compared with; every ω here is computed.");
        page.Heading("Findings");
        page.List(Headlines.Of(findings));
        Convergence();
        Comparison();
        Rerun();
        Tables();
        Time();
        return page.ToString();
    }

    private static string[] Cells(ErrorSummary errors) => [Size(errors.Median), Size(errors.Rms), Size(errors.Worst)];

    private void Convergence()
    {
        TermsStudy terms = findings.Convergence;
        page.Heading("Convergence in N");
        page.Paragraph(
            "The outer collocation points lie about 0.7 N² film thicknesses behind the tip, where an equation is a small difference "
            + "of large terms. “The paper's numerics” cuts F1 and Im F2 below 10⁻⁶ and leaves those rows as they are. "
            + "“Full numerics” keeps the tails and takes the cancelling part out of them.");
        Array.ForEach(ConvergenceFigures, page.Figure);
        page.Table(
            $"The error of collocation in degrees, against Wiener-Hopf, over {Count(terms.Cases.Length)} cases: every seventh of the grid, "
                + "and the two above. Differences of angles are taken between −180° and 180°.",
            ["N", "full numerics: median", "rms", "worst", "the paper's numerics: median", "rms", "worst"],
            TermsStudy.Terms.Select(string[] (n) => [Count(n), .. Cells(terms.FullErrors(n)), .. Cells(terms.PaperErrors(n))]));
    }

    private void Comparison()
    {
        // The titles also go into CSV files, where numbers stay in ASCII.
        static string Typeset(string title) => title.Replace("1e-4", "10⁻⁴", StringComparison.Ordinal);
        static string[] Row(string name, Agreement part) =>
            [Typeset(name), Count(part.Points.Length), .. Cells(part.Errors), Case(part.WorstCase)];

        string[] headings = ["values", "points", "median", "rms", "worst", "worst at"];
        Agreement[] agreements = findings.Agreements;
        page.Heading("Differences from the converged values");
        page.Table(
            "The size of each set's differences from the converged values, in degrees. Each set has a CSV file with every point.",
            headings,
            agreements.Select(all => Row(all.Title, all)));
        page.Table(
            "The same for each λ₀.",
            headings,
            agreements.SelectMany(all => all.Parts.Select(part => Row($"{all.Title}, λ₀ = {Exact(part.Lambda0)}", part.Part))),
            folded: true);
        Array.ForEach(OmegaFigures, page.Figure);
    }

    private void Rerun()
    {
        page.Heading("The paper's procedure, rerun");
        page.Paragraph("Where the paper decided by eye or left a form unstated, these fixed rules apply.");
        page.List(
            $"Six values that span at most {Exact(Average.CloseDeg)}° are all kept. Otherwise Rosner's test removes up to three. "
                + "Significance 0.10 decides; 0.20, 0.05 and Grubbs's test are recorded.",
            $"The χ² fit weighs each mean by its standard error, taken as at least {Exact(Procedure.LeastSigmaDeg)}°. "
                + "The robust fit, by Σ ln(1 + r²), takes all six values, with the curve's median scatter as their uncertainty.",
            "The forms are p₀ + p₁ exp(−p₂ λ) + p₃ exp(p₄ ln λ − p₅ λ) for α < −0.05, a cubic for ln ω where |α| ≤ 0.05, "
                + "and a sixth-degree polynomial for α > 0.05, at all three β.");
        page.Table(
            $"Outliers among the six values of each of the {Count(findings.AsPublished.Length)} cases, with the paper's numerics.",
            ["test", "significance", "cases with outliers", "values rejected"],
            [.. Outliers("Rosner", average => average.Rosner), .. Outliers("Grubbs", average => average.Grubbs)]);

        ProcessedCase disputed = findings.AsPublished.Single(point => point.Case == Findings.Disputed);
        page.Paragraph(
            $"At {Case(disputed.Case)} the six values are {string.Join(", ", disputed.Raw.Select(value => Fixed(value, 2) + "°"))}. "
            + $"Their mean is {Fixed(disputed.Average.Mean, 2)}° ± {Fixed(disputed.Average.StandardError, 2)}°, "
            + $"the χ² fit gives {Fixed(disputed.Smoothed, 2)}° and the robust fit {Fixed(disputed.RobustlySmoothed, 2)}°.");
        page.Paragraph(
            $"In the median the rerun is off by {Typical(findings.Rerun.Errors)}, "
            + $"and the paper's tables by {Typical(findings.Matsinos.Errors)}. "
            + "It has the paper's cut but not its code, so it does not repeat the paper's digits: it shows that the cut is enough "
            + "to prevent convergence, not that it was the only cause. With full numerics the same procedure is off by "
            + $"{Typical(findings.RerunInFull.Errors)}, which is the cost of N ≤ 16 and of the smoothing.");
    }

    private IEnumerable<string[]> Outliers(string test, Func<Average, int[]> rejected)
    {
        foreach ((int level, double significance) in Average.Significances.Index())
        {
            int[] counts = Array.ConvertAll(findings.AsPublished, point => rejected(point.Average)[level]);
            yield return [test, Fixed(significance, 2), Count(counts.Count(count => count > 0)), Count(counts.Sum())];
        }
    }

    private void Tables()
    {
        static string[] Row(object?[] cells) =>
            [.. cells.Select((cell, column) => Fixed(Convert.ToDouble(cell, CultureInfo.InvariantCulture), column == 0 ? 2 : 4))];

        page.Heading("Converged tables");
        page.Paragraph(
            "ω(β) ≈ ω(0) + cβ, where c is exact at β = (α − 1)/4 and β = (α + 1)/4. "
            + "Each table is also a CSV file, and all are in tables.tex.");
        string[] headings = ["λ ↓, α →", .. PaperGrid.Alphas.Select(alpha => Fixed(alpha, 2))];
        foreach (PaperTable table in findings.Tables.Tables())
        {
            page.Table(table.Caption + ".", headings, table.Values.Rows.Select(Row), folded: true);
        }
    }

    private void Time()
    {
        page.Heading("Time");
        page.Paragraph(
            $"This run computed for {Size(study.Timings.Sum(timing => timing.Seconds))} s on {Machine.Description}, "
            + $"with the device {study.Device.Id} ({study.Device.Description}). "
            + "The paper reports 30 to 90 minutes for each case, at N = 6 to 16, on an Intel Core 2 Duo T9600 at 2.80 GHz.");
        page.Table(
            "The time of each stage.",
            ["stage", "cases", "seconds", "ms a case"],
            study.Timings.Select(string[] (stage) =>
                [stage.Stage, Count(stage.Cases), Size(stage.Seconds), Size(1000 * stage.Seconds / stage.Cases)]));
    }
}
