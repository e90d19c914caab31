using System.Text.RegularExpressions;
using ILGPU.Runtime.OpenCL;
using Omega.Gpu.Devices;
using Omega.Gpu.Solving;

namespace Omega.Tests.Kernels;

/// <summary>The check of every kernel, on sound devices and on one that gets a kernel wrong.</summary>
public sealed class KernelCheckTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("opencl")]
    [InlineData("cuda")]
    public void EveryKernelAgreesWithTheReference(string name)
    {
        using Device device = Optional.Open(name);
        Assert.Null(KernelCheck.Run(device).Problem);
    }

    [Fact]
    public void TheCpuPassesTheSameSamples()
    {
        using Workspace workspace = NativeWorkspace.Widest();
        Assert.All(KernelSamples.For(hasDoubles: true), sample => Assert.Null(sample(workspace)));
    }

    // A solver would hide the wrong Iterate, by trying again in double precision.
    [Fact]
    public void TheToolNamesTheWrongKernelsAndNoOthers()
    {
        string[] wrong = ["Iterate<IsotropicSymbol> in fp32", "Quadrature"];
        Run run = CheckWith(wrong, source => Regex.Replace(source, @"\b0\.5(?=f?\b)", "0.53"));

        Assert.Matches("opencl:0 +unusable .*Quadrature differs from the CPU reference by", run.Output);
        Assert.Matches(@"ilgpu-cpu +checked .*: \d\d kernels agree", run.Output);
        Assert.Equal(wrong, Regex.Matches(run.Output, "the kernel (.*?) (differs|fails|gives)").Select(match => match.Groups[1].Value));
    }

    // Runs the tool with a cache that holds every kernel, some of them spoilt.
    private Run CheckWith(string[] wrong, Func<string, string> spoil)
    {
        using Device device = Optional.Open(DeviceName.OpenCL);
        using var workspace = (AcceleratorWorkspace)device.CreateWorkspace();
        using KernelCompiler compiler = KernelCompiler.ForOpenCL(((CLAccelerator)workspace.Session.Accelerator).Device);
        KernelCache cache = new(scratch.Folder);
        foreach (Type kernel in KernelTour.GpuKernels)
        {
            string key = KernelCache.KeyFor(kernel, compiler.Target);
            KernelCode code = KernelCache.ForUser().GetOrAdd(key, () => compiler.Compile(kernel));
            cache.GetOrAdd(key, () => wrong.Contains(KernelName.Of(kernel)) ? code with { Source = spoil(code.Source) } : code);
        }

        return Run.Finish(Run.Start("dotnet", [Run.ToolPath, "devices", "--check"], scratch.Folder, (KernelCache.Variable, scratch.Folder)));
    }
}
