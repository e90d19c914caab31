using System.Diagnostics;
using System.IO.Hashing;
using System.Text.Json.Nodes;
using Omega.Cli.Jobs;
using Omega.Cli.Output;
using Omega.Cli.Sweeping;
using Omega.Gpu.Solving;

namespace Omega.Tests.Tool;

/// <summary>Sweeps that are really killed, or run out of room, and are then resumed.</summary>
public sealed class InterruptionTests
{
    private const string Long = "sweep --alpha -0.6:0.6:0.01 --lambda0 3:10:0.25 --lambda 0.02:2:0.02 --tolerance 1e-6 --device cpu";
    private const string Earlier = "an earlier result\n";

    private static readonly Lazy<string> Unbroken = new(() => Run.Ok(Long).Output);

    [Theory]
    [InlineData("KILL", 137)]
    [InlineData("INT", 130)]
    [InlineData("TERM", 130)]
    public void AKilledSweepLeavesTheEarlierResultAndResumesToTheSameBytes(string signal, int code)
    {
        using Scratch scratch = new();
        string output = scratch.Write("out.csv", Earlier);
        Assert.Equal(code, Kill(signal, scratch).Code);
        Assert.Equal(Earlier, scratch.Read("out.csv"));

        Run.Tool($"{Long.Replace("1e-6", "1e-5")} --resume --output", output).Refused("cannot resume", "tolerance_deg");
        Run.Tool($"{Long.Replace("0.25", "0.5")} --resume --output", output).Refused("cannot resume", "cases differ");
        Assert.Matches("resuming .* after [1-9]", Run.Ok($"{Long} --resume --output", output).Error);
        Assert.True(Unbroken.Value == scratch.Read("out.csv"));
        Assert.Equal(["out.csv", "out.csv.run.json"], scratch.Names);
    }

    [Fact]
    public void AnotherSweepLeavesAnUnfinishedOneAloneAndADamagedOneStartsOver()
    {
        using Scratch scratch = new();
        Kill("KILL", scratch);
        string partial = scratch[scratch.Names.Single(name => name.EndsWith(".partial", StringComparison.Ordinal))];
        byte[] bytes = File.ReadAllBytes(partial);

        Assert.Contains("left as it is", Run.Ok("sweep --grid paper --output", scratch["out.csv"]).Error, StringComparison.Ordinal);
        Assert.Equal(bytes, File.ReadAllBytes(partial));

        bytes[200] ^= 1;
        File.WriteAllBytes(partial, bytes);
        Assert.Contains("does not match its checkpoint", Run.Ok($"{Long} --resume --output", scratch["out.csv"]).Error, StringComparison.Ordinal);
        Assert.True(Unbroken.Value == scratch.Read("out.csv"));
    }

    [Fact]
    public void RunningOutOfRoomLosesNothing()
    {
        using Scratch scratch = new();
        scratch.Write("out.csv", Earlier);

        // The runtime's own double-mapped code would run into the limit too.
        Run full = Run.Shell($"trap '' XFSZ; ulimit -f 1000; DOTNET_EnableWriteXorExecute=0 omega {Long} --output out.csv", scratch.Folder);
        Assert.Equal((1, Earlier), (full.Code, scratch.Read("out.csv")));
        Assert.Contains("cannot write 'out.csv'", full.Error, StringComparison.Ordinal);

        Assert.Matches("resuming .* after [1-9]", Run.Ok($"{Long} --resume --output", scratch["out.csv"]).Error);
        Assert.True(Unbroken.Value == scratch.Read("out.csv"));
    }

