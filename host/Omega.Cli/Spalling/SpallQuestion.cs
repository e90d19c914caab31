using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>All that <c>omega spall</c> is asked of each stack.</summary>
/// <param name="Inverse">The inverse question, if there is one.</param>
/// <param name="Sampling">The settings for a stack that has tolerances.</param>
/// <param name="ReferenceLength">Where an interface's phase is taken; null for the usual place.</param>
/// <param name="IsRow">Whether the answer is a row among others, which leaves out the layers.</param>
internal sealed record SpallQuestion(InverseQuestion? Inverse, Sampling Sampling, double? ReferenceLength, bool IsRow)
{
    public SpallAnswer Ask(SpallContext context, StackSpec spec, IProgress<int>? progress)
    {
        SpallSolver solver = context.Solver;
        Report report = new();
        (Wafer? answered, string? unanswered) = Inverse?.Answer(solver, spec, report) ?? (spec.Nominal, null);
        Wafer wafer = answered ?? spec.Nominal;
        SpallAssessment? found = answered is null ? null : solver.Assess(wafer, ReferenceLength);
        SpallSpread? spread = spec.HasTolerance ? solver.Spread(spec.Realise, Sampling, progress) : null;
        List<string> warnings = spec.Warnings(wafer, [.. found?.Warnings ?? [], .. spread?.Warnings ?? []]);
        Crack? spall = found?.Result.Spall;
        StackStresses? stresses = answered?.Stresses(spall);

        if (!IsRow)
        {
            report.AddStack(spec, wafer);
        }

        report.AddOutcome(wafer, found, unanswered);
        report.AddWarnings(warnings);
        report.AddPull(wafer, spall, found?.IfPulled);
        report.AddSteadyDepths(found);
        report.AddMainDirections(found);
        report.AddInterfaces(found);
        report.AddShapes(spec, answered, stresses);
        report.AddTearing(spall);
        report.AddFoilStrains(stresses);
        if (!IsRow)
        {
            report.AddStresses(wafer, stresses);
        }

        if (spread is not null)
        {
            report.AddSpread(spread, Sampling);
        }

        // That there is no steady depth is an answer; that the solver could not find it is not.
        bool isComplete = found is { Result.IsConverged: true } && spread is not { Unconverged: > 0 };
        return new(report, wafer, found?.Result, warnings, isComplete);
    }
}

/// <summary>The answer for one stack.</summary>
/// <param name="Report">What to print.</param>
/// <param name="Wafer">The wafer that was solved, with any inverse question's answer.</param>
/// <param name="Result">Its steady depths; null if an inverse question had no answer.</param>
/// <param name="Warnings">The report's warnings.</param>
/// <param name="IsComplete">Whether every question was answered, to the solver's tolerance.</param>
internal sealed record SpallAnswer(Report Report, Wafer Wafer, SpallResult? Result, List<string> Warnings, bool IsComplete);
