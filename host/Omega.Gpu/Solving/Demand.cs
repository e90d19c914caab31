using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Solving;

/// <summary>A job, as far as the choice of its device depends on it.</summary>
/// <param name="Options">Its settings.</param>
/// <param name="Count">Its number of cases or stacks.</param>
internal sealed record Demand(SolverOptions Options, long Count)
{
    /// <summary>The tightest tolerance that a GPU without fp64 can serve.</summary>
    public const double SingleToleranceDeg = WienerHopfSolver.SingleToleranceDeg;

    /// <summary>The N at which collocation solves each case; none to converge.</summary>
    public int[] Terms { get; init; } = [];

    public bool OfStacks { get; init; }

    public bool NeedsDoubles => Options.Method != SolveMethod.WienerHopf || Options.ToleranceDeg < SingleToleranceDeg;
}
