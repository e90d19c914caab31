using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

internal enum Sought
{
    ThicknessForDepth,
    CriticalThickness,
    CriticalStress,
    Toughness,
}

/// <summary>An inverse question. Its answer changes the wafer, which is then solved forward.</summary>
/// <param name="Option">The option that asks it.</param>
/// <param name="Sought">What it finds.</param>
/// <param name="Depth">The depth that is wanted, if that is the question.</param>
internal sealed record InverseQuestion(string Option, Sought Sought, double Depth = 0)
{
    // Hardly any film holds more.
    private const double PlausibleStress = 5e9;

    /// <summary>Adds the answer to the report. Returns the wafer that has it, or null and the reason.</summary>
    public (Wafer? Wafer, string? Unanswered) Answer(SpallSolver solver, StackSpec spec, Report report)
    {
        Check(spec);
        Wafer wafer = spec.Nominal;
        if (Sought == Sought.Toughness)
        {
            double? toughness = solver.Solve(wafer).Spall?.Tip.KI;
            WaferLayer cracked = wafer.Layers[wafer.CrackedLayer];
            report.Add("implied_KIc_MPa_sqrt_m", "implied toughness", toughness / 1e6, SpallText.Intensity);
            return (
                wafer.WithLayer(wafer.CrackedLayer, cracked with { Material = cracked.Material with { Toughness = toughness } }),
                null);
        }

        // With no stress anywhere, that is the fault to name, and not the choice of stressor.
        int stressor = wafer.HasStress || Sought == Sought.CriticalStress ? spec.Stressor.Require() : spec.Stressor.Layer;
        InputException.ThrowIfProblem(
            double.IsInfinity(wafer.Layers[stressor].Thickness) ? "a layer of thickness inf cannot be the stressor" : null);
        return Sought == Sought.CriticalStress
            ? Stress(solver, spec, stressor, report)
            : Thickness(solver, wafer, stressor, report);
    }

    private static void AddOthers(Report report, InverseAnswer answer, Func<double, string> show)
    {
        string others = string.Join(", ", answer.Solutions.Where(root => root != answer.Value).Select(show));
        report.Add("other_solutions", "other solutions", others.Length > 0 ? others : null);
    }

    private static (Wafer?, string?) Stress(SpallSolver solver, StackSpec spec, int stressor, Report report)
    {
        InverseAnswer answer = solver.CriticalStress(spec.Nominal, stressor);
        double thermal = spec.Nominal.ThermalStress(stressor);
        InputException.ThrowIfProblem(answer.Value + thermal < PlausibleStress ? null : spec.Stressor.Doubt);

        string where = Invariant($"in layer {stressor + 1}");
        report.Add(
            "critical_stress_MPa",
            "critical stress",
            (answer.Value + thermal) / 1e6,
            thermal == 0 ? $"MPa, {where}" : $"MPa in total, {where}");
        report.AddLast(
            "critical_deposited_stress_MPa",
            thermal == 0 ? null : "  as deposited",
            answer.Value / 1e6,
            Invariant($"MPa, to which the temperature change adds {thermal / 1e6:G6} MPa"));
        AddOthers(report, answer, deposited => Invariant($"{(deposited + thermal) / 1e6:G6} MPa"));
        string range = Invariant(
            $"from {(answer.Searched.Least + thermal) / 1e6:G6} to {(answer.Searched.Most + thermal) / 1e6:G6} MPa");
        return (
            answer.Wafer,
            answer.Wafer is null ? $"no stress {where} {range} gives a steady crack with K_I equal to the toughness" : null);
    }

    private (Wafer?, string?) Thickness(SpallSolver solver, Wafer wafer, int stressor, Report report)
    {
        bool isCritical = Sought == Sought.CriticalThickness;
        InverseAnswer answer = isCritical
            ? solver.CriticalThickness(wafer, stressor)
            : solver.ThicknessForDepth(wafer, stressor, Depth);
        string name = isCritical ? "critical" : "stressor";
        report.Add($"{name}_thickness_um", $"{name} thickness", answer.Value * 1e6, Invariant($"um, in layer {stressor + 1}"));
        AddOthers(report, answer, thickness => Invariant($"{thickness * 1e6:G6} um"));
        if (answer.Wafer is not null)
        {
            return (answer.Wafer, null);
        }

        string range = Invariant(
            $"no thickness of layer {stressor + 1} from {answer.Searched.Least * 1e6:G2} to {answer.Searched.Most * 1e6:G6} um");
        string failure = $"{range} gives {(isCritical ? "a steady crack with K_I equal to the toughness" : "that depth")}";
        double stress = wafer.TotalStress(stressor);
        return (null, !wafer.HasStress ? SpallText.NoStress
            : stress > 0 ? failure
            : $"{failure}: that layer {(stress < 0 ? "is in compression" : "has no stress")}, and only tension drives a spall");
    }

    private void Check(StackSpec spec)
    {
        Wafer wafer = spec.Nominal;
        InputException.ThrowIfProblem(spec.HasTolerance ? $"{Option} cannot be used with tolerances on the inputs" : null);
        if (Sought == Sought.ThicknessForDepth)
        {
            double most = wafer.Layers[wafer.CrackedLayer].Thickness;
            InputException.ThrowIfProblem(Depth > 0 && Depth < most
                ? null
                : Invariant($"{Option} {Depth * 1e6:G6} um is outside the allowed range, 0 to {most * 1e6:G6} um"));
            return;
        }

        InputException.ThrowIfProblem(
            wafer.IsPulled ? $"{Option} asks when the crack runs by itself, so it cannot be used with --pull" : null);
        if (Sought != Sought.Toughness)
        {
            SpallStack.RequireToughness(wafer, Option);
        }
    }
}
