using ILGPU;
using Omega.Kernels;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.Devices;

/// <summary>
/// Runs a kernel on an accelerator, with <paramref name="TeamSize"/> neighbouring threads to a stack.
/// A block's shared memory holds a number for each thread, and then <paramref name="Slots"/> for each team.
/// </summary>
internal readonly record struct TeamLoop<TKernel, T>(TKernel Kernel, int TeamSize, int Slots) : IDeviceKernel
    where TKernel : unmanaged, ITeamKernel
    where T : unmanaged, IReal<T>
{
    public void Run<TGroup>(TGroup group, ArrayView<float> memory)
        where TGroup : struct, IDeviceGroup<TGroup>
    {
        ViewStore<T> shared = new(SharedMemory.GetDynamic<T>(), 0);
        int team = group.Thread / TeamSize, stack = (group.Index * (group.Threads / TeamSize)) + team;
        ViewStore<T> scratch = shared.Skip(group.Threads + (team * Slots));
        Kernel.Run<T, ViewStore<T>, BlockTeam<T>>(stack, new(memory.Cast<T>(), 0), scratch, new(shared, TeamSize));
    }
}

/// <summary>Runs teams in double precision, with their state in global memory from <paramref name="Scratch"/>.</summary>
internal readonly record struct LargeTeamLoop<TKernel>(TKernel Kernel, int TeamSize, int Scratch) : IDeviceKernel
    where TKernel : unmanaged, ITeamKernel
{
    public void Run<TGroup>(TGroup group, ArrayView<float> memory)
        where TGroup : struct, IDeviceGroup<TGroup>
    {
        ViewStore<ScalarLane> shared = new(SharedMemory.GetDynamic<ScalarLane>(), 0), all = new(memory.Cast<ScalarLane>(), 0);
        int stack = (group.Index * (group.Threads / TeamSize)) + (group.Thread / TeamSize);
        Kernel.Run<ScalarLane, ViewStore<ScalarLane>, BlockTeam<ScalarLane>>(
            stack, all, all.Skip(Scratch + (stack * Kernel.ScratchSlots)), new(shared, TeamSize));
    }
}

/// <summary>Runs a kernel with a block of one thread for each stack.</summary>
internal readonly record struct SoloLoop<TKernel, T>(TKernel Kernel) : IDeviceKernel
    where TKernel : unmanaged, ITeamKernel
    where T : unmanaged, IReal<T>
{
    public void Run<TGroup>(TGroup group, ArrayView<float> memory)
        where TGroup : struct, IDeviceGroup<TGroup> =>
        Kernel.Run<T, ViewStore<T>, Solo<T>>(group.Index, new(memory.Cast<T>(), 0), new(SharedMemory.GetDynamic<T>(), 0), default);
}

/// <summary>
/// A position in a device's global or shared memory. The offset is as wide as an address, which lets the assembler
/// fold the steps of an unrolled loop into its loads. An int might wrap, and would cost an address for each step.
/// </summary>
internal readonly struct ViewStore<T>(ArrayView<T> view, long offset) : IStore<T, ViewStore<T>>
    where T : unmanaged, IReal<T>
{
    public T this[int slot]
    {
        // Taking the view first lets the assembler fold a constant slot into the address.
        get => view.SubView(offset)[slot];
        set => view.SubView(offset)[slot] = value;
    }

    public ViewStore<T> Skip(int numbers) => new(view, offset + numbers);

    public T Broadcast(int index) => this[index];

    public T Singles(int index) => T.OfSingle(view.Cast<float>()[(T.IsSingle ? offset : 2 * offset) + index]);
}

/// <summary>A team of a power of two threads, which combine their values through shared memory.</summary>
internal readonly struct BlockTeam<T>(ViewStore<T> parts, int size) : ITeam<T>
    where T : unmanaged, IReal<T>
{
    public int Rank => Group.IdxX & (size - 1);

    public int Size => size;

    public void Barrier() => Group.Barrier();

    public T Sum(T value)
    {
        ViewStore<T> own = Share(value);
        T sum = own[0];
        for (int rank = 1; rank < size; rank++)
        {
            sum += own[rank];
        }

        return sum;
    }

    public T Max(T value)
    {
        ViewStore<T> own = Share(value);
        T largest = own[0];
        for (int rank = 1; rank < size; rank++)
        {
            largest = Elementary<T>.Max(largest, own[rank]);
        }

        return largest;
    }

    public bool AnyLess(T a, T b)
    {
        Share(T.IfLess(a, b, T.Of(1.0), T.Of(0.0)));
        T votes = parts[0];
        for (int thread = size; thread < Group.DimX; thread += size)
        {
            votes += parts[thread];
        }

        return T.AnyLess(T.Of(0.0), votes);
    }

    // The first barrier lets every thread finish reading the values shared before.
    private ViewStore<T> Share(T value)
    {
        ViewStore<T> all = parts;
        Group.Barrier();
        all[Group.IdxX] = value;
        Group.Barrier();
        return all.Skip(Group.IdxX - Rank);
    }
}
