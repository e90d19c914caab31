using ILGPU.Runtime.OpenCL;

namespace Omega.Gpu.Devices;

/// <summary>Deals with what drivers throw.</summary>
internal static class DriverFailure
{
    /// <summary>The cause in words. An OpenCL exception has no message of its own.</summary>
    public static string Describe(Exception failure) => failure.GetBaseException() switch
    {
        CLException opencl => Invariant($"OpenCL error {opencl.Error} ({(int)opencl.Error})"),
        Exception other => other.Message,
    };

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
