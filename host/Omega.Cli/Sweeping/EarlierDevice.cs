namespace Omega.Cli.Sweeping;

/// <summary>The device of an earlier run. Where a checkpoint has no id, it has a description in the words of version 1.0.0.</summary>
internal static class EarlierDevice
{
    /// <summary>Whether the run may have been on the device with this id.</summary>
    public static bool MayBe(Checkpoint earlier, string id) => KnownId(earlier) is { } known
        ? known == id
        : id.StartsWith("cuda", StringComparison.Ordinal) || id.StartsWith("opencl", StringComparison.Ordinal);

    /// <summary>Its id on this machine; null if it is a card that this machine does not have.</summary>
    public static string? Find(Checkpoint earlier)
    {
        if (KnownId(earlier) is { } known)
        {
            return known;
        }

        // "NAME, 16376 MiB" for a card, and "NAME (PLATFORM), a CPU" for OpenCL on a processor.
        string description = Description(earlier);
        string afterName = description.EndsWith("a CPU", StringComparison.Ordinal) ? " (" : ", ";
        int end = description.LastIndexOf(afterName, StringComparison.Ordinal);
        string name = end > 0 ? description[..end] : description;
        return DeviceInfo.List().FirstOrDefault(device => device.Description.Contains(name, StringComparison.Ordinal))?.Id;
    }

    public static string Description(Checkpoint earlier) => earlier.Setting(SweepSettings.DeviceKey) ?? "an unknown device";

    private static string? KnownId(Checkpoint earlier) => earlier.DeviceId ?? Description(earlier) switch
    {
        "plain scalar C#, the CPU reference" => "reference",
        "ILGPU's CPU accelerator, a debugging aid" => "ilgpu-cpu",
        string other => other.StartsWith("native SIMD", StringComparison.Ordinal) ? "cpu" : null,
    };
}
