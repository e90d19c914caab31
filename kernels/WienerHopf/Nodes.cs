namespace Omega.Kernels.WienerHopf;

/// <summary>A grid's nodes, each with <paramref name="slots"/> lanes of scratch memory. A team's threads take them in turn.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Nodes<T, TStore>(TStore scratch, int slots, TStore points, int count, int first, int step)
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    public readonly int Count = count;

    /// <summary>This thread's first node.</summary>
    public readonly int First = first;

    /// <summary>The distance to its next.</summary>
    public readonly int Step = step;

    private readonly TStore scratch = scratch;
    private readonly TStore points = points;
    private readonly int slots = slots;

    [MethodImpl(Inline)]
    public TStore State(int node) => scratch.Skip(node * (slots * T.Width));

    [MethodImpl(Inline)]
    public Nodes<T, TStore> Slice(int start, int length) => new(State(start), slots, Point(start), length, First, Step);

    /// <summary>The node's <see cref="PointRecord"/>.</summary>
    [MethodImpl(Inline)]
    public TStore Point(int node) => points.Skip(node * PointRecord.Size);
}
