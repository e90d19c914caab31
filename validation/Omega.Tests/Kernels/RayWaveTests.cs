using System.Runtime.CompilerServices;
using Omega.Gpu.Collocation;
using Omega.Kernels.Collocation;
using Omega.Kernels.Lanes;

namespace Omega.Tests.Kernels;

public sealed class RayWaveTests
{
    [Fact]
    public void EveryLaneGivesTheWaveToRoundOff()
    {
        Compare<ScalarLane>();
        Compare<VectorLane>();
        Compare<Vector512Lane>();
    }

    // Neighbouring lanes read different entries of the table.
    private static void Compare<T>()
        where T : unmanaged, ILane<T>
    {
        const double Apart = 0.75;
        double[] re = new double[T.Width], im = new double[T.Width];
        for (double first = 0; first + (Apart * T.Width) < RayWave.Decayed; first += 1.0 / 16)
        {
            Complex<T> wave = RayWave.At(new ArrayMemory(Rules.Waves, 0), T.MulAdd(T.Indices, T.Of(Apart), T.Of(first)));
            new ArrayMemory(re, 0).Write(0, wave.Re);
            new ArrayMemory(im, 0).Write(0, wave.Im);
            for (int lane = 0; lane < T.Width; lane++)
            {
                double s = (first + (Apart * lane)) * RayWave.Step;
                var expected = System.Numerics.Complex.Exp(new(-s / 2, s * Math.Sqrt(0.75)));
                Solve.Near(0, (expected - new System.Numerics.Complex(re[lane], im[lane])).Magnitude, 5e-16, s);
            }
        }
    }

    private readonly struct ArrayMemory(double[] values, int offset) : IMemory<ArrayMemory>
    {
        public ref double this[int index] => ref values[offset + index];

        public ArrayMemory Skip(int count) => new(values, offset + count);

        public T Read<T>(int index)
            where T : unmanaged, ILane<T> => Unsafe.As<double, T>(ref this[index]);

        public void Write<T>(int index, T value)
            where T : unmanaged, ILane<T> => Unsafe.As<double, T>(ref this[index]) = value;

        public void Prefetch(int index)
        {
        }
    }
}
