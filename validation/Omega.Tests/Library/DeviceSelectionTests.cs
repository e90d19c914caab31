using System.Runtime.InteropServices;
using Omega.Gpu.Devices;
using Omega.Kernels.Lanes;

namespace Omega.Tests.Library;

/// <summary>The choice of device, on stand-ins for the GPUs that a test machine lacks.</summary>
public sealed class DeviceSelectionTests
{
    private const long LargeJob = 100_000_000;

    private static readonly Candidate Good = Gpu("cuda:1", null, NativeWorkspace.Widest);
    private static readonly Candidate Wrong = Gpu("cuda:0", null, () => new SloppyWorkspace());
    private static readonly Candidate NoDoubles = Gpu("opencl:0", "it has no double precision (fp64)", NativeWorkspace.Widest);
    private static readonly Candidate Unloadable = Good with { Id = "cuda:2", Open = () => throw new DeviceException("cuda:2 will not load") };

    [Theory]
    [InlineData(SolveMethod.WienerHopf)]
    [InlineData(SolveMethod.Collocation)]
    public void AutoSaysWhyItPassesOverEachGpuAndUsesTheCpu(SolveMethod method)
    {
        List<string> notices = [];
        using DeviceSelector selector = new("auto", notices.Add, _ => [Wrong, NoDoubles, Unloadable]);

        Assert.Equal("cpu", selector.For(method, LargeJob, 2).Id);
        Assert.Collection(notices, Mentions("failed its check"), Mentions("fp64"), Mentions("will not load; using the CPU"));
    }

    [Fact]
    public void AutoTakesASoundGpuOnlyForALargeJob()
    {
        int searches = 0;
        using DeviceSelector selector = new("auto", null, _ =>
        {
            searches++;
            return [Good with { Id = "opencl:0", IsGpu = false, Open = () => throw new InvalidOperationException("not a GPU") }, Wrong, Good];
        });

        Assert.Equal(("cpu", 0), (selector.For(SolveMethod.WienerHopf, 1000, 2).Id, searches));
        Assert.Equal("cuda:1", selector.For(SolveMethod.WienerHopf, LargeJob, 2).Id);
    }

    [Theory]
    [InlineData("cuda:0", "failed its check")]
    [InlineData("cuda:1", "fp64")]
    [InlineData("cuda:2", "will not load")]
    [InlineData("cuda:3", "there is no device cuda:3")]
    public void ANamedDeviceThatFailsIsAnError(string name, string cause)
    {
        using DeviceSelector selector = new(name, null, _ => [Wrong, NoDoubles, Unloadable]);
        Mentions(cause)(Assert.Throws<DeviceException>(() => selector.For(SolveMethod.WienerHopf, 1, 2)).Message);
    }

    [Theory]
    [InlineData("cuda")]
    [InlineData("opencl")]
    public void IlgpusCpuAcceleratorNeverPassesForACard(string kind) =>
        Assert.DoesNotContain(AcceleratorCatalog.Find(kind), candidate => candidate.Description.Contains("ILGPU", StringComparison.Ordinal));

    [Fact]
    public void ADriversFailureBecomesADeviceException()
    {
        using Device device = Optional.Open("ilgpu-cpu");
        using Workspace workspace = device.CreateWorkspace()!;
        Mentions("ilgpu-cpu failed")(Assert.Throws<DeviceException>(() => workspace.Read(0, new double[4])).Message);
    }

    private static Action<string> Mentions(string cause) => message => Assert.Contains(cause, message, StringComparison.Ordinal);

    private static Candidate Gpu(string id, string? problem, Func<Workspace> workspace) => new(id, "a stand-in", true, problem, () => new(id, id, new(64, 4), 2, workspace));

    /// <summary>A device that is slightly wrong: what is read from it keeps only 16 bits of each number.</summary>
    private sealed class SloppyWorkspace : NativeWorkspace<VectorLane>
    {
        protected override ReadOnlySpan<byte> FetchBytes(int offset, int bytes)
        {
            double[] values = MemoryMarshal.Cast<byte, double>(base.FetchBytes(offset, bytes)).ToArray();
            foreach (ref double value in values.AsSpan())
            {
                value = double.IsInteger(value) ? value : BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value) & -1L << 36);
            }

            return MemoryMarshal.AsBytes(values.AsSpan());
        }
    }
}
