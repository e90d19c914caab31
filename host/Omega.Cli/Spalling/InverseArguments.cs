using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Output;
using Omega.Cli.Stacks;
using Omega.Gpu.Spalling;

namespace Omega.Cli.Spalling;

/// <summary>The inverse questions. Each changes the wafer or its toughness to the answer, which is then solved forward.</summary>
internal sealed class InverseArguments(Command command)
{
    private readonly Option<string> targetDepth = command.AddText("--target-depth", "length", "Find the stressor's thickness that gives this depth.");
    private readonly Option<string> critical = command.AddText("--critical", "stress|thickness", "Find the stressor's stress or thickness at which K_I equals the toughness.");
    private readonly Option<bool> impliedToughness = command.AddFlag("--implied-toughness", "The stack was seen to just spall by itself: give the toughness that implies.");

    public Option? Asked(ParseResult line)
    {
        line.AtMostOneOf(targetDepth, critical, impliedToughness);
        return Array.Find<Option>([targetDepth, critical, impliedToughness], line.Has);
    }

    /// <summary>Adds the answer to the report and applies it. Returns why there is none, or null.</summary>
    public string? Answer(ParseResult line, SpallSolver solver, StackSpec spec, Report report, ref Wafer wafer, ref double? toughness)
    {
        int stressor = spec.Stressor;
        InverseSpall inverse = new(solver, wafer, stressor);
        if (line.Has(impliedToughness))
        {
            toughness = solver.Find(wafer).Spall?.Tip.KI;
            report.Add("implied_KIc_MPa_sqrt_m", "implied toughness", toughness / 1e6, "MPa m^0.5");
            return null;
        }

        string thicknesses = Invariant($"no thickness of layer {stressor + 1} from {inverse.Thicknesses.Least * 1e6:G2} to {inverse.Thicknesses.Most * 1e6:G6} um");
        double[] roots;
        if (line.GetValue(targetDepth) is { } text)
        {
            double depth = Dimension.Length.ParseExact(text, targetDepth.Name), substrate = wafer.Layers[^1].Thickness;
            InputException.ThrowIfProblem(depth > 0 && depth < substrate ? null : Invariant($"{targetDepth.Name} {text} is outside the allowed range, 0 to {substrate * 1e6:G6} um"));
            roots = inverse.ThicknessesForDepth(depth);
            return Choose(report, "stressor_thickness_um", "stressor thickness", roots, ref wafer, stressor, isStress: false) ? null : $"{thicknesses} gives that depth";
        }

        bool isStress = line.Choice(critical, ("stress", true), ("thickness", false));
        double known = toughness ?? throw new InputException($"{critical.Name} needs a toughness, and none is known for {spec.Layers[^1].Name}; give --toughness");
        roots = isStress ? inverse.CriticalStresses(known) : inverse.CriticalThicknesses(known);
        return Choose(report, isStress ? "critical_stress_MPa" : "critical_thickness_um", isStress ? "critical stress" : "critical thickness", roots, ref wafer, stressor, isStress) ? null
            : isStress ? Invariant($"no stress in layer {stressor + 1} from {InverseSpall.LeastStress / 1e6} to {InverseSpall.MostStress / 1e6} MPa gives a steady crack with K_I equal to the toughness")
            : $"{thicknesses} gives a steady crack with K_I equal to the toughness";
    }

    // Of several solutions, takes the one nearest to the value that the stack was given with.
    private static bool Choose(Report report, string name, string label, double[] roots, ref Wafer wafer, int stressor, bool isStress)
    {
        (double scale, string unit) = isStress ? (1e-6, "MPa") : (1e6, "um");
        double given = isStress ? Math.Max(wafer.Stresses[stressor], InverseSpall.LeastStress) : wafer.Layers[stressor].Thickness;
        double? chosen = roots.Length == 0 ? null : roots.MinBy(root => Math.Abs(Math.Log(root / given)));
        string others = string.Join(", ", roots.Where(root => root != chosen).Select(root => Invariant($"{root * scale:G6} {unit}")));
        report.Add(name, label, chosen * scale, Invariant($"{unit}, in layer {stressor + 1}"));
        report.Add("other_solutions", "other solutions", others.Length > 0 ? others : null);
        if (chosen is { } value)
        {
            wafer = isStress ? wafer.WithStress(stressor, value) : wafer.WithThickness(stressor, value);
        }

        return chosen is not null;
    }
}
