using System.Buffers;
using System.Runtime.ExceptionServices;

namespace Omega.Gpu.Batching;

/// <summary>Maps a span to a span in parallel chunks. Other threads cannot hold a span, so the data passes through pooled arrays.</summary>
internal static class Chunked
{
    // Chunks for each thread between two copies: enough that the wait for the last one costs little.
    private const int ChunksPerWindow = 64;
    private const int LargestWindow = 1 << 20;

    /// <summary><paramref name="outputs"/> holds the same number of items for each input.</summary>
    public static void Run<TIn, TOut>(
        ReadOnlySpan<TIn> inputs,
        Span<TOut> outputs,
        int chunkSize,
        int threads,
        Action<ReadOnlySpan<TIn>, Span<TOut>> solve,
        IProgress<int>? progress,
        CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (inputs.Length <= chunkSize)
        {
            solve(inputs, outputs);
            progress?.Report(inputs.Length);
            return;
        }

        int rows = outputs.Length / inputs.Length, done = 0;
        int window = (int)Math.Min(inputs.Length, Math.Min((long)chunkSize * threads * ChunksPerWindow, LargestWindow));
        TIn[] source = ArrayPool<TIn>.Shared.Rent(window);
        TOut[] target = ArrayPool<TOut>.Shared.Rent(window * rows);
        Lock reporting = new();
        for (int first = 0; first < inputs.Length; first += window)
        {
            int count = Math.Min(window, inputs.Length - first);
            inputs.Slice(first, count).CopyTo(source);
            For((count + chunkSize - 1) / chunkSize, threads, chunk =>
            {
                int start = chunk * chunkSize, length = Math.Min(chunkSize, count - start);
                solve(source.AsSpan(start, length), target.AsSpan(start * rows, length * rows));
                lock (reporting)
                {
                    done += length;
                    progress?.Report(done);
                }
            }, cancellation);
            target.AsSpan(0, count * rows).CopyTo(outputs[(first * rows)..]);
        }

        ArrayPool<TIn>.Shared.Return(source, clearArray: !typeof(TIn).IsValueType);
        ArrayPool<TOut>.Shared.Return(target);
    }

    /// <summary>A parallel loop that hands out one index at a time, and throws a body's own exception.</summary>
    public static void For(int count, int threads, Action<int> body, CancellationToken cancellation)
    {
        int next = -1;
        try
        {
            Parallel.For(0, count, new() { MaxDegreeOfParallelism = threads, CancellationToken = cancellation }, _ => body(Interlocked.Increment(ref next)));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
