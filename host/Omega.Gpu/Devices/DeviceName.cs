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

    /// <summary>What is wrong with a name, or with a list of them; otherwise null.</summary>
    public static string? Problem(string? names)
    {
        string[] list = List(names ?? string.Empty);
        for (int i = 0; i < list.Length; i++)
        {
            string name = list[i];
            if (name is not (Auto or Cpu or Reference or IlgpuCpu) && Split(name).Kind is not (Cuda or OpenCL))
            {
                return $"device '{name}' is not one of auto, cpu, cuda[:i], opencl[:i], ilgpu-cpu and reference";
            }

            if (name == Auto && list.Length > 1)
            {
                return $"device '{names}' has auto in a list; name each device, as in cuda:0,cpu";
            }

            if (Array.IndexOf(list, name) < i)
            {
                return $"device '{names}' names {name} twice";
            }
        }

        return null;
    }

    /// <summary>The names in <c>cuda:0,cpu</c>.</summary>
    public static string[] List(string names) => names.Split(',', StringSplitOptions.TrimEntries);

    /// <summary>Separates <c>cuda:1</c> into its kind and its index. Without a valid index the whole name is the kind.</summary>
    public static (string Kind, int? Index) Split(string name)
    {
        int colon = name.IndexOf(':', StringComparison.Ordinal);
        return colon >= 0 && int.TryParse(name.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out int index)
            ? (name[..colon], index)
            : (name, null);
    }
}
