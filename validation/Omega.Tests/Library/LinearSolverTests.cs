using Omega.Gpu.LinearAlgebra;

namespace Omega.Tests.Library;

public sealed class LinearSolverTests
{
    public static TheoryData<string> Solvers => ["mathnet", "openblas", "mkl"];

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
        Assert.Contains("Math.NET", scratch.Read("r.json.run.json"), StringComparison.Ordinal);
        Solve.Near(51.7821059, System.Text.Json.Nodes.JsonNode.Parse(scratch.Read("r.json")).Number("omega_deg"), 1e-4);
    }

    private static LinearSolver Open(string name)
    {
        LinearSolver? solver = name switch { "mkl" => LapackSolver.TryMkl(), "openblas" => LapackSolver.TryOpenBlas(), _ => new MathNetSolver() };
        Optional.Need(name, solver is not null, "its library is not installed");
        return solver!;
    }
}
