using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.LinearAlgebra;

/// <summary>Chooses the SIMD width of the built-in solver.</summary>
internal static class SimdSolver
{
    public static LinearSolver Widest() =>
        Vector512.IsHardwareAccelerated ? new SimdSolver<Vector512Lane>() : new SimdSolver<VectorLane>();
}

/// <summary>
/// Gaussian elimination with partial pivoting, a panel of eight columns at a time. The right-hand side is one more column,
/// so a panel's multipliers are not needed again once they have been applied.
/// </summary>
internal sealed unsafe class SimdSolver<T> : LinearSolver
    where T : unmanaged, ILane<T>
{
    private const int Panel = Line;

    public override string Name => "built-in SIMD LU";

    [MethodImpl(Jit.Hot)]
    protected override bool SolveInPlace(double* columns, int size, int stride)
    {
        int* pivots = stackalloc int[Panel];
        for (int first = 0; first < size; first += Panel)
        {
            double* corner = columns + (first * stride) + first;
            int rows = size - first;

            // The last panel may be narrow, and takes the right-hand side with it.
            if (!FactorPanel(corner, rows, rows <= Panel ? rows + 1 : Panel, stride, pivots))
            {
                return false;
            }

            if (rows > Panel)
            {
                SolveTopRows(corner, rows, stride, pivots);
                UpdateRest(corner, rows, stride);
            }
        }

        double* solution = columns + (size * stride);
        for (int k = size - 1; k >= 0; k--)
        {
            double* column = columns + (k * stride);
            double value = solution[k] /= column[k];
            int whole = k & -T.Width;
            Subtract(solution, column, value, 0, whole);
            for (int row = whole; row < k; row++)
            {
                solution[row] -= value * column[row];
            }
        }

        return true;
    }

    [MethodImpl(Jit.Hot)]
    private static bool FactorPanel(double* corner, int rows, int width, int stride, int* pivots)
    {
        for (int k = 0; k < Math.Min(Panel, rows); k++)
        {
            double* column = corner + (k * stride);
            int pivot = pivots[k] = Largest(column, k, rows);
            if (!(Math.Abs(column[pivot]) > 0))
            {
                return false;
            }

            for (double* other = corner; other < corner + (width * stride); other += stride)
            {
                (other[k], other[pivot]) = (other[pivot], other[k]);
            }

            double inverse = 1 / column[k];
            for (int row = k + 1; row < Panel; row++)
            {
                column[row] *= inverse;
            }

            for (int row = Panel; row < rows; row += T.Width)
            {
                *(T*)(column + row) *= T.Of(inverse);
            }

            for (double* other = column + stride; other < corner + (width * stride); other += stride)
            {
                double value = other[k];
                for (int row = k + 1; row < Panel; row++)
                {
                    other[row] -= value * column[row];
                }

                Subtract(other, column, value, Panel, rows);
            }
        }

        return true;
    }

    // Swaps the rows to the right of the panel, and makes the top eight of them rows of U.
    [MethodImpl(Jit.Hot)]
    private static void SolveTopRows(double* corner, int rows, int stride, int* pivots)
    {
        double* start = corner + (Panel * stride), end = corner + (rows * stride);
        for (int k = 0; k < Panel; k++)
        {
            nint pivot = pivots[k];
            for (double* column = start; column <= end; column += stride)
            {
                (column[k], column[pivot]) = (column[pivot], column[k]);
            }
        }

        double* a = corner, b = a + stride, c = b + stride, d = c + stride, e = d + stride, f = e + stride, g = f + stride;
        for (double* u = start; u <= end; u += stride)
        {
            double u0 = u[0];
            double u1 = u[1] -= a[1] * u0;
            double u2 = u[2] -= (a[2] * u0) + (b[2] * u1);
            double u3 = u[3] -= (a[3] * u0) + (b[3] * u1) + (c[3] * u2);
            double u4 = u[4] -= (a[4] * u0) + (b[4] * u1) + (c[4] * u2) + (d[4] * u3);
            double u5 = u[5] -= (a[5] * u0) + (b[5] * u1) + (c[5] * u2) + (d[5] * u3) + (e[5] * u4);
            double u6 = u[6] -= (a[6] * u0) + (b[6] * u1) + (c[6] * u2) + (d[6] * u3) + (e[6] * u4) + (f[6] * u5);
            u[7] -= (a[7] * u0) + (b[7] * u1) + (c[7] * u2) + (d[7] * u3) + (e[7] * u4) + (f[7] * u5) + (g[7] * u6);
        }
    }

    // Takes L U from what lies below and to the right. Nearly all the arithmetic is here, with the panel in the first-level cache.
    [MethodImpl(Jit.Hot)]
    private static void UpdateRest(double* corner, int rows, int stride)
    {
        double* a = corner, b = a + stride, c = b + stride, d = c + stride;
        double* e = d + stride, f = e + stride, g = f + stride, h = g + stride;
        for (double* u = h + stride; u <= corner + (rows * stride); u += stride)
        {
            T u0 = T.Of(u[0]), u1 = T.Of(u[1]), u2 = T.Of(u[2]), u3 = T.Of(u[3]);
            T u4 = T.Of(u[4]), u5 = T.Of(u[5]), u6 = T.Of(u[6]), u7 = T.Of(u[7]);
            for (nint row = Panel; row < rows; row += T.Width)
            {
                T rest = T.NegMulAdd(u1, *(T*)(b + row), T.NegMulAdd(u0, *(T*)(a + row), *(T*)(u + row)));
                rest = T.NegMulAdd(u3, *(T*)(d + row), T.NegMulAdd(u2, *(T*)(c + row), rest));
                rest = T.NegMulAdd(u5, *(T*)(f + row), T.NegMulAdd(u4, *(T*)(e + row), rest));
                *(T*)(u + row) = T.NegMulAdd(u7, *(T*)(h + row), T.NegMulAdd(u6, *(T*)(g + row), rest));
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static int Largest(double* column, int from, int to)
    {
        int best = from;
        double largest = 0;
        for (int row = from; row < to; row++)
        {
            if (Math.Abs(column[row]) > largest)
            {
                (best, largest) = (row, Math.Abs(column[row]));
            }
        }

        return best;
    }

    // A last vector may reach into the padding.
    [MethodImpl(Jit.Inline)]
    private static void Subtract(double* target, double* column, double factor, int from, int to)
    {
        for (nint row = from; row < to; row += T.Width)
        {
            *(T*)(target + row) = T.NegMulAdd(T.Of(factor), *(T*)(column + row), *(T*)(target + row));
        }
    }
}
