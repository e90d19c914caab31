using Omega.Cli.Jobs;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Solving;

/// <summary>What <c>omega solve</c> prints for one result.</summary>
internal static class SolveReport
{
    public static Report Create(Problem problem, Job job, OmegaResult result, bool derived)
    {
        Report report = new();
        if (problem.Stack is var (spec, wafer))
        {
            report.AddLayers(spec, wafer);
        }

        if (problem.Case is { } crack)
        {
            report.Add("alpha", "alpha", crack.Alpha, format: "G10");
            report.Add("beta", "beta", crack.Beta, format: "G10");
            report.Add("lambda0", "lambda0", crack.Lambda0, format: "G10");
            report.Add("lambda", "lambda", crack.Lambda, format: "G10");
        }

        bool converged = result.Status == SolveStatus.Converged;
        report.Add("omega_deg", "omega", result.OmegaDeg, converged ? "deg" : "deg (NOT CONVERGED)", ResultText.AngleFormat(converged ? result.ErrorDeg : result.ErrorDeg / 10));
        report.Add("error_deg", "error", ResultText.Error(result, job.Options.ToleranceDeg), "deg", "0.0e0");
        report.Add("status", "status", ResultText.Status(result));
        if (job.IsCollocation)
        {
            report.Add("terms", "terms", result.Terms);
        }

        report.Add("gamma_deg", "gamma", result.GammaDeg, "deg", "F7");
        report.Add("method", "method", Job.NameOf(job.Options.Method));
        if (derived)
        {
            AddDerived(report, problem);
        }

        if (problem.Loads is { } loads)
        {
            StressIntensity tip = new StackResult(result, problem.Beams, problem.Layers?.PlaneModulus ?? 1).ForEdgeLoads(loads.P1, loads.P3, loads.M1, loads.M3);
            AddTip(report, tip, withUnits: problem.Layers is not null);
        }

        return report;
    }

    private static void AddDerived(Report report, Problem problem)
    {
        BeamQuantities beams = problem.Beams;
        (string Name, double? Value)[] quantities =
        [
            ("Sigma", problem.Case?.Sigma), ("Delta", beams.Delta), ("A", beams.A), ("I", beams.I), ("U", beams.U), ("V", beams.V),
            ("C1", beams.C1), ("C2", beams.C2), ("C3", beams.C3),
        ];
        foreach ((string name, double? value) in quantities)
        {
            report.Add(name, name, value, format: "G10");
        }
    }

    private static void AddTip(Report report, StressIntensity tip, bool withUnits)
    {
        (string suffix, string unit, double scale) = withUnits ? ("_MPa_sqrt_m", "MPa m^0.5", 1e6) : (string.Empty, string.Empty, 1);
        report.Add("KI" + suffix, "K_I", tip.KI / scale, tip.KI < 0 ? $"{unit} (negative: the crack's faces would press together)".Trim() : unit);
        report.Add("KII" + suffix, "K_II", tip.KII / scale, unit);
        report.Add(withUnits ? "G_J_per_m2" : "G", "G", tip.EnergyReleaseRate, withUnits ? "J/m^2" : "/ E' of the substrate");
        report.Add("phase_deg", "phase angle", tip.PhaseDeg, "deg");
    }
}
