using System.Text.RegularExpressions;
using ILGPU.Runtime.Cuda;
using Omega.Gpu.Devices;
using Omega.Kernels;

namespace Omega.Tests.Kernels;

/// <summary>Compiling for CUDA needs no card. The kernels are found by reflection, so a new one cannot be left out.</summary>
public sealed partial class PtxTests
{
    public static TheoryData<string> Kernels => [.. All().Keys];

    [Fact]
    public void EveryStageIsFound() => Assert.Superset(
        new HashSet<string>(["RayKernel", "QuadratureKernel", "FitKernel", "FillKernel", "SurveyKernel", "IntegralKernel", "SymbolKernel", "NewtonKernel"]),
        All().Keys.ToHashSet());

    [Theory]
    [MemberData(nameof(Kernels))]
    public void CompilesToOneFunctionWithNoCallsAndNoLocalMemory(string name)
    {
        using KernelCompiler compiler = KernelCompiler.ForCuda(CudaArchitecture.SM_70, CudaInstructionSet.ISA_70);
        string ptx = compiler.Compile(typeof(TileLoop<>).MakeGenericType(All()[name])).Source;

        Assert.Contains(".entry", ptx, StringComparison.Ordinal);
        Assert.Matches(@"st\.(global\.)?f64", ptx);
        Assert.Empty(Unwanted().Matches(ptx).Select(match => match.Value).Distinct());
    }

    private static Dictionary<string, Type> All() => typeof(IKernel).Assembly.GetTypes()
        .Where(type => type is { IsValueType: true, IsGenericType: false } && (type.IsAssignableTo(typeof(IKernel)) || type.IsAssignableTo(typeof(IItemKernel))))
        .ToDictionary(type => type.Name, type => type.IsAssignableTo(typeof(IKernel)) ? type : typeof(EachItem<>).MakeGenericType(type));

    // Single precision and approximate instructions would lose digits without a word.
    [GeneratedRegex(@"\.extern|\.func|\bcall\b|\.local|\.f32|\.approx")]
    private static partial Regex Unwanted();
}
