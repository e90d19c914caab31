using System.Runtime.InteropServices;

namespace Omega.Gpu.LinearAlgebra;

/// <summary>LAPACK's <c>dgesv</c>, which MKL and OpenBLAS export alike.</summary>
internal sealed unsafe class LapackSolver : LinearSolver
{
    // MKL's results depend on the alignment of its arguments.
    private const int Alignment = 64;

    [ThreadStatic]
    private static double[]? pinned;

    private readonly delegate* unmanaged[Cdecl]<long*, long*, double*, long*, long*, double*, long*, long*, void> dgesv;

    private LapackSolver(string name, nint function)
    {
        Name = name;
        dgesv = (delegate* unmanaged[Cdecl]<long*, long*, double*, long*, long*, double*, long*, long*, void>)function;
    }

    public override string Name { get; }

    public static LapackSolver? TryMkl() =>
        TryLoad("MKL", "MKL_Set_Num_Threads", ["libmkl_rt.so.2", "libmkl_rt.so", "mkl_rt.2.dll", "mkl_rt.dll", "libmkl_rt.2.dylib", "libmkl_rt.dylib"]);

    public static LapackSolver? TryOpenBlas() =>
        TryLoad("OpenBLAS", "openblas_set_num_threads", ["libopenblas.so.0", "libopenblas.so", "libopenblas.dll", "openblas.dll", "libopenblas.dylib"]);

    protected override void SolveInPlace(Span<double> matrix, Span<double> vector)
    {
        int length = matrix.Length + vector.Length + (Alignment / sizeof(double));
        if (pinned is null || pinned.Length < length)
        {
            pinned = GC.AllocateUninitializedArray<double>(length, pinned: true);
        }

        // On a little-endian machine, zero-extended 64-bit integers suit both of LAPACK's integer widths.
        long size = vector.Length, columns = 1, info = 0;
        long* pivots = stackalloc long[vector.Length];
        fixed (double* start = pinned)
        {
            double* a = (double*)(((nint)start + Alignment - 1) & -Alignment);
            Span<double> b = new(a + matrix.Length, vector.Length);
            matrix.CopyTo(new(a, matrix.Length));
            vector.CopyTo(b);
            dgesv(&size, &columns, a, &size, pivots, a + matrix.Length, &size, &info);
            b.CopyTo(vector);
        }

        if (info != 0)
        {
            vector.Fill(double.NaN);
        }
    }

    private static LapackSolver? TryLoad(string name, string setThreads, string[] files)
    {
        foreach (string file in files)
        {
            if (NativeLibrary.TryLoad(file, out nint library) && NativeLibrary.TryGetExport(library, "dgesv_", out nint function))
            {
                // Each worker solves its own small systems; threads inside a solve would only contend, and change the digits.
                if (NativeLibrary.TryGetExport(library, setThreads, out nint setter))
                {
                    ((delegate* unmanaged[Cdecl]<int, void>)setter)(1);
                }

                return new(name, function);
            }
        }

        return null;
    }
}
