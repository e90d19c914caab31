using System.Runtime.CompilerServices;
using Omega.Kernels;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.Devices;

/// <summary>Runs an <see cref="ITeamKernel"/> in a workspace: a SIMD lane at a time on a CPU, a team to a stack on a GPU.</summary>
internal class TeamLauncher(Workspace workspace)
{
    /// <summary>Spare columns follow a launch's stacks, up to a multiple of this: the widest lane, and the most teams in a block.</summary>
    public const int Grain = 16;

    private const int Threads = 64;

    // Where the state lies in global memory. Few stacks are then resident, so that the caches hold most of it.
    private const int LargeTeam = 16;

    // Leaves room for 10 warps or more on a multiprocessor. Less would force larger teams, which leave more lanes idle.
    private const int SharedBytes = 16 << 10;

    public Workspace Workspace => workspace;

    /// <param name="kernel">The kernel.</param>
    /// <param name="isSingle">Whether to run it in single precision.</param>
    /// <param name="stacks">How many stacks there are.</param>
    /// <param name="flopsEach">A rough cost of one.</param>
    public virtual void Launch<TKernel>(TKernel kernel, bool isSingle, int stacks, double flopsEach)
        where TKernel : unmanaged, ITeamKernel
    {
        switch (workspace)
        {
            case NativeWorkspace<Vector512Lane> wide:
                Run<TKernel, SingleVector512Lane, Vector512Lane>(wide, kernel, isSingle, stacks);
                break;
            case NativeWorkspace native:
                Run<TKernel, SingleVectorLane, VectorLane>(native, kernel, isSingle, stacks);
                break;
            case not null when isSingle:
                RunOnDevice<TKernel, SingleLane>(kernel, stacks, flopsEach / 16);
                break;
            default:
                RunOnDevice<TKernel, ScalarLane>(kernel, stacks, flopsEach);
                break;
        }
    }

    /// <summary>The columns that <see cref="LaunchLarge"/> reads for this many stacks.</summary>
    public int Padded(int stacks)
    {
        int grain = workspace is AcceleratorWorkspace ? Threads / LargeTeam : workspace.Pitch;
        return (stacks + grain - 1) & -grain;
    }

    /// <summary>Runs a kernel in double precision whose state may be too large for shared memory. It may allocate.</summary>
    public void LaunchLarge<TKernel>(TKernel kernel, int stacks, double flopsEach)
        where TKernel : unmanaged, ITeamKernel
    {
        if (workspace is not AcceleratorWorkspace { DeviceId: not DeviceName.IlgpuCpu } device)
        {
            Launch(kernel, isSingle: false, stacks, flopsEach);
            return;
        }

        const int Teams = Threads / LargeTeam;
        int scratch = device.Allocate(checked(Padded(stacks) * kernel.ScratchSlots));
        LaunchShape shape = new(Padded(stacks) / Teams, Threads, SharedBytes: Threads * sizeof(double), Teams * flopsEach);
        device.LaunchOnDevice(new LargeTeamLoop<TKernel>(kernel, LargeTeam, scratch), shape);
    }

    protected static void Run<TKernel, TSingle, TDouble>(NativeWorkspace native, TKernel kernel, bool isSingle, int stacks)
        where TKernel : unmanaged, ITeamKernel
        where TSingle : unmanaged, IReal<TSingle>
        where TDouble : unmanaged, IReal<TDouble>
    {
        if (isSingle)
        {
            Run<TKernel, TSingle>(native, kernel, stacks);
        }
        else
        {
            Run<TKernel, TDouble>(native, kernel, stacks);
        }
    }

    private static unsafe void Run<TKernel, T>(NativeWorkspace native, TKernel kernel, int stacks)
        where TKernel : unmanaged, ITeamKernel
        where T : unmanaged, IReal<T>
    {
        PointerStore<T> memory = new(native.Start), scratch = new(native.Shared(kernel.ScratchSlots * sizeof(T)));
        for (int first = 0; first < stacks; first += T.Width)
        {
            kernel.Run<T, PointerStore<T>, Solo<T>>(first, memory, scratch, default);
        }
    }

    private void RunOnDevice<TKernel, T>(TKernel kernel, int stacks, double flopsEach)
        where TKernel : unmanaged, ITeamKernel
        where T : unmanaged, IReal<T>
    {
        // ILGPU's CPU accelerator gives each thread of a block a real one, so that a barrier costs more than a stack.
        AcceleratorWorkspace device = (AcceleratorWorkspace)workspace;
        int slots = kernel.ScratchSlots, size = Unsafe.SizeOf<T>(), teams = Grain;
        if (device.DeviceId == DeviceName.IlgpuCpu)
        {
            device.LaunchOnDevice(new SoloLoop<TKernel, T>(kernel), new(Groups: stacks, Threads: 1, slots * size, flopsEach));
            return;
        }

        // The smallest team whose block fits. It depends on the grid alone, and so does the order of its sums.
        while (teams > 1 && teams * slots * size > SharedBytes)
        {
            teams /= 2;
        }

        // With nodes an odd number of slots apart, teams an odd multiple of their size apart meet in no memory bank.
        int teamSize = Threads / teams;
        slots = (((slots + teamSize - 1) / teamSize) | 1) * teamSize;
        LaunchShape shape = new(
            Groups: (stacks + teams - 1) / teams,
            Threads: Threads,
            SharedBytes: (Threads + (teams * slots)) * size,
            FlopsPerGroup: teams * flopsEach);
        device.LaunchOnDevice(new TeamLoop<TKernel, T>(kernel, teamSize, slots), shape);
    }
}
