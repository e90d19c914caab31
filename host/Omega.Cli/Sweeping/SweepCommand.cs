using System.CommandLine;
using System.Diagnostics;
using Omega.Cli.Arguments;
using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

internal sealed class SweepCommand : ToolCommand
{
    private readonly CaseSourceArguments cases;
    private readonly SolverArguments solver;
    private readonly OutputArguments output;
    private readonly Option<bool> resume;
    private readonly Option<string> shard;
    private readonly Option<bool> quiet;

    public SweepCommand()
        : base("sweep", "Compute omega for many cases: the paper's grid, a file, or ranges.")
    {
        cases = new(this);
        solver = new(this, SolveMethod.WienerHopf);
        output = new(this, OutputFormat.Csv, writesNpy: true);
        resume = this.AddFlag(
            "--resume", "Go on where a sweep into the same --output stopped. Refused if the cases or settings differ.");
        shard = this.AddText("--shard", "i/n", "Compute only part i, from 1, of n consecutive parts.");
        quiet = this.AddFlag("--quiet", "No progress on standard error.");
    }

    public override string Guide => $"""
        {Axis.Guide}
        Every combination is computed. Rows keep the input's order. status is ok, unconverged, or invalid with the reason.
        A .npy input is N x 4, of float64 or whole numbers, or a structured array with the four names.

        Examples:
          omega sweep --grid paper --method collocation --output grid.csv
          omega sweep --grid paper --terms 6:16:2 --paper-numerics --output scatter.csv
          omega sweep --alpha -0.6:0.6:0.2 --beta 0 --lambda0 10,inf --lambda 0.5,1,2 --format table
          omega sweep --input cases.csv --tolerance 1e-6 --output results.csv --resume
          omega sweep --input cases.npy --output results.npy
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        Stopwatch clock = Stopwatch.StartNew();
        Job job = solver.Read(line, terminal);
        OutputTarget target = output.Read(line);
        Shard part = Shard.Parse(line.GetValue(shard));
        OutputArguments.RequireDistinct(cases.InputPath(line), target.Path);
        string? file = target.Path is { } path && !OutputFile.IsSpecial(path) ? path : null;
        line.Forbid("needs --output to name a file", file is null ? [resume] : []);

        using ICaseSource source = cases.Open(line, terminal);
        using SweepRun run = new(line, job, source, part, terminal)
        {
            // A line that updates would tangle with rows on the same screen.
            Silent = line.Has(quiet) || (target.Path is null && !Console.IsOutputRedirected),
            Resumes = line.Has(resume),
            NamesFormat = output.NamesFormat(line),
        };
        bool wasFinished = false;
        using FileStream? special = target.Path is null ? null : OutputFile.OpenSpecial(target.Path);
        SweepTally tally = file is null
            ? run.ToStream(special ?? terminal.Output, target)
            : run.ToFile(file, target.Format, out wasFinished);
        if (wasFinished)
        {
            terminal.Tell($"'{file}' is already finished");
        }
        else if (!line.Has(quiet))
        {
            string count = run.Count == 1 ? "1 case" : Invariant($"{run.Count} cases");
            terminal.Tell($"{count} in {ProgressLine.Duration(clock.Elapsed.TotalSeconds)} on {run.DeviceId}");
        }

        return job.Conclude(tally, terminal);
    }
}
