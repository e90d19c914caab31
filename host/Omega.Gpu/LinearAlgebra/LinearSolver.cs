namespace Omega.Gpu.LinearAlgebra;

/// <summary>Solves dense real systems on the host. Safe from several threads.</summary>
internal abstract class LinearSolver
{
    /// <summary>The environment variable that, set to <c>managed</c>, keeps native LAPACK libraries from being loaded.</summary>
    public const string Variable = "OMEGA_LINEAR_SOLVER";

    private static readonly Lazy<LinearSolver> Chosen = new(() =>
        Environment.GetEnvironmentVariable(Variable) == "managed"
            ? new MathNetSolver()
            : LapackSolver.TryMkl() ?? LapackSolver.TryOpenBlas() ?? (LinearSolver)new MathNetSolver());

    /// <summary>MKL if it is installed, else OpenBLAS, else Math.NET.</summary>
    public static LinearSolver Best => Chosen.Value;

    public abstract string Name { get; }

    public virtual string? File => null;

    public virtual string? Problem => null;

    /// <summary>
    /// Solves in place. <paramref name="system"/> holds the matrix by columns and then the right-hand side, which becomes
    /// the solution and is returned. A singular matrix gives values that are not finite.
    /// </summary>
    public Span<double> Solve(Span<double> system, int size)
    {
        EquilibrateRows(system, size);
        Span<double> vector = system.Slice(size * size, size);
        SolveInPlace(system[..(size * size)], vector);
        return vector;
    }

    protected abstract void SolveInPlace(Span<double> matrix, Span<double> vector);

    // The far rows are many orders of magnitude smaller than the rest, which would mislead the pivoting.
    private static void EquilibrateRows(Span<double> system, int size)
    {
        Span<double> scales = stackalloc double[size];
        for (int start = 0; start < size * size; start += size)
        {
            for (int row = 0; row < size; row++)
            {
                scales[row] += Math.Abs(system[start + row]);
            }
        }

        foreach (ref double scale in scales)
        {
            scale = 1 / scale;
        }

        for (int start = 0; start <= size * size; start += size)
        {
            for (int row = 0; row < size; row++)
            {
                system[start + row] *= scales[row];
            }
        }
    }
}
