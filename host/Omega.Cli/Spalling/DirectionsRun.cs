using Omega.Cli.Figures;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>The spall all around a wafer: a row for each direction, and a polar figure.</summary>
internal sealed class DirectionsRun
{
    public const double UsualStepDeg = 5;

    private readonly StackSpec spec;
    private readonly IReadOnlyList<DirectionalSpall> spalls;

    public DirectionsRun(StackSpec spec, SpallSolver solver, double stepDeg)
    {
        this.spec = spec;
        IEnumerable<int> steps = Enumerable.Range(0, (int)Math.Ceiling((360 / stepDeg) - 1e-9));
        spalls = solver.AroundWafer(spec.Nominal, [.. steps.Select(i => StackReport.Scaled(i * stepDeg))]);
    }

    public bool IsConverged => spalls.All(each => each.Assessment.Result.IsConverged);

    /// <summary>The wafer at an angle of 0.</summary>
    public Wafer Start => spalls[0].Assessment.Wafer;

    private string Origin => Start.Layers[Start.CrackedLayer].Material is { Anisotropy.Direction: { } direction } crystal
        ? $"[{MainDirection.NameOf(direction, crystal)}]"
        : "the direction given";

    public ResultTable Tabulate()
    {
        Column[] pull = Start.IsPulled ? [new("pull_moment_N", "G5")] : [];
        ResultTable table = new(
        [
            new("angle_deg"), Column.Text("along", width: 8), new("depth_um", "G6"), new("KI_MPa_sqrt_m", "G6"),
            new("KIII_MPa_sqrt_m", "G5"), new("KIII_over_KI", "F4"), new("KI_over_KIc", "F4"), .. pull,
            new("GIII_over_G", "F5"), Column.Text("status"), Column.Text("warnings"),
        ]);
        foreach ((double angle, MainDirection? equivalent, SpallAssessment found) in spalls)
        {
            Crack? spall = found.Result.Spall;
            string warnings = string.Join(" | ", found.Warnings.Select(spec.Text).OfType<string>());
            object?[] moment = Start.IsPulled ? [spall?.PullMoment] : [];

            // Without brackets, a spreadsheet takes 11-2 for a date and -1-12 for a formula.
            string? along = equivalent is null ? null : $"[{equivalent.Name}]";
            table.Add(
            [
                angle, along, spall?.Depth * 1e6, spall?.Tip.KI / 1e6, spall?.Tip.KIII / 1e6, spall?.TearingRatio,
                spall?.ToughnessRatio, .. moment, spall?.ModeIIIFraction, SpallText.Status(found.Result),
                warnings.Length > 0 ? warnings : null,
            ]);
        }

        return table;
    }

    /// <summary>What the angles mean, and which way to pull.</summary>
    public void Summarise(Terminal terminal)
    {
        IEnumerable<ModelWarning> firstOfEachKind =
            spalls.SelectMany(each => each.Assessment.Warnings).DistinctBy(warning => warning.Kind);
        terminal.Warn(spec.Warnings(Start, firstOfEachKind));
        terminal.Warn(spec.NotUsed("--directions", LayerProperty.InterfaceToughness));
        terminal.Tell($"the crack runs at angle_deg anticlockwise from {Origin}, seen from the film's side");
        (double Angle, Crack Spall)[] found =
        [
            .. from each in spalls
               let spall = each.Assessment.Result.Spall
               where spall is not null
               select (each.AngleDeg, spall),
        ];
        if (found.Length == 0)
        {
            terminal.Tell($"no direction has a steady depth: {SpallText.Reason(spalls[0].Assessment.Result, Start)}");
            return;
        }

        // Directions that symmetry makes equal differ by the solver's error, so the first of them is named.
        string Extreme(Func<Crack, double> measure)
        {
            double most = found.Max(each => measure(each.Spall));
            (double angle, Crack spall) = found.First(each => measure(each.Spall) >= most - (1e-6 * Math.Abs(most)));
            return Invariant($"{angle:G6} deg ({spall.Depth * 1e6:G4} um, |K_III| / K_I {spall.TearingRatio:0.###})");
        }

        terminal.Tell($"deepest at {Extreme(spall => spall.Depth)}; shallowest at {Extreme(spall => -spall.Depth)}");
        bool needsPull = Array.TrueForAll(found, each => each.Spall.PullMoment > 0);
        string easiest = needsPull
            ? $"least pull at {Extreme(spall => -spall.PullMoment)}"
            : $"highest K_I at {Extreme(spall => spall.Tip.KI)}";
        terminal.Tell($"{easiest}; least K_III at {Extreme(spall => -spall.TearingRatio)}");
        if (Array.Exists(found, each => each.Spall.IsLikelyRough))
        {
            terminal.Tell($"a rough surface is likeliest at {Extreme(spall => spall.TearingRatio)}");
        }
    }

    public string Draw() => PolarFigure.Draw(
        $"{FigureTitle.Of(Start)}. Angles from {Origin}, seen from above",
        [
            .. spalls.Select(each => each.Assessment.Result.Spall is { } spall
                ? new PolarPoint(each.AngleDeg, spall.Depth, spall.Tip.KI, spall.Tip.KIII)
                : new PolarPoint(each.AngleDeg, double.NaN, double.NaN, double.NaN)),
        ],
        Start.Layers[Start.CrackedLayer].Material.Toughness);
}
