using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>The wafers of a process window: one with each of its stressor's thicknesses and deposited stresses.</summary>
internal sealed record WindowGrid(Wafer Wafer, int Stressor, double[] Thicknesses, double[] Stresses)
{
    public long Points => (long)Thicknesses.Length * Stresses.Length;

    /// <summary>Each point, as it is solved.</summary>
    public IEnumerable<(int Thickness, int Stress, SpallAssessment Found)> Solve(SpallSolver solver)
    {
        foreach ((int i, IReadOnlyList<SpallAssessment> row)
            in solver.AssessWindow(Wafer, Stressor, Thicknesses, Stresses).Index())
        {
            for (int j = 0; j < row.Count; j++)
            {
                yield return (i, j, row[j]);
            }
        }
    }
}

/// <summary>
/// Turns a window into rows as it is solved. It keeps nothing of a point, unless there is a map to draw.
/// </summary>
internal sealed class WindowRun(WindowGrid grid, StackSpec spec, SpallSolver solver, WindowMapper? mapper)
{
    private readonly OrderedDictionary<ModelWarningKind, (string First, long Points)> warned = [];

    public Column[] Columns { get; } =
    [
        new("thickness_um"), new("stress_MPa"), new("depth_um"), new("KI_MPa_sqrt_m"), new("KI_over_KIc"),
        Column.Text("status", width: 11), new("total_stress_MPa"),
        .. grid.Wafer.IsPulled ? [new("pull_moment_N"), new("foil_radius_mm")] : Array.Empty<Column>(),
        new("KIII_MPa_sqrt_m"), new("other_KI_over_KIc"), Column.Text("warnings"),
    ];

    /// <summary>Whether every row read so far met the solver's tolerance.</summary>
    public bool IsConverged { get; private set; } = true;

    /// <summary>For each kind of warning in the rows read so far, how many have it, and the first.</summary>
    public IEnumerable<string> Warnings =>
        warned.Values.Select(each => Invariant($"at {each.Points} of {grid.Points} points, first {each.First}"));

    public IEnumerable<object?[]> Rows(Terminal terminal)
    {
        using ProgressLine progress = new(terminal, grid.Points, "points");
        double[] microns = Array.ConvertAll(grid.Thicknesses, thickness => StackReport.Scaled(thickness * 1e6));
        double[] deposited = Array.ConvertAll(grid.Stresses, stress => StackReport.Scaled(stress / 1e6));
        foreach ((int i, int j, SpallAssessment found) in grid.Solve(solver))
        {
            (SpallResult result, Wafer wafer) = (found.Result, found.Wafer);
            Crack? spall = result.Spall;
            IsConverged &= result.IsConverged;
            mapper?.Add(i, j, found);
            object?[] pull =
                wafer.IsPulled ? [spall?.PullMoment, spall is null ? null : wafer.FoilRadius(spall) * 1e3] : [];
            yield return
            [
                microns[i], deposited[j], spall?.Depth * 1e6, spall?.Tip.KI / 1e6, spall?.ToughnessRatio,
                SpallText.Status(result), StackReport.Scaled(wafer.TotalStress(grid.Stressor) / 1e6),
                .. pull,
                spall?.Tip.KIII / 1e6, result.MostDrivenOther?.ToughnessRatio, Note(found, microns[i], deposited[j]),
            ];
            if (j == deposited.Length - 1)
            {
                progress.Report((i + 1) * deposited.Length);
            }
        }
    }

    // Counts a point's warnings, and returns them as one cell.
    private string? Note(SpallAssessment found, double microns, double megapascals)
    {
        string? cell = null;
        foreach (ModelWarning warning in found.Warnings.DistinctBy(warning => warning.Kind))
        {
            if (spec.Text(warning) is { } text)
            {
                (string? first, long points) = warned.GetValueOrDefault(warning.Kind);
                warned[warning.Kind] =
                    (first ?? Invariant($"at {microns:G4} um and {megapascals:G4} MPa: {text}"), points + 1);
                cell = cell is null ? text : $"{cell} | {text}";
            }
        }

        return cell;
    }
}
