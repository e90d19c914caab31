namespace Omega.Kernels.Lanes;

/// <content>What only collocation's table needs.</content>
internal partial interface ILane<T>
{
    /// <summary>Loads a₀, b₀, c₀, a₁, b₁, c₁, ….</summary>
    static abstract void LoadTriples<TMemory>(TMemory source, out T a, out T b, out T c)
        where TMemory : struct, IMemory<TMemory>;

    /// <summary>For each lane, the two doubles at its own offset in <paramref name="source"/>. See <see cref="Offsets"/>.</summary>
    static abstract void GatherPairs<TMemory>(TMemory source, ref double offsets, out T first, out T second)
        where TMemory : struct, IMemory<TMemory>;
}
