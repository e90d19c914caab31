using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.LinearAlgebra;

/// <summary>Solves dense real systems on the host. Safe from several threads.</summary>
internal abstract unsafe class LinearSolver
{
    /// <summary>The environment variable that chooses: <c>managed</c>, <c>mkl</c>, <c>openblas</c> or a library's file.</summary>
    public const string Variable = "OMEGA_LINEAR_SOLVER";

    /// <summary>Doubles in a cache line. Every column starts on one, since MKL's digits depend on the alignment.</summary>
    public const int Line = 8;

    private static readonly string? Wanted = Environment.GetEnvironmentVariable(Variable)?.Trim();
    private static readonly Lazy<(LinearSolver Solver, string? Problem)> Chosen = new(() => Choose(Wanted));

    [ThreadStatic]
    private static double[]? pinned;

    /// <summary>
    /// The one that the environment names. Otherwise MKL, then the application's native provider of Math.NET, then the
    /// built-in LU, which beats OpenBLAS at collocation's usual sizes.
    /// </summary>
    public static LinearSolver Best => Chosen.Value.Solver;

    /// <summary>Why the solver that the environment names cannot be used; otherwise null.</summary>
    public static string? Problem => Wanted is null ? null : Chosen.Value.Problem;

    public abstract string Name { get; }

    /// <summary>The native library's file, if there is one.</summary>
    public virtual string? File => null;

    /// <summary>
    /// Solves a system given as the matrix by columns and then the right-hand side. The solution lasts until this thread's
    /// next solve. A singular matrix gives values that are not finite.
    /// </summary>
    public ReadOnlySpan<double> Solve(ReadOnlySpan<double> system, int size)
    {
        int stride = (size + Line - 1) & -Line, length = (stride * (size + 1)) + Line;
        if (pinned is null || pinned.Length < length)
        {
            pinned = GC.AllocateUninitializedArray<double>(length, pinned: true);
        }

        const int LineBytes = Line * sizeof(double);
        double* columns = (double*)((Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0) + LineBytes - 1) & -LineBytes);
        Equilibrate(system[..(size * (size + 1))], columns, size, stride);
        Span<double> solution = new(columns + (size * stride), size);
        if (!SolveInPlace(columns, size, stride))
        {
            solution.Fill(double.NaN);
        }

        return solution;
    }

    /// <summary>Turns the last of size + 1 columns into the solution. False if the matrix is singular.</summary>
    /// <param name="columns">The columns, each padded with zeros.</param>
    /// <param name="size">The number of equations.</param>
    /// <param name="stride">The padded length of a column, a multiple of <see cref="Line"/>.</param>
    protected abstract bool SolveInPlace(double* columns, int size, int stride);

    private static (LinearSolver, string?) Choose(string? wanted)
    {
        string? failure = null;
        LinearSolver? solver = wanted?.ToLowerInvariant() switch
        {
            null or "" or "auto" => LapackSolver.TryMkl() ?? MathNetSolver.TryNative() ?? SimdSolver.Widest(),
            "managed" => SimdSolver.Widest(),
            "mkl" => LapackSolver.TryMkl(),
            "openblas" => LapackSolver.TryOpenBlas(),
            _ => LapackSolver.TryLoad(wanted, out failure),
        };
        string advice = "give managed, mkl, openblas or the file of a LAPACK library";
        return solver is null
            ? (SimdSolver.Widest(), $"{Variable} = {wanted} {failure ?? "was not found, or will not load"}; {advice}")
            : (solver, null);
    }

    // Copies the system with each row scaled to a sum of 1. The far rows are many orders of magnitude smaller than the rest,
    // which would mislead the pivoting.
    [MethodImpl(Jit.Hot)]
    private static void Equilibrate(ReadOnlySpan<double> system, double* columns, int size, int stride)
    {
        int width = Vector<double>.Count, whole = size & -width;
        double* scales = stackalloc double[size];
        new Span<double>(scales, size).Clear();
        fixed (double* source = system)
        {
            for (double* column = source; column < source + (size * size); column += size)
            {
                for (int row = 0; row < whole; row += width)
                {
                    (Vector.Load(scales + row) + Vector.Abs(Vector.Load(column + row))).Store(scales + row);
                }

                for (int row = whole; row < size; row++)
                {
                    scales[row] += Math.Abs(column[row]);
                }
            }

            for (int row = 0; row < size; row++)
            {
                scales[row] = 1 / scales[row];
            }

            for (double* column = source; column < source + system.Length; column += size, columns += stride)
            {
                for (int row = 0; row < whole; row += width)
                {
                    (Vector.Load(column + row) * Vector.Load(scales + row)).Store(columns + row);
                }

                for (int row = whole; row < stride; row++)
                {
                    columns[row] = row < size ? column[row] * scales[row] : 0;
                }
            }
        }
    }
}
