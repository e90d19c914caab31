using System.Runtime.Versioning;
using Omega.Cli.Output;
using Omega.Cli.Sweeping;

namespace Omega.Tests.Tool;

/// <summary>What becomes of the file that an output replaces. Windows's refusals are injected.</summary>
public sealed class OutputFileTests
{
    private const string Cases = "alpha,beta,lambda0,lambda\n0,0,3,1\n";
    private const string Sweep = "sweep --alpha 0 --lambda0 3 --lambda 1 --output";
    private const string Solve = "solve --alpha 0 --lambda0 3 --lambda 1 --output";

    [Theory]
    [InlineData("ln -s . here; omega sweep -i s.csv -o here/s.csv")]
    [InlineData("ln s.csv hard.csv; omega sweep -i s.csv -o hard.csv")]
    [InlineData("omega sweep -i - -o s.csv < s.csv")]
    [InlineData("ln -s . here; omega spall --layer Ni:6um:700MPa --substrate Si:525um -o new.csv --profile here/new.csv")]
    public void OneFileUnderTwoNamesIsRefused(string script)
    {
        using Scratch scratch = new();
        scratch.Write("s.csv", Cases);
        Run.Shell(script, scratch.Folder).Refused("named twice");
        Assert.Equal(Cases, scratch.Read("s.csv"));
    }

    [Fact]
    public void ARecordDoesNotReplaceAnInput()
    {
        using Scratch scratch = new();
        Run.Tool("sweep -i", scratch.Write("o.csv.run.json", Cases), "-o", scratch["o.csv"]).Refused("overwritten by the record");
        Assert.Equal(Cases, scratch.Read("o.csv.run.json"));
    }

