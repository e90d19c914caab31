namespace Omega.Gpu;

/// <summary>A device is missing, is unusable, disagrees with the CPU reference, or failed during a run.</summary>
public sealed class DeviceException : Exception
{
    internal DeviceException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
