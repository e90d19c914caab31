using System.Runtime.ExceptionServices;
using Omega.Cli.Jobs;

namespace Omega.Cli.Sweeping;

/// <summary>
/// Streams cases through a fixed number of chunks. Each thread reads a chunk, solves it and formats it;
/// whichever finishes the oldest one writes it, so the output keeps the input's order.
/// </summary>
/// <param name="source">The cases, standing at the first one to solve.</param>
/// <param name="runner">Solves and checks them.</param>
/// <param name="rows">Formats them.</param>
/// <param name="write">Takes each finished chunk, in order and one at a time.</param>
internal sealed class SweepPipeline(ICaseSource source, JobRunner runner, SweepRows rows, Action<Chunk> write)
{
    // Spare chunks let threads go on while an older, slower chunk is still being solved.
    private const int ChunksPerThread = 3;

    private readonly Lock reading = new();
    private readonly Lock writing = new();
    private readonly Stack<Chunk> spare = new();
    private readonly Dictionary<long, Chunk> finished = [];
    private long nextToRead;
    private long nextToWrite;
    private Exception? failure;

    /// <summary>Runs cases <paramref name="first"/> to <paramref name="end"/> − 1, and throws the first failure once every thread has stopped.</summary>
    public void Run(long first, long end, CancellationToken cancellation)
    {
        (nextToRead, nextToWrite) = (first, first);
        int size = (int)Math.Clamp(end - first, 1, runner.ChunkSize);
        int threads = (int)Math.Clamp((end - first + size - 1) / size, 1, runner.Threads);
        using CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using SemaphoreSlim free = new(ChunksPerThread * threads);

        void Work()
        {
            try
            {
                for (free.Wait(stop.Token); Read(size, end) is { } chunk; free.Wait(stop.Token))
                {
                    chunk.Solve(runner, stop.Token);
                    rows.Format(chunk);
                    Finish(chunk, free);
                }

                free.Release();
            }
            catch (Exception cause)
            {
                Interlocked.CompareExchange(ref failure, cause, null);
                stop.Cancel();
            }
        }

        Thread[] helpers = [.. Enumerable.Range(1, threads - 1).Select(_ => new Thread(Work) { IsBackground = true })];
        Array.ForEach(helpers, helper => helper.Start());
        Work();
        Array.ForEach(helpers, helper => helper.Join());
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }

    private Chunk? Read(int size, long end)
    {
        lock (reading)
        {
            if (nextToRead == end)
            {
                return null;
            }

            Chunk chunk = TakeSpare() ?? new(size, runner.Job.RowsPerCase, rows.CreateWriter());
            for (chunk.Start(nextToRead); nextToRead < end && !chunk.IsFull; nextToRead++)
            {
                source.AddNext(chunk);
            }

            return chunk;
        }
    }

    private Chunk? TakeSpare()
    {
        lock (spare)
        {
            return spare.TryPop(out Chunk? chunk) ? chunk : null;
        }
    }

    private void Finish(Chunk chunk, SemaphoreSlim free)
    {
        lock (writing)
        {
            finished.Add(chunk.First, chunk);
            while (finished.Remove(nextToWrite, out Chunk? oldest))
            {
                write(oldest);
                nextToWrite += oldest.Count;
                lock (spare)
                {
                    spare.Push(oldest);
                }

                free.Release();
            }
        }
    }
}
