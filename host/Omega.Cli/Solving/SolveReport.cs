using Omega.Cli.Jobs;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Solving;

/// <summary>What <c>omega solve</c> prints for one result.</summary>
internal static class SolveReport
{
    public static Report Create(Problem problem, Job job, StackResult result, bool derived)
    {
        Report report = new();
        if (problem.Spec is { } spec)
        {
            report.AddStack(spec, spec.Nominal);
            report.AddWarnings(spec.Warnings(spec.Nominal));
        }
        else if (problem.Stack.Support != SupportCondition.Free)
        {
            report.AddLast("support", "support", WaferSettings.Name(problem.Stack.Support));
        }

        if (problem.Case is { } crack)
        {
            report.Add("alpha", "alpha", crack.Alpha, format: "G10");
            report.Add("beta", "beta", crack.Beta, format: "G10");
            report.Add("lambda0", "lambda0", crack.Lambda0, format: "G10");
            report.Add("lambda", "lambda", crack.Lambda, format: "G10");
        }

        AddOmega(report, job, result.Omega);
        if (problem.Stack.IsOnInterface)
        {
            report.AddLast("epsilon", "epsilon", result.Omega.Epsilon, format: "G10");
        }

        if (derived)
        {
            AddDerived(report, problem, result.Beams);
        }

        if (problem.Loads is { } loads)
        {
            AddTip(report, problem, result.AtReferenceLength(problem.ReferenceLength), loads);
        }

        return report;
    }

    private static void AddOmega(Report report, Job job, OmegaResult result)
    {
        bool converged = result.Status == SolveStatus.Converged;
        string digits = ResultText.AngleFormat(converged ? result.ErrorDeg : result.ErrorDeg / 10);
        report.Add("omega_deg", "omega", result.OmegaDeg, converged ? "deg" : "deg (NOT CONVERGED)", digits);
        report.Add("error_deg", "error", ResultText.Error(result, job.Options.ToleranceDeg), "deg", "0.0e0");
        report.Add("status", "status", ResultText.Status(result));
        if (job.IsCollocation)
        {
            report.Add("terms", "terms", result.Terms);
        }

        report.Add("gamma_deg", "gamma", result.GammaDeg, "deg", "F7");
        report.Add("method", "method", Job.NameOf(job.Options.Method));
    }

    private static void AddDerived(Report report, Problem problem, BeamQuantities beams)
    {
        double h = problem.UnitLength, cube = h * h * h;
        (string Name, double? Value)[] quantities =
        [
            ("Sigma", problem.Case?.Sigma), ("Delta", beams.Delta / h), ("A", beams.A / h), ("I", beams.I / cube),
            ("U", beams.U / h), ("V", beams.V / cube), ("C1", beams.C1), ("C2", beams.C2 * h), ("C3", beams.C3),
        ];
        foreach ((string name, double? value) in quantities)
        {
            report.Add(name, name, value, format: "G10");
        }
    }

    private static void AddTip(Report report, Problem problem, StackResult result, TipLoads loads)
    {
        bool withUnits = problem.HasUnits;
        StressIntensity tip = result.ForLoads(loads);
        (string suffix, string unit, double scale) = withUnits ? ("_MPa_sqrt_m", "MPa m^0.5", 1e6) : (string.Empty, string.Empty, 1);

        // Pure shear leaves round-off of either sign in K_I.
        bool isClosed = tip.KI < -double.DegreesToRadians(result.Omega.ErrorDeg) * Math.Abs(tip.KII);
        string openingUnit = isClosed ? $"{unit} (negative: the crack's faces would press together)".Trim() : unit;
        report.Add("KI" + suffix, "K_I", tip.KI / scale, openingUnit);
        report.Add("KII" + suffix, "K_II", tip.KII / scale, unit);
        report.Add(withUnits ? "G_J_per_m2" : "G", "G", tip.EnergyReleaseRate, withUnits ? "J/m^2" : "/ E' of the substrate");
        report.Add("phase_deg", "phase angle", tip.PhaseDeg, "deg");
        report.AddLast("GII_over_G", "G_II/G", Known(result.ModeIIFraction(tip)));

        (suffix, unit, scale) = withUnits ? ("_um", "um", 1e6) : (string.Empty, "film thicknesses", 1);
        if (problem.Stack.IsOnInterface)
        {
            report.AddLast("reference_length" + suffix, "reference length", StackReport.Scaled(problem.ReferenceLength * scale), unit);
        }

        if (problem.Stack.Shear)
        {
            double? correction = Known(result.CrackLengthCorrection(loads) * scale);
            report.AddLast("crack_length_correction" + suffix, "crack-length correction", correction, unit);
        }
    }

    private static double? Known(double value) => double.IsNaN(value) ? null : value;
}
