using System.Diagnostics;
using System.Text;
using Omega.Cli.Output;

namespace Omega.Tests.Tool;

/// <summary>What differs between systems, through the system's own calls. These need no shell, so Windows runs them.</summary>
public sealed class PlatformTests
{
    private const string Case = "--alpha 0 --lambda0 3 --lambda 1";
    private const string Long = "sweep --alpha -0.6:0.6:0.01 --lambda0 3:10:0.25 --lambda 0.02:2:0.02 --tolerance 1e-6";

    [Fact]
    public void BothStreamsAreUtf8InAnyLocale()
    {
        using Scratch scratch = new();
        scratch.Write("λ0µ.csv", "alpha,beta,lambda0,lambda\n2,0,3,1\n");
        Run run = Run.Finish(Start("sweep --input λ0µ.csv", scratch));

        Assert.Equal(3, run.Code);
        Assert.Contains("λ0µ.csv, line 2", run.Output, StringComparison.Ordinal);
        Assert.Contains("λ0µ.csv, line 2", run.Error, StringComparison.Ordinal);
        Assert.StartsWith("omega: ", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("sweep")]
    [InlineData("solve")]
    public void TheNullDeviceTakesAnOutputAndGetsNoRecord(string command)
    {
        using Scratch scratch = new();
        Run run = Run.Finish(Start($"{command} {Case} -o {(OperatingSystem.IsWindows() ? "NUL" : "/dev/null")}", scratch));

        Assert.True(run.Code == 0, run.Error);
        Assert.Empty(run.Output);
        Assert.Empty(scratch.Names);
    }

    [Fact]
    public void ANameIsRefusedOnlyWhereTheSystemForbidsIt()
    {
        using Scratch scratch = new();
        Run run = Run.Tool($"sweep {Case} -o", scratch["what?.csv"]);
        if (OperatingSystem.IsWindows())
        {
            run.Refused("what?.csv'", "allows no '?'");
        }

        Assert.Equal(OperatingSystem.IsWindows() ? [] : ["what?.csv", "what?.csv.run.json"], scratch.Names);
    }

    [Theory]
    [InlineData("sweep")]
    [InlineData("solve")]
    public void AFileThatCannotBeMadeIsNamedAsTheUserDid(string command)
    {
        using Scratch scratch = new();
        string path = scratch[new string('n', 250) + ".csv"];
        Run run = Run.Tool($"{command} {Case} -o", path);

        Assert.Equal(1, run.Code);
        Assert.Contains($"cannot write '{path}': ", run.Error, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\.tmp|\.partial", run.Error);
    }

    [Fact]
    public void AFileIsItselfUnderAnotherNameAndNotItsCopy()
    {
        using Scratch scratch = new();
        string file = scratch.Write("a.csv", "same"), copy = scratch.Write("b.csv", "same"), link = scratch["c.csv"];
        Process linking = OperatingSystem.IsWindows()
            ? Run.Start("cmd", ["/c", "mklink", "/H", "c.csv", "a.csv"], scratch.Folder)
            : Run.Start("ln", [file, link], scratch.Folder);
        Assert.Equal(0, Run.Finish(linking).Code);

        Assert.True(FileIdentity.AreSame(file, link));
        Assert.False(FileIdentity.AreSame(file, copy));
        Assert.False(FileIdentity.AreSame(file, scratch["new.csv"]));
        Assert.True(FileIdentity.AreSame(scratch["new.csv"], Path.Combine(scratch.Folder, ".", "new.csv")));
    }

    [Fact]
    public void AReaderThatLeavesEndsTheSweepQuietly()
    {
        using Scratch scratch = new();
        using Process sweep = Start($"{Long} --quiet", scratch);
        Assert.StartsWith("alpha,", sweep.StandardOutput.ReadLine(), StringComparison.Ordinal);
        sweep.StandardOutput.Close();
        string error = sweep.StandardError.ReadToEnd();
        sweep.WaitForExit();

        Assert.Equal(((int)ExitCode.ClosedPipe, string.Empty), (sweep.ExitCode, error));
    }

    [Fact]
    public void AKilledSweepResumesToTheSameBytes()
    {
        using Scratch scratch = new();
        using (Process sweep = Start($"{Long} --threads 1 --quiet -o out.csv", scratch))
        {
            while (!sweep.HasExited && !Directory.GetFiles(scratch.Folder, "*.checkpoint").Any(HasRows))
            {
                Thread.Sleep(20);
            }

            sweep.Kill();
            sweep.WaitForExit();
        }

        Assert.Matches("resuming .* after [1-9]", Run.Ok($"{Long} --resume -o", scratch["out.csv"]).Error);
        Assert.True(Run.Ok(Long).Output == scratch.Read("out.csv"));
    }

    private static bool HasRows(string checkpoint) => Cli.Sweeping.Checkpoint.Read(checkpoint)?.Tally.Cases > 0;

    // A self-contained build has no `dotnet`, but has the tool's own executable.
    private static Process Start(string words, Scratch scratch)
    {
        string own = Path.ChangeExtension(Run.ToolPath, OperatingSystem.IsWindows() ? ".exe" : null);
        bool isSelfContained = Path.GetDirectoryName(typeof(object).Assembly.Location) == Path.GetDirectoryName(own);
        string[] command = isSelfContained ? [own, .. words.Split(' ')] : ["dotnet", Run.ToolPath, .. words.Split(' ')];
        UTF8Encoding strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
        return Process.Start(new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = strict,
            StandardErrorEncoding = strict,
            Environment = { ["LC_ALL"] = OperatingSystem.IsWindows() ? null : "en_US.ISO-8859-1" },
        })!;
    }
}
