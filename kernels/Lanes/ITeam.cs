namespace Omega.Kernels.Lanes;

/// <summary>
/// The threads that share one lane's work and its scratch memory. On a GPU several teams make up a block,
/// whose threads must all reach each of these methods.
/// </summary>
internal interface ITeam<T>
    where T : unmanaged, IReal<T>
{
    /// <summary>This thread, from 0 to <see cref="Size"/> − 1.</summary>
    int Rank { get; }

    int Size { get; }

    /// <summary>Makes what the team wrote to its scratch memory visible to all of it.</summary>
    void Barrier();

    /// <summary>The sum of the threads' values, in a fixed order.</summary>
    T Sum(T value);

    T Max(T value);

    /// <summary>Whether a &lt; b in any lane of any team that shares this one's barriers. A team's threads pass like values.</summary>
    bool AnyLess(T a, T b);
}

/// <summary>A CPU thread, which has its SIMD lane to itself.</summary>
internal readonly struct Solo<T> : ITeam<T>
    where T : unmanaged, IReal<T>
{
    public int Rank => 0;

    public int Size => 1;

    public void Barrier()
    {
        // There is no other thread to wait for.
    }

    [MethodImpl(Inline)]
    public T Sum(T value) => value;

    [MethodImpl(Inline)]
    public T Max(T value) => value;

    [MethodImpl(Inline)]
    public bool AnyLess(T a, T b) => T.AnyLess(a, b);
}
