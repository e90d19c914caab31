using System.Collections.Concurrent;
using Omega.Gpu.Devices;

namespace Omega.Gpu.Solving;

/// <summary>Chooses between the CPU and the GPUs by timing them on a job's settings. One thread may use it at a time.</summary>
/// <param name="host">The CPU.</param>
/// <param name="gpuKinds">The kinds of GPU that the machine may have.</param>
/// <param name="find">Lists the candidates of one kind.</param>
/// <param name="notice">Told what was chosen, and why.</param>
internal sealed class AutoChoice(Device host, Func<string[]> gpuKinds, Func<string, Candidate[]> find, Action<string>? notice)
    : IDisposable
{
    // Trying the GPUs may take this part of the time that the CPU needs, which bounds what auto can lose.
    private const double TrialShare = 0.2;

    // Starting a GPU takes most of a second, so a shorter job leaves it no time to be tried.
    private const double ShortestSeconds = 4;
    private const double CpuTrialSeconds = 0.02;

    // A card is opened once, however many jobs try it, since it plans on all the memory that is free.
    private readonly ConcurrentDictionary<string, CheckedDevice> cards = [];
    private readonly List<CheckedDevice> chosen = [];
    private readonly Dictionary<(SolverOptions Options, string Terms), Verdict> verdicts = [];

    /// <summary>Whether a job is long enough to be worth measuring, even on cores several times slower than today's.</summary>
    public static bool MayPay(Demand demand)
    {
        // The host builds each stack and its result, which leaves a GPU too little to gain.
        double secondsEach = demand.Options.Method == SolveMethod.WienerHopf ? 2e-5 : 3e-2;
        int cores = Math.Min(demand.Options.Threads, Environment.ProcessorCount);
        return !demand.OfStacks && demand.Count * secondsEach / cores >= ShortestSeconds;
    }

    public Engine For(Demand demand)
    {
        Engine cpu = new(host, demand.Options);
        string[] kinds = gpuKinds();
        if (kinds.Length == 0)
        {
            return cpu;
        }

        (SolverOptions, string) key = (demand.Options, string.Join(',', demand.Terms));
        if (!verdicts.TryGetValue(key, out Verdict? verdict))
        {
            verdicts[key] = verdict = new(SpeedTrial.Run(cpu, demand.Terms, CpuTrialSeconds, CancellationToken.None).Rate);
        }

        double cpuSeconds = demand.Count / verdict.CpuRate;
        if (cpuSeconds >= verdict.TryFromSeconds)
        {
            Try(new GpuTrial(Gpus(kinds), demand, verdict.CpuRate), verdict, cpu, TrialShare * cpuSeconds);
        }

        return verdict.Gpu is { HasFailed: false } gpu ? new(gpu) : cpu;
    }

    public void Dispose() => chosen.ForEach(device => device.Dispose());

    // The search starts a driver, so it is left to the thread of the trial.
    private IEnumerable<CheckedDevice> Gpus(string[] kinds) =>
        kinds.SelectMany(find).Where(candidate => candidate.IsGpu).Select(gpu => cards.GetOrAdd(gpu.Id, _ => new(gpu)));

    private void Try(GpuTrial trial, Verdict verdict, Engine cpu, double allowedSeconds)
    {
        GpuTrial.Outcome outcome = trial.Run(allowedSeconds);

        // A trial that ran out of time is repeated only for a job that can allow it twice as long.
        verdict.TryFromSeconds = outcome.IsComplete ? double.PositiveInfinity : 2 * allowedSeconds / TrialShare;
        if (outcome.Fastest is (CheckedDevice device, Engine gpu))
        {
            chosen.Add(device);
            verdict.Gpu = new(gpu.Device, gpu.Options) { Fallback = cpu, SurvivesFailure = true, Notice = notice };
        }

        if (outcome.Findings.Length > 0)
        {
            string findings = string.Join("; ", [Invariant($"cpu solves {verdict.CpuRate:N0} cases a second"), .. outcome.Findings]);
            notice?.Invoke($"auto chose {(verdict.Gpu?.Device ?? host).Id}: {findings}");
        }
    }

    private sealed record Verdict(double CpuRate)
    {
        public double TryFromSeconds { get; set; } = ShortestSeconds;

        public DeviceShare? Gpu { get; set; }
    }
}
