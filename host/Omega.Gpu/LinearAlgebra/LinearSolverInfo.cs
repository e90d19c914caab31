using Omega.Gpu.LinearAlgebra;

namespace Omega.Gpu;

/// <summary>The library that solves collocation's linear systems in this process. Asking loads it.</summary>
public static class LinearSolverInfo
{
    /// <summary>Its name, such as <c>MKL</c> or <c>OpenBLAS</c>.</summary>
    public static string Name => LinearSolver.Problem is null ? LinearSolver.Best.Name : "none";

    /// <summary>The native library's file; null if there is none.</summary>
    public static string? File => LinearSolver.Best.File;

    /// <summary>Why the library that the environment names cannot be used, which stops collocation; otherwise null.</summary>
    public static string? Problem => LinearSolver.Problem;
}
