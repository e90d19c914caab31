using Omega.Gpu.Devices;

namespace Omega.Gpu.Collocation;

/// <summary>Has a spare core compile the native kernels, which takes a tenth of a second, while the caller readies its work.</summary>
internal static class Warmup
{
    private static int started;

    /// <summary>Does so once in a process, if these options are likely to need the kernels.</summary>
    public static void Start(SolverOptions options)
    {
        bool wanted = options is { Method: SolveMethod.Collocation, Threads: > 1, Device: DeviceName.Auto or DeviceName.Cpu };
        if (wanted && Interlocked.Exchange(ref started, 1) == 0)
        {
            _ = Task.Run(BuildASmallSystem);
        }
    }

    private static void BuildASmallSystem()
    {
        using Workspace workspace = NativeWorkspace.Widest();
        TableBuilder tables = new(workspace);
        CrackCase crack = new(Alpha: 0, Beta: 0, Lambda0: 1, Lambda: 0.5);
        tables.Build([crack], new() { FineStep = 1e-2, CoarseStep = 0.1 }, new string?[1]);
        new SystemBuilder(workspace, tables).Build([0], SolverOptions.MinTerms, treatFarRows: true);
    }
}
