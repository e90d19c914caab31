using System.CommandLine;
using System.Text.Json.Nodes;
using Omega.Cli.Arguments;
using Omega.Cli.Jobs;
using Omega.Cli.Output;
using Omega.Cli.Sweeping;

namespace Omega.Cli.Converging;

internal sealed class ConvergeCommand : ToolCommand
{
    // A median needs every result at once.
    private const int MaxCases = 100_000;

    private readonly CaseSourceArguments cases;
    private readonly SolverArguments solver;
    private readonly OutputArguments output;
    private readonly Option<string> plot;

    public ConvergeCommand()
        : base("converge", "Study collocation's error against N, the nodes or the table's step, for one case or many.")
    {
        cases = new(this);
        solver = new(this, SolveMethod.Collocation, "list");
        output = new(this, OutputFormat.Table);
        plot = this.AddText("--plot", "file.svg", "Also draw the study.");
    }

    public override string Guide => Invariant($"""
        The error is the distance from the Wiener-Hopf value, which owes nothing to collocation.
        One case gives omega at each N. Without --terms, N rises until three values in a row are within the tolerance.
        --grid, --input or lists give the median, rms and worst error over the cases. Without --terms, N runs to {StudyPlan.UsualFixedTerms}.
        A list for --nodes, --fine-step or --coarse-step varies that instead, at one N. [N: {StudyPlan.UsualFixedTerms}]
        {Axis.Guide}

        Examples:
          omega converge --alpha -0.6 --beta 0 --lambda0 4 --lambda 1 --plot converge.svg
          omega converge --grid paper --terms 4:64:log9 --plot grid.svg
          omega converge --alpha -0.6,0.6 --lambda0 10 --lambda 0.1:5:log8 --fine-step 1e-2:1e-4:x0.5
          omega converge --alpha 0.6 --lambda0 10 --lambda 0.1 --nodes 32:320:32
        """);

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        StudyPlan plan = StudyPlan.Read(solver, line, terminal);
        OutputTarget target = output.Read(line);
        string? figure = OutputArguments.FigureTarget(line, plot);
        OutputArguments.RequireDistinct(cases.InputPath(line), target.Path, figure);
        (CrackCase Case, string? Problem)[] given = ReadCases(line, terminal);
        bool isSingle = given.Length == 1 && cases.InputPath(line) is null;

        bool missed = false;
        if (plan.Settings.Length == 0)
        {
            int[]? terms = isSingle
                ? plan.TermsToConverge(given[0].Case)
                : Array.FindAll(StudyPlan.UsualTerms, count => count <= StudyPlan.UsualFixedTerms);
            missed = terms is null;
            plan = plan.AtTerms(terms ?? StudyPlan.UsualTerms);
        }

        StudyResults study = StudyResults.Run(plan, given, terminal);
        if (study.Cases.Length == 0)
        {
            throw new InputException(isSingle ? study.Problems[0] : $"no case can be studied; the first: {study.Problems[0]}");
        }

        RunRecord Record() => new(line, study.Device, Describe(plan));
        target.Write(isSingle ? StudyViews.CaseTable(study) : StudyViews.SummaryTable(study), terminal, Record);
        if (figure is not null)
        {
            OutputFile.Write(figure, isSingle ? StudyViews.CaseFigure(study) : StudyViews.SummaryFigure(study), Record());
        }

        string subject = isSingle ? "the error" : "the median error";
        terminal.Tell(Rate.Describe(plan.Variable, plan.Settings, study.Medians, subject));
        if (!isSingle)
        {
            terminal.Tell(Rate.Describe(plan.Variable, plan.Settings, study.RmsErrors, "the rms error"));
        }

        return Conclude(study, missed, terminal);
    }

    private static JsonObject Describe(StudyPlan plan)
    {
        JsonObject settings = plan.Jobs[0].Describe();
        settings[plan.Variable.Column] = string.Join(',', plan.Settings.Select(setting => Invariant($"{setting}")));
        return settings;
    }

    private static ExitCode Conclude(StudyResults study, bool missed, Terminal terminal)
    {
        ExitCode checks = study.Plan.Jobs[0].Conclude(study.Checks, terminal);
        if (study.Problems is [string first, ..])
        {
            int all = study.Problems.Length + study.Cases.Length;
            terminal.Tell(Invariant($"{study.Problems.Length} of {all} cases are invalid, and are left out; the first: {first}"));
        }

        if (missed)
        {
            string tolerance = Invariant($"{study.Plan.Options.ToleranceDeg:0.#e0}");
            terminal.Tell(Invariant($"omega did not converge to {tolerance} deg by N = {study.Plan.Settings[^1]}"));
        }

        return checks == ExitCode.Success && (missed || study.Problems.Length > 0) ? ExitCode.Incomplete : checks;
    }

    private (CrackCase Case, string? Problem)[] ReadCases(ParseResult line, Terminal terminal)
    {
        using ICaseSource source = cases.Open(line, terminal);
        if (source.Count is 0 or > MaxCases)
        {
            throw new InputException(Invariant($"there are {source.Count} cases; a study takes 1 to {MaxCases}"));
        }

        if (source.Carried.Count > 0)
        {
            string names = string.Join(", ", source.Carried.Select(column => column.Name));
            terminal.Tell($"a study does not use the other columns of its input: {names}");
        }

        return CaseSourceArguments.ReadAll(source);
    }
}
