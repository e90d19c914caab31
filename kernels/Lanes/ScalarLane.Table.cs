namespace Omega.Kernels.Lanes;

/// <content>What only collocation's tables need.</content>
internal readonly partial struct ScalarLane
{
    public static ScalarLane Abs(ScalarLane a) => new(Math.Abs(a.value));

    public static Complex<ScalarLane> GatherComplex<TMemory>(TMemory source, ScalarLane indices)
        where TMemory : struct, IMemory<TMemory>
    {
        TMemory pair = source.Skip(2 * Offsets.Read(indices.value));
        return new(new(pair[0]), new(pair[1]));
    }

    public static void GatherFours<TMemory>(
        TMemory source, ref double offsets, out ScalarLane a, out ScalarLane b, out ScalarLane c, out ScalarLane d)
        where TMemory : struct, IMemory<TMemory>
    {
        TMemory four = source.Skip(Offsets.Read(offsets));
        a = new(four[0]);
        b = new(four[1]);
        c = new(four[2]);
        d = new(four[3]);
    }
}
