using Omega.Gpu.Spalling;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu;

/// <summary>
/// Finds how deep a stressed film spalls its wafer, in SI units. Any number of threads may call one solver at once. Every method throws
/// <see cref="ArgumentException"/> for a wafer that has a <see cref="Problem"/>, and <see cref="DeviceException"/> if the device fails.
/// </summary>
public sealed partial class SpallSolver : IDisposable
{
    /// <summary>The tolerance in ω at every depth. It leaves about 1e-8 of a steady depth.</summary>
    public const double ToleranceDeg = 1e-7;

    // About what one scan for a wafer's steady depths costs.
    private const long SolvesPerScan = 200;

    private readonly OmegaSolver solver;
    private readonly int threads;

    /// <summary>Creates a solver.</summary>
    /// <param name="options">
    /// Its device, threads and notices. The method is always Wiener-Hopf, to <see cref="ToleranceDeg"/>.
    /// </param>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public SpallSolver(SolverOptions? options = null)
        : this(options, devicesOf: null)
    {
    }

    /// <inheritdoc cref="OmegaSolver(SolverOptions, OmegaSolver)"/>
    public SpallSolver(SolverOptions? options, OmegaSolver? devicesOf)
    {
        options ??= new();
        solver = new(options with { Method = SolveMethod.WienerHopf, ToleranceDeg = ToleranceDeg }, devicesOf);
        threads = options.Threads;
    }

    /// <summary>The device of the latest call.</summary>
    public DeviceInfo Device => solver.Device;

    /// <summary>Checks a wafer.</summary>
    /// <param name="wafer">The wafer.</param>
    /// <returns>One line on why its depths cannot be scanned; otherwise null.</returns>
    public static string? Problem(Wafer wafer) => wafer.Problem ?? SpallRange.ScanProblem(wafer);

    /// <summary>
    /// Finds every steady depth. Past 64 layers, it seeks those in other layers only where they are likely.
    /// </summary>
    /// <param name="wafer">The wafer.</param>
    /// <returns>Its spall, and the steady cracks in its other layers.</returns>
    public SpallResult Solve(Wafer wafer) => Finder(SolvesPerScan).Find([Checked(wafer)], everyLayer: true)[0];

    /// <summary>
    /// Solves a wafer whose crystal is taken as isotropic once for each of its <see cref="Material.MainDirections"/>.
    /// </summary>
    /// <param name="wafer">The wafer.</param>
    /// <returns>
    /// The steady depths in the layer that is to crack; empty if that is no crystal, or already has a direction.
    /// A direction that would give the wafer a <see cref="Problem"/> is left out.
    /// </returns>
    public IReadOnlyList<(MillerIndices Direction, SpallResult Result)> AlongMainDirections(Wafer wafer) =>
        InRealCrystal([Check(wafer)], Finder(SolvesPerScan), warnings: [])
            .ConvertAll(each => (each.Direction.Indices, each.Results[0]));

    /// <summary>Tries a crack at depths through every layer, closest together near their faces.</summary>
    /// <param name="wafer">The wafer.</param>
    /// <returns>The cracks, top first. Under a pull, each has the pull that it would need.</returns>
    public IReadOnlyList<Crack> Profile(Wafer wafer) => Profile(wafer, spall: null);

    /// <summary>
    /// The same, from near enough to the top of the layer that is to crack to take in a very shallow spall.
    /// </summary>
    /// <param name="wafer">The wafer.</param>
    /// <param name="spall">Its spall, if it has one.</param>
    /// <returns>The cracks, top first.</returns>
    public IReadOnlyList<Crack> Profile(Wafer wafer, Crack? spall)
    {
        StressedStack stack = Checked(wafer);
        DepthFinder finder = Finder(SolvesPerScan);
        ScanPoint[] scan =
            DepthScan.ForProfile(stack, Shortlist.Layers(stack, finder), spall?.Depth ?? double.PositiveInfinity);
        StackResult[] results = finder.Solve(stack, scan);
        return [.. scan.Select((point, i) => stack.CrackAt(point, results[i]))];
    }

    /// <summary>
    /// Tries a crack on each interface above the layer that is to crack; past 64 layers, on those nearest to peeling.
    /// </summary>
    /// <param name="wafer">The wafer.</param>
    /// <param name="pullMoment">The spall's <see cref="Crack.PullMoment"/>, to try on each interface as well.</param>
    /// <param name="referenceLength">Where ahead of the tip the phase is taken; null for the top layer's thickness.</param>
    /// <returns>The cracks, top first.</returns>
    public IReadOnlyList<InterfaceCrack> Interfaces(Wafer wafer, double pullMoment = 0, double? referenceLength = null) =>
        OnInterfaces(Checked(wafer), pullMoment, referenceLength, new(Finder(wafer.CrackedLayer)));

    /// <summary>Frees the device and its memory.</summary>
    public void Dispose() => solver.Dispose();

    private static InterfaceCrack[] OnInterfaces(
        StressedStack stack, double pullMoment, double? referenceLength, SolvedCracks solved)
    {
        Wafer wafer = stack.Wafer;
        if (SpallRange.InterfaceProblem(wafer) is { } problem)
        {
            throw new ArgumentException(problem);
        }

        double length = referenceLength ?? wafer.Layers[0].Thickness;
        Require(length > 0 && double.IsFinite(length), "the reference length must be positive and finite");
        Require(pullMoment >= 0 && double.IsFinite(pullMoment), "the pull's moment must be finite and not negative");
        ScanPoint[] points =
            [.. Shortlist.Interfaces(stack, pullMoment).Select(above => new ScanPoint(above, stack.TopOf(above + 1)))];
        StackResult[] results = Array.ConvertAll(solved.At(stack, points), result => result.AtReferenceLength(length));
        return
        [
            .. points.Select((point, i) => new InterfaceCrack
            {
                LayerAbove = point.Layer,
                Tip = stack.IsStressed ? stack.TipAt(point.BelowTop, results[i], pull: 0) : default,
                PulledTip = pullMoment > 0 ? stack.TipAt(point.BelowTop, results[i], pullMoment) : null,
                PulledStrain = pullMoment > 0 ? stack.StressesAt(point.Layer + 1, 0, pullMoment).Largest.Strain : null,
                IsPulled = wafer.IsPulled,
                Name = $"{wafer.Layers[point.Layer].Label}/{wafer.Layers[point.Layer + 1].Label}",
                ReferenceLength = length,
                Epsilon = results[i].Omega.Epsilon,
                Toughness = wafer.Layers[point.Layer].InterfaceToughness,
                IsConverged = results[i].Omega.Status == SolveStatus.Converged,
            }),
        ];
    }

    private static Wafer Check(Wafer wafer) => Problem(wafer) is { } problem ? throw new ArgumentException(problem) : wafer;

    private static StressedStack Checked(Wafer wafer) => StressedStack.Of(Check(wafer));

    private static void Require(bool holds, string problem)
    {
        if (!holds)
        {
            throw new ArgumentException(problem);
        }
    }

    // A scan meets many grids with a few cracks on each, so it gains nothing from the certified route.
    private DepthFinder Finder(long solves, Route route = Route.Refine, CancellationToken cancellation = default) =>
        new(solver.EngineForStacks(solves), route, cancellation);
}