    [Theory]
    [InlineData("echo earlier > store/s.csv")]
    [InlineData("true")]
    public void ALinkInALinkedFolderLeadsWhereTheSystemSays(string makeTarget)
    {
        using Scratch scratch = new();
        scratch.Write("s.csv", Cases);
        const string Links = "mkdir -p store/run; ln -s store/run out; ln -s ../s.csv store/run/link.csv";
        Run run = Run.Shell($"{Links}; {makeTarget}; omega sweep -i s.csv -o out/link.csv", scratch.Folder);

        Assert.Equal((0, Cases), (run.Code, scratch.Read("s.csv")));
        Assert.Contains("omega_deg", scratch.Read("store/s.csv"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2>/dev/full")]
    [InlineData("2>&-")]
    public void AStandardErrorThatCannotBeWrittenCostsOnlyTheMessages(string redirection)
    {
        using Scratch scratch = new();
        Assert.Equal(0, Run.Shell($"omega {Sweep} out.csv {redirection}", scratch.Folder).Code);
        Assert.Contains(",ok,", scratch.Read("out.csv"), StringComparison.Ordinal);
    }

    [Fact]
    public void AnInputThatIsRewrittenIsNoticedAndOneThatIsTouchedIsNot()
    {
        using Scratch scratch = new();
        string path = scratch.Write("s.csv", Cases);
        using Cli.Input.InputFile input = Cli.Input.InputFile.Open(path);
        _ = input.Identity(Cli.Input.Checksum.Current);
        File.SetLastWriteTimeUtc(path, DateTime.UnixEpoch);
        input.RequireUnchanged();
        using (FileStream rewritten = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
        {
            rewritten.Write("A"u8);
        }

        Assert.Contains("was changed", Assert.Throws<IOException>(input.RequireUnchanged).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void LetterCaseCountsAsTheFileSystemSays()
    {
        using Scratch scratch = new();
        scratch.Write("s.csv", Cases);
        bool ignoresCase = File.Exists(scratch["S.CSV"]);
        Assert.Equal(ignoresCase ? 2 : 0, Run.Tool("sweep -i", scratch["s.csv"], "-o", scratch["S.CSV"]).Code);
        Assert.Equal(Cases, scratch.Read("s.csv"));
    }

    [Theory]
    [InlineData(Sweep, "out.csv")]
    [InlineData(Solve, "out.csv")]
    [InlineData(Sweep, "out.csv.run.json")]
    public void AReadOnlyFileIsLeftAlone(string command, string name)
    {
        using Scratch scratch = new();
        FileInfo file = new(scratch.Write(name, "earlier")) { IsReadOnly = true };
        Run run = Run.Tool(command, scratch["out.csv"]);
        file.IsReadOnly = false;

        Assert.Equal((1, "earlier"), (run.Code, scratch.Read(name)));
        Assert.Contains($"{name}': it is read-only", run.Error, StringComparison.Ordinal);
        Assert.Equal([name], scratch.Names);
    }

    [Theory]
    [InlineData(Sweep, "out.csv", "600")]
    [InlineData(Sweep, "out.xlsx", "600")]
    [InlineData(Solve, "out.csv", "600")]
    [InlineData(Sweep, "out.csv", "666")]
    [UnsupportedOSPlatform("windows")]
    public void AFileKeepsItsModeAndItsRecordShowsNoMore(string command, string name, string octal)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "needs Unix's modes");
        using Scratch scratch = new();
        UnixFileMode mode = (UnixFileMode)Convert.ToInt32(octal, 8);
        File.SetUnixFileMode(scratch.Write(name, "earlier"), mode);
        Run.Ok(command, scratch[name]);

        Assert.NotEqual("earlier", scratch.Read(name));
        Assert.Equal(mode, File.GetUnixFileMode(scratch[name]));
        Assert.Equal(UnixFileMode.None, File.GetUnixFileMode(scratch[name + RunRecord.Suffix]) & ~mode);
    }

    [Fact]
    public void AFileThatIsKeptOpenIsRefusedBeforeTheWork()
    {
        using Scratch scratch = new();
        using FileStream excel = new(scratch.Write("out.csv", "earlier"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        Run run = Run.Tool(Sweep, scratch["out.csv"]);

        Assert.Equal(1, run.Code);
        Assert.Contains("another program has it open", run.Error, StringComparison.Ordinal);
        Assert.Equal(["out.csv"], scratch.Names);
    }

    [Fact]
    public void AFileThatIsHeldForAMomentIsTriedAgain()
    {
        const int SharingViolation = unchecked((int)0x80070020);
        Queue<Exception> refusals = new([new UnauthorizedAccessException(), new IOException("in use", SharingViolation)]);
        List<int> waits = [];

        Assert.Equal("moved", Retry.WhileHeld("out.csv", () => refusals.TryDequeue(out Exception? refusal) ? throw refusal : "moved", waits.Add));
        Assert.Equal([10, 20], waits);
        Assert.Throws<FileNotFoundException>(() => Retry.WhileHeld<int>("out.csv", () => throw new FileNotFoundException(), waits.Add));
        Assert.Equal(2, waits.Count);

        IOException failure = Assert.Throws<IOException>(() => Retry.WhileHeld<int>("out.csv", () => throw new UnauthorizedAccessException(), waits.Add));
        Assert.StartsWith("cannot write 'out.csv': another program", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ASweepOutlivesCheckpointsThatCannotBeSaved()
    {
        using Scratch scratch = new();
        using StringWriter messages = new();
        RunRecord record = new(new System.CommandLine.RootCommand().Parse([]), DeviceInfo.Cpu, []);

        // No file can be renamed over a folder.
        Directory.CreateDirectory(scratch["out.csv.checkpoint"]);
        using ResumableFile file = new(scratch["out.csv"], OutputFormat.Csv, scratch["out.csv.partial"], () => record, new(Stream.Null, messages, false));
        file.Begin("header\n"u8);
        file.Write("row\n"u8, new() { Cases = 1 });
        file.Suspend();
        file.Complete([]);

        Assert.Equal("header\nrow\n", scratch.Read("out.csv"));
        Assert.Contains("'out.csv.checkpoint' cannot be renewed", messages.ToString(), StringComparison.Ordinal);
        Assert.Equal(["out.csv", "out.csv.checkpoint", "out.csv.run.json"], scratch.Names);
    }

    [Fact]
    public void RowsThatAreInterruptedLeaveNothingBehind()
    {
        using Scratch scratch = new();
        const string Window = "window --layer Ni:6um:700MPa --substrate Si:525um --points 1000 --threads 1 -o w.csv";
        const string Stop = "until compgen -G '*.tmp' || ! kill -0 $!; do sleep 0.05; done; kill $!; wait $!";
        Assert.Equal(143, Run.Shell($"dotnet \"$TOOL\" {Window} & {Stop}", scratch.Folder).Code);
        Assert.Empty(scratch.Names);
    }

    [Fact]
    public void RowsThatFailHalfWayLeaveTheEarlierFile()
    {
        using Scratch scratch = new();
        OutputTarget target = new(scratch.Write("out.tsv", "earlier"), OutputFormat.Tsv);
        IEnumerable<object?[]> rows = Enumerable.Range(0, 100_000).Select(i => i < 99_999 ? new object?[] { i } : throw new DeviceException("lost"));

        Assert.Throws<DeviceException>(() => target.Write([new("n")], rows, new(Stream.Null, TextWriter.Null, false), () => throw new InvalidOperationException()));
        Assert.Equal(("earlier", 1), (scratch.Read("out.tsv"), scratch.Names.Length));
    }
}
