using ILGPU.Runtime.OpenCL;

namespace Omega.Gpu.Devices;

/// <summary>PoCL declares no generic address space, so ILGPU refuses it, yet its compiler accepts one.</summary>
internal static class Pocl
{
    /// <summary>Starts each kernel's source. PoCL would print its warnings on the process's standard error.</summary>
    public const string Preamble = """
        #pragma clang diagnostic ignored "-Weverything"
        #define __generic __attribute__((opencl_generic))

        """;

    public static bool Drives(CLDevice device) => device.PlatformName == "Portable Computing Language";

    /// <summary>Makes ILGPU accept the device.</summary>
    public static void DeclareGenericAddressSpace(CLDevice device) => typeof(CLCapabilityContext)
        .GetProperty(nameof(CLCapabilityContext.GenericAddressSpace))!
        .SetValue(device.Capabilities, true);
}
