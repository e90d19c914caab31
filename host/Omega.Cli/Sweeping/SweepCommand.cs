using System.CommandLine;
using System.Diagnostics;
using System.Text.Json.Nodes;
using Omega.Cli.Arguments;
using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

internal sealed class SweepCommand : ToolCommand
{
    private readonly Option<string> grid;
    private readonly Option<string> input;
    private readonly Option<string> encoding;
    private readonly CaseArguments axes;
    private readonly SolverArguments solver;
    private readonly OutputArguments output;
    private readonly Option<bool> resume;
    private readonly Option<string> shard;
    private readonly Option<bool> quiet;

    public SweepCommand()
        : base("sweep", "Compute omega for many cases: the paper's grid, a file, or ranges.")
    {
        grid = this.AddText("--grid", "paper", "The 1,560 cases of the paper.");
        input = this.AddText("--input", "file", "A CSV file with the columns alpha, beta, lambda0 and lambda; - for standard input.", "-i");
        encoding = this.AddText("--encoding", "name", "The input's code page, if it is not UTF-8 or UTF-16. [default: windows-1252]");
        axes = new(this, "list");
        solver = new(this, SolveMethod.WienerHopf);
        output = new(this, OutputFormat.Csv);
        resume = this.AddFlag("--resume", "Go on where a sweep into the same --output stopped. Refused if the cases or settings differ.");
        shard = this.AddText("--shard", "i/n", "Compute only part i, from 1, of n consecutive parts.");
        quiet = this.AddFlag("--quiet", "No progress on standard error.");
    }

    public override string Guide => """
        A list is numbers and from:to:step ranges, joined by commas; every combination is computed.
        Rows keep the input's order. status is ok, unconverged, or invalid with the reason.

        Examples:
          omega sweep --grid paper --method collocation --output grid.csv
          omega sweep --grid paper --terms 6:16:2 --paper-numerics --output scatter.csv
          omega sweep --alpha -0.6:0.6:0.2 --beta 0 --lambda0 10,inf --lambda 0.5,1,2 --format table
          omega sweep --input cases.csv --tolerance 1e-6 --output results.csv --resume
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        Stopwatch clock = Stopwatch.StartNew();
        Job job = solver.Read(line, terminal);
        OutputTarget target = output.Read(line);
        Shard part = Shard.Parse(line.GetValue(shard));
        OutputArguments.RequireDistinct(line.GetValue(input), target.Path);
        using ICaseSource source = OpenSource(line, terminal);
        long count = part.Size(source.Count);
        using JobRunner runner = new(job, count);

        IDestination? opened = target.Path is null ? new StreamDestination(terminal.Output, "standard output", owned: false)
            : OutputFile.OpenSpecial(target.Path) is { } special ? new StreamDestination(special, target.Path, owned: true)
            : null;
        if (opened is null && target.Path is { } path)
        {
            RunRecord record = new(line, runner.Engine.Device, Describe(runner, source, part, target.Format));
            EarlierSweeps earlier = new(path, record.Settings);
            if (line.Has(resume) && earlier.Finished() is { } finished)
            {
                terminal.Tell($"'{path}' is already finished");
                return finished.Tally.Conclude(job, terminal);
            }

            opened = new ResumableFile(path, earlier.ChoosePartial(line.Has(resume), terminal), record, terminal);
        }

        using IDestination destination = opened ?? throw new UnreachableException();
        if (destination is StreamDestination)
        {
            line.Forbid("needs --output to name a file", resume);
        }

        // A line that updates would tangle with rows on the same screen.
        bool silent = line.Has(quiet) || (target.Path is null && !Console.IsOutputRedirected);
        source.Skip(part.First(source.Count) + destination.Tally.Cases);
        Stream(source, count, runner, target.Format, destination, terminal, silent);
        if (!line.Has(quiet))
        {
            terminal.Tell(Invariant($"{count} case{(count == 1 ? string.Empty : "s")} in {ProgressLine.Duration(clock.Elapsed.TotalSeconds)} on {runner.Engine.Device.Id}"));
        }

        return destination.Tally.Conclude(job, terminal);
    }

    /// <summary>Solves the cases that the destination does not hold yet, up to <paramref name="count"/>, and completes it.</summary>
    public static void Stream(ICaseSource source, long count, JobRunner runner, OutputFormat format, IDestination destination, Terminal terminal, bool silent)
    {
        SweepRows rows = new(runner, format, source.Extras);
        using Interruption interruption = new();
        try
        {
            using ProgressLine? progress = silent ? null : new(terminal, count, "cases", destination.Tally.Cases);
            destination.Begin(rows.Header());
            new SweepPipeline(source, runner, rows, chunk =>
            {
                destination.Write(chunk.Rows.Written, chunk.Tally);
                progress?.Report(destination.Tally.Cases);
            }).Run(destination.Tally.Cases, count, interruption.Token);
            destination.Complete(rows.Footer());
        }
        catch (Exception failure) when (failure is not IOException closed || !StandardOutput.IsClosedPipe(closed))
        {
            terminal.Tell(destination.Suspend());
            throw;
        }
    }

    private static JsonObject Describe(JobRunner runner, ICaseSource source, Shard part, OutputFormat format)
    {
        JsonObject settings = runner.Job.Describe();
        settings["cases"] = source.Identity();
        settings["shard"] = part.ToString();
        settings["format"] = format.ToString().ToLowerInvariant();

        // Devices round differently, and a resumed file has to end with the same bytes.
        settings["device"] = runner.Engine.Device.Description;
        return settings;
    }

    private ICaseSource OpenSource(ParseResult line, Terminal terminal)
    {
        Option? axis = Array.Find(axes.Options, line.Has);
        line.AtMostOneOf([grid, input, .. axis is null ? [] : new[] { axis }]);
        if (line.GetValue(input) is { } path)
        {
            return CaseFile.Open(path, line.GetValue(encoding), terminal);
        }

        line.Forbid("needs --input", encoding);
        return line.Has(grid) ? line.Choice(grid, ("paper", ComputedCases.Paper()))
            : axis is not null ? ComputedCases.Product(axes.ReadAxes(line))
            : throw new InputException("no cases: give --grid paper, --input FILE, or --alpha, --beta, --lambda0 and --lambda");
    }
}
