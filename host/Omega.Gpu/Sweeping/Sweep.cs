using Omega.Gpu.Solving;
using Omega.Gpu.Sweeping;

namespace Omega.Gpu;

/// <summary>
/// Solves any number of cases in order, on all threads and in memory that does not grow, and checks them if asked.
/// The device starts on first use. One thread at a time may call a sweep.
/// </summary>
/// <example><code>
/// using Sweep sweep = new();
/// foreach (SweepRow row in sweep.Solve(cases)) Console.WriteLine(row.Result.OmegaDeg);
/// </code></example>
public sealed class Sweep : IDisposable
{
    // With nothing to go by, `auto` chooses as for a long job.
    private const long AssumedCount = 1_000_000;

    // Batches for each thread between two turns of the caller: enough that the wait for the last one costs little.
    private const int BufferedBatches = 16;
    private const int MostBufferedRows = 1 << 20;

    private readonly SolverOptions options;
    private readonly OmegaSolver solver;
    private readonly int[] terms = [];
    private long? count;
    private (Engine Main, Engine? Other)? engines;

    /// <summary>Creates a sweep.</summary>
    /// <param name="options">The settings; null for Wiener-Hopf to 1e-4° on the best device.</param>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public Sweep(SolverOptions? options = null)
        : this(options, devicesOf: null)
    {
    }

    /// <inheritdoc cref="OmegaSolver(SolverOptions, OmegaSolver)"/>
    public Sweep(SolverOptions? options, OmegaSolver? devicesOf)
    {
        this.options = options ?? new();
        solver = new(this.options, devicesOf);
    }

    /// <summary>
    /// Collocation: the values of N, each of which gives every case a row. With none, N rises until the tolerance is met.
    /// </summary>
    /// <exception cref="ArgumentException">The method is not collocation, or an N is out of range.</exception>
    public IReadOnlyList<int> Terms
    {
        get => terms;
        init
        {
            terms = [.. value];
            bool isCollocation = options.Method == SolveMethod.Collocation;
            string? problem = isCollocation ? SolverOptions.TermsProblem(terms) : "only collocation has terms";
            if (terms.Length > 0 && problem is not null)
            {
                throw new ArgumentException(problem, nameof(value));
            }
        }
    }

    /// <summary>
    /// How many cases to compare with the CPU reference; <see cref="long.MaxValue"/> for all.
    /// They are spread evenly if <see cref="Count"/> is known, and otherwise are the first.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative.</exception>
    public long Verify
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            field = value;
        }
    }

    /// <summary>Whether to solve each case by the other method too.</summary>
    public bool CrossCheck { get; init; }

    /// <summary>
    /// How many cases to expect, which helps to choose the device. A collection given to the first call tells its own.
    /// </summary>
    public long? Count { get => count; init => count = value; }

    /// <summary>The cases so far. Set it to an earlier run's, to go on where that one stopped.</summary>
    public SweepTally Tally { get; set; }

    /// <summary>The device that solves the cases. Asking starts it.</summary>
    /// <exception cref="DeviceException">The device cannot be used.</exception>
    public DeviceInfo Device => Engines.Main.Info;

    private (Engine Main, Engine? Other) Engines => engines ??= Start();

    private VerifiedSample Sample => new(Verify, count);

    /// <summary>Solves the cases as the rows are asked for. A case out of range costs only itself.</summary>
    /// <param name="cases">The cases, which may never end. They are read on the calling thread, some thousands ahead.</param>
    /// <param name="cancellation">Stops the enumeration.</param>
    /// <returns>A row for each case, or for each case and each of <see cref="Terms"/>, in order.</returns>
    /// <exception cref="DeviceException">The device cannot be used.</exception>
    /// <exception cref="OperationCanceledException">The sweep was cancelled.</exception>
    public IEnumerable<SweepRow> Solve(IEnumerable<CrackCase> cases, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(cases);
        count ??= engines is null && cases.TryGetNonEnumeratedCount(out int known) ? known : null;
        return Rows(cases, cancellation);
    }

    /// <summary>Solves one stack, by Wiener-Hopf, as the sweep's next case. It can be verified, but not cross-checked.</summary>
    /// <param name="stack">The stack and its crack.</param>
    /// <returns>Its response to any load.</returns>
    /// <exception cref="DeviceException">The device cannot be used.</exception>
    public StackResult Solve(CrackedLayers stack)
    {
        StackResult result = solver.Solve(stack);
        Comparison none = default;
        Tally += new SweepTally
        {
            Cases = 1,
            Unconverged = result.Omega.Status == SolveStatus.Converged ? 0 : 1,
            Verified = Sample.Includes(Tally.Cases) ? none.Plus(ReferenceCheck.DifferenceDeg(stack, result, options)) : none,
            CrossChecked = CrossCheck ? none.Plus(double.NaN) : none,
        };
        return result;
    }

    /// <summary>Streams a program's own input to its own output, parsing and formatting on all threads.</summary>
    /// <param name="createBatch">Makes a batch. A few are made for each thread, one at a time.</param>
    /// <param name="cancellation">Stops the sweep. What was written is a whole beginning, which the tally counts.</param>
    /// <exception cref="DeviceException">The device cannot be used.</exception>
    /// <exception cref="OperationCanceledException">The sweep was cancelled.</exception>
    public void Run(Func<ISweepBatch> createBatch, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(createBatch);
        new Pipeline(BatchSolvers(), createBatch, Add).Run(Tally.Cases, count - Tally.Cases, cancellation);
    }

    /// <summary>Frees the devices and their memory.</summary>
    public void Dispose() => solver.Dispose();

    private (Engine Main, Engine? Other) Start()
    {
        long cases = count ?? AssumedCount;
        SolveMethod other = options.Method == SolveMethod.Collocation ? SolveMethod.WienerHopf : SolveMethod.Collocation;
        return (solver.EngineFor(options.Method, cases, terms), CrossCheck ? solver.EngineFor(other, cases) : null);
    }

    private BatchSolver[] BatchSolvers() =>
        [.. Engines.Main.Shares.Select(share => new BatchSolver(share, Engines.Other, terms, Sample))];

    private void Add(SweepTally written) => Tally += written;

    private IEnumerable<SweepRow> Rows(IEnumerable<CrackCase> cases, CancellationToken cancellation)
    {
        int rowsPerCase = Math.Max(1, terms.Length);
        BatchSolver[] solvers = BatchSolvers();
        long casesAtOnce = solvers.Sum(each => (long)each.BatchSize * each.Threads);
        int capacity = (int)Math.Min(casesAtOnce * BufferedBatches, MostBufferedRows / rowsPerCase);
        CaseBuffer buffer = new(capacity, rowsPerCase);
        Pipeline pipeline = new(solvers, buffer.CreateBatch, Add);
        using IEnumerator<CrackCase> input = cases.GetEnumerator();
        while (buffer.Fill(input))
        {
            pipeline.Run(Tally.Cases, buffer.Count, cancellation);
            for (int row = 0; row < buffer.Count * rowsPerCase; row++)
            {
                yield return buffer[row];
            }
        }
    }
}
