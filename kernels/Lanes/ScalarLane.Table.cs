namespace Omega.Kernels.Lanes;

/// <content>What only collocation's table needs.</content>
internal readonly partial struct ScalarLane
{
    public static void LoadTriples<TMemory>(TMemory source, out ScalarLane a, out ScalarLane b, out ScalarLane c)
        where TMemory : struct, IMemory<TMemory>
    {
        a = new(source[0]);
        b = new(source[1]);
        c = new(source[2]);
    }

    public static void GatherPairs<TMemory>(TMemory source, ref double offsets, out ScalarLane first, out ScalarLane second)
        where TMemory : struct, IMemory<TMemory>
    {
        first = new(source[Offsets.Read(offsets)]);
        second = new(source[Offsets.Read(offsets) + 1]);
    }
}
