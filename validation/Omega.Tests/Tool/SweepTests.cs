using System.Text.Json.Nodes;
using Omega.Cli.Reproducing;

namespace Omega.Tests.Tool;

public sealed class SweepTests
{
    private const string Ranges = "sweep --alpha -0.6:0.6:0.1 --beta 0,0.05 --lambda0 3,inf --lambda 0.01:2:0.01";

    [Fact]
    public void ThePapersGridIsItsTablesAtThreeValuesOfBeta()
    {
        List<Dictionary<string, string>> rows = Run.Ok("sweep --grid paper").Rows;

        Assert.Equal(["alpha", "beta", "lambda0", "lambda", "omega_deg", "error_deg", "status", "gamma_deg"], rows[0].Keys);
        Assert.Equal(PublishedTables.Matsinos.Select(point => point.Case), rows.Chunk(3).Select(three => three[1].Case()));
        Assert.All(rows, (row, i) => Solve.Near(i % 3 == 1 ? 0 : (row.Number("alpha") + (i % 3) - 1) / 4, row.Number("beta"), 1e-15));
        Assert.All(rows, row => Assert.Equal("ok", row["status"]));
    }

    [Fact]
    public void RangesHitTheirDecimalsAndNumbersRoundTrip()
    {
        List<Dictionary<string, string>> rows = Run.Ok("sweep --alpha 0.3:-0.3:-0.3,-0.6:0.6:0.6 --lambda0 inf --lambda 0.1:0.35:0.1,0.12345678901234568").Rows;

        Assert.Equal(["0.3", "0", "-0.3", "-0.6", "0.6"], rows.Select(row => row["alpha"]).Distinct());
        Assert.Equal(["0.1", "0.2", "0.3", "0.12345678901234568"], rows[..4].Select(row => row["lambda"]));
        Assert.Equal(Solve.All(rows.Select(row => row.Case()), new()).Select(result => result.OmegaDeg), rows.Select(row => row.Number("omega_deg")));
    }

    [Fact]
    public void JsonAndTablesHoldTheSameRows()
    {
        const string Command = "sweep --alpha -0.6,2 --lambda0 4 --lambda 1 --terms 6,40";
        List<Dictionary<string, string>> rows = Run.Tool(Command).Rows;
        JsonArray json = Run.Tool($"{Command} --format json").Json.AsArray();

        Assert.Equal(["6", "40", "6", "40"], rows.Select(row => row["terms"]));
        Assert.Equal(["unconverged", "ok", "invalid", "invalid"], rows.Select(row => row["status"].Split(':')[0]));
        Assert.Equal(rows.Select(row => row["omega_deg"]), json.Select(row => row!["omega_deg"]?.ToJsonString() ?? string.Empty));
        Assert.Matches(@"51\.7821\d +\S+ +ok +40", Run.Tool($"{Command} --format table").Output);
    }

    [Fact]
    public void ATsvFileHasTabs()
    {
        using Scratch scratch = new();
        Run.Ok("sweep --grid paper --output", scratch["out.TSV"]);
        Assert.True(Run.Ok("sweep --grid paper").Output.Replace(',', '\t') == scratch.Read("out.TSV"));
    }

    [Fact]
    public void ACrackOnTheInterfaceAddsEpsilonToEveryShard()
    {
        using Scratch scratch = new();
        string cases = scratch.Write("cases.csv", "alpha,beta,lambda0,lambda,note\n0.5,0.25,4,1,a\n0.5,0.25,4,0.0e0,b\n");
        double epsilon = Math.Log(0.75 / 1.25) / (2 * Math.PI);
        List<Dictionary<string, string>> rows = Run.Ok("sweep --input", cases).Rows;

        Assert.Equal(["gamma_deg", "note", "epsilon"], rows[0].Keys.TakeLast(3));
        Assert.Equal("0", Run.Ok("sweep --shard 1/2 --input", cases).Rows.Single()["epsilon"]);
        Solve.Near(epsilon, rows[1].Number("epsilon"), 1e-14);
        Solve.Near(epsilon, Run.Ok("sweep --alpha 0.5 --beta 0.25 --lambda0 4 --lambda 1:0:-0.5").Rows[^1].Number("epsilon"), 1e-14);
    }

