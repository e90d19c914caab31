using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ILGPU.Backends;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.OpenCL;
using ILGPU.Backends.PTX;
using ILGPU.Runtime;

namespace Omega.Gpu.Devices;

/// <summary>Turns an <see cref="IDeviceKernel"/> into a device's code.</summary>
internal static partial class KernelCompiler
{
    public static CompiledKernel Compile(Backend backend, Type kernel)
    {
        Type group = backend is PTXBackend ? typeof(CudaGroup) : typeof(PortableGroup);
        MethodInfo entry = typeof(KernelEntry).GetMethod(nameof(KernelEntry.Run))!.MakeGenericMethod(kernel, group);
        CompiledKernel compiled = backend.Compile(EntryPointDescription.FromExplicitlyGroupedKernel(entry), KernelSpecialization.Empty);
        return compiled is CLCompiledKernel opencl
            ? new CLCompiledKernel(opencl.Context, (SeparateViewEntryPoint)EntryOf(opencl), null, Mended(opencl.Source), opencl.CVersion)
            : compiled;
    }

    // ILGPU keeps the address of a group's shared memory in a variable of the whole program, which every group overwrites.
    private static string Mended(string source)
    {
        string declarations = string.Concat(SharedVariable().Matches(source).Select(match => match.Value));
        source = SharedVariable().Replace(source, string.Empty);
        int body = source.IndexOf('{', source.IndexOf("kernel void", StringComparison.Ordinal)) + 1;
        return source.Insert(body, declarations);
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_EntryPoint")]
    public static extern EntryPoint EntryOf(CompiledKernel kernel);

    [GeneratedRegex(@"^\w.* shared_var_\w+;", RegexOptions.Multiline)]
    private static partial Regex SharedVariable();
}
