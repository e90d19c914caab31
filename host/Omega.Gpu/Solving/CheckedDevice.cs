using Omega.Gpu.Devices;

namespace Omega.Gpu.Solving;

/// <summary>An accelerator that starts on first use, and does no kind of job before it has agreed with the CPU reference on it.</summary>
internal sealed class CheckedDevice(Candidate candidate) : IDisposable
{
    private const double TightestCheckDeg = 1e-6;
    private const int CheckTerms = 12;

    private static readonly CrackCase[] Cases = [new(0.6, 0.4, 1, 0.3), new(-0.6, -0.3, 2, 1.2), new(0.1, 0, 0.5, 0.25)];

    private readonly HashSet<(SolveMethod Method, bool Doubles)> passed = [];
    private Device? device;

    public string Id => candidate.Id;

    /// <summary>Why a device fails at any kind of job that it should serve; otherwise null.</summary>
    public static string? ProblemOf(Candidate candidate)
    {
        Demand[] kinds =
        [
            new(new() { ToleranceDeg = Demand.SingleToleranceDeg }, Count: 1),
            new(new() { ToleranceDeg = TightestCheckDeg }, Count: 1),
            new(new() { Method = SolveMethod.Collocation }, Count: 1),
        ];
        using CheckedDevice device = new(candidate);
        try
        {
            foreach (Demand demand in kinds.Where(demand => candidate.HasDoubles || !demand.NeedsDoubles))
            {
                device.For(demand);
            }

            return null;
        }
        catch (DeviceException failure)
        {
            return failure.Message;
        }
    }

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

        device ??= candidate.Open();
        (SolveMethod, bool) kind = (demand.Options.Method, demand.NeedsDoubles);
        if (!passed.Contains(kind))
        {
            Check(device, demand);
            passed.Add(kind);
        }

        return device;
    }

    public void Dispose()
    {
        device?.Dispose();
        device = null;
        passed.Clear();
    }

    // The check runs the kernels that the job will, and no others, since each costs time to load.
    private void Check(Device opened, Demand demand)
    {
        double toleranceDeg = demand.NeedsDoubles ? TightestCheckDeg : Demand.SingleToleranceDeg;
        SolverOptions options = new() { Method = demand.Options.Method, ToleranceDeg = toleranceDeg, FineStep = 1e-3 };
        int[] terms = options.Method == SolveMethod.Collocation ? [CheckTerms] : [];
        OmegaResult[] results = new OmegaResult[Cases.Length];
        try
        {
            new Engine(opened, options).SolveChunk(Cases, terms, results, CancellationToken.None);
            for (int i = 0; i < Cases.Length; i++)
            {
                if (results[i].Problem is { } problem)
                {
                    throw new DeviceException($"{Id} failed its check: {problem}");
                }

                double difference = ReferenceCheck.DifferenceDeg(Cases[i], [results[i]], options);
                if (!(difference <= toleranceDeg))
                {
                    string how = Invariant($"it differs from the CPU reference by {difference:G2} degrees");
                    throw new DeviceException($"{Id} failed its check: {how}");
                }
            }
        }
        catch (DeviceException) when (passed.Count == 0)
        {
            // No job can be using it yet, so its memory is freed at once.
            Dispose();
            throw;
        }
    }
}
