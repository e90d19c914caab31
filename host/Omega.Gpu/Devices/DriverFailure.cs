using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;

namespace Omega.Gpu.Devices;

/// <summary>Deals with what drivers throw.</summary>
internal static class DriverFailure
{
    /// <summary>The cause in words, with the driver's own code. An OpenCL exception has no message of its own.</summary>
    public static string Describe(Exception failure) => failure.GetBaseException() switch
    {
        CLException opencl => Describe(opencl.Error),
        CudaException cuda when Enum.TryParse(cuda.Error, out CudaError code) =>
            Invariant($"{cuda.Message} (CUDA error {(int)code})"),
        Exception other => other.Message,
    };

    public static string Describe(CLError error) => Invariant($"OpenCL error {error} ({(int)error})");

    /// <summary>After a launch fails on CUDA, freeing anything repeats the error, which has been reported already.</summary>
    public static void Free(IDisposable? resource) => Ignore(() => resource?.Dispose());

    /// <inheritdoc cref="Free"/>
    public static void Ignore(Action cleanUp)
    {
        try
        {
            cleanUp();
        }
        catch (ILGPU.Runtime.AcceleratorException)
        {
        }
    }
}
