using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Kernels.Symbols;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>Groups stacks by kind, certifies them, and refines what is left. An instance serves one thread.</summary>
/// <param name="singles">Where kernels run that need only single precision.</param>
/// <param name="doubles">Where the others run: the same place, or the host if that has no fp64.</param>
internal sealed class WienerHopfSolver(Workspace singles, Workspace doubles)
{
    /// <summary>The tightest tolerance at which a stack is first tried wholly in single precision.</summary>
    public const double SingleToleranceDeg = 1e-3;

    private readonly CertifiedPass inSingle = new(new(singles));
    private readonly CertifiedPass inDouble = new(new(doubles));
    private readonly RefiningPass refining = new(new(doubles));
    private readonly Reused<int> indexBuffer = new();
    private readonly Reused<Kind> kindBuffer = new();
    private readonly Reused<double> gammaBuffer = new();
    private Plies? latest;

    /// <summary>Solves cases that are known to be in range.</summary>
    public void Solve(ReadOnlySpan<CrackCase> cases, double toleranceDeg, Route route, Span<OmegaResult> results)
    {
        Span<int> indices = indexBuffer.Take(cases.Length);
        int inside = 0;
        for (int i = 0; i < cases.Length; i++)
        {
            indices[cases[i].IsOnInterface ? cases.Length - 1 - (i - inside) : inside++] = i;
        }

        if (inside > 0)
        {
            Solve<Films, IsotropicSymbol>(new(cases, results, gammaBuffer), cases.Length, indices[..inside], toleranceDeg, route);
        }

        if (inside < cases.Length)
        {
            SolveAsStacks(cases, indices[inside..].ToArray(), toleranceDeg, route, results);
        }
    }

    /// <summary>Solves stacks of any kinds.</summary>
    public void Solve(ReadOnlySpan<CrackedLayers> stacks, double toleranceDeg, Route route, Span<StackResult> results)
    {
        Span<int> rest = indexBuffer.Take(stacks.Length);
        Span<Kind> kinds = kindBuffer.Take(stacks.Length);
        Laminate[]? laminates = null;
        for (int i = 0; i < stacks.Length; i++)
        {
            CrackedLayers stack = stacks[i];
            (rest[i], kinds[i]) = (i, new(stack.Arms.Upper.Length, stack.Arms.Lower.Length, stack.IsPlain));
            if (!stack.IsPlain)
            {
                latest = latest is not null && latest.AreThoseOf(stack) ? latest : new(stack);
                Laminate laminate = (laminates ??= new Laminate[stacks.Length])[i] = new(stack, latest);
                kinds[i] = kinds[i] with
                {
                    Coupled = !stack.HasMirrorPlane,
                    Certifiable = laminate.IsCertifiable,
                    Shear = stack.Shear,
                    HalfSpace = stack.Arms.HasHalfSpace,
                };
            }
        }

        while (!rest.IsEmpty)
        {
            Span<int> alike = Groups.TakeAlike<Kind>(ref rest, kinds);
            if (kinds[alike[0]].Isotropic)
            {
                Solve<IsotropicStacks, IsotropicSymbol>(new(stacks, alike[0], results), stacks.Length, alike, toleranceDeg, route);
            }
            else if (kinds[alike[0]].Coupled)
            {
                Laminates family = new(laminates, alike[0], results);
                refining.Solve<Laminates, CoupledSymbol, ThreeByThree>(family, stacks.Length, alike, toleranceDeg, route);
            }
            else
            {
                Solve<Laminates, LaminateSymbol>(new(laminates, alike[0], results), stacks.Length, alike, toleranceDeg, route);
            }
        }
    }

    private void Solve<TFamily, TSymbol>(TFamily family, int count, Span<int> pending, double toleranceDeg, Route route)
        where TFamily : ICertifiableFamily, allows ref struct
        where TSymbol : unmanaged, ICertifiableSymbol
    {
        for (int retry = 0; route == Route.Certify && !pending.IsEmpty && family.Try(toleranceDeg, retry) is { } attempt; retry++)
        {
            pending = (attempt.CertifiesInSingle ? inSingle : inDouble).Solve<TFamily, TSymbol>(family, attempt, pending);
        }

        if (!pending.IsEmpty)
        {
            refining.Solve<TFamily, TSymbol, TwoByTwo>(family, count, pending, toleranceDeg, route);
        }
    }

    private void SolveAsStacks(
        ReadOnlySpan<CrackCase> cases, int[] indices, double toleranceDeg, Route route, Span<OmegaResult> results)
    {
        CrackedLayers[] stacks = new CrackedLayers[indices.Length];
        StackResult[] solved = new StackResult[indices.Length];
        for (int i = 0; i < indices.Length; i++)
        {
            stacks[i] = new(cases[indices[i]]);
        }

        Solve(stacks, toleranceDeg, route, solved);
        for (int i = 0; i < indices.Length; i++)
        {
            results[indices[i]] = solved[i].Omega;
        }
    }

    /// <summary>What the stacks of one launch have in common.</summary>
    private readonly record struct Kind(
        int UpperLayers,
        int LowerLayers,
        bool Isotropic,
        bool Coupled = false,
        bool Certifiable = false,
        bool Shear = false,
        bool HalfSpace = false);
}
