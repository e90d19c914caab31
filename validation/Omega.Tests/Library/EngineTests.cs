using Omega.Gpu.Devices;
using Omega.Gpu.Solving;
using Omega.Gpu.Spalling;
using Omega.Gpu.WienerHopf;

namespace Omega.Tests.Library;

/// <summary>What stands behind a device, and what is checked before it is trusted.</summary>
public sealed class EngineTests
{
    private static readonly SolverOptions Tight = new() { ToleranceDeg = 1e-7, Threads = 1 };
    private static readonly Layer[] Layers = [new(1, 200, 0.31), new(20, 130, 0.28)];
    private static readonly CrackedLayers[] Stacks = [new(Layers, 3), new(Layers, 1), new(Layers, 4) { Support = SupportCondition.Flat }];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void StacksFallBackToTheCpuOnlyIfThatWasAskedFor(bool fallsBack)
    {
        bool broken = false;
        List<string> notices = [];
        Candidate card = FakeGpu.Sound("cuda:0", () => _ = broken ? throw new DeviceException("cuda:0 failed: lost") : 0);
        using DeviceSelector selector = new("cuda", notices.Add, [card]);
        Engine engine = selector.For(new(Tight with { FallsBackToCpu = fallsBack }, Stacks.Length) { OfStacks = true });
        StackResult[] results = new StackResult[Stacks.Length];
        engine.SolveChunk(Stacks, Route.Certify, results);
        Assert.Equal("cuda:0", engine.Info.Id);

        broken = true;
        Array.Clear(results);
        Exception? failure = Record.Exception(() => engine.Solve(Stacks, results, null, Solve.Cancellation));

        Assert.Equal(fallsBack ? null : "cuda:0 failed: lost", failure?.Message);
        Assert.Equal(fallsBack ? ["cuda:0 failed: lost; going on with the CPU"] : [], notices);
        if (fallsBack)
        {
            Assert.Equal(Solve.All(Stacks, Tight.ToleranceDeg).Select(each => each.Omega), results.Select(each => each.Omega));
            Assert.Equal("cuda:0,cpu", engine.Info.Id);
        }
    }

    [Fact]
    public void ASpallGoesOnWithTheCpuWhenALaunchFailsHalfWay()
    {
        int reads = 0;
        List<string> notices = [];
        Candidate card = FakeGpu.Sound("cuda:0", () => _ = ++reads > 8 ? throw new DeviceException("cuda:0 failed: lost") : 0);
        using DeviceSelector selector = new("cuda", notices.Add, [card]);
        Engine engine = selector.For(new(Tight with { FallsBackToCpu = true }, 200) { OfStacks = true });
        Wafer wafer = new(new WaferLayer("Ni", 6e-6, 700e6), new WaferLayer("Si", 525e-6));
        SpallResult result = new DepthFinder(engine, Route.Refine, Solve.Cancellation).FindSpall(StressedStack.Of(wafer));

        using SpallSolver cpu = new(new() { Device = "cpu" });
        Solve.Relative(cpu.Solve(wafer).Spall!.Depth, result.Spall!.Depth, 1e-7);
        Assert.Single(notices);
    }

    // This card is right in the certified pass, whose reads for one stack are short, and wrong in the refining pass.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void TheCheckRunsTheKernelsThatTheStacksWill(int stack)
    {
        using DeviceSelector selector = new("cuda", null, [FakeGpu.Wrong("cuda:0", fromBytes: 257)]);
        Engine engine = selector.For(new(Tight, 1) { OfStacks = true });
        engine.SolveChunk([Stacks[0]], Route.Certify, new StackResult[1]);

        DeviceException failure = Assert.Throws<DeviceException>(() => engine.SolveChunk([Stacks[stack]], Route.Refine, new StackResult[1]));
        Assert.Contains("cuda:0 failed its check", failure.Message, StringComparison.Ordinal);
    }

    // The reference stands for the CPU here, so that the native path wins both trials.
    [Fact]
    public void AutoOpensACardOnceForTwoKindsOfJob()
    {
        int opened = 0;
        Candidate sound = FakeGpu.Sound("cuda:0");
        Device Open()
        {
            opened++;
            return sound.Open();
        }

        using Device slowHost = Device.Reference();
        using AutoChoice auto = new(slowHost, () => ["cuda"], _ => [sound with { Open = Open }], null);
        Engine first = auto.For(new(Tight, long.MaxValue));
        Engine second = auto.For(new(Tight with { ToleranceDeg = 1e-3 }, long.MaxValue));

        Assert.Equal(("cuda:0", "cuda:0", 1), (first.Info.Id, second.Info.Id, opened));
    }
}
