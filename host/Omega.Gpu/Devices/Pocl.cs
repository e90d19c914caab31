using System.Runtime.InteropServices;
using ILGPU.Runtime.OpenCL;

namespace Omega.Gpu.Devices;

/// <summary>PoCL declares no generic address space, so ILGPU refuses it, yet its compiler accepts one.</summary>
internal static partial class Pocl
{
    public static bool Drives(CLDevice device) => device.PlatformName == "Portable Computing Language";

    /// <summary>Call before OpenCL is loaded. PoCL reads the C environment, which .NET's own setter does not change.</summary>
    public static void PrepareCompiler()
    {
        if (OperatingSystem.IsLinux())
        {
            _ = SetEnvironment("POCL_EXTRA_BUILD_FLAGS", "-D__generic=__attribute__((opencl_generic)) -w", overwrite: 0);
        }
    }

    public static void Admit(CLDevice device) =>
        typeof(CLCapabilityContext).GetProperty(nameof(CLCapabilityContext.GenericAddressSpace))!.SetValue(device.Capabilities, true);

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetEnvironment(string name, string value, int overwrite);
}
