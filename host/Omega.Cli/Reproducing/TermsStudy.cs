using Omega.Cli.Figures;
using Omega.Cli.Output;
using Omega.Cli.Statistics;

namespace Omega.Cli.Reproducing;

/// <summary>Results at each N for some cases, with this project's numerics and with the paper's.</summary>
internal sealed record TermsStudy(CrackCase[] Cases, OmegaResult[][] Full, OmegaResult[][] Paper)
{
    public static int[] Terms { get; } = [6, 8, 10, 12, 14, 16, 20, 24, 32, 40, 48, 56, 64];

    public ErrorSummary FullErrors(int terms) => Errors(Full, terms);

    public ErrorSummary PaperErrors(int terms) => Errors(Paper, terms);

    public ConvergenceCurve[] CurvesOf(CrackCase crack)
    {
        int index = Array.IndexOf(Cases, crack);
        ConvergenceCurve Curve(string name, OmegaResult[][] results) =>
            new(name, [.. results[index].Select(result => ((double)result.Terms, result))]);

        return [Curve(ConvergenceFigure.FullName, Full), Curve(ConvergenceFigure.PaperName, Paper)];
    }

    public ResultTable Tabulate()
    {
        ResultTable table = new(
            new("terms"), new("full_rms_deg"), new("full_worst_deg"), new("paper_rms_deg"), new("paper_worst_deg"),
            new("full_median_deg"), new("paper_median_deg"));
        foreach (int terms in Terms)
        {
            (ErrorSummary full, ErrorSummary paper) = (FullErrors(terms), PaperErrors(terms));
            table.Add(terms, full.Rms, full.Worst, paper.Rms, paper.Worst, full.Median, paper.Median);
        }

        return table;
    }

    private static ErrorSummary Errors(OmegaResult[][] results, int terms)
    {
        int column = Array.IndexOf(Terms, terms);
        return ErrorSummary.Of(results.Select(rows => rows[column].ErrorDeg));
    }
}
