using System.Runtime.InteropServices;

namespace Omega.Cli.Shell;

/// <summary>The machine, named for a timing.</summary>
internal static class Machine
{
    public static string Description => Invariant($"{Processor}, {Environment.ProcessorCount} cores, {RuntimeInformation.RuntimeIdentifier}, {RuntimeInformation.FrameworkDescription}");

    private static string Processor =>
        (OperatingSystem.IsLinux() ? File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[^1].Trim() : null)
        ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
        ?? $"{RuntimeInformation.ProcessArchitecture} processor";
}
