using MathNet.Numerics.Providers.LinearAlgebra;
using Omega.Gpu.LinearAlgebra;
using Omega.Kernels.Lanes;

namespace Omega.Tests.Library;

public sealed class LinearSolverTests
{
    public static TheoryData<string> Solvers => ["simd", "simd-512", "mathnet", "openblas", "mkl"];

    [Theory]
    [MemberData(nameof(Solvers))]
    public void SolvesASystemWhoseRowsDifferHugelyInSize(string name)
    {
        const int Size = 40;
        Random random = new(1);
        double[] system = new double[Size * (Size + 1)];
        for (int row = 0; row < Size; row++)
        {
            for (int column = 0; column < Size; column++)
            {
                system[(column * Size) + row] = (random.NextDouble() - 0.5) * Math.Pow(10, -row);
                system[(Size * Size) + row] += system[(column * Size) + row] * column;
            }
        }

        Assert.All(Open(name).Solve(system, Size).ToArray(), (value, column) => Solve.Near(column, value, 1e-9));
    }

    // A zero diagonal leaves no way round the pivoting.
    [Theory]
    [MemberData(nameof(Solvers))]
    public void LeavesOnlyRoundOffAtEverySize(string name)
    {
        LinearSolver solver = Open(name);
        Random random = new(2);
        foreach (int size in Enumerable.Range(2, 40).Append(144).Append(250))
        {
            double[] system = [.. Enumerable.Range(0, size * (size + 1)).Select(i => i % (size + 1) == 0 ? 0 : random.NextDouble() - 0.5)];
            double[] solution = solver.Solve(system, size).ToArray();
            for (int row = 0; row < size; row++)
            {
                double sum = solution.Select((value, column) => value * system[(column * size) + row]).Sum();
                Solve.Near(system[(size * size) + row], sum, 1e-14 * solution.Sum(Math.Abs), size);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void ASingularSystemGivesNoNumber(string name) =>
        Assert.DoesNotContain(Open(name).Solve([1, 1, 1, 1, 1, 2], 2).ToArray(), double.IsFinite);

    [Fact]
    public void TheToolNeedsNoNativeLibrary()
    {
        using Scratch scratch = new();
        Run run = Run.Shell("export OMEGA_LINEAR_SOLVER=managed; omega solve --alpha -0.6 --lambda0 4 --lambda 1 --method collocation --format json --output r.json", scratch.Folder);

        Assert.Equal(0, run.Code);
        Assert.Contains("built-in", scratch.Read("r.json.run.json"), StringComparison.Ordinal);
        Solve.Near(51.7821059, System.Text.Json.Nodes.JsonNode.Parse(scratch.Read("r.json")).Number("omega_deg"), 1e-4);
    }

    [Fact]
    public void MklComesFirstWhereItIsFound()
    {
        Open("mkl");
        using Scratch scratch = new();

        Assert.Contains("Linear solver: MKL", Run.Shell("unset OMEGA_LINEAR_SOLVER; omega devices", scratch.Folder).Output);
    }

    [Fact]
    public void TheBuiltInSolverComesBeforeOpenBlas()
    {
        Open("openblas");
        Assert.SkipWhen(LapackSolver.TryMkl() is not null, "MKL comes before both");
        using Scratch scratch = new();
        Run run = Run.Shell("unset OMEGA_LINEAR_SOLVER; omega devices; OMEGA_LINEAR_SOLVER=openblas omega devices", scratch.Folder);

        Assert.Matches("(?s)Linear solver: built-in.*Linear solver: OpenBLAS", run.Output);
    }

    private static LinearSolver Open(string name)
    {
        LinearSolver? solver = name switch
        {
            "mkl" => LapackSolver.TryMkl(),
            "openblas" => LapackSolver.TryOpenBlas(),
            "mathnet" => new MathNetSolver(ManagedLinearAlgebraProvider.Instance),
            "simd-512" => new SimdSolver<Vector512Lane>(),
            _ => new SimdSolver<VectorLane>(),
        };
        Optional.Need(name, solver is not null, "its library is not installed");
        return solver!;
    }
}