    [Theory]
    [InlineData("> /dev/full")]
    [InlineData("--output /dev/full")]
    public void AFullDeviceIsAnError(string redirection)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "needs /dev/full");
        using Scratch scratch = new();
        Run run = Run.Shell($"omega sweep --grid paper {redirection}", scratch.Folder);
        Assert.Equal(1, run.Code);
        Assert.Contains("No space left", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ADeviceFailureLeavesAResumableFile()
    {
        using Scratch scratch = new();
        CrackCase[] cases = SpeedTrial.PaperRange(20_000);
        Terminal terminal = new(Stream.Null, TextWriter.Null, false);
        Job job = new(new() { Device = "cpu" }, Terms: [], Verified: 0, CrossCheck: false);
        long Sweep(string name, long failAt)
        {
            long computed = 0;
            using ComputedCases source = new("cases", cases.Length, i =>
            {
                Interlocked.Increment(ref computed);
                return i == failAt ? throw new DeviceException("the card fell off the bus") : cases[i];
            });
            using SweepRun run = new(new System.CommandLine.RootCommand().Parse([]), job, source, Shard.Parse(null), terminal);
            run.ToFile(scratch[name], OutputFormat.Json, out _);
            return cases.Length - computed;
        }

        Assert.Throws<DeviceException>(() => Sweep("broken.json", 19_999));
        Assert.False(File.Exists(scratch["broken.json"]));
        Assert.InRange(Sweep("broken.json", -1), 1, 19_999);
        Sweep("whole.json", -1);
        Assert.Equal(scratch.Read("whole.json"), scratch.Read("broken.json"));
    }

    [Fact]
    public void AClosedPipeEndsQuietly()
    {
        using Scratch scratch = new();
        Run run = Run.Shell("omega sweep --quiet --alpha 0:0.9:1e-4 --lambda0 10 --lambda 1:9:1e-4 | head -n 2; exit ${PIPESTATUS[0]}", scratch.Folder);
        Assert.Equal((141, string.Empty, 1), (run.Code, run.Error, run.Rows.Count));
    }

    [Fact]
    public void TheRecordNamesWhatMadeTheFileAndAFinishedSweepIsNotRedone()
    {
        using Scratch scratch = new();
        string input = scratch.Write("cases.csv", "alpha,beta,lambda0,lambda\n0,0,3,1\n2,0,3,1\n"), output = scratch["out.csv"];
        Assert.Equal(3, Run.Tool("sweep --tolerance 1e-5 --input", input, "--output", output).Code);
        JsonNode record = JsonNode.Parse(scratch.Read("out.csv.run.json"))!;

        Assert.Equal((RunRecord.Version, "cpu", 1e-5), ((string?)record["version"], (string?)record["device"], record["settings"].Number("tolerance_deg")));
        Assert.Equal(Convert.ToHexStringLower(XxHash128.Hash(File.ReadAllBytes(output))), (string?)record["xxh128"]);

        Run again = Run.Tool("sweep --tolerance 1e-5 --resume --input", input, "--output", output);
        Assert.Equal(3, again.Code);
        Assert.Contains("already finished", again.Error, StringComparison.Ordinal);

        File.AppendAllText(input, "0,0,5,2\n");
        Run.Tool("sweep --tolerance 1e-5 --resume --input", input, "--output", output).Refused("cases differ");
        Run.Tool("sweep --input", input, "--output", input).Refused("named twice");
    }

    // Made on the reference device, whose name is the same on every machine.
    [Fact]
    public void AnUnfinishedSweepOfFormatOneResumes()
    {
        using Scratch scratch = new();
        foreach (string file in Directory.GetFiles(TestData.PathOf("Stored/1")))
        {
            File.Copy(file, scratch[Path.GetFileName(file)]);
        }

        string kept = scratch.Read(scratch.Names.Single(name => name.EndsWith(".partial", StringComparison.Ordinal)));
        Run run = Run.Ok("sweep --device reference --resume --input", scratch["cases.csv"], "--output", scratch["out.csv"]);

        Assert.Matches("resuming .* after 32 cases", run.Error);
        Assert.StartsWith(kept, scratch.Read("out.csv"), StringComparison.Ordinal);
        Assert.Equal(TestData.Rows(scratch.Read("cases.csv")).Select(row => row.Case()), TestData.Rows(scratch.Read("out.csv")).Select(row => row.Case()));
    }

    // Signals the sweep once it has saved some work.
    private static Run Kill(string signal, Scratch scratch)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "needs signals and GNU env");

        // A test runner in the background passes on an ignored SIGINT.
        Process sweep = Run.Start("env", ["--default-signal=INT", "dotnet", Run.ToolPath, .. $"{Long} --threads 1 --output out.csv".Split(' ')], scratch.Folder);

        // The sweep runs only in short turns, so that a fast machine cannot finish it before a checkpoint is due.
        bool HasCheckpoint() => Directory.GetFiles(scratch.Folder, "*.checkpoint").Any(path => Checkpoint.Read(path)?.Tally.Cases > 0);
        while (!sweep.HasExited && !HasCheckpoint())
        {
            Run.Shell(Invariant($"kill -CONT {sweep.Id}; sleep 0.02; kill -STOP {sweep.Id}; sleep 0.1"), scratch.Folder);
        }

        Run.Shell(Invariant($"kill -{signal} {sweep.Id}; kill -CONT {sweep.Id}; true"), scratch.Folder);
        return Run.Finish(sweep);
    }
}
