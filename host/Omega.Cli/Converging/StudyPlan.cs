using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Jobs;

namespace Omega.Cli.Converging;

/// <summary>The settings of a study, and the jobs that give a result at each, in that order.</summary>
/// <param name="Variable">What varies.</param>
/// <param name="Settings">Its values; none if N is left open.</param>
/// <param name="Jobs">One job with every N, or a job for each value at one N.</param>
internal sealed record StudyPlan(Variable Variable, double[] Settings, Job[] Jobs)
{
    /// <summary>The N at which another setting is studied. Its own error is below 1e-5° on the paper's grid.</summary>
    public const int UsualFixedTerms = 64;

    private const int MaxSettings = 255;

    public static int[] UsualTerms { get; } = [4, 6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 56, 64, 72, 80, 96, 112, 128, 144, 160];

    public SolverOptions Options => Jobs[0].Options;

    public static StudyPlan Read(SolverArguments solver, ParseResult line, Terminal terminal)
    {
        Option<string>[] lists = Array.FindAll(solver.Resolutions, option => line.GetValue(option)?.AsSpan().ContainsAny(',', ':') is true);
        StudyPlan plan = lists switch
        {
            [] => OfTerms(solver.Read(line, terminal)),
            [Option<string> varied] => OfResolution(varied, solver, line, terminal),
            _ => throw new InputException($"{lists[0].Name} and {lists[1].Name} are both lists; a study varies one setting"),
        };
        return plan.Jobs[0].IsCollocation ? plan : throw new InputException("converge studies collocation; wiener-hopf has no N");
    }

    public StudyPlan AtTerms(int[] terms) => OfTerms(Jobs[0] with { Terms = terms });

    /// <summary>The usual N, up to where three in a row have met the tolerance; null if they never do. It is found on the CPU.</summary>
    public int[]? TermsToConverge(CrackCase crack)
    {
        using Sweep scout = new(Options with { Device = "cpu" }) { Terms = UsualTerms };
        SolveStatus[] statuses = [.. scout.Solve([crack]).Select(row => row.Result.Status)];
        SolveStatus[] settled = [SolveStatus.Converged, SolveStatus.Converged, SolveStatus.Converged];
        int start = statuses.AsSpan().IndexOf(settled);
        return start < 0 ? null : UsualTerms[..(start + settled.Length)];
    }

    private static StudyPlan OfTerms(Job job) =>
        new(Variable.Terms, Array.ConvertAll(job.Terms, terms => (double)terms), [job]);

    private static StudyPlan OfResolution(Option<string> varied, SolverArguments solver, ParseResult line, Terminal terminal)
    {
        Variable variable = Variable.Resolutions.Single(candidate => candidate.Option == varied.Name);
        Axis axis = Axis.Parse(line.Required(varied), varied.Name, terminal);
        double[] settings = variable.IsStep
            ? axis.Values(varied.Name, MaxSettings)
            : Array.ConvertAll(axis.WholeNumbers(varied.Name, 1, int.MaxValue, MaxSettings), count => (double)count);
        Job[] jobs = Array.ConvertAll(settings, setting => solver.Read(line, terminal, (varied, setting)));
        if (!variable.IsStep)
        {
            jobs = WithRoundedNodes(jobs, terminal);
            settings = Array.ConvertAll(jobs, job => (double)job.Options.Nodes);
        }

        int[] terms = jobs[0].Terms switch
        {
            [] => [UsualFixedTerms],
            [int given] => [given],
            _ => throw new InputException($"--terms and {varied.Name} are both lists; a study varies one setting"),
        };
        return new(variable, settings, Array.ConvertAll(jobs, job => job with { Terms = terms }));
    }

    // A row is labelled with the nodes that it used, and no two rows use the same.
    private static Job[] WithRoundedNodes(Job[] jobs, Terminal terminal)
    {
        Job[] rounded =
        [
            .. jobs.Select(job => job with { Options = job.Options with { Nodes = job.Options.RoundedNodes } })
                .DistinctBy(job => job.Options.Nodes),
        ];
        if (Array.Exists(jobs, job => job.Options.Nodes != job.Options.RoundedNodes))
        {
            string used = string.Join(", ", rounded.Select(job => job.Options.Nodes));
            terminal.Tell($"--nodes is rounded up to a multiple of 32, so the study uses {used}");
        }

        return rounded;
    }
}
