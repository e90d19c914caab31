using Omega.Gpu.LinearAlgebra;
using Omega.Gpu.Solving;

namespace Omega.Gpu;

/// <summary>
/// Computes ω and stress intensity factors. Any number of threads may call one solver at once. A device starts on first use
/// and is kept, so reuse the solver, and dispose of it after its last call has returned.
/// </summary>
public sealed class OmegaSolver : IDisposable
{
    private readonly SolverOptions options;
    private readonly DeviceSelector devices;
    private readonly bool borrowsDevices;
    private volatile Engine? latest;

    /// <summary>Creates a solver.</summary>
    /// <param name="options">The settings; null for Wiener-Hopf to 1e-4° on the best device.</param>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public OmegaSolver(SolverOptions? options = null)
        : this(options, devicesOf: null)
    {
    }

    /// <summary>Creates a solver on another's devices, which then start only once for any number of settings.</summary>
    /// <param name="options">The settings. Their device and their notices give way to the other solver's.</param>
    /// <param name="devicesOf">The solver that owns the devices, and must outlive this one; null for none.</param>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public OmegaSolver(SolverOptions? options, OmegaSolver? devicesOf)
    {
        this.options = options ?? new();
        if (this.options.Problem is { } problem)
        {
            throw new ArgumentException(problem, nameof(options));
        }

        MathNetSolver.SurviveBadProvider(this.options.Notice);
        devices = devicesOf?.devices ?? new(this.options.Device, this.options.Notice);
        borrowsDevices = devicesOf is not null;
    }

    /// <summary>The device of the latest call; the CPU before the first.</summary>
    public DeviceInfo Device => latest?.Info ?? DeviceInfo.Cpu;

    /// <summary>Starts and checks the device that a job would run on. With <c>auto</c>, that depends on the job.</summary>
    /// <param name="method">The job's method.</param>
    /// <param name="cases">Its number of cases.</param>
    /// <returns>The device.</returns>
    /// <exception cref="DeviceException">The device cannot be used.</exception>
    public DeviceInfo DeviceFor(SolveMethod method, long cases) => EngineFor(method, cases).Info;

    /// <summary>Solves one case.</summary>
    /// <param name="crack">The case.</param>
    /// <returns>ω. Check its <see cref="OmegaResult.Status"/>.</returns>
    /// <exception cref="ArgumentException">The case is outside the method's range.</exception>
    /// <exception cref="DeviceException">The device cannot be used.</exception>
    public OmegaResult Solve(CrackCase crack)
    {
        OmegaResult[] result = new OmegaResult[1];
        Solve([crack], result);
        return Accepted(result, nameof(crack))[0];
    }

    /// <summary>Solves many cases in parallel. A case out of range gets <see cref="SolveStatus.Invalid"/> and costs only itself.</summary>
    /// <param name="cases">The cases.</param>
    /// <param name="results">One result for each case, in order.</param>
    /// <param name="progress">Told the number of cases finished so far.</param>
    /// <param name="cancellation">Stops the call, leaving <paramref name="results"/> partly written.</param>
    /// <exception cref="ArgumentException">The spans differ in length.</exception>
    /// <exception cref="DeviceException">The device cannot be used.</exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public void Solve(
        ReadOnlySpan<CrackCase> cases, Span<OmegaResult> results, IProgress<int>? progress = null, CancellationToken cancellation = default)
    {
        CheckLengths(cases.Length, results.Length, nameof(results));
        EngineFor(options.Method, cases.Length).Solve(cases, [], results, progress, cancellation);
    }

    /// <summary>Solves one stack.</summary>
    /// <param name="stack">The stack and its crack.</param>
    /// <returns>Its response to any load.</returns>
    /// <exception cref="DeviceException">The device cannot be used.</exception>
    public StackResult Solve(CrackedLayers stack)
    {
        StackResult[] result = new StackResult[1];
        Solve([stack], result);
        return result[0];
    }

    /// <summary>Solves many stacks in parallel. They may differ in their numbers of layers.</summary>
    /// <param name="stacks">The stacks.</param>
    /// <param name="results">One result for each stack, in order.</param>
    /// <param name="progress">Told the number of stacks finished so far.</param>
    /// <param name="cancellation">Stops the call, leaving <paramref name="results"/> partly written.</param>
    /// <exception cref="ArgumentException">The spans differ in length, or a stack is null.</exception>
    /// <exception cref="DeviceException">The device cannot be used.</exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public void Solve(
        ReadOnlySpan<CrackedLayers> stacks,
        Span<StackResult> results,
        IProgress<int>? progress = null,
        CancellationToken cancellation = default)
    {
        CheckLengths(stacks.Length, results.Length, nameof(results));
        foreach (CrackedLayers stack in stacks)
        {
            ArgumentNullException.ThrowIfNull(stack, nameof(stacks));
        }

        EngineForStacks(stacks.Length).Solve(stacks, results, progress, cancellation);
    }

    /// <summary>Solves one case by collocation at each given N, whatever <see cref="SolverOptions.Method"/> says.</summary>
    /// <param name="crack">The case.</param>
    /// <param name="terms">Up to 255 values of N, each from 2 to 256.</param>
    /// <returns>A result for each N, whose error is its distance from the Wiener-Hopf value.</returns>
    /// <exception cref="ArgumentException">The case or an N is out of range.</exception>
    /// <exception cref="DeviceException">The device cannot be used.</exception>
    public OmegaResult[] StudyConvergence(CrackCase crack, ReadOnlySpan<int> terms)
    {
        if (SolverOptions.TermsProblem(terms) is { } problem)
        {
            throw new ArgumentException(problem, nameof(terms));
        }

        OmegaResult[] results = new OmegaResult[terms.Length];
        EngineFor(SolveMethod.Collocation, 1).Solve([crack], terms.ToArray(), results, null, CancellationToken.None);
        return Accepted(results, nameof(crack));
    }

    /// <summary>Frees the devices and their memory.</summary>
    public void Dispose()
    {
        if (!borrowsDevices)
        {
            devices.Dispose();
        }
    }

    /// <summary>The engine for a job of this many cases, each at these N if any are given, on the device that suits it.</summary>
    internal Engine EngineFor(SolveMethod method, long cases, int[]? terms = null) =>
        EngineFor(new(options with { Method = method }, cases) { Terms = terms ?? [] });

    internal Engine EngineForStacks(long stacks) =>
        EngineFor(new(options with { Method = SolveMethod.WienerHopf }, stacks) { OfStacks = true });

    internal Engine EngineFor(Demand demand) => latest = devices.For(demand);

    private static OmegaResult[] Accepted(OmegaResult[] results, string parameter) =>
        results[0].Problem is { } problem ? throw new ArgumentException(problem, parameter) : results;

    private static void CheckLengths(int inputs, int results, string parameter)
    {
        if (inputs != results)
        {
            throw new ArgumentException(Invariant($"There are {inputs} inputs but room for {results} results."), parameter);
        }
    }
}
