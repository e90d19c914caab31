using Omega.Gpu.Devices;
using Omega.Gpu.Solving;
using Omega.Kernels;

namespace Omega.Tests.Kernels;

/// <summary>The smallest jobs that between them launch every kernel. A test holds that none is left out.</summary>
internal static class KernelTour
{
    private static readonly Lazy<Type[]> Launched = new(() =>
    {
        bool hasOpenCL = AcceleratorCatalog.Find(DeviceName.OpenCL).Any(found => found.Problem is null && found.HasDoubles);
        using Device device = Optional.Open(hasOpenCL ? DeviceName.OpenCL : DeviceName.IlgpuCpu);
        return Run(device);
    });

    /// <summary>What the tour launches on OpenCL, whose loops are CUDA's too; without that, on ILGPU's CPU accelerator.</summary>
    public static Type[] GpuKernels => Launched.Value;

    /// <summary>Returns the <see cref="IDeviceKernel"/> types that ran.</summary>
    public static Type[] Run(Device accelerator)
    {
        CrackCase[] cases = [new(0.6, 0.4, 1, 0.3), new(-0.6, -0.3, 2, 1.2), new(0.1, 0, 0.5, 0.25)];
        Layer ply = new(1, Anisotropy.Ply(e1: 140, e2: 10, g12: 5, nu12: 0.3, nu23: 0.4, angleDeg: 0));
        Layer crystal = new(2, Anisotropy.Ply(e1: 170, e2: 130, g12: 60, nu12: 0.25, nu23: 0.3, angleDeg: 0));

        // Isotropic; a laminate that is certified; and one that is refined, since it asks for shear.
        CrackedLayers[] stacks =
        [
            new([new(1, 3, 0.3), new(2, 1, 0.2)], 1.5),
            new([new(1, 200, 0.3), crystal], 1.5),
            new([ply, new(2, 70, 0.3)], 1.5) { Shear = true },
        ];
        SolverOptions coarse = new() { Method = SolveMethod.Collocation, FineStep = 1e-2, CoarseStep = 0.1, Nodes = 256 };
        OmegaResult[] results =
        [
            .. Solve.All(cases, new() { ToleranceDeg = Demand.SingleToleranceDeg }, accelerator),
            .. Solve.All(cases, new() { ToleranceDeg = 1e-6 }, accelerator),
            .. Solve.Exactly(cases[..1], accelerator),
            .. Solve.All(stacks, 1e-3, accelerator).Select(result => result.Omega),
            .. Solve.All(cases[..1], coarse, accelerator, terms: [5]),
        ];
        Assert.All(results, result => Assert.True(double.IsFinite(result.OmegaDeg), result.Problem));

        using var workspace = (AcceleratorWorkspace)accelerator.CreateWorkspace();
        workspace.Launch(new PeakKernel(workspace.Allocate(workspace.Pitch), Rounds: 1), tiles: 1, flopsPerElement: 1);
        return [.. workspace.Session.Loaded];
    }
}
