using System.Text.Json.Nodes;

namespace Omega.Tests.Tool;

/// <summary>Sweeps that earlier versions left unfinished. Each folder holds the command that made it.</summary>
public sealed class StoredSweepTests
{
    [Theory]
    [InlineData("1.0.0/csv", 0)]
    [InlineData("1.0.0/json", 3)]
    [InlineData("1.0.0/collocation", 0)]
    [InlineData("1.0.0/terms", 0)]
    [InlineData("with-device-id/npy", 0)]
    [InlineData("with-device-id/tsv", 0)]
    [InlineData("1.1.0/csv-input", 3)]
    [InlineData("1.1.0/npy-input", 0)]
    [InlineData("1.1.0/xlsx-input", 3)]
    [InlineData("1.1.0/collocation", 0)]
    [InlineData("2/npy-input", 0)]
    public void ItResumesAndKeepsItsRows(string sample, int code)
    {
        using Stored stored = new(sample);
        Run run = stored.Run("--resume");

        Assert.True(run.Code == code, run.Error);
        Assert.Contains($"after {stored.KeptCases} cases", run.Error, StringComparison.Ordinal);
        stored.AssertKeptAndFinished();
    }

    [Theory]
    [InlineData("1.0.0/csv")]
    [InlineData("1.0.0/collocation")]
    [InlineData("1.0.0/terms")]
    [InlineData("1.1.0/collocation")]
    public void TheRowsAreThoseOfAFreshRun(string sample)
    {
        using Stored stored = new(sample);
        stored.Run();
        List<Dictionary<string, string>> resumed = TestData.Rows(File.ReadAllText(stored.Output));
        stored.Run();
        List<Dictionary<string, string>> fresh = TestData.Rows(File.ReadAllText(stored.Output));

        Assert.Equal(fresh.Select(row => row.Case()), resumed.Select(row => row.Case()));
        Assert.All(fresh.Zip(resumed), pair => Solve.Near(pair.First.Number("omega_deg"), pair.Second.Number("omega_deg"), 2e-4));
    }

    [Fact]
    public void ItKeepsItsColumnsAndItsTally()
    {
        using Stored stored = new("1.0.0/json");
        Run run = stored.Run("--resume");
        JsonArray rows = JsonNode.Parse(File.ReadAllText(stored.Output))!.AsArray();

        // The sixth case has λ = 0, for which a sweep begun today has a further column.
        Assert.Equal(Enumerable.Range(0, 80).Select(i => Invariant($"é{i}")), rows.Select(row => (string?)row!["lot"]));
        Assert.Single(rows.Select(row => row!.AsObject().Count).Distinct());
        Assert.Contains("2 of 80 cases are invalid", run.Error, StringComparison.Ordinal);
        Assert.Contains("over 3 cases", run.Error, StringComparison.Ordinal);
    }

