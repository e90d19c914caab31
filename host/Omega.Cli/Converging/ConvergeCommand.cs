using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Figures;
using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Converging;

internal sealed class ConvergeCommand : ToolCommand
{
    private static readonly int[] UsualTerms = [4, 6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 56, 64, 72, 80, 96, 112, 128, 144, 160];

    private readonly CaseArguments crack;
    private readonly SolverArguments solver;
    private readonly OutputArguments output;
    private readonly Option<string> plot;

    public ConvergeCommand()
        : base("converge", "Show omega and its error against N, the number of collocation terms, for one case.")
    {
        crack = new(this, "number");
        solver = new(this, SolveMethod.Collocation);
        output = new(this, OutputFormat.Table);
        plot = this.AddText("--plot", "file.svg", "Also draw omega and its error against N.");
    }

    public override string Guide => """
        error_deg is the distance from the Wiener-Hopf value, which owes nothing to collocation.
        Without --terms, N rises until three values in a row are within the tolerance.

        Examples:
          omega converge --alpha -0.6 --beta 0 --lambda0 4 --lambda 1 --plot converge.svg
          omega converge --alpha -0.6 --beta 0 --lambda0 4 --lambda 1 --terms 6:16:2 --paper-numerics
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        Job job = solver.Read(line, terminal);
        InputException.ThrowIfProblem(job.IsCollocation ? null : "converge studies collocation; wiener-hopf has no N");
        CrackCase chosen = crack.ReadCase(line);
        OutputTarget target = output.Read(line);
        string? figure = OutputArguments.FigureTarget(line, plot);
        OutputArguments.RequireDistinct(target.Path, figure);

        bool open = job.Terms.Length == 0;
        if (open)
        {
            job = job with { Terms = TermsToConverge(job, chosen, out bool converged) };
            open = !converged;
        }

        using JobRunner runner = new(job, 1);
        OmegaResult[] results = new OmegaResult[job.Terms.Length];
        Tally tally = runner.Solve([chosen], 0, results, new OmegaResult[1], CancellationToken.None);
        InputException.ThrowIfProblem(tally.FirstProblem);

        ResultTable table = new(
            new("alpha"), new("beta"), new("lambda0"), new("lambda"), new("terms"), new("omega_deg", "F8"), new("error_deg", "0.0e0"), Column.Text("status"));
        foreach (OmegaResult result in results)
        {
            table.Add(
                chosen.Alpha, chosen.Beta, chosen.Lambda0, chosen.Lambda, result.Terms, result.OmegaDeg, ResultText.Error(result, job.Options.ToleranceDeg), ResultText.Status(result));
        }

        RunRecord Record() => new(line, runner.Engine.Device, job.Describe());
        target.Write(table.Render(target.Format), terminal, Record);
        if (figure is not null)
        {
            using OmegaSolver exact = new(new() { ToleranceDeg = 1e-8, Device = "cpu" });
            string name = job.Options.PaperNumerics ? ConvergenceFigure.PaperName : ConvergenceFigure.FullName;
            ConvergenceCurve curve = new(name, [.. results.Select(result => ((double)result.Terms, result))]);
            OutputFile.Write(figure, ConvergenceFigure.Draw(chosen, exact.Solve(chosen).OmegaDeg, StudyAxis.Terms, curve), Record());
        }

        ExitCode code = tally.Conclude(job, terminal);
        if (open)
        {
            terminal.Tell(Invariant($"omega did not converge to {job.Options.ToleranceDeg:0.#e0} deg by N = {job.Terms[^1]}"));
        }

        return open && code == ExitCode.Success ? ExitCode.Incomplete : code;
    }

    // Finds, on the CPU, the N at which three values in a row have met the tolerance.
    private static int[] TermsToConverge(Job job, CrackCase crack, out bool converged)
    {
        using OmegaSolver scout = new(job.Options with { Device = "cpu" });
        OmegaResult[] results = new OmegaResult[UsualTerms.Length];
        scout.EngineFor(SolveMethod.Collocation, 1).SolveChunk([crack], UsualTerms, results, CancellationToken.None);
        InputException.ThrowIfProblem(results[0].Problem);
        int start = results.Select(result => result.Status).ToArray().AsSpan().IndexOf([SolveStatus.Converged, SolveStatus.Converged, SolveStatus.Converged]);
        converged = start >= 0;
        return converged ? UsualTerms[..(start + 3)] : UsualTerms;
    }
}
