using System.Diagnostics;
using Omega.Cli.Output;

namespace Omega.Cli.Reproducing;

/// <summary>Runs and times the stages of the reproduction.</summary>
internal sealed class Study(SolverOptions options, Terminal terminal)
{
    private readonly List<(string Stage, int Cases, double Seconds)> timings = [];

    public SolverOptions Options => options;

    public IReadOnlyList<(string Stage, int Cases, double Seconds)> Timings => timings;

    /// <summary>The device that converged the collocation, which is the largest part of the work.</summary>
    public DeviceInfo Device { get; private set; } = DeviceInfo.Cpu;

    /// <summary>Wiener-Hopf values at the tightest tolerance.</summary>
    public Dictionary<CrackCase, double> Converged(CrackCase[] cases)
    {
        using Sweep sweep = new(options with { ToleranceDeg = SolverOptions.TightestTolerance });
        return sweep.Solve(cases).ToDictionary(row => row.Case, Checked);
    }

    /// <summary>Collocation with N raised until 1e-4° is met.</summary>
    public double[] ConvergedCollocation(CrackCase[] cases)
    {
        using Sweep sweep = new(options with { Method = SolveMethod.Collocation });
        double[] omegas = [.. sweep.Solve(cases).Select(Checked)];
        Device = sweep.Device;
        return omegas;
    }

    /// <summary>For each case, its results at each N.</summary>
    public OmegaResult[][] AtTerms(CrackCase[] cases, int[] terms, bool paperNumerics)
    {
        using Sweep sweep = new(options with { Method = SolveMethod.Collocation, PaperNumerics = paperNumerics }) { Terms = terms };
        return [.. sweep.Solve(cases).Select(Solved).Chunk(terms.Length)];
    }

    public T Timed<T>(string stage, int cases, Func<T> work)
    {
        Stopwatch clock = Stopwatch.StartNew();
        T result = work();
        timings.Add((stage, cases, clock.Elapsed.TotalSeconds));
        terminal.Tell($"{stage}: {ProgressLine.Duration(clock.Elapsed.TotalSeconds)}");
        return result;
    }

    private static double Checked(SweepRow row) =>
        Solved(row).Status == SolveStatus.Converged ? row.Result.OmegaDeg : throw Failure(row, "did not converge");

    private static OmegaResult Solved(SweepRow row) =>
        row.Result.Problem is { } problem ? throw Failure(row, $"was refused ({problem})") : row.Result;

    private static RunException Failure(SweepRow row, string fault) =>
        new($"the case {Prose.Case(row.Case)} {fault}, so no report is written");
}
