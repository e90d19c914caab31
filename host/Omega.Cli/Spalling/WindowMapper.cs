using Omega.Cli.Figures;

namespace Omega.Cli.Spalling;

/// <summary>
/// Gathers a window's points for its figure. The map is finer than the window: it is solved again in the cells that a
/// region's edge crosses, and interpolated in the others.
/// </summary>
internal sealed class WindowMapper(WindowGrid grid, SpallSolver solver)
{
    // Across fewer cells than the first, interpolation would put kinks in the contours.
    private const int CoarseCells = 48;
    private const int FineCells = 144;

    private readonly WindowPoint[,] points = new WindowPoint[grid.Thicknesses.Length, grid.Stresses.Length];

    public void Add(int thickness, int stress, SpallAssessment found) => points[thickness, stress] = Point(found);

    /// <summary>The map, once every point has been added.</summary>
    public WindowMap Map()
    {
        if (Math.Min(grid.Thicknesses.Length, grid.Stresses.Length) <= CoarseCells)
        {
            static double[] Closer(double[] axis) => Divided(axis, Subdivisions(axis, CoarseCells));

            WindowGrid closer = grid with { Thicknesses = Closer(grid.Thicknesses), Stresses = Closer(grid.Stresses) };
            WindowMapper mapper = new(closer, solver);
            foreach ((int i, int j, SpallAssessment found) in closer.Solve(solver))
            {
                mapper.Add(i, j, found);
            }

            return mapper.Map();
        }

        WriteUnpulled(grid, points);
        int across = Subdivisions(grid.Thicknesses, FineCells), up = Subdivisions(grid.Stresses, FineCells);
        double[] thicknesses = Divided(grid.Thicknesses, across), stresses = Divided(grid.Stresses, up);
        WindowPoint[,] fine = across * up == 1 ? points : Interpolated(across, up);
        for (int i = 0; across * up > 1 && i < grid.Thicknesses.Length - 1; i++)
        {
            int[] rows =
            [
                .. Enumerable.Range(0, grid.Stresses.Length - 1)
                    .Where(j => IsOnEdge(i, j))
                    .SelectMany(j => Enumerable.Range(j * up, up + 1))
                    .Distinct(),
            ];
            if (rows.Length > 0)
            {
                WindowGrid band = grid with
                {
                    Thicknesses = thicknesses[(i * across)..(((i + 1) * across) + 1)],
                    Stresses = Array.ConvertAll(rows, row => stresses[row]),
                };
                Refine(band, (column, row, point) => fine[(i * across) + column, rows[row]] = point);
            }
        }

        Wafer wafer = grid.Wafer;
        WaferLayer given = wafer.Layers[grid.Stressor];
        return new(thicknesses, stresses, fine, wafer.Layers[wafer.CrackedLayer].Material.Toughness)
        {
            IsPulled = wafer.IsPulled,
            Given = (given.Thickness, given.Stress),
        };
    }

    private static WindowPoint Point(SpallAssessment found) => new(
        Depth: found.Result.Spall?.Depth ?? double.NaN,
        Drive: found.Result.Spall?.ToughnessRatio ?? double.NaN,
        OtherDrive: found.Result.MostDrivenOther?.ToughnessRatio ?? double.NaN,
        CrystalDrive: found.MainDirections.Max(each => each.Result.Spall?.ToughnessRatio) ?? double.NaN,
        found.IsOutsideModel);

    private static int Subdivisions(double[] axis, int cells) => (cells + axis.Length - 2) / (axis.Length - 1);

    private static double[] Divided(double[] axis, int parts)
    {
        int cells = (axis.Length - 1) * parts;
        return [.. Enumerable.Range(0, cells + 1).Select(i => double.Lerp(axis[0], axis[^1], i / (double)cells))];
    }

    private bool IsOnEdge(int i, int j) =>
        !(points[i, j].IsLike(points[i + 1, j]) && points[i, j].IsLike(points[i, j + 1])
            && points[i, j].IsLike(points[i + 1, j + 1]));

    private WindowPoint[,] Interpolated(int across, int up)
    {
        int columns = grid.Thicknesses.Length - 1, rows = grid.Stresses.Length - 1;
        WindowPoint[,] fine = new WindowPoint[(columns * across) + 1, (rows * up) + 1];
        for (int x = 0; x <= columns * across; x++)
        {
            for (int y = 0; y <= rows * up; y++)
            {
                (int i, int j) = (Math.Min(x / across, columns - 1), Math.Min(y / up, rows - 1));
                WindowPoint Across(int row) =>
                    WindowPoint.Lerp(points[i, row], points[i + 1, row], (x / (double)across) - i);
                fine[x, y] = WindowPoint.Lerp(Across(j), Across(j + 1), (y / (double)up) - j);
            }
        }

        return fine;
    }

    private void Refine(WindowGrid band, Action<int, int, WindowPoint> store)
    {
        WindowPoint[,] solved = new WindowPoint[band.Thicknesses.Length, band.Stresses.Length];
        foreach ((int i, int j, SpallAssessment found) in band.Solve(solver))
        {
            solved[i, j] = Point(found);
        }

        WriteUnpulled(band, solved);
        for (int i = 0; i < band.Thicknesses.Length; i++)
        {
            for (int j = 0; j < band.Stresses.Length; j++)
            {
                store(i, j, solved[i, j]);
            }
        }
    }

    // A pull holds K_I at the toughness, so the lines past which none is needed take the unpulled window.
    private void WriteUnpulled(WindowGrid pulled, WindowPoint[,] solved)
    {
        WindowGrid unpulled = pulled with { Wafer = pulled.Wafer with { IsPulled = false } };
        foreach ((int i, int j, SpallAssessment found) in pulled.Wafer.IsPulled ? unpulled.Solve(solver) : [])
        {
            solved[i, j] = Point(found) with { Depth = solved[i, j].Depth, IsOutsideModel = solved[i, j].IsOutsideModel };
        }
    }
}
