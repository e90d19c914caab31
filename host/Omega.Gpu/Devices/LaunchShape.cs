namespace Omega.Gpu.Devices;

/// <summary>How a launch divides its work.</summary>
/// <param name="Groups">The number of groups.</param>
/// <param name="Threads">Threads in each: a multiple of 32, up to <see cref="MaxThreads"/>. The native path has one.</param>
/// <param name="SharedBytes">Each group's shared memory, up to the 28 KiB that every GPU can spare.</param>
/// <param name="FlopsPerGroup">A rough cost, by which a GPU keeps each launch short. Count a single-precision flop as 1/16.</param>
internal readonly record struct LaunchShape(int Groups, int Threads, int SharedBytes, double FlopsPerGroup)
{
    /// <summary>The most that every OpenCL GPU allows.</summary>
    public const int MaxThreads = 256;
}
