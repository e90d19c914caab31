using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ILGPU;
using ILGPU.Backends;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.OpenCL;
using ILGPU.Backends.PTX;
using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;

namespace Omega.Gpu.Devices;

/// <summary>A kernel as PTX or as OpenCL C.</summary>
/// <param name="Source">The text that the driver takes.</param>
/// <param name="Shared">The shared memory that it declares.</param>
internal sealed record KernelCode(string Source, SharedMemorySpecification Shared);

/// <summary>
/// Turns an <see cref="IDeviceKernel"/> into a device's code. ILGPU's compiler is slow to start, so it starts only if
/// asked.
/// </summary>
internal sealed partial class KernelCompiler : IDisposable
{
    private readonly Lazy<Backend> backend;

    private KernelCompiler(string target, Type group, Func<Backend> createBackend)
    {
        Target = target;
        Group = group;
        backend = new(createBackend);
    }

    /// <summary>All that the code depends on, but for the assemblies.</summary>
    public string Target { get; }

    /// <summary>The <see cref="IDeviceGroup{TGroup}"/> that the code uses.</summary>
    public Type Group { get; }

    public static KernelCompiler ForCuda(CudaArchitecture architecture, CudaInstructionSet instructionSet) => new(
        $"PTX {instructionSet} for {architecture}",
        typeof(CudaGroup),
        () => new PTXBackend(CreateContext(builder => builder.EnableAlgorithms()), architecture, instructionSet, null!));

    public static KernelCompiler ForOpenCL(CLDevice device) => new(
        $"{device.CLStdVersion} for {device.Vendor}, fp64 {device.Capabilities.Float64}, subgroups {device.Capabilities.SubGroups}, "
            + string.Join(' ', device.Capabilities.Extensions),
        typeof(PortableGroup),
        () => new CLBackend(CreateContext(), device.Capabilities, device.Vendor, device.CLStdVersion));

    public static Context CreateContext(Action<Context.Builder>? configure = null) => Context.Create(builder =>
    {
        builder.Inlining(InliningMode.Aggressive).DebugSymbols(DebugSymbolsMode.Disabled);
        configure?.Invoke(builder);
    });

    public static EntryPointDescription EntryFor(Type kernel, Type group)
    {
        MethodInfo entry = typeof(KernelEntry).GetMethod(nameof(KernelEntry.Run))!;
        return EntryPointDescription.FromExplicitlyGroupedKernel(entry.MakeGenericMethod(kernel, group));
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_EntryPoint")]
    public static extern EntryPoint EntryOf(CompiledKernel kernel);

    public KernelCode Compile(Type kernel)
    {
        CompiledKernel compiled = backend.Value.Compile(EntryFor(kernel, Group), KernelSpecialization.Empty);
        string source = compiled is PTXCompiledKernel ptx ? ptx.PTXAssembly : PatchOpenCL(((CLCompiledKernel)compiled).Source);
        return new(source, EntryOf(compiled).SharedMemory);
    }

    public void Dispose()
    {
        if (backend.IsValueCreated)
        {
            backend.Value.Dispose();
            backend.Value.Context.Dispose();
        }
    }

    private static string PatchOpenCL(string source)
    {
        // ILGPU's barrier orders global memory alone, and needs OpenCL C 2.0.
        source = Barrier().Replace(source, "barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)");

        // It keeps the address of a group's shared memory in a variable of the whole program, which every group overwrites.
        string declarations = string.Concat(SharedVariable().Matches(source).Select(match => match.Value));
        source = SharedVariable().Replace(source, string.Empty);
        int body = source.IndexOf('{', source.IndexOf("kernel void", StringComparison.Ordinal)) + 1;
        return source.Insert(body, declarations);
    }

    [GeneratedRegex(@"work_group_barrier *\([^)]*\)")]
    private static partial Regex Barrier();

    [GeneratedRegex(@"^\w.* shared_var_\w+;", RegexOptions.Multiline)]
    private static partial Regex SharedVariable();
}
