using ILGPU.Runtime.OpenCL;
using Omega.Gpu.Devices;
using Omega.Kernels;
using Omega.Kernels.Lanes;

namespace Omega.Tests.Kernels;

/// <summary>Oclgrind's check for data races. It replaces OpenCL for a whole process, so these tests start another to run in it.</summary>
public sealed class RaceTests
{
    [Fact]
    public void NoKernelHasARace() => Assert.Equal(string.Empty, FindingsIn(nameof(EveryKernel)));

    [Fact]
    public void AMissingBarrierIsFound() =>
        Assert.Contains("data race at local", FindingsIn(nameof(ARacyKernel)), StringComparison.Ordinal);

    [Fact(Explicit = true)]
    public void EveryKernel()
    {
        using Device device = OpenOclgrind();
        Assert.NotEmpty(KernelTour.Run(device));
    }

    [Fact(Explicit = true)]
    public void ARacyKernel()
    {
        using Device device = OpenOclgrind();
        using Workspace workspace = device.CreateWorkspace();
        RacyKernel kernel = new(workspace.Allocate(workspace.Pitch));
        workspace.LaunchGroups(kernel, new(Groups: 1, workspace.Pitch, workspace.Pitch * sizeof(double), FlopsPerGroup: 1));
        Assert.Equal(workspace.Pitch, workspace.Fetch<double>(kernel.Results, workspace.Pitch).Length);
    }

    private static string FindingsIn(string method)
    {
        Optional.NeedProgram("oclgrind");
        using Scratch scratch = new();
        string[] oclgrind = ["--data-races", "--build-options", "-D__generic=__global", "--max-errors", "3", "--log", scratch["log"]];
        string[] test = ["dotnet", typeof(RaceTests).Assembly.Location, "-explicit", "only", "-method", $"{typeof(RaceTests)}.{method}"];
        Run run = Run.Finish(Run.Start("oclgrind", [.. oclgrind, .. test], scratch.Folder));

        Assert.True(run.Code == 0 && run.Output.Contains("Total: 1,", StringComparison.Ordinal), run.Output + run.Error);
        return scratch.Read("log");
    }

    private static Device OpenOclgrind()
    {
        CLDevice found = AcceleratorCatalog.DevicesOf(DeviceName.OpenCL).Cast<CLDevice>().Single(device => device.PlatformName == "Oclgrind");
        Pocl.DeclareGenericAddressSpace(found);
        return AcceleratorSession.Open(found, "oclgrind", found.Name, new(freeBytes: 32 << 20, largestBytes: 32 << 20, batchBytes: 1 << 20));
    }

    /// <summary>Each thread reads what its neighbour writes, with no barrier between.</summary>
    internal readonly record struct RacyKernel(int Results) : IGroupKernel
    {
        public void Run<T, TMemory, TGroup>(TGroup group, TMemory memory, TMemory shared)
            where T : unmanaged, ILane<T>
            where TMemory : struct, IMemory<TMemory>
            where TGroup : struct, IGroup
        {
            shared[group.Thread] = group.Thread;
            memory[Results + group.Thread] = shared[group.Thread ^ 1];
        }
    }
}
