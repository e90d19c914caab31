using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>All that <c>omega spall</c> is asked of each stack.</summary>
/// <param name="Inverse">The inverse question, if there is one.</param>
/// <param name="Sampling">The settings for a stack that has tolerances.</param>
/// <param name="ReferenceLength">Where an interface's phase is taken; null for the usual place.</param>
/// <param name="IsRow">Whether the answer is a row among others, which leaves out the layers and the crystal's directions.</param>
internal sealed record SpallQuestion(InverseQuestion? Inverse, Sampling Sampling, double? ReferenceLength, bool IsRow)
{
    public SpallAnswer Ask(SpallContext context, StackSpec spec, IProgress<int>? progress)
    {
        SpallSolver solver = context.Solver;
        Report report = new();
        (Wafer? answered, string? unanswered) = Inverse?.Answer(solver, spec, report) ?? (spec.Nominal, null);
        Wafer wafer = answered ?? spec.Nominal;

        SpallResult? result = null, ifPulled = null;
        IReadOnlyList<InterfaceCrack> interfaces = [];
        IReadOnlyList<(MillerIndices, SpallResult)> byDirection = [];
        void Solve()
        {
            result = solver.Solve(wafer);
            ifPulled = !wafer.IsPulled && result.Spall?.RunsByItself is false
                ? solver.Solve(wafer with { IsPulled = true })
                : null;
            interfaces = solver.Interfaces(wafer, (ifPulled?.Spall ?? result.Spall)?.PullMoment ?? 0, ReferenceLength);
        }

        if (answered is not null && IsRow)
        {
            Solve();
        }
        else if (answered is not null)
        {
            // On another core, the anisotropic kernels compile while the isotropic ones do.
            Together(context.Threads, Solve, () => byDirection = solver.AlongMainDirections(wafer));
        }

        Crack? spall = result?.Spall;
        SpallSpread? spread = spec.HasTolerance ? solver.Spread(spec.Realise, Sampling, progress) : null;

        List<string> warnings = spec.Warnings(wafer);
        warnings.AddRange(result is null || spec.Settings.NamesWafer ? [] : SpallText.Shallower(result, wafer));
        warnings.AddRange(result is null || IsRow ? [] : DirectionReport.Unsolved(wafer));
        warnings.AddRange(InterfaceReport.Warnings(wafer, interfaces));
        if (SpallText.TooShallow(ifPulled?.Spall ?? spall) is { } doubt)
        {
            warnings.Add(ifPulled?.Spall is null ? doubt : $"under a pull, {doubt}");
        }

        if (spread is { Unconverged: > 0 })
        {
            warnings.Add(Invariant($"the solver did not converge for {spread.Unconverged} samples; they count as having no depth"));
        }

        if (!IsRow)
        {
            report.AddStack(spec, wafer);
        }

        report.AddOutcome(wafer, result, unanswered);
        report.AddWarnings(warnings);
        report.AddPull(wafer, spall, ifPulled);
        report.AddSteadyDepths(wafer, result);
        report.AddDirections(wafer, byDirection);
        report.AddInterfaces(wafer, interfaces);
        report.AddShapes(spec, answered, spall);
        if (spread is not null)
        {
            report.AddSpread(spread, Sampling);
        }

        // That there is no steady depth is an answer; that the solver could not find it is not.
        bool isComplete = result is { IsConverged: true } && spread is not { Unconverged: > 0 };
        return new(report, wafer, result, warnings, isComplete);
    }

    // Returns only once both have ended, so that neither outlives the solver.
    private static void Together(int threads, Action main, Action side)
    {
        if (threads == 1)
        {
            main();
            side();
            return;
        }

        Task task = Task.Run(side);
        try
        {
            main();
        }
        finally
        {
            Task.WaitAny(task);
        }

        task.GetAwaiter().GetResult();
    }
}

/// <summary>The answer for one stack.</summary>
/// <param name="Report">What to print.</param>
/// <param name="Wafer">The wafer that was solved, with any inverse question's answer.</param>
/// <param name="Result">Its steady depths; null if an inverse question had no answer.</param>
/// <param name="Warnings">The report's warnings.</param>
/// <param name="IsComplete">Whether every question was answered, to the solver's tolerance.</param>
internal sealed record SpallAnswer(Report Report, Wafer Wafer, SpallResult? Result, List<string> Warnings, bool IsComplete);
