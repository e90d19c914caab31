using System.Runtime.ExceptionServices;

namespace Omega.Gpu.Sweeping;

/// <summary>
/// Streams cases through a fixed number of batches. Each thread takes a batch of the size that suits its device, and
/// solves and formats it. Whichever thread finishes the oldest one writes it, so the output keeps the input's order.
/// </summary>
/// <param name="solvers">One for each device that shares the work.</param>
/// <param name="createBatch">Makes a batch.</param>
/// <param name="written">Told of each batch once it is written.</param>
internal sealed class Pipeline(BatchSolver[] solvers, Func<ISweepBatch> createBatch, Action<SweepTally> written)
{
    // Spare batches let a thread go on while an older, slower one is still being solved.
    private const int BatchesPerThread = 4;

    private readonly ThreadContext[] contexts =
        [.. solvers.SelectMany(solver => Enumerable.Range(0, solver.Threads).Select(_ => new ThreadContext(solver)))];

    private readonly Lock reading = new();
    private readonly object state = new();
    private readonly Dictionary<long, Finished> waiting = [];
    private long nextToRead;
    private long nextToWrite;
    private bool ended;
    private Exception? failure;

    /// <summary>Runs until the input ends, and throws the first failure once every thread has stopped.</summary>
    /// <param name="first">The number of the first case.</param>
    /// <param name="expected">How many cases there should be, so that no thread starts for nothing.</param>
    /// <param name="cancellation">Stops the work.</param>
    public void Run(long first, long? expected, CancellationToken cancellation)
    {
        (nextToRead, nextToWrite, ended) = (first, first, false);
        using CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        List<Thread> helpers = [];
        long covered = contexts[0].Solver.BatchSize;
        for (int i = 1; i < contexts.Length && covered < (expected > 0 ? expected : long.MaxValue); i++)
        {
            ThreadContext context = contexts[i];
            helpers.Add(new(() => Work(context, stop)) { IsBackground = true });
            helpers[^1].Start();
            covered += context.Solver.BatchSize;
        }

        Work(contexts[0], stop);
        helpers.ForEach(helper => helper.Join());
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }

    private void Work(ThreadContext context, CancellationTokenSource stop)
    {
        try
        {
            while (Take(context, stop.Token) is var (batch, first, count))
            {
                SweepTally tally = context.Solver.Process(batch, first, count, context.Buffers, stop.Token);
                Finish(first, new(context, batch, tally));
            }
        }
        catch (Exception cause)
        {
            lock (state)
            {
                failure ??= cause;
                Monitor.PulseAll(state);
            }

            stop.Cancel();
        }
    }

    private (ISweepBatch Batch, long First, int Count)? Take(ThreadContext context, CancellationToken stop)
    {
        ISweepBatch? batch;
        lock (state)
        {
            while (!context.Spare.TryPop(out batch) && context.Batches == BatchesPerThread && failure is null)
            {
                Monitor.Wait(state);
            }

            if (failure is not null)
            {
                return null;
            }
        }

        stop.ThrowIfCancellationRequested();
        lock (reading)
        {
            context.Batches += batch is null ? 1 : 0;
            batch ??= createBatch();

            // An input that threw has ended too: no later case may take the number of those that it lost.
            bool hadEnded = ended;
            ended = true;
            int count = hadEnded ? 0 : batch.Take(context.Solver.BatchSize);
            ended = count == 0;
            nextToRead += count;
            if (!ended)
            {
                return (batch, nextToRead - count, count);
            }
        }

        lock (state)
        {
            context.Spare.Push(batch);
            return null;
        }
    }

    // Only the thread that holds the oldest batch writes. The others leave theirs in `waiting`, and go on solving.
    private void Finish(long first, Finished finished)
    {
        Finished? oldest;
        lock (state)
        {
            waiting.Add(first, finished);
            waiting.Remove(nextToWrite, out oldest);
        }

        while (oldest is not null)
        {
            oldest.Batch.Write(oldest.Tally);
            written(oldest.Tally);
            lock (state)
            {
                nextToWrite += oldest.Tally.Cases;
                oldest.Owner.Spare.Push(oldest.Batch);
                Monitor.PulseAll(state);
                waiting.Remove(nextToWrite, out oldest);
            }
        }
    }

    private sealed record Finished(ThreadContext Owner, ISweepBatch Batch, SweepTally Tally);

    /// <summary>What one thread owns.</summary>
    private sealed class ThreadContext(BatchSolver solver)
    {
        public BatchSolver Solver => solver;

        public BatchSolver.Buffers Buffers { get; } = new();

        public Stack<ISweepBatch> Spare { get; } = new();

        public int Batches { get; set; }
    }
}
