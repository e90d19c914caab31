using MathNet.Numerics;
using MathNet.Numerics.Providers.LinearAlgebra;

namespace Omega.Gpu.LinearAlgebra;

/// <summary>Math.NET's LU: its MKL provider if the build includes that (<c>-p:UseMathNetMkl=true</c>), else managed code.</summary>
internal sealed class MathNetSolver : LinearSolver
{
    [ThreadStatic]
    private static Dictionary<int, (double[] Matrix, double[] Vector, int[] Pivots)>? arrays;

    public override string Name { get; } = Control.TryUseNativeMKL() ? "Math.NET (MKL provider)" : "Math.NET (managed)";

    protected override void SolveInPlace(Span<double> matrix, Span<double> vector)
    {
        // The provider takes only arrays of the exact size.
        int size = vector.Length;
        arrays ??= [];
        if (!arrays.TryGetValue(size, out (double[] Matrix, double[] Vector, int[] Pivots) work))
        {
            arrays[size] = work = (new double[matrix.Length], new double[size], new int[size]);
        }

        matrix.CopyTo(work.Matrix);
        vector.CopyTo(work.Vector);
        LinearAlgebraControl.Provider.LUFactor(work.Matrix, size, work.Pivots);
        LinearAlgebraControl.Provider.LUSolveFactored(1, work.Matrix, size, work.Pivots, work.Vector);
        work.Vector.CopyTo(vector);
    }
}
