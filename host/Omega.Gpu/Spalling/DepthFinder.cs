using Omega.Gpu.Batching;
using Omega.Gpu.Solving;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Spalling;

/// <summary>Scans a stack for its steady depths, on the calling thread. Safe from several threads.</summary>
internal sealed class DepthFinder(Engine engine, Route route, CancellationToken cancellation)
{
    private const int MaxRefinements = 60;

    // Where a moment stops opening the crack, the pull is infinite and the phase jumps. That is no root.
    private const double LargestPulledPhase = 1e-6;

    public int Threads => engine.Threads;

    public void InParallel(int count, Action<int> body) => Chunked.For(count, Threads, body, cancellation);

    public StackResult[] Solve(ReadOnlySpan<CrackedLayers> cracks)
    {
        cancellation.ThrowIfCancellationRequested();
        StackResult[] results = new StackResult[cracks.Length];
        engine.SolveChunk(cracks, route, results);
        return results;
    }

    public StackResult[] Solve(StressedStack stack, ScanPoint[] points) =>
        Solve(Array.ConvertAll(points, point => stack.Cracked(point.BelowTop)));

    public TipResponse[] Respond(StressedStack stack, ScanPoint[] points) =>
        Array.ConvertAll(Solve(stack, points), result => TipResponse.Of(stack, result));

    /// <summary>The spall alone, which needs only the layer that is to crack.</summary>
    public SpallResult FindSpall(StressedStack stack) => Find([stack], everyLayer: false)[0];

    /// <summary>The steady depths of stacks that differ only in their stresses, and so share one scan.</summary>
    public SpallResult[] Find(StressedStack[] stacks, bool everyLayer, SolvedCracks? known = null)
    {
        int crackedLayer = stacks[0].Wafer.CrackedLayer;
        ScanPoint[] scan = DepthScan.ForRoots(stacks[0], everyLayer ? Shortlist.Layers(stacks[^1], this) : [crackedLayer]);
        StackResult[] solved = known?.At(stacks[0], scan) ?? Solve(stacks[0], scan);
        TipResponse[] responses = Array.ConvertAll(solved, result => TipResponse.Of(stacks[0], result));
        List<Root>[] roots = Array.ConvertAll(stacks, stack => Brackets(stack, scan, responses));
        Refine([.. roots.SelectMany(ofStack => ofStack)]);

        bool isConverged = Array.TrueForAll(solved, result => result.Omega.Status == SolveStatus.Converged);
        int top = Array.FindIndex(scan, point => point.Layer == crackedLayer);
        SpallResult[] results = new SpallResult[stacks.Length];
        for (int i = 0; i < stacks.Length; i++)
        {
            IEnumerable<Crack> cracks = roots[i].Where(IsSteady).Select(root => root.Latest);
            if (!isConverged && IsLoaded(stacks[i]))
            {
                cracks = cracks.Concat(InDoubt(stacks[i], scan, solved).DistinctBy(crack => crack.Layer)).OrderBy(
                    crack => crack.Depth);
            }

            bool isLoaded = top >= 0 && IsLoaded(stacks[i]);
            SpallOutcome obstacle = isLoaded ? Obstacle(stacks[i].FieldAt(scan[top], responses[top])) : SpallOutcome.Unloaded;
            results[i] = new([.. cracks], crackedLayer, obstacle);
        }

        return results;
    }

    // Where the error leaves the sign of K_II open, there may be a root that did not converge.
    private static IEnumerable<Crack> InDoubt(StressedStack stack, ScanPoint[] scan, StackResult[] solved)
    {
        for (int i = 0; i < scan.Length; i++)
        {
            Crack crack = stack.CrackAt(scan[i], solved[i]);
            if (!crack.IsConverged && !(Math.Abs(crack.Tip.PhaseDeg) > solved[i].Omega.ErrorDeg))
            {
                yield return crack;
            }
        }
    }

    private static bool IsLoaded(StressedStack stack) => stack.Wafer.IsPulled || stack.IsStressed;

    private static SpallOutcome Obstacle(TipField nearTop) =>
        nearTop.KI <= 0 ? SpallOutcome.Closed : nearTop.KII < 0 ? SpallOutcome.TurnsUp : SpallOutcome.TurnsDown;

    private static bool IsSteady(Root root)
    {
        Crack crack = root.Latest;
        if (!root.Stack.Wafer.IsPulled || !crack.IsConverged)
        {
            return crack.Tip.KI > 0;
        }

        return crack.ToughnessRatio > 1 - Crack.Threshold && Math.Abs(crack.Tip.KII) < LargestPulledPhase * crack.Tip.KI;
    }

    private static List<Root> Brackets(StressedStack stack, ScanPoint[] scan, TipResponse[] responses)
    {
        List<Root> roots = [];
        TipField above = default;
        for (int i = IsLoaded(stack) ? 0 : scan.Length; i < scan.Length; i++)
        {
            TipField below = stack.FieldAt(scan[i], responses[i]);
            if (i > 0 && scan[i - 1].Layer == scan[i].Layer && TipField.Attract(above, below))
            {
                roots.Add(new(stack, scan[i].Layer, new(scan[i - 1].BelowTop, above.Phase, scan[i].BelowTop, below.Phase)));
            }

            above = below;
        }

        return roots;
    }

    // All brackets step together, which fills the solver's lanes. Stresses that are in proportion try the same depths.
    private void Refine(Root[] open)
    {
        for (int step = 0; step < MaxRefinements && open.Length > 0; step++)
        {
            ScanPoint[] points = Array.ConvertAll(open, root => new ScanPoint(root.Layer, root.Bracket.NextDepth));
            Dictionary<ScanPoint, int> places = [];
            ScanPoint[] distinct = Array.FindAll(points, point => places.TryAdd(point, places.Count));
            StackResult[] results = Solve(open[0].Stack, distinct);
            for (int i = 0; i < open.Length; i++)
            {
                Crack crack = open[i].Stack.CrackAt(points[i], results[places[points[i]]]);
                open[i].Bracket.Narrow(points[i].BelowTop, crack.Tip.KII / double.Hypot(crack.Tip.KI, crack.Tip.KII));
                open[i].Latest = crack with { IsConverged = crack.IsConverged && open[i].Bracket.IsSettled };
            }

            open = Array.FindAll(open, root => !root.Bracket.IsSettled && double.IsFinite(root.Bracket.NextDepth));
        }
    }

    private sealed record Root(StressedStack Stack, int Layer, Bracket Bracket)
    {
        public Crack Latest { get; set; } = new();
    }
}
