using System.Globalization;
using System.Text.RegularExpressions;
using ILGPU.Runtime.Cuda;
using Omega.Gpu.Devices;
using Omega.Kernels.Collocation;
using Omega.Kernels.Lanes;

namespace Omega.Tests.Kernels;

/// <summary>Every kernel through NVIDIA's own assembler. The files are kept in the folder that OMEGA_KEEP_PTX names.</summary>
public sealed partial class AssemblerTests(ITestOutputHelper output) : IDisposable
{
    // A multiprocessor of sm_89 has these, and takes 1 KiB of shared memory for each block.
    private const int Registers = 64 << 10, SharedBytes = 100 << 10, SharedBytesPerBlock = 1 << 10;

    private static readonly string[] Targets = ["sm_75", "sm_80", "sm_89", "sm_120"];

    private readonly Scratch scratch = new();

    private string Folder => Environment.GetEnvironmentVariable("OMEGA_KEEP_PTX") is { Length: > 0 } kept
        ? Directory.CreateDirectory(kept).FullName
        : scratch.Folder;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void EveryKernelAssemblesWithNoWarningAndNoSpill()
    {
        Optional.NeedProgram("ptxas");

        // A driver assembles the PTX of an older card just so.
        using KernelCompiler compiler = KernelCompiler.ForCuda(CudaArchitecture.SM_75, CudaInstructionSet.ISA_70);
        output.WriteLine($"{"registers (bytes spilled)",-46}{string.Concat(Targets.Select(target => $"{target,10}"))}");
        Assert.All(KernelTour.GpuKernels.OrderBy(KernelName.Of, StringComparer.Ordinal), kernel =>
        {
            string name = KernelName.Of(kernel), file = Path.Combine(Folder, NotInAFileName().Replace(name, "-").Trim('-'));
            File.WriteAllText($"{file}.ptx", compiler.Compile(kernel).Source);
            Usage[] usages = [.. Targets.AsParallel().AsOrdered().Select(target => Assemble(file, target))];
            output.WriteLine($"{name,-46}{string.Concat(usages.Select(usage => $"{usage,10}"))}");

            Usage ada = usages[Array.IndexOf(Targets, "sm_89")];
            Assert.All(usages, usage => Assert.True(usage.SpilledBytes == 0, $"{name} spills"));
            Assert.True(ada.Registers <= MostRegisters(name), Invariant($"{name} takes {ada.Registers} registers on sm_89"));
            if (kernel == typeof(GroupLoop<IntegralKernel>))
            {
                int shared = SharedBytesPerBlock + ada.StaticSharedBytes + (RowLayout.SharedSize(ScalarLane.Pitch) * sizeof(double));
                Assert.InRange(Math.Min(SharedBytes / shared, Registers / (ScalarLane.Pitch * ada.Registers)), 16, 48);
            }
        });
    }

    // 128 leaves a multiprocessor 16 warps. A 3×3 complex matrix alone takes 36, so those kernels may leave 12.
    private static int MostRegisters(string name) => name.Contains("ThreeByThree", StringComparison.Ordinal) ? 168 : 128;

    private static Usage Assemble(string file, string target)
    {
        string[] arguments = ["--verbose", "--warning-as-error", $"-arch={target}", $"{file}.ptx", "-o", $"{file}.{target}.cubin"];
        Run run = Run.Finish(Run.Start("ptxas", arguments, Path.GetDirectoryName(file)!));
        string log = run.Output + run.Error;
        Assert.True(run.Code == 0 && !log.Contains("warning", StringComparison.OrdinalIgnoreCase), log);

        int? Find(string pattern) => Regex.Match(log, pattern) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;
        int Need(string pattern) => Find(pattern) ?? throw new InvalidDataException($"no '{pattern}' in: {log}");
        int spilled = Math.Max(Need(@"(\d+) bytes spill stores"), Need(@"(\d+) bytes stack frame"));
        return new(Need(@"Used (\d+) registers"), spilled, Find(@"(\d+) bytes smem") ?? 0);
    }

    [GeneratedRegex(@"\W+")]
    private static partial Regex NotInAFileName();

    private sealed record Usage(int Registers, int SpilledBytes, int StaticSharedBytes)
    {
        public override string ToString() =>
            SpilledBytes > 0 ? Invariant($"{Registers} ({SpilledBytes})") : Invariant($"{Registers}");
    }
}
