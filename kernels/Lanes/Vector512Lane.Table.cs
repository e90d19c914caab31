using System.Runtime.Intrinsics;

namespace Omega.Kernels.Lanes;

/// <content>What only collocation's tables need.</content>
internal readonly partial struct Vector512Lane
{
    [MethodImpl(Inline)]
    public static Vector512Lane Abs(Vector512Lane a) => Wrap(Vector512.Abs(a.value));

    [MethodImpl(Inline)]
    public static Complex<Vector512Lane> GatherComplex<TMemory>(TMemory source, Vector512Lane indices)
        where TMemory : struct, IMemory<TMemory>
    {
        Gather256.Pairs(source, indices.value.GetLower(), out var lowRe, out var lowIm);
        Gather256.Pairs(source, indices.value.GetUpper(), out var highRe, out var highIm);
        return new(Wrap(Vector512.Create(lowRe, highRe)), Wrap(Vector512.Create(lowIm, highIm)));
    }

    [MethodImpl(Inline)]
    public static void GatherFours<TMemory>(
        TMemory source,
        ref double offsets,
        out Vector512Lane a,
        out Vector512Lane b,
        out Vector512Lane c,
        out Vector512Lane d)
        where TMemory : struct, IMemory<TMemory>
    {
        Gather256.Fours(source, ref offsets, out var lowA, out var lowB, out var lowC, out var lowD);
        Gather256.Fours(source, ref Unsafe.Add(ref offsets, 4), out var highA, out var highB, out var highC, out var highD);
        a = Wrap(Vector512.Create(lowA, highA));
        b = Wrap(Vector512.Create(lowB, highB));
        c = Wrap(Vector512.Create(lowC, highC));
        d = Wrap(Vector512.Create(lowD, highD));
    }
}
