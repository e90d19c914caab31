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

    public Kernel Load(Type kernel) => accelerator.LoadKernel(compiler is null
        ? accelerator.GetBackend().Compile(KernelCompiler.EntryFor(kernel, typeof(PortableGroup)), KernelSpecialization.Empty)
        : FromCode(kernel, compiler));

    public void Dispose() => compiler?.Dispose();

    // ILGPU has no public way to load PTX that it made earlier.
    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    private static extern PTXCompiledKernel PtxKernel(Context context, EntryPoint entry, CompiledKernel.KernelInfo? info, string ptx);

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
