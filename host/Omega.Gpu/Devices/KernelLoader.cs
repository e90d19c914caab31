using System.Runtime.CompilerServices;
using ILGPU;
using ILGPU.Backends;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.OpenCL;
using ILGPU.Backends.PTX;
using ILGPU.IR.Types;
using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;

namespace Omega.Gpu.Devices;

/// <summary>Loads kernels onto an accelerator, from the cache where it can.</summary>
internal sealed class KernelLoader(Accelerator accelerator, KernelCache cache) : IDisposable
{
    // OpenCL passes a view as an index and a length.
    private const int FieldsPerView = 2;

    private readonly KernelCompiler? compiler = accelerator switch
    {
        CudaAccelerator cuda => KernelCompiler.ForCuda(cuda.Architecture, cuda.InstructionSet),
        CLAccelerator opencl => KernelCompiler.ForOpenCL(opencl.Device),
        _ => null,
    };

    /// <exception cref="DeviceException">It will not build. The message names it, and ends with the compiler's log.</exception>
    public Kernel Load(Type kernel)
    {
        CompiledKernel? code = null;
        try
        {
            code = compiler is null ? ForCpuAccelerator(kernel) : FromCode(kernel, compiler);
            return accelerator.LoadKernel(code);
        }
        catch (Exception failure) when (failure is AcceleratorException or InternalCompilerException or NotSupportedException)
        {
            string log = BuildLog(code)?.Split('\0')[0].Trim() is { Length: > 0 } text ? $"; the compiler's log:\n{text}" : string.Empty;
            throw new DeviceException($"the kernel {KernelName.Of(kernel)} will not build: {DriverFailure.Describe(failure)}{log}");
        }
    }

    public void Dispose() => compiler?.Dispose();

    // ILGPU has no public way to load PTX that it made earlier.
    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    private static extern PTXCompiledKernel PtxKernel(Context context, EntryPoint entry, CompiledKernel.KernelInfo? info, string ptx);

    // ILGPU sends the log only to a trace listener, so the failed build is repeated.
    private string? BuildLog(CompiledKernel? code)
    {
        string? log = null;
        if (code is PTXCompiledKernel ptx)
        {
            CudaAPI.CurrentAPI.LoadModule(out _, ptx.PTXAssembly, out log);
        }
        else if (code is CLCompiledKernel opencl)
        {
            CLKernel.LoadKernel((CLAccelerator)accelerator, opencl.Name, opencl.Source, opencl.CVersion, out _, out _, out log);
        }

        return log;
    }

    private CompiledKernel ForCpuAccelerator(Type kernel) =>
        accelerator.GetBackend().Compile(KernelCompiler.EntryFor(kernel, typeof(PortableGroup)), KernelSpecialization.Empty);

    private CompiledKernel FromCode(Type kernel, KernelCompiler compiler)
    {
        KernelCode code = cache.GetOrAdd(KernelCache.KeyFor(kernel, compiler.Target), () => compiler.Compile(kernel));
        EntryPointDescription entry = KernelCompiler.EntryFor(kernel, compiler.Group);
        if (accelerator is not CLAccelerator opencl)
        {
            return PtxKernel(accelerator.Context, new(entry, code.Shared, KernelSpecialization.Empty), null, code.Source);
        }

        using TypeInformationManager types = new();
        SeparateViewEntryPoint separate = new(entry, code.Shared, KernelSpecialization.Empty, types, FieldsPerView);
        string source = Pocl.Drives(opencl.Device) ? Pocl.Preamble + code.Source : code.Source;
        return new CLCompiledKernel(accelerator.Context, separate, null, source, opencl.CLStdVersion);
    }
}
