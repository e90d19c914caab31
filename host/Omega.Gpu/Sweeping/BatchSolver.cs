using System.Runtime.CompilerServices;
using Omega.Gpu.Batching;
using Omega.Gpu.Solving;

namespace Omega.Gpu.Sweeping;

/// <summary>
/// Solves and checks batches on one device. Safe from several threads, each with its own <see cref="Buffers"/>.
/// </summary>
/// <param name="engine">The sweep's method on that device.</param>
/// <param name="other">The other method, for a cross-check.</param>
/// <param name="terms">The values of N; empty to meet the tolerance.</param>
/// <param name="sample">The cases to compare with the CPU reference.</param>
internal sealed class BatchSolver(Engine engine, Engine? other, int[] terms, VerifiedSample sample)
{
    // The reference is slow, so batches that are full of its work are kept short enough to share out and to interrupt.
    private const int VerifiedBatchSize = 64;

    public int BatchSize { get; } = Math.Min(
        Math.Min(engine.ChunkSize, other?.ChunkSize ?? int.MaxValue),
        sample.IsDenserThan(VerifiedBatchSize) ? VerifiedBatchSize : int.MaxValue);

    public int Threads { get; } = Math.Min(engine.Threads, other?.Threads ?? int.MaxValue);

    private int RowsPerCase => Math.Max(1, terms.Length);

    /// <summary>
    /// Reads, solves and formats a batch of <paramref name="count"/> cases, the first of which is the sweep's number
    /// <paramref name="first"/>.
    /// </summary>
    public SweepTally Process(
        ISweepBatch batch, long first, int count, Buffers buffers, CancellationToken cancellation)
    {
        Span<CrackCase> cases = buffers.Cases.Take(count);
        Span<OmegaResult> results = buffers.Results.Take(count * RowsPerCase);
        Span<double> differences = buffers.Differences.Take(other is null ? 0 : results.Length);
        batch.Read(cases);
        engine.SolveChunk(cases, terms, results, cancellation);
        SweepTally tally = Count(results) with
        {
            Verified = Verify(cases, first, results, cancellation),
            CrossChecked = CrossCheck(cases, results, differences, buffers, cancellation),
        };
        batch.Format(cases, results, differences);
        return tally;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SweepTally Count(ReadOnlySpan<OmegaResult> results)
    {
        long invalid = 0;
        long unconverged = 0;
        string? problem = null;
        for (int row = 0; row < results.Length; row++)
        {
            if (results[row].Status == SolveStatus.Unconverged)
            {
                unconverged++;
            }
            else if (results[row].Status == SolveStatus.Invalid && row % RowsPerCase == 0)
            {
                invalid++;
                problem ??= results[row].Problem;
            }
        }

        int cases = results.Length / RowsPerCase;
        return new() { Cases = cases, Invalid = invalid, Unconverged = unconverged, FirstProblem = problem };
    }

    private Comparison Verify(
        ReadOnlySpan<CrackCase> cases, long first, ReadOnlySpan<OmegaResult> results, CancellationToken cancellation)
    {
        Comparison verified = default;
        for (int i = 0; sample.Size > 0 && i < cases.Length; i++)
        {
            if (sample.Includes(first + i))
            {
                cancellation.ThrowIfCancellationRequested();
                ReadOnlySpan<OmegaResult> rows = results.Slice(i * RowsPerCase, RowsPerCase);
                bool refused = rows[0].Status == SolveStatus.Invalid;
                verified = verified.Plus(refused ? double.NaN : ReferenceCheck.DifferenceDeg(cases[i], rows, engine.Options));
            }
        }

        return verified;
    }

    // Of a case with several N, only the last counts towards the outcome.
    private Comparison CrossCheck(
        ReadOnlySpan<CrackCase> cases,
        ReadOnlySpan<OmegaResult> results,
        Span<double> differences,
        Buffers buffers,
        CancellationToken cancellation)
    {
        Comparison compared = default;
        if (other is null)
        {
            return compared;
        }

        Span<OmegaResult> others = buffers.Others.Take(cases.Length);
        other.SolveChunk(cases, [], others, cancellation);
        for (int row = 0; row < results.Length; row++)
        {
            differences[row] = Difference(results[row], others[row / RowsPerCase]);
            compared = (row + 1) % RowsPerCase == 0 ? compared.Plus(differences[row]) : compared;
        }

        return compared;
    }

    // NaN unless the other method claims convergence, and this one does too or is at a chosen N.
    private double Difference(OmegaResult result, OmegaResult otherMethod) =>
        otherMethod.ClaimsConvergence && (result.ClaimsConvergence || terms.Length > 0)
            ? Angle.WrapDeg(result.OmegaDeg - otherMethod.OmegaDeg)
            : double.NaN;

    /// <summary>One thread's memory.</summary>
    public sealed class Buffers
    {
        public Reused<CrackCase> Cases { get; } = new();

        public Reused<OmegaResult> Results { get; } = new();

        public Reused<OmegaResult> Others { get; } = new();

        public Reused<double> Differences { get; } = new();
    }
}
