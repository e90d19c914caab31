using Omega.Cli.Output;
using Omega.Cli.Statistics;

namespace Omega.Cli.Reproducing;

/// <summary>The text of report.html. Every figure in it comes from this run, or is named as the paper's.</summary>
internal sealed class ReportPage(Findings findings, Study study, IReadOnlyDictionary<string, string> figures)
{
    // The gap that the paper reports between its value and Suo and Hutchinson's. It does not print theirs.
    private const double ReportedGapDeg = 2.4;

    private readonly HtmlPage page = new("Steady-state cracking beneath a film: the paper, recomputed");

    public string[] Headlines()
    {
        double converged = findings.Omega[Findings.Disputed], printed = PublishedTables.Matsinos.Single(point => point.Case == Findings.Disputed).OmegaDeg;
        TermsStudy terms = findings.Convergence;
        Agreement linearity = findings.Tables.Linearity();
        return
        [
            Invariant($"The {ReportedGapDeg}° discrepancy: at {Agreement.Describe(Findings.Disputed)} the converged ω is {converged:F4}°. The paper prints {printed:F2}°, which is {printed - converged:F2}° higher; Suo and Hutchinson, {ReportedGapDeg}° below the paper, are within {Math.Abs(printed - ReportedGapDeg - converged):F1}°."),
            Invariant($"Convergence in N: with full numerics the rms error falls from {TermsStudy.Rms(terms.Full, 16):0.0e0}° at N = 16, where the paper stopped, to {TermsStudy.Rms(terms.Full, 64):0.0e0}° at N = 64. With its 1e-6 cut of the tails and untreated far rows it goes from {TermsStudy.Rms(terms.Paper, 16):G2}° to {TermsStudy.Rms(terms.Paper, 64):G2}°."),
            Invariant($"The paper's {findings.Matsinos.Points.Length} values of ω are off by {findings.Matsinos.Rms:F2}° rms and {findings.Matsinos.Worst:F2}° at worst. The {findings.SuoHutchinson.Points.Length} values of Suo and Hutchinson, printed to 0.1°, are off by {findings.SuoHutchinson.Rms:F2}° rms and {findings.SuoHutchinson.Worst:F2}° at worst."),
            Invariant($"Taking ω as linear in β on each side of 0 costs {linearity.Rms:F3}° rms and {linearity.Worst:F2}° at worst."),
            Invariant($"The converged values are Wiener-Hopf's, to 1e-8°. Converged collocation, an independent method, agrees on all {findings.Collocation.Points.Length} cases to {findings.Collocation.Worst:0.0e0}°."),
        ];
    }

    public string Render()
    {
        page.Paragraph("E. Matsinos, \"Steady-state cracking in brittle substrates beneath adherent films: revisited\", recomputed by omega reproduce. "
            + "Published values are those of Matsinos, and of Z. Suo and J. W. Hutchinson (1989) as he quotes them. They are only compared with; every ω here is computed.");
        page.Heading("Findings");
        page.List(Headlines());
        Convergence();
        Comparison();
        Rerun();
        page.Heading("Converged tables");
        page.Paragraph("ω(β) ≈ ω(0) + cβ, where c is exact at β = (α − 1)/4 and β = (α + 1)/4. Each table is also a CSV file, and all are in tables.tex.");
        foreach (PaperTable table in findings.Tables.Tables())
        {
            page.Table(table.Values, table.Caption, ["λ ↓, α →", .. PaperGrid.Alphas.Select(alpha => Invariant($"{alpha:F2}"))]);
        }

        Time();
        return page.ToString();
    }

    private void Figures(string prefix)
    {
        foreach ((_, string svg) in figures.Where(figure => figure.Key.StartsWith(prefix, StringComparison.Ordinal)))
        {
            page.Figure(svg);
        }
    }

