using Omega.Gpu.Devices;
using Omega.Gpu.Solving;

namespace Omega.Tests.Library;

/// <summary>The choice of device, on stand-ins for the GPUs that a test machine lacks.</summary>
public sealed class DeviceSelectionTests
{
    private const long LargeJob = 100_000_000_000;

    private static readonly SolverOptions Tight = new() { ToleranceDeg = 1e-6, Threads = 1 };
    private static readonly Candidate Wrong = FakeGpu.Wrong("cuda:0");
    private static readonly Candidate Good = FakeGpu.Sound("cuda:1");
    private static readonly Candidate NoDoubles = FakeGpu.Sound("cuda:2") with { HasDoubles = false };
    private static readonly Candidate Unloadable = Good with { Id = "cuda:3", Open = () => throw new DeviceException("cuda:3 will not load") };
    private static readonly Candidate[] Machine = [Wrong, Good, NoDoubles, Unloadable];

    [Theory]
    [InlineData(SolveMethod.WienerHopf)]
    [InlineData(SolveMethod.Collocation)]
    public void AutoSaysWhyItPassesOverEachGpuAndUsesTheCpu(SolveMethod method)
    {
        List<string> notices = [];
        using DeviceSelector selector = new("auto", notices.Add, [Wrong, NoDoubles, Unloadable]);

        Assert.Equal("cpu", selector.For(new(Tight with { Method = method }, LargeJob)).Info.Id);
        Mentions(Assert.Single(notices), "auto chose cpu", "cuda:0 failed its check", "cuda:2 has no double", "cuda:3 will not load");
    }

    [Fact]
    public void AutoStartsNoGpuForAShortJobOrForStacks()
    {
        using DeviceSelector selector = new("auto", Assert.Fail, [Good with { Open = () => throw new InvalidOperationException("started") }]);

        Assert.Equal("cpu", selector.For(new(Tight, 1000)).Info.Id);
        Assert.Equal("cpu", selector.For(new(Tight, LargeJob) { OfStacks = true }).Info.Id);
    }

    [Fact]
    public void AutoPassesOverASoundGpuThatIsSlower()
    {
        List<string> notices = [];
        using DeviceSelector selector = new("auto", notices.Add, [FakeGpu.Sound("cuda:0", () => Thread.Sleep(20))]);

        Assert.Equal("cpu", selector.For(new(Tight, LargeJob)).Info.Id);
        Mentions(Assert.Single(notices), "auto chose cpu: cpu solves", "cuda:0 solves");
    }

    // The reference stands for the CPU here, so that the native path is a GPU a hundred times as fast.
    [Fact]
    public void AutoTakesTheFasterGpuAndGoesOnWithTheCpuWhenItFails()
    {
        bool broken = false;
        Candidate notAGpu = Good with { IsGpu = false, Open = () => throw new InvalidOperationException("started") };
        Candidate failing = FakeGpu.Sound("cuda:1", () => _ = broken ? throw new DeviceException("cuda:1 failed: lost") : 0);
        List<string> notices = [];
        using Device slowHost = Device.Reference();
        using AutoChoice auto = new(slowHost, () => ["cuda"], _ => [notAGpu, Wrong, failing], notices.Add);
        Engine engine = auto.For(new(Tight, LargeJob));
        Assert.Equal("cuda:1", engine.Info.Id);

        broken = true;
        CrackCase[] cases = SpeedTrial.PaperRange(150);
        OmegaResult[] results = new OmegaResult[cases.Length];
        engine.Solve(cases, [], results, null, Solve.Cancellation);

        Assert.Equal(Solve.All(cases, Tight, slowHost), results);
        Assert.Equal(("cuda:1,reference", "reference"), (engine.Info.Id, auto.For(new(Tight, LargeJob)).Info.Id));
        Assert.Collection(notices, first => Mentions(first, "auto chose cuda:1"), then => Mentions(then, "lost; going on with the CPU"));
    }

    [Fact]
    public void ATrialDoesNotWaitForADriverThatHangs()
    {
        TaskCompletionSource released = new();
        Candidate hanging = FakeGpu.Sound("cuda:0", released.Task.Wait);
        GpuTrial.Outcome outcome = new GpuTrial([new(hanging)], new(Tight, LargeJob), cpuRate: 1).Run(allowedSeconds: 0.1);
        released.SetResult();

        Assert.False(outcome.IsComplete || outcome.Fastest is not null);
        Mentions(Assert.Single(outcome.Findings), "was not done in the 0.1 s");
    }

    [Theory]
    [InlineData("cuda:0", "failed its check")]
    [InlineData("cuda:2", "no double precision (fp64), so it serves only Wiener-Hopf at a tolerance of 0.001")]
    [InlineData("cuda:3", "will not load")]
    [InlineData("cuda:4", "there is no device cuda:4")]
    [InlineData("cpu,cuda:3", "will not load")]
    [InlineData("cuda:1,cuda:01", "names cuda:1 twice")]
    public void ANamedDeviceThatFailsIsAnError(string name, string cause)
    {
        using DeviceSelector selector = new(name, null, Machine);
        Mentions(Assert.Throws<DeviceException>(() => selector.For(new(Tight, 1))).Message, cause);
    }

    [Fact]
    public void AGpuWithoutDoublesServesALooseTolerance()
    {
        using DeviceSelector selector = new("cuda", null, [NoDoubles, Good]);

        Assert.Equal("cuda:2", selector.For(new(new() { ToleranceDeg = 1e-3 }, 1)).Info.Id);
        Assert.Equal("cuda:1", selector.For(new(Tight, 1)).Info.Id);
    }

    [Theory]
    [InlineData("cuda:0,auto", "has auto in a list")]
    [InlineData("cpu,cpu", "names cpu twice")]
    [InlineData("cuda:0,", "device '' is not one of")]
    [InlineData("cuda:0,1", "device '1' is not one of")]
    public void ABadListIsRefused(string names, string cause) =>
        Mentions(new SolverOptions { Device = names }.Problem!, cause);

    [Fact]
    public void ListedDevicesShareAJob()
    {
        // Neither card goes on until both have work, so the job ends only if they really share it.
        bool started = false;
        using CountdownEvent both = new(2);
        Candidate Card(string id)
        {
            Lazy<bool> arrival = new(() => both.Signal() || both.Wait(TimeSpan.FromSeconds(60), Solve.Cancellation));
            return FakeGpu.Sound(id, () => Assert.True(!started || arrival.Value));
        }

        CrackCase[] cases = SpeedTrial.PaperRange(3000);
        OmegaResult[] results = new OmegaResult[cases.Length];
        using DeviceSelector selector = new("cuda:0, cuda:1", null, [Card("cuda:0"), Card("cuda:1")]);
        Engine engine = selector.For(new(Tight, cases.Length));
        started = true;
        engine.Solve(cases, [], results, null, Solve.Cancellation);

        Assert.Equal(("cuda:0,cuda:1", true), (engine.Info.Id, both.IsSet));
        Assert.Equal(Solve.All(cases, Tight), results);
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
        using Workspace workspace = device.CreateWorkspace();
        Mentions(Assert.Throws<DeviceException>(() => workspace.Read(0, new double[4])).Message, "ilgpu-cpu failed");
    }

    private static void Mentions(string message, params string[] fragments) =>
        Assert.All(fragments, fragment => Assert.Contains(fragment, message, StringComparison.Ordinal));
}
