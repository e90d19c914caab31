namespace Omega.Kernels.WienerHopf;

/// <summary>A family of matrices W(k) to factorise. Each is analytic at 0, where it is real, and tends to I.</summary>
internal interface ISymbol
{
    /// <summary>The lanes of scratch memory that a team needs, beyond those of its nodes.</summary>
    static abstract int SharedSlots { get; }

    /// <summary>
    /// Leaves W in the first four slots of this thread's nodes, using up to <see cref="SymbolRecord.Size"/> of them on the way.
    /// Returns this thread's part of (1/π) ∫ κ d ln k, where κ amplifies round-off. Every thread of a block calls it.
    /// </summary>
    static abstract T Evaluate<T, TStore, TTeam>(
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

/// <summary>A node's slots while its W is evaluated.</summary>
internal static class SymbolRecord
{
    public const int Size = 9;
}

/// <summary>Free isotropic layers, cracked inside one of them.</summary>
internal readonly struct IsotropicSymbol : ISymbol
{
    public static int SharedSlots => 0;

    [MethodImpl(Inline)]
    public static T Evaluate<T, TStore, TTeam>(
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
        where TTeam : struct, ITeam<T>
    {
        Stack<T, TStore> stack = new(stacks, memory, first);
        origin = stack.Origin(out p);
        return SymbolPasses<T, TStore>.Evaluate(stack, p, nodes);
    }
}
