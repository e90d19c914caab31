using Omega.Gpu.Spalling;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu;

// A wafer's whole answer.
public sealed partial class SpallSolver
{
    // Enough that the shared scan costs little, and few enough that a long run of stresses fills the threads.
    private const int MostWafersPerScan = 256;

    /// <summary>
    /// Finds the spall and judges it: against the model's limits, the real crystal, the other layers and the interfaces.
    /// </summary>
    /// <param name="wafer">The wafer.</param>
    /// <param name="referenceLength">Where an interface's phase is taken; null for the top layer's thickness.</param>
    /// <returns>All that <c>omega spall</c> reports.</returns>
    public SpallAssessment Assess(Wafer wafer, double? referenceLength = null) =>
        AssessAlike([Check(wafer)], Finder(SolvesPerScan), referenceLength, hasSpareCore: threads > 1)[0];

    /// <summary>
    /// As <see cref="Assess"/>, in parallel. Wafers that differ only in their stresses and temperatures share one scan.
    /// </summary>
    /// <param name="wafers">The wafers.</param>
    /// <param name="cancellation">Stops the call.</param>
    /// <returns>An assessment for each, in order.</returns>
    public IReadOnlyList<SpallAssessment> AssessMany(
        IReadOnlyList<Wafer> wafers, CancellationToken cancellation = default)
    {
        // The layers that a long stack is tried in depend on its stresses.
        int[][] groups =
        [
            .. Enumerable.Range(0, wafers.Count)
                .GroupBy(i => Shortlist.IsPartial(Check(wafers[i])) ? wafers[i] : Unstressed(wafers[i]))
                .SelectMany(alike => alike.Chunk(MostWafersPerScan)),
        ];
        DepthFinder finder = Finder(
            (SolvesPerScan * groups.Length) + (SolvesPerRoot * wafers.Count),
            wafers.Count > 1 ? Route.Certify : Route.Refine,
            cancellation);
        SpallAssessment[] assessments = new SpallAssessment[wafers.Count];
        finder.InParallel(groups.Length, group =>
        {
            Wafer[] alike = Array.ConvertAll(groups[group], i => wafers[i]);
            SpallAssessment[] found = AssessAlike(alike, finder, null, hasSpareCore: threads >= 2 * groups.Length);
            for (int i = 0; i < found.Length; i++)
            {
                assessments[groups[group][i]] = found[i];
            }
        });
        return assessments;
    }

    private static Wafer Unstressed(Wafer wafer) => Enumerable.Range(0, wafer.Layers.Count).Aggregate(
        wafer with { TemperatureChange = 0 },
        (bare, i) => bare.WithLayer(i, bare.Layers[i] with { Stress = 0, StressBottom = null, TemperatureChange = null }));

    private static SpallAssessment[] AssessAlike(
        Wafer[] wafers, DepthFinder finder, double? referenceLength, bool hasSpareCore)
    {
        StressedStack[] stacks = Alike(wafers);
        List<ModelWarning> shared = Shortlist.IsPartial(wafers[0]) ? [Shortlist.Warning] : [];

        // On another core, the anisotropic kernels compile while the isotropic ones do.
        Task<List<(MainDirection Direction, SpallResult[] Results)>> crystal =
            new(() => InRealCrystal(wafers, finder, shared));
        if (hasSpareCore && MainDirection.Of(wafers[0]).Length > 0)
        {
            crystal.Start();
        }
        else
        {
            crystal.RunSynchronously();
        }

        try
        {
            SolvedCracks solved = new(finder, hasSpareCore);
            SpallResult[] results = finder.Find(stacks, everyLayer: true, solved);
            SpallResult?[] ifPulled = IfPulled(wafers, results, finder, solved);
            InterfaceCrack[][] interfaces = new InterfaceCrack[stacks.Length][];
            for (int i = 0; i < stacks.Length; i++)
            {
                double pull = (ifPulled[i]?.Spall ?? results[i].Spall)?.PullMoment ?? 0;
                interfaces[i] = OnInterfaces(stacks[i], pull, referenceLength, solved);
            }

            List<(MainDirection Direction, SpallResult[] Results)> real = crystal.GetAwaiter().GetResult();
            SpallExtras Extras(int i) => new(
                real.ConvertAll(each => (each.Direction, each.Results[i])), [.. Plausibility.Judge(wafers[i]), .. shared])
            {
                IfPulled = ifPulled[i],
                Interfaces = interfaces[i],
            };
            return [.. stacks.Select((stack, i) => new SpallAssessment(stack, results[i], Extras(i)))];
        }
        finally
        {
            // After a failure too, the task must end before the caller can dispose of the solver.
            ((Task)crystal).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }

    private static StressedStack[] Alike(Wafer[] wafers) => Array.ConvertAll(wafers, StressedStack.Of(wafers[0]).As);

    // Null for each wafer that has a pull, or needs none.
    private static SpallResult?[] IfPulled(Wafer[] wafers, SpallResult[] results, DepthFinder finder, SolvedCracks solved)
    {
        SpallResult?[] ifPulled = new SpallResult?[wafers.Length];
        int[] needy =
            [.. Enumerable.Range(0, wafers.Length).Where(i => !wafers[i].IsPulled && results[i].Spall?.RunsByItself is false)];
        SpallResult[] pulled = needy.Length == 0
            ? []
            : finder.Find(Alike(Array.ConvertAll(needy, i => wafers[i] with { IsPulled = true })), everyLayer: true, solved);
        for (int i = 0; i < needy.Length; i++)
        {
            ifPulled[needy[i]] = pulled[i];
        }

        return ifPulled;
    }

    // Nobody asked for these directions, so one that is out of range costs only a warning.
    private static List<(MainDirection Direction, Wafer Wafer)> Orientations(Wafer wafer, List<ModelWarning> warnings)
    {
        List<(MainDirection, Wafer)> solvable = [];
        foreach (MainDirection direction in MainDirection.Of(wafer))
        {
            Wafer oriented = direction.Orient(wafer);
            if (Problem(oriented) is { } problem)
            {
                warnings.Add(direction.LeftOut(problem));
            }
            else
            {
                solvable.Add((direction, oriented));
            }
        }

        return solvable;
    }

    private static List<(MainDirection Direction, SpallResult[] Results)> InRealCrystal(
        Wafer[] alike, DepthFinder finder, List<ModelWarning> warnings) => Orientations(alike[0], warnings).ConvertAll(real =>
        {
            int cracked = real.Wafer.CrackedLayer;
            Wafer Oriented(Wafer wafer) =>
                wafer.WithLayer(cracked, wafer.Layers[cracked] with { Material = real.Wafer.Layers[cracked].Material });
            return (real.Direction, finder.Find(Alike(Array.ConvertAll(alike, Oriented)), everyLayer: false));
        });
}
