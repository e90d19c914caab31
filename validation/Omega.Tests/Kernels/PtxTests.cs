using System.Text.RegularExpressions;
using ILGPU.Runtime.Cuda;
using Omega.Gpu.Devices;
using Omega.Kernels;

namespace Omega.Tests.Kernels;

/// <summary>Compiling for CUDA needs no card. The kernels are those that the solvers launch, so a new one cannot be left out.</summary>
public sealed partial class PtxTests
{
    private static readonly Lazy<Type[]> Launched = new(() =>
    {
        bool hasOpenCL = AcceleratorCatalog.Find(DeviceName.OpenCL).Any(found => found.Problem is null && found.HasDoubles);
        using Device device = Optional.Open(hasOpenCL ? DeviceName.OpenCL : DeviceName.IlgpuCpu);
        return KernelTour.Run(device);
    });

    [Fact]
    public void TheTourLaunchesEveryKernel()
    {
        static bool IsKernel(Type type) =>
            type.GetInterfaces().Any(face => face.Name.EndsWith("Kernel", StringComparison.Ordinal));

        string[] written = [.. typeof(IKernel).Assembly.GetTypes().Where(type => type.IsValueType && IsKernel(type)).Select(type => type.Name)];

        Assert.Superset(new HashSet<string>(["IntegralKernel", "SurveyKernel", "PeakKernel"]), written.ToHashSet());
        Assert.Empty(written.Except(Launched.Value.SelectMany(PartsOf)));
    }

    [Fact]
    public void EachCompilesToOneFunctionWithNoCallsAndNoLocalMemory()
    {
        using KernelCompiler compiler = KernelCompiler.ForCuda(CudaArchitecture.SM_70, CudaInstructionSet.ISA_70);
        Assert.All(Launched.Value, kernel =>
        {
            string ptx = compiler.Compile(kernel).Source;

            Assert.Contains(".entry", ptx, StringComparison.Ordinal);
            Assert.Matches(@"st\.(global\.)?(v\d\.)?f(32|64)", ptx);
            Assert.Empty(CallsAndSpills().Matches(ptx).Select(match => match.Value).Distinct());

            // One fp64 instruction would bar a kernel from a GPU without them, and a rough one would lose digits without a word.
            bool isSingle = PartsOf(kernel).Contains("SingleLane");
            Assert.DoesNotMatch(isSingle ? @"\.f64" : @"\.approx|(add|sub|mul|fma|div|sqrt)[.\w]*\.f32", ptx);
        });
    }

    private static IEnumerable<string> PartsOf(Type type) => type.GenericTypeArguments.SelectMany(PartsOf).Append(type.Name);

    [GeneratedRegex(@"\.func|\bcall\b|\.local")]
    private static partial Regex CallsAndSpills();
}
