namespace Omega.Kernels.Collocation;

/// <summary>
/// e^(ikζ) on the ray, to an absolute 5e−16. There it is e^(cs), with s = |k|ζ and c = e^(2πi/3). A table holds it at
/// whole steps of s, and a series gives the rest. That takes half the arithmetic of an exponential, a sine and a cosine.
/// </summary>
internal static class RayWave
{
    public const double Step = 0.25;

    /// <summary>From this many steps on, the wave is below e^(−42), and is taken as zero.</summary>
    public const int Decayed = 336;

    /// <summary>The doubles in the table: a complex number for each step, the last being zero.</summary>
    public const int TableSize = 2 * (Decayed + 1);

    // Step^n / n!
    private const double C1 = Step, C2 = C1 * Step / 2, C3 = C2 * Step / 3, C4 = C3 * Step / 4, C5 = C4 * Step / 5;
    private const double C6 = C5 * Step / 6, C7 = C6 * Step / 7, C8 = C7 * Step / 8, C9 = C8 * Step / 9;
    private const double C10 = C9 * Step / 10;

    /// <summary>The wave at s = <paramref name="steps"/> · Step, for 0 to <see cref="Decayed"/> steps.</summary>
    [MethodImpl(Inline)]
    public static Complex<T> At<T, TMemory>(TMemory table, T steps)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        T biased = steps + T.Of(Offsets.Bias);
        T x = steps - (biased - T.Of(Offsets.Bias)), square = x * x, cube = square * x;

        // Since c³ = 1, the series is A + cB + c²C, where each of those takes every third power of x.
        T a = Elementary<T>.Horner(cube, T.Of(C9), C6, C3, 1.0);
        T bOverX = Elementary<T>.Horner(cube, T.Of(C10), C7, C4, C1);
        T c = square * T.MulAdd(T.MulAdd(T.Of(C8), cube, T.Of(C5)), cube, T.Of(C2));
        T re = T.MulAdd(T.MulAdd(bOverX, x, c), T.Of(-0.5), a), im = T.MulSub(bOverX, x, c) * T.Of(RayKernel.CosRay);
        return T.GatherComplex(table, biased) * new Complex<T>(re, im);
    }
}
