using System.Diagnostics;
using Omega.Cli.Output;
using Omega.Gpu.Devices;
using Omega.Gpu.Solving;

namespace Omega.Cli.Reproducing;

/// <summary>Runs and times the stages of the reproduction on one device.</summary>
internal sealed class Study(SolverOptions options, Terminal terminal) : IDisposable
{
    private readonly OmegaSolver solver = new(options);
    private readonly List<(string Stage, int Cases, double Seconds)> timings = [];

    public SolverOptions Options => options;

    public IReadOnlyList<(string Stage, int Cases, double Seconds)> Timings => timings;

    /// <summary>The device that does the collocation, which is nearly all of the work.</summary>
    public Device Device => solver.EngineFor(SolveMethod.Collocation, PaperGrid.Cases().Length).Device;

    /// <summary>Wiener-Hopf values at the tightest tolerance.</summary>
    public Dictionary<CrackCase, double> Converged(IEnumerable<CrackCase> cases)
    {
        CrackCase[] distinct = [.. cases.Distinct()];
        OmegaResult[] results = Solve(distinct, [], options with { Method = SolveMethod.WienerHopf, ToleranceDeg = SolverOptions.TightestTolerance });
        return distinct.Zip(results).ToDictionary(pair => pair.First, pair => Checked(pair.First, pair.Second));
    }

    /// <summary>Collocation with N raised until 1e-4° is met.</summary>
    public double[] ConvergedCollocation(CrackCase[] cases) =>
        [.. cases.Zip(Solve(cases, [], options with { Method = SolveMethod.Collocation }), Checked)];

    /// <summary>For each case, its results at each N.</summary>
    public OmegaResult[][] AtTerms(CrackCase[] cases, int[] terms, bool paperNumerics) =>
        [.. Solve(cases, terms, options with { Method = SolveMethod.Collocation, PaperNumerics = paperNumerics }).Chunk(terms.Length)];

    public T Timed<T>(string stage, int cases, Func<T> work)
    {
        Stopwatch clock = Stopwatch.StartNew();
        T result = work();
        timings.Add((stage, cases, clock.Elapsed.TotalSeconds));
        terminal.Tell($"{stage}: {ProgressLine.Duration(clock.Elapsed.TotalSeconds)}");
        return result;
    }

    public void Dispose() => solver.Dispose();

    private static double Checked(CrackCase crack, OmegaResult result) => result.Status == SolveStatus.Converged
        ? result.OmegaDeg
        : throw new DeviceException(Invariant($"the case ({crack.Alpha}, {crack.Beta}, {crack.Lambda0}, {crack.Lambda}) did not converge, so no report is written"));

    private OmegaResult[] Solve(CrackCase[] cases, int[] terms, SolverOptions settings)
    {
        OmegaResult[] results = new OmegaResult[cases.Length * Math.Max(1, terms.Length)];
        new Engine(solver.EngineFor(settings.Method, cases.Length).Device, settings).Solve(cases, terms, results, null, CancellationToken.None);
        return results;
    }
}
