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
        SpecimenResult found = problem.Specimen.Evaluate(result);
        if (problem.Spec is { } spec)
        {
            report.AddStack(spec, spec.Nominal, problem.Plane);
            report.AddWarnings(problem.Warnings(found));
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

        if (problem.Specimen.IsLoaded)
        {
            AddTip(report, problem, result, found);
            AddTest(report, problem, found);
            AddTearing(report, problem, result, found.Tip);
        }

        if (problem is { Specimen.IsLoaded: true, Spec.Nominal: var wafer })
        {
            report.AddStresses(wafer, found.Stresses);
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

    private static void AddTip(Report report, Problem problem, StackResult result, SpecimenResult found)
    {
        bool withUnits = problem.HasUnits;
        StressIntensity tip = found.Tip;
        (string suffix, string unit, double scale) = withUnits ? ("_MPa_sqrt_m", "MPa m^0.5", 1e6) : (string.Empty, string.Empty, 1);

        // Pure shear leaves round-off of either sign in K_I.
        bool isClosed = tip.KI < -double.DegreesToRadians(result.Omega.ErrorDeg) * double.Hypot(tip.KII, tip.KIII);
        string openingUnit = isClosed ? $"{unit} (negative: the crack's faces would press together)".Trim() : unit;
        report.Add("KI" + suffix, "K_I", tip.KI / scale, openingUnit);
        report.Add("KII" + suffix, "K_II", tip.KII / scale, unit);
        report.AddLine("K_III", Tears(problem, tip) ? Invariant($"{tip.KIII / scale:G6} {unit}") : null);
        report.Add(withUnits ? "G_J_per_m2" : "G", "G", tip.EnergyReleaseRate, withUnits ? "J/m^2" : "/ E' of the substrate");
        report.Add("phase_deg", "phase angle", tip.PhaseDeg, "deg");
        report.AddLast("GII_over_G", "G_II/G", Known(result.ModeIIFraction(tip)));
        report.AddLine("G_III/G", Tears(problem, tip) && tip.EnergyReleaseRate > 0 ? Invariant($"{result.ModeIIIFraction(tip):G6}") : null);

        (suffix, unit, scale) = withUnits ? ("_um", "um", 1e6) : (string.Empty, "film thicknesses", 1);
        if (problem.Stack.IsOnInterface)
        {
            report.AddLast("reference_length" + suffix, "reference length", StackReport.Scaled(problem.ReferenceLength * scale), unit);
        }

        if (problem.Stack.Shear)
        {
            double? correction = Known(result.CrackLengthCorrection(found.Loads) * scale);
            report.AddLast("crack_length_correction" + suffix, "crack-length correction", correction, unit);
        }
    }

    // These columns follow those of earlier releases. Their lines stand beside K_II's and G_II's.
    private static void AddTearing(Report report, Problem problem, StackResult result, StressIntensity tip)
    {
        if (problem.HasUnits)
        {
            report.AddLast("KIII_MPa_sqrt_m", null, tip.KIII / 1e6);
            report.AddLast("GIII_over_G", null, Known(result.ModeIIIFraction(tip) + 0.0));
        }
    }

    private static bool Tears(Problem problem, StressIntensity tip) => tip.KIII != 0 || !problem.Stack.HasMirrorPlane;

    // What a testing machine would read.
    private static void AddTest(Report report, Problem problem, SpecimenResult found)
    {
        void Add(string name, double? value, string suffix, string unit, double scale = 1) => report.AddLast(
            problem.HasUnits ? name + suffix : name,
            name,
            problem.HasUnits ? value * scale : value,
            problem.HasUnits ? unit : string.Empty);

        bool hasWidth = problem.Loads?.Width is not null;
        if (found.Compliance is not null)
        {
            Add("force", found.Force, hasWidth ? "_N" : "_N_per_m", hasWidth ? "N" : "N/m");
            Add("opening", found.Opening, "_um", "um", 1e6);
            Add("compliance", found.Compliance, hasWidth ? "_m_per_N" : "_m2_per_N", hasWidth ? "m/N" : "m per N/m");
        }

        if (found.LoadFactor is { } factor)
        {
            string scaled = problem.Loads?.Opening is null ? "applied loads" : "opening";
            string reaches = Invariant($"G reaches Gc = {problem.Specimen.Toughness:G6} J/m^2");
            report.AddLast("Gc_J_per_m2", null, problem.Specimen.Toughness);
            string meaning = factor > 0 ? $"times the {scaled}: then {reaches}" : $"({reaches} by misfit alone)";
            report.AddLast("load_factor", "load factor", factor, meaning);
        }
    }

    private static double? Known(double value) => double.IsNaN(value) ? null : value;
}
