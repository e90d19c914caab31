using Omega.Gpu.LinearAlgebra;

namespace Omega.Benchmarks;

/// <summary>One linear solve on one core, by each solver that this machine has.</summary>
public class LinearSolverBenchmarks
{
    private static readonly Dictionary<string, LinearSolver> Found =
        new[] { LapackSolver.TryMkl(), LapackSolver.TryOpenBlas(), MathNetSolver.TryNative(), SimdSolver.Widest() }
            .OfType<LinearSolver>()
            .ToDictionary(solver => solver.Name);

    private double[] system = [];

    public static IEnumerable<string> Solvers => Found.Keys;

    [ParamsSource(nameof(Solvers))]
    public string Solver { get; set; } = string.Empty;

    [Params(32, 144, 512)]
    public int Size { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        Random random = new(1);
        system = [.. Enumerable.Range(0, Size * (Size + 1)).Select(_ => random.NextDouble() - 0.5)];
    }

    [Benchmark]
    public double Solve() => Found[Solver].Solve(system, Size)[0];
}
