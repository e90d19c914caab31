using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Gpu.WienerHopf;
using Omega.Kernels;
using Omega.Kernels.Symbols;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.Solving;

/// <summary>
/// The smallest jobs that between them launch every kernel; a test holds that none is left out. No job tries again with
/// other kernels, as a solver would, since that would hide a wrong one.
/// </summary>
internal static class KernelSamples
{
    private const double ToleranceDeg = 1e-6;

    private static readonly CrackCase[] Cases = [new(0.1, 0, 0.5, 0.25), new(0.6, 0.4, 1, 0.3), new(-0.6, -0.3, 2, 1.2)];
    private static readonly Layer Crystal = new(2, Anisotropy.Ply(e1: 170, e2: 130, g12: 60, nu12: 0.25, nu23: 0.3, angleDeg: 0));

    /// <summary>Runs a job, and says what is wrong with its result; otherwise null.</summary>
    public delegate string? Sample(Workspace workspace);

    /// <summary>A stack with three components.</summary>
    public static CrackedLayers Coupled => new([new(1, 200, 0.3), new(2, Crystal.Anisotropy!.Turned(30))], crackDepth: 1);

    public static IEnumerable<Sample> For(bool hasDoubles)
    {
        CrackedLayers[] isotropic = [.. Cases.Select(crack => new CrackedLayers(crack))];
        yield return workspace => CertifyIsotropic(workspace, isotropic, Demand.SingleToleranceDeg, retry: 0);
        if (!hasDoubles)
        {
            yield break;
        }

        CrackedLayers laminate = new([new(1, 200, 0.3), Crystal], 1.5);
        yield return workspace => CertifyIsotropic(workspace, isotropic, ToleranceDeg, retry: 0);
        yield return workspace => CertifyIsotropic(workspace, isotropic[..1], ToleranceDeg, Resolution.Tries - 1);
        yield return workspace => CertifyLaminate(workspace, laminate);
        yield return workspace => Refine(workspace, isotropic[1]);
        yield return workspace => Refine(workspace, new([new(1, 200, 0.3), Crystal], 1.5) { Shear = true });
        yield return workspace => Refine(workspace, Coupled);

        // The paper's numerics cut the kernels, and take even steps that fill several blocks of nodes.
        SolverOptions collocation = new() { Method = SolveMethod.Collocation, FineStep = 1e-3, CoarseStep = 0.05 };
        yield return workspace => Collocate(workspace, collocation, terms: 9);
        yield return workspace => Collocate(workspace, collocation with { PaperNumerics = true }, terms: 4);
        yield return Peak;
    }

    private static string? CertifyIsotropic(Workspace workspace, CrackedLayers[] stacks, double toleranceDeg, int retry)
    {
        StackResult[] results = new StackResult[stacks.Length];
        return Certify<IsotropicStacks, IsotropicSymbol>(workspace, new(stacks, 0, results), stacks.Length, toleranceDeg, retry)
            ?? Compare(stacks, results, toleranceDeg);
    }

    private static string? CertifyLaminate(Workspace workspace, CrackedLayers stack)
    {
        StackResult[] results = new StackResult[1];
        Laminate[] laminates = [new(stack, new(stack))];
        return Certify<Laminates, LaminateSymbol>(workspace, new(laminates, 0, results), count: 1, ToleranceDeg, retry: 0)
            ?? Compare([stack], results, ToleranceDeg);
    }

    private static string? Certify<TFamily, TSymbol>(Workspace workspace, TFamily family, int count, double toleranceDeg, int retry)
        where TFamily : ICertifiableFamily, allows ref struct
        where TSymbol : unmanaged, ICertifiableSymbol
    {
        Attempt attempt = family.Try(toleranceDeg, retry) ?? throw new InvalidOperationException("The sample cannot be certified.");
        int[] pending = [.. Enumerable.Range(0, count)];
        bool isCertified = new CertifiedPass(new(workspace)).Solve<TFamily, TSymbol>(family, attempt, pending).IsEmpty;
        return isCertified ? null : "fails to certify a stack that the CPU certifies";
    }

    private static string? Refine(Workspace workspace, CrackedLayers stack)
    {
        StackResult[] results = new StackResult[1];
        new WienerHopfSolver(workspace, workspace).Solve([stack], ToleranceDeg, Route.Refine, results);
        return Compare([stack], results, ToleranceDeg);
    }

    private static string? Collocate(Workspace workspace, SolverOptions options, int terms)
    {
        OmegaResult[] results = new OmegaResult[1];
        new CollocationSolver(new KernelCollocator(workspace)).Solve([Cases[0]], [terms], options, results, CancellationToken.None);
        return results[0].Problem is { } problem
            ? $"fails, since {problem}"
            : Judge(ReferenceCheck.DifferenceDeg(Cases[0], results, options), ToleranceDeg);
    }

    // Each of its twelve chains settles at 1.
    private static string? Peak(Workspace workspace)
    {
        int results = workspace.Allocate(workspace.Pitch);
        workspace.Launch(new PeakKernel(results, Rounds: 64), tiles: 1, flopsPerElement: 1);
        bool isRight = Array.TrueForAll(workspace.Fetch<double>(results, workspace.Pitch).ToArray(), sum => Math.Abs(sum - 12) < 1e-12);
        return isRight ? null : "gives a wrong sum";
    }

    private static string? Compare(CrackedLayers[] stacks, StackResult[] results, double toleranceDeg)
    {
        SolverOptions options = new() { ToleranceDeg = toleranceDeg };
        return Judge(stacks.Zip(results, (stack, result) => ReferenceCheck.DifferenceDeg(stack, result, options)).Max(), toleranceDeg);
    }

    private static string? Judge(double differenceDeg, double toleranceDeg) =>
        differenceDeg <= toleranceDeg ? null
        : double.IsFinite(differenceDeg) ? Invariant($"differs from the CPU reference by {differenceDeg:G2} degrees")
        : "gives no number where the CPU reference does";
}
