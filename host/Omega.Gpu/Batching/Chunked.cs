using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

// The spans are pinned for as long as other threads use them, so their items may hold references.
#pragma warning disable CS8500

namespace Omega.Gpu.Batching;

/// <summary>Threads that each take <paramref name="ChunkSize"/> inputs at a time.</summary>
internal sealed record ChunkConsumer<TIn, TOut>(int Threads, int ChunkSize, Action<ReadOnlySpan<TIn>, Span<TOut>> Solve);

/// <summary>Maps a span to a span in parallel chunks.</summary>
internal static class Chunked
{
    /// <summary>The consumers take their chunks from one queue. <paramref name="outputs"/> holds as many items for each input.</summary>
    public static unsafe void Run<TIn, TOut>(
        ReadOnlySpan<TIn> inputs,
        Span<TOut> outputs,
        ChunkConsumer<TIn, TOut>[] consumers,
        IProgress<int>? progress,
        CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (inputs.Length <= consumers[0].ChunkSize)
        {
            consumers[0].Solve(inputs, outputs);
            progress?.Report(inputs.Length);
            return;
        }

        fixed (TIn* source = inputs)
        fixed (TOut* target = outputs)
        {
            ChunkQueue<TIn, TOut> queue = new(source, target, inputs.Length, outputs.Length / inputs.Length, progress, cancellation);
            if (consumers is [ChunkConsumer<TIn, TOut> only])
            {
                int threads = Math.Min(only.Threads, ((inputs.Length - 1) / only.ChunkSize) + 1);
                For(threads, threads, _ => queue.Drain(only), cancellation);
            }
            else
            {
                OnOwnThreads([.. consumers.SelectMany(consumer => Enumerable.Repeat(() => queue.Drain(consumer), consumer.Threads))]);
            }
        }
    }

    /// <summary>A parallel loop that hands out one index at a time, and throws a body's own exception.</summary>
    public static void For(int count, int threads, Action<int> body, CancellationToken cancellation)
    {
        int next = -1;
        ParallelOptions options = new() { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
        try
        {
            Parallel.For(0, count, options, _ => body(Interlocked.Increment(ref next)));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    // Threads that wait for a GPU outnumber the cores, and the pool would start them only slowly.
    private static void OnOwnThreads(Action[] loops)
    {
        TaskFactory dedicated = new(CancellationToken.None, TaskCreationOptions.LongRunning, default, TaskScheduler.Default);
        Task.WhenAll(loops.Select(loop => dedicated.StartNew(loop))).GetAwaiter().GetResult();
    }

    private sealed unsafe class ChunkQueue<TIn, TOut>(
        TIn* source, TOut* target, int count, int rows, IProgress<int>? progress, CancellationToken cancellation)
    {
        private readonly Lock reporting = new();
        private long taken;
        private int done;

        public void Drain(ChunkConsumer<TIn, TOut> consumer)
        {
            try
            {
                for (long start = Take(consumer.ChunkSize); start < count; start = Take(consumer.ChunkSize))
                {
                    cancellation.ThrowIfCancellationRequested();
                    int length = (int)Math.Min(consumer.ChunkSize, count - start);
                    ReadOnlySpan<TIn> inputs = MemoryMarshal.CreateReadOnlySpan(ref source[start], length);
                    consumer.Solve(inputs, MemoryMarshal.CreateSpan(ref target[start * rows], length * rows));
                    lock (reporting)
                    {
                        done += length;
                        progress?.Report(done);
                    }
                }
            }
            finally
            {
                // After a failure, this leaves nothing for the other threads to begin.
                Take(count);
            }
        }

        private long Take(int size) => Interlocked.Add(ref taken, size) - size;
    }
}
