namespace Omega.Kernels.WienerHopf;

/// <summary>A launch of <see cref="RefineKernel{TSymbol, TSize}"/>.</summary>
/// <param name="Stacks">The problems.</param>
/// <param name="Grid">
/// An even number N of nodes, and one more point for k = 0. Row i of its Hilbert matrix has the columns with i − j odd.
/// </param>
/// <param name="Weights">N numbers for each of the <see cref="WeightRows"/>.</param>
/// <param name="Results">Receives a <see cref="FactorRows"/>.</param>
/// <param name="Threshold">The sum of |X|² over the nodes below which only the step at k = 0 is left to take.</param>
internal readonly record struct RefineLayout(StackLayout Stacks, GridLayout Grid, int Weights, Rows Results, double Threshold);

/// <summary>The size of a symbol's matrices, which chooses their types.</summary>
internal interface IMatrixSize
{
    static abstract int Order { get; }

    /// <summary>Runs <see cref="Factorisation{T, TStore, TMatrix, THermitian}"/> on matrices of this size.</summary>
    static abstract void Factorise<T, TStore, TTeam>(
        in RefineLayout layout, int first, TStore memory, Nodes<T, TStore> points, T p, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>;
}

/// <summary>Evaluates any symbol on one grid, and factorises it to a threshold. It runs in double precision only.</summary>
internal readonly record struct RefineKernel<TSymbol, TSize>(RefineLayout Layout) : ITeamKernel
    where TSymbol : unmanaged, ISymbol<TSize>
    where TSize : unmanaged, IMatrixSize
{
    public int ScratchSlots => ((Layout.Grid.Nodes + 1) * WilsonRecord.Size(TSize.Order)) + TSymbol.SharedSlots;

    [MethodImpl(Hot)]
    public void Run<T, TStore, TTeam>(int first, TStore memory, TStore scratch, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>
    {
        int count = Layout.Grid.Nodes + 1, slots = WilsonRecord.Size(TSize.Order);
        Nodes<T, TStore> points = new(scratch, slots, memory.Skip(Layout.Grid.Points), count, team.Rank, team.Size);
        T p = TSymbol.Evaluate(Layout.Stacks, memory, first, points, shared: points.State(count), team);
        team.Barrier();
        TSize.Factorise(Layout, first, memory, points, p, team);
    }
}

/// <summary>Shear and opening.</summary>
internal readonly struct TwoByTwo : IMatrixSize
{
    public static int Order => 2;

    [MethodImpl(Inline)]
    public static void Factorise<T, TStore, TTeam>(
        in RefineLayout layout, int first, TStore memory, Nodes<T, TStore> points, T p, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T> =>
        Factorisation<T, TStore, Matrix2<T>, Hermitian2<T>>.Run(layout, first, memory, points, p, team);
}

/// <summary>Shear, opening and tearing.</summary>
internal readonly struct ThreeByThree : IMatrixSize
{
    public static int Order => 3;

    [MethodImpl(Inline)]
    public static void Factorise<T, TStore, TTeam>(
        in RefineLayout layout, int first, TStore memory, Nodes<T, TStore> points, T p, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T> =>
        Factorisation<T, TStore, Matrix3<T>, Hermitian3<T>>.Run(layout, first, memory, points, p, team);
}
