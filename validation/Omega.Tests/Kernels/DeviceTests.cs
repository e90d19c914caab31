using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Gpu.Solving;
using Omega.Kernels.Collocation;
using Omega.Reference;

namespace Omega.Tests.Kernels;

/// <summary>Every kernel, on every device that is present, against the CPU reference.</summary>
public sealed class DeviceTests
{
    private static readonly CrackCase[] Cases =
        [new(0.6, 0.4, 1, 0.3), new(-0.6, -0.3, 2, 1.2), new(0.1, 0, 0.5, 0.05), new(0.9, 0.1, 3, 0.7), new(0, 0, 3, 1)];

    public static TheoryData<string> Devices => ["cpu", "cpu-512", "ilgpu-cpu", "opencl", "cuda"];

    [Theory]
    [MemberData(nameof(Devices))]
    public void WienerHopfMatchesTheReference(string name)
    {
        using Device device = Optional.Open(name), reference = Device.Reference();
        CrackCase[] cases = Samples.AnyCase.Take(70);
        CrackedLayers[] stacks = [.. Samples.Stacks(64, 100, 100).Take(6).Select(stack => new CrackedLayers(stack.Layers, stack.Depth))];
        OmegaResult[] SolveAll(double toleranceDeg, Device on) =>
        [
            .. Solve.All(cases, new() { ToleranceDeg = toleranceDeg }, on),
            .. Solve.All(stacks, toleranceDeg, on).Select(result => result.Omega),
        ];

        OmegaResult[] expected = SolveAll(1e-8, reference);
        foreach (double toleranceDeg in new[] { Demand.SingleToleranceDeg, 1e-7 })
        {
            Assert.All(SolveAll(toleranceDeg, device), (result, i) =>
            {
                Assert.Equal(SolveStatus.Converged, result.Status);
                Solve.Near(expected[i].OmegaDeg, result.OmegaDeg, toleranceDeg, i);
            });
        }
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void CollocationMatchesTheReference(string name)
    {
        using Device device = Optional.Open(name);
        void Compare(CrackCase[] cases, SolverOptions settings, int[] terms)
        {
            OmegaResult[][] results = [.. Solve.All(cases, settings, device, terms).Chunk(terms.Length)];
            Assert.All(cases, (crack, i) => Solve.Near(0, ReferenceCheck.DifferenceDeg(crack, results[i], settings), 1e-6, crack));
        }

        // Each barrier there is a meeting of real threads, and a large N has thousands.
        bool isSlow = name == DeviceName.IlgpuCpu;
        CrackCase[] cases = isSlow ? Cases[..2] : Cases;
        SolverOptions options = new() { Method = SolveMethod.Collocation, FineStep = 2e-4 };
        Compare(cases, options, [2, 7, 16, 33]);
        Compare(Cases[..1], options with { Nodes = 1024 }, [isSlow ? 20 : 128]);
        Compare(Cases[..2], options with { PaperNumerics = true }, [6, 12]);

        OmegaResult[] exact = Solve.Exactly(cases);
        Assert.All(Solve.All(cases, options, device), (result, i) =>
            Solve.Near(exact[i].OmegaDeg, result.OmegaDeg, Math.Min(1e-4, result.ErrorDeg)));
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void TheTablesHoldTheQuadratureSums(string name)
    {
        using Device device = Optional.Open(name);
        using Workspace workspace = device.CreateWorkspace();
        TableBuilder builder = new(workspace);
        CrackCase crack = Cases[0];
        builder.Build([crack], new(), new string?[1]);
        RayQuadrature quadrature = new(new Bilayer(crack.Alpha, crack.Beta, crack.Lambda0, crack.Lambda).Laminate, 1024);
        foreach ((int table, double step) in new[] { (CaseRecord.FineTable, 1e-4), (CaseRecord.CoarseTable, 1e-2) })
        {
            double[] record = builder.Record(0)[table..].ToArray();
            Assert.Equal(step, record[TableRecord.Step]);
            Assert.True(record[TableRecord.Longest] * step > 10);
            for (int function = 0; function < TableLayout.Functions; function++)
            {
                double[] entries = new double[(int)record[TableRecord.Counts + function]];
                workspace.Read((int)record[TableRecord.Offsets + function], entries);
                Assert.True(entries.Length * step > 1);
                for (int i = 1; i < entries.Length; i += 1 + (i / 40))
                {
                    KernelValues sums = quadrature.At(i * step);
                    double[] expected = [sums.F1, sums.F2.Real, sums.F2.Imaginary];
                    Solve.Near(expected[function], entries[i], 1e-10, (function, i));
                }
            }
        }
    }

    // Without AVX the runtime's vectors are 128 bits wide, and the lane takes the portable paths that ARM does.
    [Theory]
    [InlineData("wiener-hopf")]
    [InlineData("collocation")]
    public void NarrowVectorsMatchTheReference(string method)
    {
        using Scratch scratch = new();
        Run run = Run.Shell($"DOTNET_EnableAVX=0 omega sweep --alpha -0.5,0.7 --lambda0 2 --lambda 0.3,1.5 --method {method} --tolerance 1e-6 --verify all --output out.csv", scratch.Folder);

        Assert.True(run.Code == 0, run.Error);
        Assert.Contains("128-bit", scratch.Read("out.csv.run.json"), StringComparison.Ordinal);
    }

    [Fact]
    public void SmallDeviceMemoryChangesNoResult()
    {
        MemoryPlan tight = new(freeBytes: 1 << 30, largestBytes: 1 << 30, batchBytes: 320_000);
        ILGPU.Runtime.Device found = AcceleratorCatalog.DevicesOf(DeviceName.IlgpuCpu)[0];
        using Device small = AcceleratorSession.Open(found, DeviceName.IlgpuCpu, "with little memory", tight);
        using Device large = Optional.Open(DeviceName.IlgpuCpu);
        SolverOptions collocation = new() { Method = SolveMethod.Collocation, FineStep = 4e-3, CoarseStep = 0.1 };
        CrackCase[] many = SpeedTrial.PaperRange(200);

        Assert.Equal(Solve.All(Cases, collocation, large, [9]), Solve.All(Cases, collocation, small, [9]));
        Assert.Equal(Solve.All(many, new(), large), Solve.All(many, new(), small));
    }
}
