using System.Runtime.InteropServices;

namespace Omega.Gpu.Devices;

/// <summary>Asks NVIDIA's driver why it offers no card. ILGPU drops the driver's answer.</summary>
internal static unsafe class CudaDriver
{
    private const int NoDevice = 100;

    /// <summary>The reason in words, and whether there may be a card that a working driver would offer.</summary>
    public static (string Problem, bool IsFault) WhyNoCard()
    {
        if (!TryLoad(out nint library) || !NativeLibrary.TryGetExport(library, "cuInit", out nint init))
        {
            return ("no NVIDIA driver or card was found", false);
        }

        int code = ((delegate* unmanaged<uint, int>)init)(0), cards = 0;
        if (code == 0 && NativeLibrary.TryGetExport(library, "cuDeviceGetCount", out nint count))
        {
            code = ((delegate* unmanaged<int*, int>)count)(&cards);
        }

        return code switch
        {
            0 when cards > 0 => ("NVIDIA's driver lists a card, but ILGPU cannot read its properties", true),
            0 => ("NVIDIA's driver lists no card", false),
            _ => ($"NVIDIA's driver will not start: {Describe(library, code)}", code != NoDevice),
        };
    }

    // The library that ILGPU loads, which prefers the development package's name.
    private static bool TryLoad(out nint library) => OperatingSystem.IsWindows()
        ? NativeLibrary.TryLoad("nvcuda.dll", out library)
        : NativeLibrary.TryLoad("libcuda.so", out library) || NativeLibrary.TryLoad("libcuda.so.1", out library);

    // A driver that cannot start may not be able to explain its own codes, so the usual ones are spelled out here.
    private static string Describe(nint library, int code)
    {
        string meaning = code switch
        {
            34 => "the libcuda that was loaded is the CUDA toolkit's stub; take its stubs folder off the library path",
            35 => "the driver is too old; update it",
            46 => "every card is busy or unavailable; see its compute mode in nvidia-smi",
            NoDevice => "it finds no card; see nvidia-smi, and CUDA_VISIBLE_DEVICES if that is set",
            802 => "the system is not ready; a service that the driver needs may not be running",
            803 => "its library and its kernel module are of different versions; reboot if it was just updated",
            804 => "its library is newer than its kernel module, and this card cannot run such a pair",
            999 => "it gives no reason; after a suspend or an update, a reboot often helps",
            _ => DriversText(library, code) ?? "it gives no reason",
        };
        return Invariant($"{meaning} (CUDA error {code})");
    }

    private static string? DriversText(nint library, int code)
    {
        nint text = 0;
        bool known = NativeLibrary.TryGetExport(library, "cuGetErrorString", out nint function)
            && ((delegate* unmanaged<int, nint*, int>)function)(code, &text) == 0;
        return known ? Marshal.PtrToStringUTF8(text) : null;
    }
}
