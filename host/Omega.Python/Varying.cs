using System.Collections.Concurrent;

namespace Omega.Python;

/// <summary>Something built from arrays, which cases share if they differ only along other axes. Thread-safe.</summary>
internal sealed class Varying<T>
{
    private const int MostKept = 4096;

    private readonly Job job;
    private readonly Func<long, T> build;
    private readonly ConcurrentDictionary<long, T>? kept;

    /// <summary>What no array changes is built at once, so that its refusal fails the call and not each case.</summary>
    public Varying(Job job, ulong axes, Func<long, T> build)
    {
        (this.job, Axes, this.build) = (job, axes, build);
        kept = job.CountAlong(axes) <= MostKept ? [] : null;
        if (axes == 0 && job.Count > 0)
        {
            _ = this[0];
        }
    }

    public ulong Axes { get; }

    public T this[long index] => kept is null ? build(index) : kept.GetOrAdd(job.FirstAlike(index, Axes), build);
}
