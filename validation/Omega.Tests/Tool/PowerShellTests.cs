namespace Omega.Tests.Tool;

public sealed class PowerShellTests
{
    private static readonly Lazy<bool> Ready = new(() =>
        File.Exists(Checkout.PathOf("host/Omega.Cli/bin/Release/net10.0/omega.dll")) && Start("exit 0").Code == 0);

    [Fact]
    public void TheScriptRunsASweepAndHasHelp()
    {
        const string Parameters = "-Alpha -0.6,0.6 -Lambda0 4 -Lambda 0.5:1:0.5 -Method collocation -Terms 6,8 -Tolerance 0.001";
        Run sweep = PowerShell($"[cultureinfo]::CurrentCulture = 'de-DE'; ./run-sweep.ps1 -NoBuild {Parameters}");
        Run expected = Run.Ok("sweep --alpha -0.6,0.6 --lambda0 4 --lambda 0.5:1:0.5 --terms 6,8 --tolerance 0.001");

        Assert.Equal(expected.Output, sweep.Output.ReplaceLineEndings("\n"));
        Assert.Equal(2, PowerShell("./run-sweep.ps1 -NoBuild -Tolerance 5; exit $LASTEXITCODE").Code);
        Assert.Matches("(?s)SYNOPSIS.*-PaperNumerics.*EXAMPLE", PowerShell("Get-Help ./run-sweep.ps1 -Full | Out-String").Output);
    }

    [Fact]
    public void PipedLinesKeepTheirLettersUnderCodePage437()
    {
        Run run = PowerShell("""
            [Console]::OutputEncoding = [Text.Encoding]::GetEncoding(437)
            $OutputEncoding = [Text.Encoding]::ASCII
            $lines = 'alpha,beta,lambda0,lambda,note', '0,0,3,1,µ', '0,0,3,2,ü'
            $rows = $lines | ./run-sweep.ps1 -NoBuild -InputFile - -Output - | ConvertFrom-Csv
            "$($rows.note | ForEach-Object { [int[]] $_.ToCharArray() }) $([Console]::OutputEncoding.CodePage)"
            """);
        Assert.Equal(Invariant($"{(int)'µ'} {(int)'ü'} 437"), run.Output.Trim());
    }

    private static Run PowerShell(string command)
    {
        Optional.Need("powershell", Ready.Value, "it needs 'dotnet tool restore' and a Release build");
        return Start(command);
    }

    private static Run Start(string command) =>
        Run.Finish(Run.Start("dotnet", ["tool", "run", "pwsh", "--", "-NoProfile", "-Command", command], Checkout.Root));
}