    private void Convergence()
    {
        page.Heading("Convergence in N");
        page.Paragraph("The outer collocation points lie about 0.7 N² film thicknesses behind the tip, where an equation is a small difference of large terms. "
            + "\"The paper's numerics\" cuts F1 and Im F2 below 1e-6 and leaves those rows as they are. \"Full numerics\" keeps the tails and takes the cancelling part out of them.");
        Figures("convergence");
        page.Paragraph(Invariant($"The error in degrees, against Wiener-Hopf, over {findings.Convergence.Cases.Length} cases: every seventh of the grid, and the two above."));
        page.Table(findings.Convergence.Tabulate(), headings: ["N", "full numerics: rms", "worst", "the paper's numerics: rms", "worst"]);
    }

    private void Comparison()
    {
        string[] headings = ["values", "λ₀", "points", "rms (°)", "worst (°)", "worst at"];
        page.Heading("Differences from the converged values");
        page.Paragraph("Each line has a CSV file with every point.");
        page.Table(Agreement.Summarise(findings.Agreements, byLambda0: false), headings: headings);
        page.Table(Agreement.Summarise(findings.Agreements, byLambda0: true), "The same for each λ₀", headings);
        Figures("omega");
    }

    private void Rerun()
    {
        ProcessedCase[] cases = findings.AsPublished;
        page.Heading("The paper's procedure, rerun");
        page.Paragraph("Where the paper decided by eye or left a form unstated, these fixed rules apply.");
        page.List(
            Invariant($"Six values that span at most {Average.CloseDeg}° are all kept. Otherwise Rosner's test removes up to three. Significance 0.10 decides; 0.20, 0.05 and Grubbs's test are recorded."),
            Invariant($"The χ² fit weighs each mean by its standard error, taken as at least {Procedure.LeastSigmaDeg}°. The robust fit, by Σ ln(1 + r²), takes all six values, with the curve's median scatter as their uncertainty."),
            "The forms are p0 + p1 exp(−p2 λ) + p3 λ^p4 exp(−p5 λ) for α < −0.05, a cubic in ln ω for |α| ≤ 0.05, and a sixth-degree polynomial for α > 0.05, at all three β.");

        ResultTable outliers = new(Column.Text("test"), new("significance", "F2"), new("cases_with_outliers"), new("values_rejected"));
        foreach ((int level, double significance) in Average.Significances.Index())
        {
            outliers.Add("Rosner", significance, cases.Count(point => point.Average.Rosner[level] > 0), cases.Sum(point => point.Average.Rosner[level]));
            outliers.Add("Grubbs", significance, cases.Count(point => point.Average.Grubbs[level] > 0), cases.Sum(point => point.Average.Grubbs[level]));
        }

        page.Table(outliers);
        ProcessedCase disputed = cases.Single(point => point.Case == Findings.Disputed);
        page.Paragraph(Invariant(
            $"At {Agreement.Describe(disputed.Case)} the six values are {string.Join(", ", disputed.Raw.Select(value => Invariant($"{value:F2}°")))}. Their mean is {disputed.Average.Mean:F2} ± {disputed.Average.StandardError:F2}°, the χ² fit gives {disputed.Smoothed:F2}° and the robust fit {disputed.Robust[disputed.Case.Lambda]:F2}°."));
        page.Paragraph(Invariant(
            $"The rerun is off by {findings.Rerun.Rms:F2}° rms, and the paper's tables by {findings.Matsinos.Rms:F2}°. It has the paper's cut but not its code, so it does not repeat the paper's digits: it shows that the cut is enough to prevent convergence, not that it was the only cause. With full numerics the same procedure is off by {findings.RerunInFull.Rms:F2}°, which is the cost of N ≤ 16 and of the smoothing."));
    }

    private void Time()
    {
        page.Heading("Time");
        ResultTable table = new(Column.Text("stage"), new("cases"), new("seconds", "F1"), new("ms_per_case", "G3"));
        foreach ((string stage, int cases, double seconds) in study.Timings)
        {
            table.Add(stage, cases, seconds, 1000 * seconds / cases);
        }

        page.Paragraph(Invariant($"This run computed for {study.Timings.Sum(timing => timing.Seconds):F0} s on {Machine.Description}, with the device {study.Device.Id} ({study.Device.Description}). ")
            + "The paper reports 30 to 90 minutes for each case, at N = 6 to 16, on an Intel Core 2 Duo T9600 at 2.80 GHz.");
        page.Table(table);
    }
}
