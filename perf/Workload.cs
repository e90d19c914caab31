using Omega.Gpu.Devices;
using Omega.Gpu.Solving;

namespace Omega.Benchmarks;

/// <summary>A batch for a solver, named for a row of the results.</summary>
public sealed class Workload
{
    private const int StackCount = 4096;

    private readonly string name;
    private readonly Func<Action> prepare;

    private Workload(string name, int count, Func<Action> prepare) =>
        (this.name, Count, this.prepare) = (name, count, prepare);

    public int Count { get; }

    public override string ToString() => name;

    /// <summary>Starts the device and makes the inputs. Returns the work to time.</summary>
    internal Action Prepare() => prepare();

    /// <summary>Wiener-Hopf on random cases in the paper's range, or collocation on an even sample of its grid.</summary>
    internal static Workload Cases(string name, string device, int count, SolverOptions options, params int[] terms) =>
        Cases(name, () => Present.Device(device), count, options, terms);

    internal static Workload Cases(
        string name, Func<Device> open, int count, SolverOptions options, params int[] terms) => new(name, count, () =>
    {
        Engine engine = new(open(), options);
        CrackCase[] cases = options.Method == SolveMethod.WienerHopf ? SpeedTrial.PaperRange(count) : SpeedTrial.PaperSample(count);
        OmegaResult[] results = new OmegaResult[count * Math.Max(1, terms.Length)];
        return () => engine.Solve(cases, terms, results, null, CancellationToken.None);
    });

    /// <summary>Stacks on <c>cpu</c>, made from a share that runs from 0 to 1.</summary>
    internal static Workload Stacks(string name, double toleranceDeg, Func<double, CrackedLayers> stackAt) => new(name, StackCount, () =>
    {
        Engine engine = new(Present.Device("cpu"), new() { ToleranceDeg = toleranceDeg });
        CrackedLayers[] stacks = [.. Enumerable.Range(0, StackCount).Select(i => stackAt((double)i / StackCount))];
        StackResult[] results = new StackResult[StackCount];
        return () => engine.Solve(stacks, results, null, CancellationToken.None);
    });
}
