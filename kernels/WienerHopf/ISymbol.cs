namespace Omega.Kernels.WienerHopf;

/// <summary>
/// A family of Hermitian matrices W(k) to factorise, each real at 0 and I at infinity. Every thread of a block
/// calls <c>Evaluate</c>, which leaves W in the first slots of that thread's nodes.
/// </summary>
internal interface ISymbol<TSize>
    where TSize : IMatrixSize
{
    /// <summary>The lanes of scratch memory that a team needs, beyond those of its nodes.</summary>
    static abstract int SharedSlots { get; }

    /// <summary>Returns p. It may use all of a <see cref="WilsonRecord"/> on the way.</summary>
    static abstract T Evaluate<T, TStore, TTeam>(
        StackLayout stacks, TStore memory, int first, Nodes<T, TStore> nodes, TStore shared, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>;
}

/// <summary>A symbol that can be certified where it is analytic at 0 and at infinity, in either precision.</summary>
internal interface ICertifiableSymbol : ISymbol<TwoByTwo>
{
    /// <summary>The slots of a node that it uses on the way.</summary>
    const int NodeSlots = 9;

    /// <summary>
    /// Also gives W₀ by beam theory, and p. Returns this thread's part of (1/π) ∫ κ d ln k, where κ amplifies round-off.
    /// </summary>
    static abstract T EvaluateAnalytic<T, TStore, TTeam>(
        StackLayout stacks,
        TStore memory,
        int first,
        Nodes<T, TStore> nodes,
        TStore shared,
        TTeam team,
        out Symmetric<T> origin,
        out T p)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>;
}
