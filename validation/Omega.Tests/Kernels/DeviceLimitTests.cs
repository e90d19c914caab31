using ILGPU.Runtime.OpenCL;
using Omega.Gpu.Devices;
using Omega.Gpu.Solving;

namespace Omega.Tests.Kernels;

/// <summary>Devices that lack memory or fp64, and drivers that refuse.</summary>
public sealed class DeviceLimitTests
{
    private const long Mebibyte = 1 << 20;

    [Theory]
    [InlineData(0)]
    [InlineData(100 * Mebibyte)]
    [InlineData(2048 * Mebibyte)]
    [InlineData(81920 * Mebibyte)]
    public void AllTheWorkersTogetherStayWithinWhatIsFree(long free)
    {
        MemoryPlan plan = new(free, largestBytes: long.MaxValue, batchBytes: 1024 * Mebibyte);

        Assert.InRange((((long)plan.Workers * plan.Share) + plan.Limit) * sizeof(double), 0, free);
        Assert.InRange(plan.Share, plan.Budget, plan.Limit);
    }

    [Fact]
    public async Task OneWorkerAtATimeOutgrowsItsShare()
    {
        MemoryPlan plan = new(freeBytes: 300 * Mebibyte, largestBytes: long.MaxValue, batchBytes: Mebibyte);
        using Device device = AcceleratorSession.Open(AcceleratorCatalog.DevicesOf(DeviceName.IlgpuCpu)[0], "small", "small", plan);
        using Workspace first = device.CreateWorkspace(), second = device.CreateWorkspace();
        int kept = first.Upload([1.5]);
        first.Allocate(plan.Share);
        Task waiting = Task.Run(() => second.Allocate(plan.Share + 1), Solve.Cancellation);

        Assert.Equal([1.5], first.Fetch<double>(kept, 1));
        Assert.NotSame(waiting, await Task.WhenAny(waiting, Task.Delay(200, Solve.Cancellation)));
        first.Trim();
        await waiting;
        string refusal = Assert.Throws<DeviceException>(() => second.Allocate(plan.Limit)).Message;
        Assert.StartsWith("small has too little free memory", refusal, StringComparison.Ordinal);
    }

    [Fact]
    public void AnOpenCLErrorIsNamed()
    {
        using Device device = Optional.Open(DeviceName.OpenCL);
        using var workspace = (AcceleratorWorkspace)device.CreateWorkspace();
        Exception refusal = Assert.ThrowsAny<Exception>(() => workspace.Session.Accelerator.AllocateRaw(1L << 50, elementSize: 1));

        Assert.EndsWith("failed: OpenCL error CL_INVALID_BUFFER_SIZE (-61)", workspace.Session.Failed(refusal).Message, StringComparison.Ordinal);
    }

    // ILGPU then refuses to compile any kernel that has a double in it.
    [Fact]
    public void AnOpenCLDeviceWithoutDoublesServesALooseTolerance()
    {
        Optional.Open(DeviceName.OpenCL).Dispose();
        var found = (CLDevice)AcceleratorCatalog.DevicesOf(DeviceName.OpenCL)[0];
        typeof(CLCapabilityContext).GetProperty(nameof(CLCapabilityContext.Float64))!.SetValue(found.Capabilities, false);
        Candidate candidate = AcceleratorCatalog.Describe(DeviceName.OpenCL, found, 0);
        using DeviceSelector selector = new(DeviceName.OpenCL, null, [candidate]);
        CrackCase[] cases = [.. Samples.AnyCase.Take(300), new(0.4, 0.1, 3, Lambda: 0)];
        OmegaResult[] results = new OmegaResult[cases.Length];
        selector.For(new(new() { ToleranceDeg = 1e-3 }, cases.Length)).Solve(cases, [], results, null, Solve.Cancellation);

        Assert.EndsWith("without fp64", candidate.Description, StringComparison.Ordinal);
        Assert.Null(KernelCheck.Run(candidate).Problem);
        Assert.All(results.Zip(Solve.Exactly(cases)), each =>
        {
            Assert.Equal(SolveStatus.Converged, each.First.Status);
            Solve.Near(each.Second.OmegaDeg, each.First.OmegaDeg, each.First.ErrorDeg);
        });
    }
}
