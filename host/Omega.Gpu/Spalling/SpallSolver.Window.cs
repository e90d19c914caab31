using Omega.Gpu.Spalling;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu;

// Maps over a stressor's thickness and stress.
public sealed partial class SpallSolver
{
    /// <summary>
    /// Maps the steady depths over the stressor's thickness and stress. Rows are solved as they are read, a few at a time.
    /// </summary>
    /// <param name="wafer">The wafer.</param>
    /// <param name="stressor">The index of the layer to vary.</param>
    /// <param name="thicknesses">Its thicknesses.</param>
    /// <param name="stresses">Its deposited stresses.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <returns>For each thickness, a result for each stress.</returns>
    public IEnumerable<IReadOnlyList<SpallResult>> Window(
        Wafer wafer,
        int stressor,
        IReadOnlyList<double> thicknesses,
        IReadOnlyList<double> stresses,
        CancellationToken cancellation = default)
    {
        DepthFinder finder = WindowFinder(wafer, stressor, thicknesses, stresses, cancellation);
        return ByRows(
            finder, thicknesses, thickness => finder.Find(Row(wafer, stressor, thickness, stresses), everyLayer: true));
    }

    /// <summary>
    /// As <see cref="Window"/>, with each point judged as <see cref="Assess"/> does. A point has no interfaces, no pull
    /// that was not asked for, and none of <see cref="Wafer.Warnings"/>.
    /// </summary>
    /// <param name="wafer">The wafer.</param>
    /// <param name="stressor">The index of the layer to vary.</param>
    /// <param name="thicknesses">Its thicknesses.</param>
    /// <param name="stresses">Its deposited stresses.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <returns>For each thickness, an assessment for each stress.</returns>
    public IEnumerable<IReadOnlyList<SpallAssessment>> AssessWindow(
        Wafer wafer,
        int stressor,
        IReadOnlyList<double> thicknesses,
        IReadOnlyList<double> stresses,
        CancellationToken cancellation = default)
    {
        DepthFinder finder = WindowFinder(wafer, stressor, thicknesses, stresses, cancellation);
        List<ModelWarning> warnings = Shortlist.IsPartial(wafer) ? [Shortlist.Warning] : [];

        // With no toughness there is no verdict for the real crystal to change.
        List<(MainDirection Direction, Wafer Wafer)> crystals =
            wafer.Layers[wafer.CrackedLayer].Material.Toughness is null ? [] : Orientations(wafer, warnings);
        return ByRows(finder, thicknesses, thickness =>
        {
            StressedStack[] stacks = Row(wafer, stressor, thickness, stresses);
            SpallResult[] results = finder.Find(stacks, everyLayer: true);
            List<SpallResult[]> real =
                crystals.ConvertAll(each => finder.Find(Row(each.Wafer, stressor, thickness, stresses), everyLayer: false));
            SpallExtras Extras(int i) => new([.. crystals.Select((each, k) => (each.Direction, real[k][i]))], warnings);
            return stacks.Select((stack, i) => new SpallAssessment(stack, results[i], Extras(i))).ToArray();
        });
    }

    // The wafers of one thickness, which share a scan.
    private static StressedStack[] Row(Wafer wafer, int stressor, double thickness, IReadOnlyList<double> stresses)
    {
        WaferLayer layer = wafer.Layers[stressor] with { Thickness = thickness };
        StressedStack geometry = StressedStack.Of(wafer.WithLayer(stressor, layer));
        return [.. stresses.Select(stress => geometry.As(wafer.WithLayer(stressor, layer.WithStress(stress))))];
    }

    private static IEnumerable<T[]> ByRows<T>(
        DepthFinder finder, IReadOnlyList<double> thicknesses, Func<double, T[]> solve) =>
        thicknesses.Chunk(4 * finder.Threads).SelectMany(block =>
        {
            T[][] rows = new T[block.Length][];
            finder.InParallel(block.Length, i => rows[i] = solve(block[i]));
            return rows;
        });

    private DepthFinder WindowFinder(
        Wafer wafer,
        int stressor,
        IReadOnlyList<double> thicknesses,
        IReadOnlyList<double> stresses,
        CancellationToken cancellation)
    {
        CheckStressor(wafer, stressor);
        Require(thicknesses.Count > 0 && stresses.Count > 0, "a window needs a thickness and a stress");
        WaferLayer layer = wafer.Layers[stressor];
        IEnumerable<WaferLayer> varied =
            thicknesses.Select(thickness => layer with { Thickness = thickness }).Concat(stresses.Select(layer.WithStress));
        foreach (WaferLayer each in varied)
        {
            Check(wafer.WithLayer(stressor, each));
        }

        return Finder(thicknesses.Count * (SolvesPerScan + (SolvesPerRoot * stresses.Count)), Route.Certify, cancellation);
    }
}
