using System.Xml.Linq;
using Omega.Cli.Converging;

namespace Omega.Tests.Tool;

public sealed class ConvergeTests
{
    private const string Cases = "--alpha -0.6,0,0.6 --lambda0 4 --lambda 0.2:2:log3";

    [Fact]
    public void ManyCasesGiveTheStatisticsOfTheirOwnErrors()
    {
        using Scratch scratch = new();
        Run run = Run.Ok($"converge {Cases} --terms 8:32:x2 --format csv --plot", scratch["c.svg"]);
        double[] exact = [.. Run.Ok($"sweep {Cases} --tolerance 1e-8").Rows.Select(row => row.Number("omega_deg"))];

        Assert.Equal(["8", "16", "32"], run.Rows.Select(row => row["terms"]));
        foreach (Dictionary<string, string> row in run.Rows)
        {
            List<Dictionary<string, string>> cases = Run.Ok($"sweep {Cases} --terms {row["terms"]}").Rows;
            double[] errors = [.. cases.Zip(exact, (one, omega) => Math.Abs(one.Number("omega_deg") - omega))];
            Solve.Near(errors.Order().ElementAt(4), row.Number("median_error_deg"), 2e-8);
            Solve.Near(Math.Sqrt(errors.Average(error => error * error)), row.Number("rms_error_deg"), 2e-8);
            Solve.Near(errors.Max(), row.Number("worst_error_deg"), 2e-8);
            Assert.Equal(cases[Array.IndexOf(errors, errors.Max())]["lambda"], row["worst_lambda"]);
            Assert.Equal(errors.Count(error => error <= 1e-4), row.Number("within_tolerance"));
        }

        Assert.InRange(run.Rows[0].Number("median_rate"), 0.1, 0.25);
        Assert.Equal(("8", "32"), (run.Rows[0]["median_rate_from"], run.Rows[0]["median_rate_to"]));
        Assert.InRange(run.Rows[0].Number("median_rate_r2"), 0.9, 1);
        Assert.Matches(@"from N = 8 to 32 \(\+/- [0-9.E-]+, R\^2 = [01]\.\d+ over 3 settings\)", run.Error);
        Assert.Contains("fit to the median", XDocument.Load(scratch["c.svg"]).Root!.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void TheTablesCubicsAreOfFourthOrderInItsStep()
    {
        Run run = Run.Ok("converge --alpha -0.6,0.2,0.6 --lambda0 1 --lambda 0.1 --terms 40 --fine-step 1e-2:2.5e-3:log5 --format csv");

        Assert.Equal(0.005, run.Rows[2].Number("fine_step"));
        Assert.InRange(run.Rows[0].Number("median_rate"), 3, 5);
    }

    [Fact]
    public void OneCaseKeepsItsColumnsAndGainsTheVariedOne()
    {
        Run run = Run.Ok("converge --alpha 0.6 --lambda0 10 --lambda 0.1 --nodes 256:1024:x2 --format csv");

        Assert.StartsWith("alpha,beta,lambda0,lambda,terms,omega_deg,error_deg,status,nodes\n", run.Output, StringComparison.Ordinal);
        Assert.Equal(["256", "512", "1024"], run.Rows.Select(row => row["nodes"]));
        Assert.All(run.Rows, row => Solve.Near(62.2397, row.Number("omega_deg"), 1e-4));
    }

    [Fact]
    public void ARowIsLabelledWithTheNodesThatItUsed()
    {
        Run run = Run.Ok("converge --alpha 0.6 --lambda0 10 --lambda 0.1 --terms 16 --nodes 260,270,320 --format csv");

        Assert.Equal(["288", "320"], run.Rows.Select(row => row["nodes"]));
        Assert.Contains("the study uses 288, 320", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AStudyOfTheNodesStartsAtThirtyTwoAndShowsTheirError()
    {
        Run run = Run.Ok("converge --alpha -0.6 --lambda0 4 --lambda 1 --terms 40 --nodes 32:256:x2 --format csv");

        Assert.Equal(["32", "64", "128", "256"], run.Rows.Select(row => row["nodes"]));
        Assert.Equal(("unconverged", "ok"), (run.Rows[0]["status"], run.Rows[^1]["status"]));
        Assert.True(run.Rows[0].Number("error_deg") > 1000 * run.Rows[^1].Number("error_deg"));
    }

    [Theory]
    [InlineData(1.9e-5, 2.6e-6, 1.4e-6, 9.5e-7, 8.2e-7, 6.1e-7)]
    [InlineData(1e-2, 5e-6, 4e-6, 4e-6, 4e-6, 1e-6)]
    [InlineData(1e-2, 1e-2, 1e-2, 1e-2, 1e-6, 1e-6)]
    public void AnErrorThatDropsOnceHasNoRate(params double[] errors)
    {
        double[] steps = [0.032, 0.016, 0.008, 0.004, 0.002, 0.001];
        Variable fineStep = Variable.Resolutions[1];

        Assert.Null(Rate.Fit(fineStep, steps, errors));
        Assert.Contains("not at one rate", Rate.Describe(fineStep, steps, errors, "it"), StringComparison.Ordinal);
    }

    [Fact]
    public void ARatesQualityIsThatOfLeastSquares()
    {
        // The residuals of log₁₀ are 0.1 × (1, −1, −1, 1), which leave the slope at −0.1.
        double[] errors = [.. new[] { -0.9, -2.1, -3.1, -3.9 }.Select(double.Exp10)];
        Rate? rate = Rate.Fit(Variable.Terms, [10, 20, 30, 40], errors);

        Assert.NotNull(rate);
        Solve.Near(5 / 5.04, rate.RSquared, 1e-12);
        Solve.Near(Math.Sqrt(0.04 / 2 / 500), rate.StandardError, 1e-12);
    }

    [Fact]
    public void ACaseThatCannotBeStudiedIsLeftOutByName()
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch["cases.csv"], "alpha,beta,lambda0,lambda,note\n0,0,4,1,a\n0,0,inf,1,b\n2,0,4,1,c\n");
        Run run = Run.Tool("converge --terms 8 --format csv --input", scratch["cases.csv"]);

        Assert.Equal((3, "1"), (run.Code, Assert.Single(run.Rows)["cases"]));
        Assert.Matches("(?s)columns of its input: note.*2 of 3 cases are invalid.*line 4: alpha = 2", run.Error);
    }

    [Theory]
    [InlineData("--terms 8,16 --nodes 256,512", "--terms", "--nodes")]
    [InlineData("--fine-step 1e-3,1e-4 --nodes 256,512", "--fine-step", "--nodes")]
    [InlineData("--nodes 16,256", "nodes = 16", "32 to 1024")]
    public void AStudyVariesOneSettingWithinItsRange(string settings, string first, string second) =>
        Run.Tool($"converge {Cases} {settings}").Refused(first, second);

    [Fact]
    public void ARateIsFittedAboveTheFloorAndNeverToScatter()
    {
        double[] terms = [10, 20, 30, 40, 50, 60];
        Rate? rate = Rate.Fit(Variable.Terms, terms, [1e-2, 1e-4, 1e-6, 1e-8, 0.9e-8, 1e-6]);

        Assert.NotNull(rate);
        Solve.Near(0.2, rate.Value, 1e-12);
        Assert.Equal((10, 40, true), (rate.Coarsest, rate.Finest, rate.GrowsBeyond));
        Assert.Null(Rate.Fit(Variable.Terms, terms, [0.5, 0.9, 0.6, 0.1, 2, 20]));
    }
}
