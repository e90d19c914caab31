using System.Runtime.InteropServices;

namespace Omega.Cli.Shell;

/// <summary>The machine, named for a timing.</summary>
internal static class Machine
{
    public static string Description => string.Join(
        ", ",
        Processor,
        Invariant($"{Environment.ProcessorCount} cores"),
        RuntimeInformation.RuntimeIdentifier,
        RuntimeInformation.FrameworkDescription);

    private static string Processor =>
        (OperatingSystem.IsLinux() ? LinuxProcessor() : null)
        ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
        ?? $"{RuntimeInformation.ProcessArchitecture} processor";

    private static string? LinuxProcessor()
    {
        static bool IsModel(string line) => line.StartsWith("model name", StringComparison.Ordinal);
        return File.ReadLines("/proc/cpuinfo").FirstOrDefault(IsModel)?.Split(':', 2)[^1].Trim();
    }
}
