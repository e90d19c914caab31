using Omega.Reference;

namespace Omega.Gpu.Collocation;

/// <summary>Hands one case at a time to the CPU reference.</summary>
internal sealed class ReferenceCollocator : ICollocator
{
    private CollocationSystem? system;

    public static CollocationSystem SystemFor(CrackCase crack, SolverOptions options)
    {
        TablePlan plan = new(crack, options);
        return new(new(crack.Alpha, crack.Beta, crack.Lambda0, crack.Lambda), plan.Nodes, plan.CoarseStep, options.PaperNumerics);
    }

    public int Load(ReadOnlySpan<CrackCase> cases, SolverOptions options, Span<string?> problems)
    {
        system = SystemFor(cases[0], options);
        return 1;
    }

    public void Solve(ReadOnlySpan<int> active, int terms, Span<double> omegas) =>
        omegas[0] = (system ?? throw new InvalidOperationException("No case is loaded.")).Omega(terms);
}
