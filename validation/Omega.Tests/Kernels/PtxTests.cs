using System.Text.RegularExpressions;
using ILGPU.Runtime.Cuda;
using Omega.Gpu.Devices;
using Omega.Kernels;
using Omega.Kernels.Lanes;

namespace Omega.Tests.Kernels;

/// <summary>Compiling for CUDA needs no card. The kernels are those that the solvers launch, so a new one cannot be left out.</summary>
public sealed partial class PtxTests
{
    [Fact]
    public void TheTourLaunchesEveryKernel()
    {
        Type[] structs = [.. typeof(IKernel).Assembly.GetTypes().Where(type => type.IsValueType)];
        Type[] written = [.. structs.Where(IsKernel).SelectMany(kernel => Instantiations(kernel, structs))];

        Assert.Contains(typeof(PeakKernel), written);
        Assert.Contains(written, kernel => kernel.IsConstructedGenericType);
        Assert.Empty(written.Except(KernelTour.GpuKernels.SelectMany(PartsOf)).Select(kernel => kernel.ToString()));
    }

    [Fact]
    public void EachCompilesToOneFunctionWithNoCallsAndNoLocalMemory()
    {
        using KernelCompiler compiler = KernelCompiler.ForCuda(CudaArchitecture.SM_70, CudaInstructionSet.ISA_70);
        Assert.All(KernelTour.GpuKernels, kernel =>
        {
            string ptx = compiler.Compile(kernel).Source;

            Assert.Contains(".entry", ptx, StringComparison.Ordinal);
            Assert.Matches(@"st\.(global\.)?(v\d\.)?f(32|64)", ptx);
            Assert.Empty(CallsAndSpills().Matches(ptx).Select(match => match.Value).Distinct());

            // One fp64 instruction would bar a kernel from a GPU without them, and a rough one would lose digits without a word.
            bool isSingle = PartsOf(kernel).Contains(typeof(SingleLane));
            Assert.DoesNotMatch(isSingle ? @"\.f64" : @"\.approx|(add|sub|mul|fma|div|sqrt)[.\w]*\.f32", ptx);
        });
    }

    private static bool IsKernel(Type type) =>
        type.GetInterfaces().Any(face => face.Name.EndsWith("Kernel", StringComparison.Ordinal));

    // A generic kernel with each choice of arguments that its constraints allow. There must be at least one.
    private static Type[] Instantiations(Type kernel, Type[] structs)
    {
        if (!kernel.IsGenericTypeDefinition)
        {
            return [kernel];
        }

        IEnumerable<Type[]> choices = [[]];
        foreach (Type parameter in kernel.GetGenericArguments())
        {
            Type[] fitting = Array.FindAll(structs, type => !type.IsGenericType && HasInterfacesOf(parameter, type));
            choices = [.. choices.SelectMany(chosen => fitting.Select(type => (Type[])[.. chosen, type]))];
        }

        Type[] closed = [.. choices.Select(arguments => TryClose(kernel, arguments)).OfType<Type>()];
        Assert.True(closed.Length > 0, $"no arguments were found for {kernel}");
        return closed;
    }

    private static bool HasInterfacesOf(Type parameter, Type type) =>
        parameter.GetInterfaces().All(wanted => type.GetInterfaces().Any(face => face.Name == wanted.Name));

    private static Type? TryClose(Type kernel, Type[] arguments)
    {
        try
        {
            return kernel.MakeGenericType(arguments);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static IEnumerable<Type> PartsOf(Type type) => type.GenericTypeArguments.SelectMany(PartsOf).Append(type);

    [GeneratedRegex(@"\.func|\bcall\b|\.local")]
    private static partial Regex CallsAndSpills();
}
