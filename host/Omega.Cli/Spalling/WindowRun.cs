using Omega.Cli.Figures;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>The wafers of a process window: one with each of its stressor's thicknesses and deposited stresses.</summary>
internal sealed record WindowGrid(Wafer Wafer, int Stressor, double[] Thicknesses, double[] Stresses)
{
    public long Points => (long)Thicknesses.Length * Stresses.Length;

    public Wafer WaferAt(int thickness, int stress) =>
        Wafer.WithLayer(Stressor, Wafer.Layers[Stressor] with { Thickness = Thicknesses[thickness], Stress = Stresses[stress] });

    /// <summary>Each point, as it is solved.</summary>
    public IEnumerable<(int Thickness, int Stress, SpallResult Result)> Solve(SpallSolver solver, Terminal terminal)
    {
        using ProgressLine progress = new(terminal, Points, "points");
        foreach ((int i, IReadOnlyList<SpallResult> row) in solver.Window(Wafer, Stressor, Thicknesses, Stresses).Index())
        {
            for (int j = 0; j < row.Count; j++)
            {
                yield return (i, j, row[j]);
            }

            progress.Report((i + 1) * row.Count);
        }
    }
}

/// <summary>Turns a window into rows as it is solved. It keeps two numbers a point, and those only for a figure.</summary>
internal sealed class WindowRun(WindowGrid grid, SpallSolver solver, bool keepsMap)
{
    private readonly double[,] depths = new double[keepsMap ? grid.Thicknesses.Length : 0, grid.Stresses.Length];
    private readonly double[,] drive = new double[keepsMap ? grid.Thicknesses.Length : 0, grid.Stresses.Length];

    public Column[] Columns { get; } =
    [
        new("thickness_um"), new("stress_MPa"), new("depth_um"), new("KI_MPa_sqrt_m"), new("KI_over_KIc"), Column.Text(
            "status", width: 11),
        new("total_stress_MPa"),
        .. grid.Wafer.IsPulled ? [new("pull_moment_N"), new("foil_radius_mm")] : Array.Empty<Column>(),
    ];

    /// <summary>Whether every row read so far met the solver's tolerance.</summary>
    public bool IsConverged { get; private set; } = true;

    /// <summary>A warning about the first point at which a crack would settle above the wafer.</summary>
    public string? Shallower { get; private set; }

    /// <summary>A warning about the first point whose depth is too small to mean anything.</summary>
    public string? TooShallow { get; private set; }

    public IEnumerable<object?[]> Rows(Terminal terminal)
    {
        double[] thermals = [.. grid.Thicknesses.Select((_, i) => grid.WaferAt(i, 0).ThermalStress(grid.Stressor))];
        double[] microns = Array.ConvertAll(grid.Thicknesses, thickness => StackReport.Scaled(thickness * 1e6));
        double[] deposited = Array.ConvertAll(grid.Stresses, stress => StackReport.Scaled(stress / 1e6));
        foreach ((int i, int j, SpallResult result) in grid.Solve(solver, terminal))
        {
            Crack? spall = result.Spall;
            IsConverged &= result.IsConverged;
            string Place() => Invariant($"at {microns[i]:G4} um and {deposited[j]:G4} MPa");
            if (Shallower is null && result.SteadyCracks is [var top, ..] && top.Layer < grid.Wafer.CrackedLayer && top.IsConverged)
            {
                Shallower = $"{Place()}, {SpallText.Shallower(result, grid.Wafer).First()}";
            }

            if (TooShallow is null && SpallText.TooShallow(spall) is { } doubt)
            {
                TooShallow = $"{Place()}, {doubt}";
            }

            if (keepsMap)
            {
                (depths[i, j], drive[i, j]) = (spall?.Depth ?? double.NaN, spall?.ToughnessRatio ?? double.NaN);
            }

            string status = SpallText.Status(result);
            double total = StackReport.Scaled((grid.Stresses[j] + thermals[i]) / 1e6);
            object?[] row = [microns[i], deposited[j], spall?.Depth * 1e6, spall?.Tip.KI / 1e6, spall?.ToughnessRatio, status, total];
            yield return grid.Wafer.IsPulled ? [.. row, spall?.PullMoment, FoilRadius(i, j, spall) * 1e3] : row;
        }
    }

    /// <summary>What the figure shows, once the rows have been read.</summary>
    public WindowMap Map(Terminal terminal)
    {
        Wafer wafer = grid.Wafer;
        if (wafer.IsPulled)
        {
            // A pull holds K_I at the toughness, so the line past which none is needed takes the unpulled window.
            WindowGrid unpulled = grid with { Wafer = wafer with { IsPulled = false } };
            foreach ((int i, int j, SpallResult result) in unpulled.Solve(solver, terminal))
            {
                drive[i, j] = result.Spall?.ToughnessRatio ?? double.NaN;
            }
        }

        double? toughness = wafer.Layers[wafer.CrackedLayer].Material.Toughness;
        return new(grid.Thicknesses, grid.Stresses, depths, drive, toughness) { IsPulled = wafer.IsPulled };
    }

    private double? FoilRadius(int i, int j, Crack? spall) => spall is null ? null : grid.WaferAt(i, j).FoilRadius(spall);
}