    // Each list has a total among the rows that were kept, which that version took for a case.
    [Theory]
    [InlineData("1.1.0/csv-input", "3 of 81 cases are invalid")]
    [InlineData("1.1.0/xlsx-input", "1 of 79 cases are invalid")]
    public void ItsInputIsCountedAsItWasThen(string sample, string tally)
    {
        using Stored stored = new(sample);
        Assert.Contains(tally, stored.Run("--resume").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ItsTotalsStillCountOnceItsCheckpointIsOfVersionTwo()
    {
        using Stored stored = new("1.1.0/csv-input");
        string resume = $"omega {File.ReadAllText(stored.PathOf("command.txt")).Trim()} --resume";
        Run.Shell($"trap '' XFSZ; ulimit -f 5; DOTNET_EnableWriteXorExecute=0 {resume}", stored.PathOf("."));
        Assert.Contains("xxh128", File.ReadAllText(stored.Left(".checkpoint").Single()), StringComparison.Ordinal);

        Assert.Contains("3 of 81 cases are invalid", stored.Run("--resume").Error, StringComparison.Ordinal);
        stored.AssertKeptAndFinished();
    }

    [Fact]
    public void CsvThatWasBegunUnderAnotherNameIsFinishedAsCsv()
    {
        using Stored stored = new("1.0.0/tsv-name");
        Assert.Contains("finished as CSV", stored.Run("--resume").Error, StringComparison.Ordinal);
        stored.AssertKeptAndFinished();
        Assert.Equal(84, TestData.Rows(File.ReadAllText(stored.Output)).Count);
    }

    [Theory]
    [InlineData("1.0.0/finished")]
    [InlineData("1.1.0/finished")]
    public void AFinishedOneIsNotRedoneUnlessItsOutputHasChanged(string sample)
    {
        using Stored stored = new(sample);
        Assert.Contains("already finished", stored.Run("--resume").Error, StringComparison.Ordinal);
        File.AppendAllText(stored.Output, "\n");
        Assert.Contains("cases in", stored.Run("--resume").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void OneOfVersionOneStillNoticesAChangedInputOrDamagedRows()
    {
        using Stored changed = new("1.1.0/csv-input");
        File.AppendAllText(changed.PathOf("cases.csv"), "0,0,4,1,last\n");
        Assert.Contains("its cases differ", changed.Run("--resume").Error, StringComparison.Ordinal);

        using Stored damaged = new("1.1.0/csv-input");
        damaged.Rewrite("alpha", "ALPHA", ".partial");
        Assert.Contains("does not match its checkpoint", damaged.Run("--resume").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void OneOfVersionOneResumesWithoutLibsslAndCanBeStoppedAgain()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "needs the loader of Linux");
        using Stored stored = new("1.1.0/npy-input");
        string resume = $"omega {File.ReadAllText(stored.PathOf("command.txt")).Trim()} --resume";
        const string Limit = "trap '' XFSZ; ulimit -f 18; export DOTNET_EnableWriteXorExecute=0";
        Assert.Equal(1, Run.Shell($"{Limit}; {resume}", stored.PathOf(".")).Code);

        // The loader names each library that it opens.
        Run again = Run.Shell($"LD_DEBUG=files {resume}", stored.PathOf("."));
        Assert.Contains($"after {2 * stored.KeptCases} cases", again.Error, StringComparison.Ordinal);
        Assert.Contains("libcoreclr", again.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("libssl", again.Error, StringComparison.Ordinal);
        stored.AssertKeptAndFinished();
    }

    [Fact]
    public void AnotherLinearSolverOrVectorWidthDoesNotStopIt()
    {
        using Stored stored = new("1.0.0/terms");
        stored.Rewrite("OpenBLAS", "Intel MKL");
        stored.Rewrite("512-bit", "128-bit");
        Assert.Contains("may round otherwise", stored.Run("--resume").Error, StringComparison.Ordinal);
        stored.AssertKeptAndFinished();
    }

    [Theory]
    [InlineData("1.0.0/csv", "native SIMD, 512-bit vectors", "plain scalar C#, the CPU reference", "on reference")]
    [InlineData("with-device-id/tsv", "\"device\": \"cpu\"", "\"device\": \"reference\"", "on reference")]
    [InlineData("1.0.0/csv", "native SIMD, 512-bit vectors", "A card of long ago, 512 MiB", "does not have it; it goes on with cpu")]
    [InlineData("with-device-id/tsv", "\"device\": \"cpu\"", "\"device\": \"cuda:99\"", "began on cuda:99")]
    public void AutoKeepsItsDeviceOrSaysWhyNot(string sample, string device, string replacement, string message)
    {
        using Stored stored = new(sample);
        stored.Rewrite(device, replacement);
        Assert.Contains(message, stored.Run("--resume").Error, StringComparison.Ordinal);
        stored.AssertKeptAndFinished();
    }

    [Fact]
    public void AutoFindsAnAcceleratorByItsDescription()
    {
        DeviceInfo? opencl = DeviceInfo.List().FirstOrDefault(device => device is { Id: "opencl:0", State: not DeviceState.Unusable });
        Optional.Need("opencl", opencl is not null, "there is no usable device");
        using Stored stored = new("1.0.0/csv");
        stored.Rewrite("native SIMD, 512-bit vectors", opencl!.Description.Split(',')[0] + (opencl.Description.Contains("a CPU") ? ", a CPU" : ", 1 MiB"));
        Assert.Contains("on opencl:0", stored.Run("--resume").Error, StringComparison.Ordinal);
        stored.AssertKeptAndFinished();
    }

    [Fact]
    public void ADeviceThatTheUserChangedIsRefused()
    {
        using Stored stored = new("1.0.0/csv");
        stored.Run("--resume", "--device", "reference").Refused("cannot resume", "its device was native SIMD", "now reference");
    }

    private sealed class Stored : IDisposable
    {
        private readonly Scratch scratch = new();
        private readonly string[] words;
        private readonly byte[] kept;

        public Stored(string sample)
        {
            foreach (string file in Directory.GetFiles(TestData.PathOf($"Stored/{sample}")))
            {
                File.Copy(file, scratch[Path.GetFileName(file)]);
            }

            string[] typed = scratch.Read("command.txt").Trim().Split(' ');
            words = [.. typed.Select((word, i) => i > 0 && typed[i - 1] is "--input" or "--output" ? scratch[word] : word)];
            kept = [.. Left(".partial").SelectMany(File.ReadAllBytes)];
            KeptCases = Left(".checkpoint").Sum(path => (int)JsonNode.Parse(File.ReadAllText(path))!["tally"]!["cases"]!);
        }

        public int KeptCases { get; }

        public string Output => words[^1];

        public Run Run(params string[] more) => Support.Run.Tool(string.Empty, [.. words, .. more]);

        public string PathOf(string name) => scratch[name];

        public void Rewrite(string text, string replacement, string suffix = ".checkpoint")
        {
            string path = Left(suffix).Single();
            Assert.Contains(text, File.ReadAllText(path), StringComparison.Ordinal);
            File.WriteAllText(path, File.ReadAllText(path).Replace(text, replacement, StringComparison.Ordinal));
        }

        public void AssertKeptAndFinished()
        {
            byte[] whole = File.ReadAllBytes(Output);
            Assert.True(KeptCases > 0 && whole.Length > kept.Length && whole.AsSpan().StartsWith(kept));
            Assert.Empty(Left(".partial").Concat(Left(".checkpoint")));
        }

        public void Dispose() => scratch.Dispose();

        public string[] Left(string suffix) => Directory.GetFiles(scratch.Folder, "*" + suffix);
    }
}