    [Fact]
    public void AFileOfManyBatchesKeepsItsOrderAndItsLines()
    {
        using Scratch scratch = new();
        IEnumerable<string> lines = Enumerable.Range(0, 30_000).Select(i => Invariant($"{i};0,{i % 7};0;4;{(i % 9_001 == 9_000 ? "x" : "1,5")}\r\n"));
        string cases = scratch.Write("cases.csv", "id;alpha;beta;lambda0;lambda\r\n" + string.Concat(lines));
        Run run = Run.Tool("sweep --tolerance 1e-2 --threads 5 --input", cases);

        Assert.True(run.Output == Run.Tool("sweep --tolerance 1e-2 --threads 1 --input", cases).Output);
        Assert.All(run.Rows, (row, i) => Assert.Equal((i, i % 7 / 10.0), (row.Number("id"), row.Number("alpha"))));
        Assert.EndsWith("line 27004: lambda 'x' is not a number", run.Rows[27_002]["status"], StringComparison.Ordinal);
        Assert.Matches("3 of 30000 cases are invalid.* line 9002:", run.Error);
    }

    [Fact]
    public void ThreadsAndShardsChangeNoByte()
    {
        string whole = Run.Ok($"{Ranges} --threads 1").Output, header = whole[..(whole.IndexOf('\n', StringComparison.Ordinal) + 1)];

        Assert.Equal(whole, Run.Ok($"{Ranges} --threads 7").Output);
        Assert.Equal(whole, header + string.Concat(Enumerable.Range(1, 3).Select(i => Run.Ok(Invariant($"{Ranges} --shard {i}/3")).Output[header.Length..])));
        Assert.Empty(Run.Ok("sweep --alpha 0 --lambda0 3 --lambda 1 --shard 1/2 --format json").Json.AsArray());
    }

    [Fact]
    public void VerifyAndCrossCheckCoverTheCasesAskedFor()
    {
        const string Few = "sweep --alpha -0.4,0.4 --lambda0 1,2 --lambda 0.3,0.5";
        Assert.Contains("over 5 cases", Run.Ok($"{Ranges} --verify 5").Error, StringComparison.Ordinal);
        Assert.Contains("over 8 cases", Run.Ok($"{Few} --method collocation --verify all").Error, StringComparison.Ordinal);
        Assert.All(Run.Ok($"{Few} --cross-check").Rows, row => Assert.InRange(Math.Abs(row.Number("cross_check_deg")), double.Epsilon, 1e-4));
    }

    [Theory]
    [InlineData("wiener-hopf")]
    [InlineData("collocation")]
    public void CrossCheckFailsWhereCollocationSettlesOnAWrongValue(string method)
    {
        // The first case needs more than 256 nodes; the second agrees.
        const string Cases = "--alpha -0.9141824917661454,0 --beta 0.005151368139815815 --lambda0 0.23965119259746182 --lambda 0.0049783433697520064";
        Run run = Run.Tool($"sweep {Cases} --method {method} --tolerance 1e-6 --nodes 256 --cross-check");

        Assert.Equal(4, run.Code);
        Assert.Matches("cross-check FAILED: .* over 2 cases", run.Error);
    }

    [Fact]
    public void ALongerSweepAllocatesNoMore()
    {
        using Scratch scratch = new();
        long Allocated(int cases)
        {
            string input = scratch.Write("cases.csv", "alpha,beta,lambda0,lambda,note\n" + string.Concat(Enumerable.Repeat("0.25,0.1,4,1.5,text\n", cases)));

            // Under `auto`, only the longer sweep would look for a GPU.
            string[] words = ["sweep", "--input", input, "--tolerance", "1e-2", "--threads", "1", "--device", "cpu"];
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(ExitCode.Success, Cli.Tool.Run(words, new(Stream.Null, TextWriter.Null, false)));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(10);
        long few = Allocated(10_000);
        Assert.InRange(Allocated(210_000) - few, long.MinValue, 200_000);
    }

    [Fact]
    public void TheLocaleChangesNothing()
    {
        using Scratch scratch = new();
        const string Command = "sweep --alpha -0.5 --lambda0 1234.5 --lambda 0.25";
        Assert.Equal(Run.Ok(Command).Output, Run.Shell($"LC_ALL=de_DE.UTF-8 LANG=de_DE.UTF-8 omega {Command}", scratch.Folder).Output);
    }
}
