using System.Globalization;
using System.Text.Json.Nodes;

namespace Omega.Tests.Kernels;

/// <summary>The tool on the stand-in for NVIDIA's driver, in states that a real card cannot be asked to be in.</summary>
public sealed class StandInTests : IDisposable
{
    private const int CardMebibytes = 24564;
    private const string Sweep = "sweep --alpha -0.5:0.5:0.025 --beta 0 --lambda0 4 --lambda 0.1:2:0.05 --tolerance 1e-5";

    private readonly Scratch scratch = new();

    private JsonNode[] Trace => [.. File.ReadLines(scratch["trace"]).Select(line => JsonNode.Parse(line)!)];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void TwoCardsShareASweep()
    {
        Run run = OnStandIn("--card t1000 --card rtx5090", $"{Sweep} --device cuda:0,cuda:1 --threads 1");

        Assert.True(run.Code == 0, run.Error);
        Assert.Contains("on cuda:0,cuda:1", run.Error, StringComparison.Ordinal);
        AssertSameOmegas(Run.Ok($"{Sweep} --device cpu"), run, 1e-5);

        // A card's check of three cases is far less work than this.
        double[] traffic = [.. Events("launch").GroupBy(launch => (int)launch["card"]!).Select(card => card.Sum(each => (double)each["useful"]!))];
        Assert.Equal(2, traffic.Length);
        Assert.InRange(traffic[0] / traffic.Sum(), 0.1, 0.9);
    }

    [Fact]
    public void TheCheckReportsACardWhoseLaunchFails()
    {
        Run run = OnStandIn("--fail-launch 1", "devices --check");

        Assert.Equal((0, string.Empty), (run.Code, run.Error));
        Assert.Matches("cuda:0 +unusable .*cuda:0 failed: the launch timed out.*CUDA error 702., in the kernel Iterate", run.Output);
    }

    [Fact]
    public void ALaunchThatFailsInASweepCostsAMessage()
    {
        string sweep = $"{Sweep} --device cuda --threads 1 --quiet";
        Assert.Equal(0, OnStandIn(string.Empty, sweep).Code);
        Run run = OnStandIn(Invariant($"--fail-launch {Events("launch").Length}"), sweep);

        Assert.Equal(1, run.Code);
        Assert.Matches("^(omega: .*\n)?omega: cuda:0 failed: the launch timed out.*\n$", run.Error);
    }

    [Theory]
    [InlineData(803, "of different versions")]
    [InlineData(100, "finds no card")]
    [InlineData(3, "initialization error")]
    public void ADriverThatWillNotStartGivesItsCodeAndItsMeaning(int code, string meaning)
    {
        Run run = OnStandIn(Invariant($"--fail-init {code}"), $"{Sweep} --device cuda");

        Assert.Equal(1, run.Code);
        Assert.Matches(Invariant($@"^omega: .*driver will not start: .*{meaning}.* \(CUDA error {code}\)\n$"), run.Error);
    }

    [Fact]
    public void MemoryThatCannotBePinnedChangesNoResult()
    {
        const string Few = "sweep --alpha -0.5:0.5:0.25 --lambda0 4 --lambda 1 --device cuda";
        Run pinned = OnStandIn(string.Empty, Few), pageable = OnStandIn("--no-pinning", Few);

        Assert.Equal((0, pinned.Output), (pageable.Code, pageable.Output));
        Assert.Empty(Events("pin"));
        Assert.NotEmpty(Events("to_host"));
    }

    [Fact]
    public void AFullCardIsRefusedByName()
    {
        Run run = OnStandIn(Invariant($"--used {CardMebibytes}"), $"{Sweep} --device cuda");

        Assert.Equal(1, run.Code);
        Assert.Matches("^[^\n]*cuda:0 has too little free memory[^\n]*\n$", run.Error);
    }

