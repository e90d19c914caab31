using MathNet.Numerics.Providers.LinearAlgebra;

namespace Omega.Gpu.LinearAlgebra;

/// <summary>The LU of one of Math.NET's providers of linear algebra. Its providers of FFTs and sparse solvers are left alone.</summary>
internal sealed unsafe class MathNetSolver(ILinearAlgebraProvider provider) : LinearSolver
{
    private const string ProviderVariable = "MathNetNumericsLAProvider";

    [ThreadStatic]
    private static Dictionary<int, (double[] Matrix, double[] Vector, int[] Pivots)>? arrays;

    private static string? untold;

    public override string Name => $"Math.NET, {provider}";

    /// <summary>The native provider that the application uses or references, as with <c>-p:UseMathNetMkl=true</c>.</summary>
    public static LinearSolver? TryNative()
    {
        SurviveBadProvider(null);
        bool native = LinearAlgebraControl.Provider is not ManagedLinearAlgebraProvider || LinearAlgebraControl.TryUseNativeMKL();
        return native ? new MathNetSolver(LinearAlgebraControl.Provider) : null;
    }

    /// <summary>Replaces a provider that the environment names and every matrix would throw on, and says so once.</summary>
    public static void SurviveBadProvider(Action<string>? notice)
    {
        if (Environment.GetEnvironmentVariable(ProviderVariable) is { } wanted && !HasProvider())
        {
            untold = $"{ProviderVariable} = {wanted} will not load, so Math.NET uses its managed code";
        }

        if (notice is not null && Interlocked.Exchange(ref untold, null) is { } message)
        {
            notice(message);
        }
    }

    protected override bool SolveInPlace(double* columns, int size, int stride)
    {
        // A provider takes only arrays of the exact size.
        arrays ??= [];
        if (!arrays.TryGetValue(size, out (double[] Matrix, double[] Vector, int[] Pivots) work))
        {
            arrays[size] = work = (new double[size * size], new double[size], new int[size]);
        }

        for (int column = 0; column < size; column++)
        {
            new Span<double>(columns + (column * stride), size).CopyTo(work.Matrix.AsSpan(column * size));
        }

        Span<double> vector = new(columns + (size * stride), size);
        vector.CopyTo(work.Vector);
        provider.LUFactor(work.Matrix, size, work.Pivots);
        provider.LUSolveFactored(1, work.Matrix, size, work.Pivots, work.Vector);
        work.Vector.CopyTo(vector);
        return Array.TrueForAll(work.Vector, double.IsFinite);
    }

    private static bool HasProvider()
    {
        try
        {
            return LinearAlgebraControl.Provider is not null;
        }
        catch (Exception)
        {
            // What is thrown depends on the provider, and on how far its loading got.
            LinearAlgebraControl.UseManaged();
            return false;
        }
    }
}
