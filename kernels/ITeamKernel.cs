namespace Omega.Kernels;

/// <summary>
/// A stage in either precision, with its state in scratch memory: the first cache of a CPU, the shared memory of a GPU.
/// Its offsets count the numbers of its own lane type.
/// </summary>
internal interface ITeamKernel
{
    /// <summary>The lanes of scratch memory that it needs.</summary>
    int ScratchSlots { get; }

    /// <summary>Solves the <c>T.Width</c> stacks that start at <paramref name="first"/>.</summary>
    void Run<T, TStore, TTeam>(int first, TStore memory, TStore scratch, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>;
}
