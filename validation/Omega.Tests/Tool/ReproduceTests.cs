using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Omega.Tests.Tool;

public sealed class ReproduceTests
{
    [Fact]
    public void TheReportHoldsTheConvergedValuesAndTheComparisons()
    {
        using Scratch scratch = new();
        Run run = Run.Ok("reproduce --output", scratch.Folder);
        List<Dictionary<string, string>> Rows(string name) => TestData.Rows(scratch.Read(name + ".csv"));

        Assert.Contains("62.2397°", run.Output, StringComparison.Ordinal);
        Assert.Equal(Run.Ok("sweep --grid paper --tolerance 1e-8").Output, scratch.Read("omega_converged.csv"));
        Assert.Equal(624, Rows("omega_infinite").Count);

        // From the Galerkin and finite-element values at β = 0, −0.4 and 0.4.
        Solve.Near(62.239739, Rows("omega_lambda0_10")[0].Number("alpha=0.6"), 1e-4);
        Solve.Near((46.1898790 - 44.988814) / -0.4, Rows("c_negative_lambda0_10")[0].Number("alpha=-0.6"), 1e-4);
        Solve.Near((67.8223493 - 62.239739) / 0.4, Rows("c_positive_lambda0_10")[0].Number("alpha=0.6"), 1e-4);
        Assert.Matches(@"\$0\.10\$ & \$44\.9888\$ .* \$62\.2397\$ \\\\", scratch.Read("tables.tex"));

        double[] rms = [.. Rows("comparison_summary").Where(row => row["values"] == "the paper's ω tables" && row["lambda0"] != "all").Select(row => row.Number("rms_deg"))];
        Assert.Equal([0.30, 0.15, 0.10, 0.05], rms.Select(value => Math.Round(value, 2)));
        Assert.Equal(119, Rows("comparison_suo_hutchinson").Count);
        Assert.Equal(1560, Rows("procedure_paper_numerics").Count);
        Assert.All(Rows("procedure_full_numerics"), row => Solve.Near(row.Number("converged_deg"), row.Number("robust_fit_deg"), 5));
        Assert.True(Rows("convergence")[^1].Number("full_worst_deg") < 1e-4 && Rows("convergence")[^1].Number("paper_rms_deg") > 1);
        Assert.All(Rows("convergence"), row => Assert.InRange(row.Number("paper_worst_deg"), row.Number("paper_median_deg"), 180));

        string html = scratch.Read("report.html");
        string[] figures = Directory.GetFiles(scratch.Folder, "*.svg");
        Assert.Equal(7, figures.Length);
        Assert.All(figures, figure => Assert.Contains("(degrees)", XDocument.Load(figure).Root!.Value, StringComparison.Ordinal));
        Assert.Equal(figures.Length, html.AsSpan().Count("<svg "));
        Assert.Equal(figures.Length, html.AsSpan().Count("<figcaption><b>Figure "));
        Assert.Equal(PaperGrid.Lambda0s.Count, html.AsSpan().Count("marks are published"));
        Assert.Equal(html.AsSpan().Count("<table>"), html.AsSpan().Count("<b>Table "));
        Assert.DoesNotMatch(new Regex(@"\dE-\d"), Regex.Replace(html, "<[^>]*>", " "));
        Assert.DoesNotMatch(new Regex("<script|<link|src=|href=|NaN"), html);
        Assert.Contains("T9600", html, StringComparison.Ordinal);
    }
}
