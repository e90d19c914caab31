using System.Runtime.InteropServices;

namespace Omega.Gpu.LinearAlgebra;

/// <summary>LAPACK's <c>dgesv</c>, which MKL, OpenBLAS and others export alike.</summary>
internal sealed unsafe class LapackSolver : LinearSolver
{
    private const int MklSequentialLayer = 1;

    [ThreadStatic]
    private static LapackSolver? readyOnThisThread;

    private readonly nint library;
    private readonly delegate* unmanaged[Cdecl]<long*, long*, double*, long*, long*, double*, long*, long*, void> dgesv;
    private readonly delegate* unmanaged[Cdecl]<int, void> setThreads;

    private LapackSolver(nint library, nint function)
    {
        this.library = library;
        dgesv = (delegate* unmanaged[Cdecl]<long*, long*, double*, long*, long*, double*, long*, long*, void>)function;
        nint mkl = Export(library, "MKL_Set_Num_Threads"), openBlas = Export(library, "openblas_set_num_threads");
        Name = mkl != 0 ? "MKL" : openBlas != 0 ? "OpenBLAS" : "LAPACK";
        setThreads = (delegate* unmanaged[Cdecl]<int, void>)(mkl != 0 ? mkl : openBlas);

        // MKL's usual layer needs Intel's OpenMP, which lies in another folder, and ends the process if that is not found.
        var setLayer = (delegate* unmanaged[Cdecl]<int, int>)Export(library, "MKL_Set_Threading_Layer");
        if (setLayer != null && Environment.GetEnvironmentVariable("MKL_THREADING_LAYER") is null)
        {
            _ = setLayer(MklSequentialLayer);
        }
    }

    public override string Name { get; }

    public override string? File => LapackFiles.Loaded(library, (nint)dgesv);

    public static LapackSolver? TryMkl() =>
        FirstOf(LapackFiles.Mkl(LapackFiles.ThisPlatform, Environment.GetEnvironmentVariable));

    public static LapackSolver? TryOpenBlas() => FirstOf(LapackFiles.OpenBlas(LapackFiles.ThisPlatform));

    /// <summary>Loads a path, or a name on the library path. <paramref name="failure"/> ends a sentence about the file.</summary>
    public static LapackSolver? TryLoad(string file, out string? failure)
    {
        bool exists = System.IO.File.Exists(file);
        if (!NativeLibrary.TryLoad(exists ? Path.GetFullPath(file) : file, out nint library))
        {
            failure = exists ? "will not load: it is no library for this machine, or needs one that is missing" : "was not found";
            return null;
        }

        return Bind(library, out failure);
    }

    protected override bool SolveInPlace(double* columns, int size, int stride)
    {
        // Each worker solves its own small systems; threads inside a solve would only contend, and change the digits.
        // OpenMP keeps its count for each calling thread.
        if (readyOnThisThread != this && setThreads != null)
        {
            setThreads(1);
            readyOnThisThread = this;
        }

        // On a little-endian machine, zero-extended 64-bit integers suit both of LAPACK's integer widths.
        long order = size, leading = stride, rightSides = 1, info = 0;
        long* pivots = stackalloc long[size];
        dgesv(&order, &rightSides, columns, &leading, pivots, columns + (size * stride), &leading, &info);
        return info == 0;
    }

    private static LapackSolver? FirstOf(IEnumerable<string> files)
    {
        foreach (string file in files)
        {
            if (NativeLibrary.TryLoad(file, out nint library) && Bind(library, out _) is { } solver)
            {
                return solver;
            }
        }

        return null;
    }

    private static LapackSolver? Bind(nint library, out string? failure)
    {
        nint function = Export(library, "dgesv_") is not 0 and var found ? found : Export(library, "dgesv");
        if (function == 0)
        {
            failure = "has no dgesv";
            return null;
        }

        // x + 3y = 7 and 2x + y = 4.
        LapackSolver solver = new(library, function);
        ReadOnlySpan<double> solution = solver.Solve([1, 2, 3, 1, 7, 4], 2);
        bool right = Math.Abs(solution[0] - 1) + Math.Abs(solution[1] - 2) < 1e-12;
        failure = right ? null : "solves a test system wrongly";
        return right ? solver : null;
    }

    private static nint Export(nint library, string name) =>
        NativeLibrary.TryGetExport(library, name, out nint address) ? address : 0;
}
