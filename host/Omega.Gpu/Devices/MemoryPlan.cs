using System.Diagnostics.CodeAnalysis;

namespace Omega.Gpu.Devices;

/// <summary>
/// Divides a device's free memory, in doubles. Half is shared evenly among the workers. The other half is a reserve,
/// which one worker at a time may use: for a case too large for a share, or while an array is copied into a larger one.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore whose wait handle is never used holds nothing to free.")]
internal sealed class MemoryPlan
{
    // Each worker has a stream of its own, so one's solves and output overlap another's kernels.
    private const int MostWorkers = 8;
    private const long SmallestShare = (64 << 20) / sizeof(double);

    /// <param name="freeBytes">What the device has free.</param>
    /// <param name="largestBytes">The largest array that it can allocate.</param>
    /// <param name="batchBytes">The size past which a larger batch gains nothing.</param>
    public MemoryPlan(long freeBytes, long largestBytes, long batchBytes)
    {
        // The driver needs some for the kernels' code and stacks.
        long half = freeBytes / 10 * 9 / 2 / sizeof(double);
        Limit = (int)Math.Min(Math.Min(half, largestBytes / sizeof(double)), Workspace.LargestLimit);
        Workers = (int)Math.Clamp(half / SmallestShare, 1, MostWorkers);
        Share = (int)Math.Min(half / Workers, Limit);
        Budget = (int)Math.Min(Share / 3 * 2, batchBytes / sizeof(double));
    }

    public int Workers { get; }

    /// <summary>What each worker may keep.</summary>
    public int Share { get; }

    /// <inheritdoc cref="Workspace.Budget"/>
    public int Budget { get; }

    /// <inheritdoc cref="Workspace.Limit"/>
    public int Limit { get; }

    /// <summary>Held by the worker that is using the reserve.</summary>
    public SemaphoreSlim ReserveLock { get; } = new(1);
}