    [Fact]
    public void ANearlyFullCardSolvesWhatFitsAndNamesWhatDoesNot()
    {
        scratch.Write("cases.csv", "alpha,beta,lambda0,lambda\n0.2,0,0.6,0.2\n0.2,0,100,0.3\n-0.2,0,0.5,0.2\n");
        string sweep = $"sweep --input {scratch["cases.csv"]} --terms 6 --threads 8";
        Run run = OnStandIn(Invariant($"--used {CardMebibytes - 14}"), $"{sweep} --device cuda");
        Run expected = Run.Tool($"{sweep} --device cpu");

        Assert.Equal([false, true, false], run.Rows.Select(IsRefused));
        Assert.DoesNotContain(expected.Rows, IsRefused);
        Assert.Matches("line 3: .* too large for the free memory of cuda:0", run.Error);
        Assert.All([0, 2], row => Solve.Near(Omega(expected.Rows[row]), Omega(run.Rows[row]), 1e-8));
    }

    [Fact]
    public void TheCpuInAListTakesWhatDoesNotFitTheCard()
    {
        const string Large = "sweep --alpha 0 --lambda0 4 --lambda 0.5:1.2:0.1 --terms 6 --device cuda,cpu";
        Run run = OnStandIn(Invariant($"--used {CardMebibytes - 6}"), Large);

        Assert.True(run.Code == 0, run.Error);
        Assert.DoesNotContain(run.Rows, IsRefused);
    }

    [Fact]
    public void ASweepResumedUnderAutoGoesOnWithTheCpuWhenItsCardFails()
    {
        string sweep = $"{Sweep} --threads 1 --output out.csv";
        Assert.Equal(0, OnStandIn(string.Empty, $"{Sweep} --threads 1 --device cuda").Code);
        string lastLaunchFails = Invariant($"--fail-launch {Events("launch").Length}");
        Assert.Equal(1, OnStandIn(lastLaunchFails, $"{sweep} --device cuda").Code);
        Run resumed = OnStandIn(lastLaunchFails, $"{sweep} --resume");

        Assert.True(resumed.Code == 0, resumed.Error);
        Assert.Contains("going on with the CPU", resumed.Error, StringComparison.Ordinal);
        Assert.All(TestData.Rows(scratch.Read("out.csv")), row => Assert.Equal("ok", row["status"]));
    }

    [Fact]
    public void ASecondRunLoadsTheKernelsThatTheFirstKept()
    {
        const string OneCase = "solve --alpha 0.5 --beta 0 --lambda0 4 --lambda 1 --format csv --device cuda";
        DateTime[] Written() => [.. Directory.GetFiles(scratch["kernels"]).Order().Select(File.GetLastWriteTimeUtc)];
        Run first = OnStandIn(string.Empty, OneCase, ("OMEGA_CACHE", scratch["kernels"]));
        DateTime[] kept = Written();
        Run second = OnStandIn(string.Empty, OneCase, ("OMEGA_CACHE", scratch["kernels"]));

        Assert.Equal((0, first.Output), (second.Code, second.Output));
        Assert.Equal(Events("module").Length, kept.Length);
        Assert.Equal(kept, Written());
    }

    private static bool IsRefused(Dictionary<string, string> row) =>
        row["status"].StartsWith("invalid", StringComparison.Ordinal);

    private static double Omega(Dictionary<string, string> row) =>
        double.Parse(row["omega_deg"], CultureInfo.InvariantCulture);

    private static void AssertSameOmegas(Run expected, Run actual, double toleranceDeg)
    {
        Assert.Equal(expected.Rows.Count, actual.Rows.Count);
        Assert.All(expected.Rows.Zip(actual.Rows), rows => Solve.Near(Omega(rows.First), Omega(rows.Second), toleranceDeg));
    }

    private JsonNode[] Events(string kind) => [.. Trace.Where(line => (string?)line["event"] == kind)];

    private Run OnStandIn(string state, string words, params (string Name, string Value)[] variables)
    {
        string script = Checkout.PathOf("validation/cudasim/cudasim");
        Optional.NeedProgram("python3");
        Optional.NeedProgram("gcc");
        Optional.Need("cudasim", File.Exists(script), "the stand-in is not in the source tree");
        static string[] Split(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        string[] arguments = [script, "--trace", scratch["trace"], .. Split(state), "dotnet", Run.ToolPath, .. Split(words)];
        return Run.Finish(Run.Start("python3", arguments, scratch.Folder, variables));
    }
}
