using Omega.Gpu.Elasticity;
using Omega.Gpu.Solving;

namespace Omega.Gpu.Spalling;

/// <summary>A long crack in a stressed wafer.</summary>
/// <param name="Layer">The layer that it lies in.</param>
/// <param name="Depth">Its depth below the substrate's top; negative inside a film.</param>
/// <param name="Tip">The field at its tip.</param>
/// <param name="IsConverged">Whether that field met the solver's tolerance.</param>
internal readonly record struct Crack(int Layer, double Depth, StressIntensity Tip, bool IsConverged);

/// <summary>Finds the depths where K_II falls through zero from above while K_I &gt; 0. Safe from several threads.</summary>
internal sealed class SpallSolver(Engine engine)
{
    /// <summary>The tolerance in ω that the engine should have; it leaves about 1e-8 in a depth.</summary>
    public const double ToleranceDeg = 1e-7;

    // Depths are scanned at even steps of ln(d/(t − d)), which crowds them towards both faces of a layer.
    private const double ScanStep = 0.25;
    private const double ProfileStep = 0.1;
    private const double NearestFace = 1e-4;

    // The softer the film, the nearer to it the crack runs.
    private const double NearestInterface = 1e-7;
    private const double HalfSpaceScanned = 1e6;
    private const int MaxRefinements = 60;
    private const double DepthResolution = 1e-9;

    public Engine Engine => engine;

    /// <summary>K_I and K_II through every layer, top first.</summary>
    public Crack[] Profile(Wafer wafer)
    {
        (int Layer, double Depth)[] scan = ScanDepths(wafer, ProfileStep, NearestFace);
        StackResult[] responses = Respond(wafer, [.. scan.Select(point => point.Depth)]);
        return [.. scan.Select((point, i) => CrackAt(wafer, point.Layer, point.Depth, responses[i]))];
    }

    public SteadyDepths Find(Wafer wafer) => Find([wafer])[0];

    /// <summary>The steady depths of wafers that differ only in their stresses, and so share one scan.</summary>
    public SteadyDepths[] Find(Wafer[] wafers)
    {
        (int Layer, double Depth)[] scan = ScanDepths(wafers[0], ScanStep, NearestInterface);
        StackResult[] responses = Respond(wafers[0], [.. scan.Select(point => point.Depth)]);
        List<Bracket> brackets = [];
        SteadyDepths[] found = new SteadyDepths[wafers.Length];
        Crack[] profile = new Crack[scan.Length];
        for (int w = 0; w < wafers.Length; w++)
        {
            bool isStressed = wafers[w].IsStressed;
            for (int i = 0; i < scan.Length; i++)
            {
                profile[i] = CrackAt(wafers[w], scan[i].Layer, scan[i].Depth, responses[i]);
                if (isStressed && i > 0 && scan[i - 1].Layer == scan[i].Layer && SteadyDepths.Attracts(profile[i - 1], profile[i]))
                {
                    brackets.Add(new(w, profile[i - 1], profile[i]));
                }
            }

            found[w] = new([], wafers[w].Substrate, SteadyDepths.Explain(wafers[w], profile));
        }

        Refine(wafers, brackets);
        foreach (Bracket bracket in brackets.Where(bracket => bracket.Latest.Tip.KI > 0))
        {
            found[bracket.Wafer] = found[bracket.Wafer] with { Cracks = [.. found[bracket.Wafer].Cracks, bracket.Root] };
        }

        return found;
    }

    private static (int Layer, double Depth)[] ScanDepths(Wafer wafer, double step, double nearestInterface)
    {
        List<(int, double)> depths = [];
        double films = wafer.TopOf(wafer.Substrate);
        double substrate = double.IsFinite(wafer.Layers[^1].Thickness) ? wafer.Layers[^1].Thickness : HalfSpaceScanned * films;
        double margin = 10 * StackRange.MinClearance * (films + substrate);
        for (int layer = 0; layer < wafer.Layers.Length; layer++)
        {
            double t = layer == wafer.Substrate ? substrate : wafer.Layers[layer].Thickness;
            double first = Math.Max(margin, (layer == wafer.Substrate ? nearestInterface : NearestFace) * Math.Min(t, films)), last = Math.Max(margin, NearestFace * t);
            double from = Math.Log(first / t), to = Math.Log(t / last);
            int steps = (int)Math.Ceiling((to - from) / step);
            for (int i = 0; first < t / 2 && i <= steps; i++)
            {
                depths.Add((layer, wafer.TopOf(layer) + (t / (1 + Math.Exp(-from - ((to - from) * i / steps))))));
            }
        }

        return [.. depths];
    }

    private static Crack CrackAt(Wafer wafer, int layer, double belowTop, StackResult response)
    {
        (double p, double mc) = wafer.LoadsAt(belowTop, Bending.Cylindrical);
        return new(layer, belowTop - wafer.TopOf(wafer.Substrate), response.ForLoads(p, mc - (p * response.Beams.Delta)), response.Omega.Status == SolveStatus.Converged);
    }

    private StackResult[] Respond(Wafer wafer, double[] depthsBelowTop)
    {
        StackResult[] results = new StackResult[depthsBelowTop.Length];
        engine.Solve([.. depthsBelowTop.Select(depth => new CrackedLayers(wafer.Layers, depth))], results, null, CancellationToken.None);
        return results;
    }

    // All brackets take their steps together, which fills the solver's lanes.
    private void Refine(Wafer[] wafers, List<Bracket> brackets)
    {
        double films = wafers[0].TopOf(wafers[0].Substrate);
        Bracket[] open = [.. brackets];
        for (int step = 0; step < MaxRefinements && open.Length > 0; step++)
        {
            double[] depths = [.. open.Select(bracket => films + bracket.NextDepth)];
            StackResult[] responses = Respond(wafers[0], depths);
            for (int i = 0; i < open.Length; i++)
            {
                open[i].Narrow(CrackAt(wafers[open[i].Wafer], open[i].Latest.Layer, depths[i], responses[i]));
            }

            open = Array.FindAll(open, bracket => !bracket.IsSettled);
        }
    }

    /// <summary>The Anderson-Björck method on the phase of K, which keeps the root between two points.</summary>
    private sealed class Bracket(int wafer, Crack above, Crack below)
    {
        private readonly double width = below.Depth - above.Depth;
        private double otherDepth = above.Depth;
        private double otherPhase = Phase(above);

        public int Wafer => wafer;

        public Crack Latest { get; private set; } = below;

        public double NextDepth => Latest.Depth - (Phase(Latest) * (Latest.Depth - otherDepth) / (Phase(Latest) - otherPhase));

        // The phase is itself known only to the solver's tolerance.
        public bool IsSettled => Math.Abs(Phase(Latest)) < double.DegreesToRadians(ToleranceDeg) / 10 || Math.Abs(Latest.Depth - otherDepth) < DepthResolution * width;

        public Crack Root => Latest with { IsConverged = Latest.IsConverged && IsSettled };

        public void Narrow(Crack next)
        {
            if (Math.Sign(Phase(next)) != Math.Sign(Phase(Latest)))
            {
                (otherDepth, otherPhase) = (Latest.Depth, Phase(Latest));
            }
            else
            {
                double shrink = 1 - (Phase(next) / Phase(Latest));
                otherPhase *= shrink > 0 ? shrink : 0.5;
            }

            Latest = next;
        }

        private static double Phase(Crack crack) => crack.Tip.KII / double.Hypot(crack.Tip.KI, crack.Tip.KII);
    }
}
