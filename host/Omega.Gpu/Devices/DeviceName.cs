using System.Globalization;

namespace Omega.Gpu.Devices;

/// <summary>The names that users give devices.</summary>
internal static class DeviceName
{
    public const string Auto = "auto";
    public const string Cpu = "cpu";
    public const string Reference = "reference";
    public const string IlgpuCpu = "ilgpu-cpu";
    public const string Cuda = "cuda";
    public const string OpenCL = "opencl";

    public static string? Problem(string? name) =>
        name is Auto or Cpu or Reference or IlgpuCpu || Split(name ?? string.Empty).Kind is Cuda or OpenCL
            ? null
            : $"device '{name}' is not one of auto, cpu, cuda[:i], opencl[:i], ilgpu-cpu and reference";

    /// <summary>Separates <c>cuda:1</c> into its kind and its index. Without a valid index the whole name is the kind.</summary>
    public static (string Kind, int? Index) Split(string name)
    {
        int colon = name.IndexOf(':', StringComparison.Ordinal);
        return colon >= 0 && int.TryParse(name.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out int index)
            ? (name[..colon], index)
            : (name, null);
    }
}
