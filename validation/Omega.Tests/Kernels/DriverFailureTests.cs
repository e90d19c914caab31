using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;
using Omega.Gpu.Devices;
using Omega.Kernels;

namespace Omega.Tests.Kernels;

/// <summary>What a user is told when a driver refuses.</summary>
public sealed class DriverFailureTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("libcuda.so")]
    [InlineData("libcuda.so.1")]
    public void NvidiasStubIsNamed(string name)
    {
        string? stub = Environment.GetEnvironmentVariable("OMEGA_DRIVER_STUB");
        Optional.Need("driver-stub", File.Exists(stub), "OMEGA_DRIVER_STUB does not name NVIDIA's stub of libcuda");
        File.Copy(stub!, scratch[name]);
        Run run = Run.Shell("LD_LIBRARY_PATH=$PWD omega devices", scratch.Folder);

        Assert.Matches(@"cuda +unusable .*toolkit's stub.*\(CUDA error 34\)", run.Output);
    }

    [Theory]
    [InlineData("opencl", "CL_BUILD_PROGRAM_FAILURE")]
    [InlineData("cuda", "CUDA error 218")]
    public void AKernelThatWillNotBuildIsNamedWithTheCompilersLog(string name, string code)
    {
        using Gpu.Devices.Device device = Optional.Open(name);
        using var workspace = (AcceleratorWorkspace)device.CreateWorkspace()!;
        Accelerator accelerator = workspace.Session.Accelerator;
        using KernelCompiler compiler = accelerator is CudaAccelerator cuda
            ? KernelCompiler.ForCuda(cuda.Architecture, cuda.InstructionSet)
            : KernelCompiler.ForOpenCL(((CLAccelerator)accelerator).Device);
        Type kernel = typeof(TileLoop<PeakKernel>);
        KernelCode good = compiler.Compile(kernel);
        KernelCache cache = new(scratch.Folder);
        string source = good.Source.Insert(good.Source.LastIndexOf('}'), "no_such_thing;\n");
        cache.GetOrAdd(KernelCache.KeyFor(kernel, compiler.Target), () => good with { Source = source });
        using KernelLoader loader = new(accelerator, cache);
        using ScopedAcceleratorBinding binding = accelerator.BindScoped();

        string message = workspace.Session.Failed(Assert.Throws<DeviceException>(() => loader.Load(kernel))).Message;
        Assert.Matches($"(?s)failed: the kernel Peak will not build: .*{code}.*log:\n.*no_such_thing", message);
    }
}
