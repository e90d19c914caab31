namespace Omega.Kernels.Lanes;

/// <content>What only collocation's table needs.</content>
internal readonly partial struct ScalarLane
{
    public static void StoreTriples<TMemory>(TMemory target, ScalarLane a, ScalarLane b, ScalarLane c)
        where TMemory : struct, IMemory<TMemory>
    {
        target[0] = a.value;
        target[1] = b.value;
        target[2] = c.value;
    }

    public static void GatherPairs<TMemory>(TMemory source, ref double offsets, out ScalarLane first, out ScalarLane second)
        where TMemory : struct, IMemory<TMemory>
    {
        first = new(source[Offsets.Read(offsets)]);
        second = new(source[Offsets.Read(offsets) + 1]);
    }
}
