namespace Omega.Kernels.Lanes;

/// <content>What only collocation's tables need.</content>
internal partial interface ILane<T>
{
    static abstract T Abs(T a);

    /// <summary>For each lane, one of the pairs of doubles in <paramref name="source"/>.</summary>
    /// <param name="source">The pairs.</param>
    /// <param name="indices">Each lane's pair, plus <see cref="Offsets.Bias"/>.</param>
    static abstract Complex<T> GatherComplex<TMemory>(TMemory source, T indices)
        where TMemory : struct, IMemory<TMemory>;

    /// <summary>For each lane, the four doubles at its own offset. See <see cref="Offsets"/>.</summary>
    static abstract void GatherFours<TMemory>(TMemory source, ref double offsets, out T a, out T b, out T c, out T d)
        where TMemory : struct, IMemory<TMemory>;
}
