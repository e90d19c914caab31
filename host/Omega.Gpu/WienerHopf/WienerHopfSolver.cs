using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>Takes each stack through ever dearer solvers, until one of them vouches for it. An instance serves one thread.</summary>
internal sealed class WienerHopfSolver : IDisposable
{
    /// <summary>The tightest tolerance at which a stack is first tried wholly in single precision.</summary>
    public const double SingleToleranceDeg = 1e-3;

    // What no certificate holds for is hard, and two coarse grids can agree on it by accident.
    private const double Caution = 3;
    private const double LoosestForHardDeg = 1e-5;

    private readonly Reused<int> pendingBuffer = new();
    private readonly Reused<long> keyBuffer = new();
    private readonly Reused<PlaneLayer> layerBuffer = new();
    private readonly Reused<OmegaResult> omegaBuffer = new();
    private readonly Reused<PlaneLayer> doubtfulLayerBuffer = new();
    private readonly Reused<OmegaResult> doubtfulOmegaBuffer = new();
    private readonly Workspace? host;
    private readonly CertifiedSolver<IsotropicSymbol>? inSingle;
    private readonly CertifiedSolver<IsotropicSymbol>? inDouble;
    private readonly RefiningSolver lastResort;

    /// <summary>With no workspace, the CPU reference solves everything. Without fp64, the host does all that needs doubles.</summary>
    public WienerHopfSolver(Workspace? workspace)
    {
        if (workspace is null)
        {
            lastResort = new(new ReferenceFactoriser());
            return;
        }

        host = workspace.HasDoubles ? null : NativeWorkspace.Widest();
        inSingle = new(new(workspace));
        inDouble = host is null ? inSingle : new(new(host));
        lastResort = new(new KernelFactoriser(host ?? workspace));
    }

    /// <summary>Solves cases that are known to be in range.</summary>
    public void Solve(ReadOnlySpan<CrackCase> cases, double toleranceDeg, Span<OmegaResult> results) =>
        Solve(new CaseBatch(cases), toleranceDeg, Route.Certify, results);

    /// <summary>Solves stacks of any shapes. Those with the same numbers of layers above and below the crack go together.</summary>
    public void Solve(ReadOnlySpan<CrackedLayers> stacks, double toleranceDeg, Route route, Span<StackResult> results)
    {
        // Each key holds a stack's shape above its index.
        Span<long> keys = keyBuffer.Take(stacks.Length);
        for (int i = 0; i < stacks.Length; i++)
        {
            keys[i] = ((long)stacks[i].Arms.Layers.Length << 40) | ((long)stacks[i].Arms.Upper.Length << 32) | (uint)i;
        }

        for (keys.Sort(); !keys.IsEmpty;)
        {
            Span<long> alike = keys[..(keys.LastIndexOfAnyInRange(keys[0], keys[0] | uint.MaxValue) + 1)];
            Arms shape = stacks[(int)alike[0]].Arms;
            Span<PlaneLayer> layers = layerBuffer.Take(alike.Length * shape.Layers.Length);
            for (int i = 0; i < alike.Length; i++)
            {
                stacks[(int)alike[i]].Arms.Layers.CopyTo(layers[(i * shape.Layers.Length)..]);
            }

            Span<OmegaResult> omegas = omegaBuffer.Take(alike.Length);
            Solve(new StackBatch(layers, shape.Layers.Length, shape.Upper.Length), toleranceDeg, route, omegas);
            for (int i = 0; i < alike.Length; i++)
            {
                CrackedLayers stack = stacks[(int)alike[i]];
                results[(int)alike[i]] = new(omegas[i], new(stack.Arms), stack.PlaneModulus);
            }

            keys = keys[alike.Length..];
        }
    }

    public void Solve<TStacks>(TStacks stacks, double toleranceDeg, Route route, Span<OmegaResult> results)
        where TStacks : IStackSource, allows ref struct
    {
        Span<int> pending = pendingBuffer.Take(stacks.Count);
        for (int i = 0; i < pending.Length; i++)
        {
            pending[i] = i;
        }

        if (inSingle is null || inDouble is null || toleranceDeg < SolverOptions.TightestTolerance)
        {
            Refine(stacks, pending, toleranceDeg, results);
            return;
        }

        for (int retry = 0; route == Route.Certify && retry < Resolution.Tries && !pending.IsEmpty; retry++)
        {
            Attempt attempt = Attempt.For(toleranceDeg, retry, stacks.Shape.IsFilm);
            pending = (attempt.CertifiesInSingle ? inSingle : inDouble).Solve(stacks, attempt, pending, results);
        }

        if (!pending.IsEmpty)
        {
            Refine(stacks, pending, Math.Min(toleranceDeg / Caution, LoosestForHardDeg), results);
            foreach (int index in pending)
            {
                OmegaResult hard = results[index];
                results[index] = OmegaResult.Judged(hard.OmegaDeg, Caution * hard.ErrorDeg, hard.GammaDeg, terms: 0, toleranceDeg);
            }
        }
    }

    public void Dispose() => host?.Dispose();

    private void Refine<TStacks>(TStacks stacks, ReadOnlySpan<int> pending, double toleranceDeg, Span<OmegaResult> results)
        where TStacks : IStackSource, allows ref struct
    {
        int each = stacks.Shape.Layers;
        Span<PlaneLayer> layers = doubtfulLayerBuffer.Take(pending.Length * each);
        Span<OmegaResult> omegas = doubtfulOmegaBuffer.Take(pending.Length);
        for (int i = 0; i < pending.Length; i++)
        {
            stacks.CopyLayers(pending[i], layers[(i * each)..]);
        }

        lastResort.Solve(new(layers, each, stacks.Shape.UpperLayers), toleranceDeg, omegas);
        for (int i = 0; i < pending.Length; i++)
        {
            results[pending[i]] = omegas[i];
        }
    }
}
