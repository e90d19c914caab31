using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Omega.Tests.Tool;

public sealed class SolveCommandTests
{
    private const string Disputed = "--alpha 0.6 --beta 0 --lambda0 10 --lambda 0.1";
    private const string Example = "--alpha -0.6 --beta 0 --lambda0 4 --lambda 1";

    [Theory]
    [InlineData("wiener-hopf")]
    [InlineData("collocation")]
    public void PrintsOmegaItsErrorAndGammaInEveryFormat(string method)
    {
        string command = $"solve {Disputed} --method {method}";
        JsonNode json = Run.Ok($"{command} --format json").Json;

        Solve.Near(62.239739, json.Number("omega_deg"), 1e-4);
        Assert.InRange(json.Number("error_deg"), 1e-12, 1e-4);
        Solve.Near(double.RadiansToDegrees(new Reference.Bilayer(0.6, 0, 10, 0.1).Gamma), json.Number("gamma_deg"), 1e-10);
        Assert.Equal(json.Number("omega_deg"), Run.Ok($"{command} --format csv").Rows.Single().Number("omega_deg"));
        Assert.Matches(@"(?s)omega +62\.2397.*error +\d.*gamma +2\.7725", Run.Ok(command).Output);
    }

    [Fact]
    public void TermsGiveARowEach() =>
        Assert.Equal(["6", "8", "10", "48"], Run.Ok($"solve {Example} --terms 6:10:2,48 --format csv").Rows.Select(row => row["terms"]));

    [Fact]
    public void AnUnconvergedValueSaysSo()
    {
        Run run = Run.Tool($"solve {Example} --paper-numerics");
        Assert.Equal(3, run.Code);
        Assert.Contains("NOT CONVERGED", run.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("wiener-hopf")]
    [InlineData("collocation")]
    public void RealMaterialsGiveTheKOfTheirScaledCase(string method)
    {
        JsonNode real = Run.Ok($"solve --layer a:4um:E=200GPa:nu=0.31 --substrate b:40um:E=130GPa:nu=0.28 --depth 8um --P 4kN/m --M 2mN --derived --method {method} --format json").Json;
        JsonNode scaled = Run.Ok(Invariant($"solve --alpha {real.Number("alpha")} --beta {real.Number("beta")} --lambda0 10 --lambda 2 --P 1000 --M 125 --derived --format json")).Json;

        // With h = 4 µm, P/h = 1000 MPa and M/h² = 125 MPa.
        Solve.Relative(scaled.Number("KI") * 2e-3, real.Number("KI_MPa_sqrt_m"), 1e-5);
        Solve.Relative(scaled.Number("KII") * 2e-3, real.Number("KII_MPa_sqrt_m"), 1e-5);
        Assert.All(["Sigma", "Delta", "A", "I", "U", "V", "C1", "C2", "C3"], name => Solve.Relative(scaled.Number(name), real.Number(name), 1e-12));
    }

    [Fact]
    public void AStackCrackedInsideAFilmMeetsTheFiniteElements()
    {
        JsonNode tip = Run.Ok("solve --layer a:0.3m:E=400GPa:nu=0.2 --layer b:0.5m:E=30GPa:nu=0.38 --layer c:0.7m:E=100GPa:nu=0.3 --substrate d:1.5m:E=250GPa:nu=0.15"
            + " --depth-from-top 1.05m --M1 1e6N --verify --format json").Json;
        Solve.Near(1.63590849, tip.Number("KI_MPa_sqrt_m"), 2e-5);
        Solve.Near(-1.10892721, tip.Number("KII_MPa_sqrt_m"), 4e-6);
    }

    [Fact]
    public void ConvergeRisesUntilThreeValuesMeetTheToleranceAndDrawsThem()
    {
        using Scratch scratch = new();
        List<Dictionary<string, string>> rows = Run.Ok($"converge {Example} --format csv --plot", scratch["c.svg"]).Rows;

        Assert.Equal(["unconverged", "ok", "ok", "ok"], rows[^4..].Select(row => row["status"]));
        Assert.All(rows, row => Solve.Near(51.7821059, row.Number("omega_deg"), row.Number("error_deg") + 1e-7));
        Assert.Contains("error in ω (degrees)", XDocument.Load(scratch["c.svg"]).Root!.Value, StringComparison.Ordinal);
        Assert.Equal(3, Run.Tool($"converge {Example} --paper-numerics").Code);
    }

    [Fact]
    public void ChecksReportTheirLargestDifferenceAndCanFail()
    {
        Assert.Matches("verify passed: the largest difference .* is \\d", Run.Ok($"solve {Example} --method collocation --verify").Error);
        Assert.Matches("cross-check passed: the largest difference .* is \\d", Run.Ok($"solve {Example} --cross-check").Error);
        Assert.Equal(4, Run.Tool($"solve {Disputed} --terms 32 --fine-step 0.01 --verify").Code);
        Assert.Equal(4, Run.Tool($"solve {Example} --terms 6 --cross-check").Code);
    }

    [Fact]
    public void DevicesListsEveryKindAndTheLinearSolver() =>
        Assert.Matches(@"(?s)\ncpu .*\ncuda.*\nopencl.*\nilgpu-cpu .*\nreference .*Linear solver: \w", Run.Ok("devices").Output);

    [Fact]
    public void AMissingDeviceIsAnError()
    {
        Run run = Run.Tool($"solve {Example} --device cuda:99");
        Assert.Equal((1, string.Empty), (run.Code, run.Output));
        Assert.Contains("cuda", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void BenchGivesEveryFigure()
    {
        Dictionary<string, string> row = Run.Ok("bench --device cpu --format csv").Rows.Single();
        Assert.Equal(5, row.Keys.Count(column => (column.EndsWith("_per_s", StringComparison.Ordinal) || column == "peak_gflops") && row.Number(column) > 0));
    }
}
