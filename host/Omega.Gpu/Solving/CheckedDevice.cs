using Omega.Gpu.Devices;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Solving;

/// <summary>
/// An accelerator that starts on first use, and does no kind of job before it has agreed with the CPU reference on it.
/// A check runs the kernels that the job will, and no others, since each costs time to load. Safe from several threads.
/// </summary>
internal sealed class CheckedDevice(Candidate candidate) : IDisposable
{
    private const double TightestCheckDeg = 1e-6;
    private const int CheckTerms = 12;

    private static readonly CrackCase[] Cases = [new(0.6, 0.4, 1, 0.3), new(-0.6, -0.3, 2, 1.2), new(0.1, 0, 0.5, 0.25)];

    private readonly Lock gate = new();
    private readonly HashSet<string> passed = [];
    private Device? device;
    private int holders;

    public string Id => candidate.Id;

    /// <summary>Keeps the device open until a matching <see cref="Dispose"/>, so that its users share one copy of it.</summary>
    public CheckedDevice Hold()
    {
        Interlocked.Increment(ref holders);
        return this;
    }

    /// <summary>Starts the device. A job of cases is checked now, and stacks as their kinds turn up.</summary>
    /// <exception cref="DeviceException">It cannot do this job.</exception>
    public Device For(Demand demand)
    {
        if (candidate.Problem is not null)
        {
            throw new DeviceException($"{Id} is unusable: {candidate.Problem}");
        }

        if (demand.NeedsDoubles && !candidate.HasDoubles)
        {
            string served = Invariant($"Wiener-Hopf at a tolerance of {Demand.SingleToleranceDeg} degrees or more");
            throw new DeviceException($"{Id} has no double precision (fp64), so it serves only {served}");
        }

        lock (gate)
        {
            Device opened = device ??= candidate.Open();
            if (!demand.OfStacks)
            {
                double toleranceDeg = CheckTolerance(demand.NeedsDoubles);
                SolverOptions options = new() { Method = demand.Options.Method, ToleranceDeg = toleranceDeg, FineStep = 1e-3 };
                Require(Invariant($"{options.Method} {toleranceDeg}"), toleranceDeg, () => DifferenceDeg(opened, options));
            }

            return opened;
        }
    }

    /// <summary>Checks the kernels that these stacks will need on this route, with a sample for each.</summary>
    /// <exception cref="DeviceException">One differs from the reference.</exception>
    public void Check(ChunkSolver solver, ReadOnlySpan<CrackedLayers> stacks, double toleranceDeg, Route route)
    {
        bool hasPlain = false, hasLaminates = false, hasCoupled = false;
        foreach (CrackedLayers stack in stacks)
        {
            (stack.IsPlain ? ref hasPlain : ref stack.HasMirrorPlane ? ref hasLaminates : ref hasCoupled) = true;
        }

        SolverOptions options = new() { ToleranceDeg = CheckTolerance(toleranceDeg < Demand.SingleToleranceDeg) };
        void RequireOf(string kind, params CrackedLayers[] samples) => Require(
            Invariant($"{kind} {route} {options.ToleranceDeg}"),
            options.ToleranceDeg,
            () =>
            {
                StackResult[] results = new StackResult[samples.Length];
                solver.Solve(samples, options.ToleranceDeg, route, results);
                return samples.Select((sample, i) => ReferenceCheck.DifferenceDeg(sample, results[i], options)).Max();
            });

        lock (gate)
        {
            if (hasPlain)
            {
                RequireOf("isotropic", new CrackedLayers(Cases[0]));
            }

            if (hasLaminates)
            {
                // The first can be certified, and the second cannot.
                RequireOf("laminate", new(Cases[0]) { Support = SupportCondition.Flat }, new(Cases[0] with { Lambda = 0 }));
            }

            if (hasCoupled)
            {
                RequireOf("coupled", KernelSamples.Coupled);
            }
        }
    }

    /// <summary>Ends one <see cref="Hold"/>. The last frees the device.</summary>
    public void Dispose()
    {
        if (Interlocked.Decrement(ref holders) > 0)
        {
            return;
        }

        lock (gate)
        {
            if (Volatile.Read(ref holders) <= 0)
            {
                device?.Dispose();
                device = null;
                passed.Clear();
            }
        }
    }

    private static double CheckTolerance(bool needsDoubles) => needsDoubles ? TightestCheckDeg : Demand.SingleToleranceDeg;

    private double DifferenceDeg(Device opened, SolverOptions options)
    {
        OmegaResult[] results = new OmegaResult[Cases.Length];
        int[] terms = options.Method == SolveMethod.Collocation ? [CheckTerms] : [];
        new Engine(opened, options).SolveChunk(Cases, terms, results, CancellationToken.None);
        return Array.Find(results, result => result.Problem is not null).Problem is { } problem
            ? throw new DeviceException($"{Id} failed its check: {problem}")
            : Cases.Select((crack, i) => ReferenceCheck.DifferenceDeg(crack, [results[i]], options)).Max();
    }

    private void Require(string kind, double toleranceDeg, Func<double> differenceDeg)
    {
        if (!passed.Contains(kind) && differenceDeg() is var difference && difference > toleranceDeg)
        {
            string how = Invariant($"it differs from the CPU reference by {difference:G2} degrees");
            throw new DeviceException($"{Id} failed its check: {how} (omega devices --check names the kernel)");
        }

        passed.Add(kind);
    }
}
