using Omega.Gpu.Collocation;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Solving;

/// <summary>Compares results with the CPU reference. Its Wiener-Hopf values are found to a hundredth of the tolerance.</summary>
internal static class ReferenceCheck
{
    /// <summary>The largest difference in degrees among one case's results. Collocation is repeated at the same N.</summary>
    public static double DifferenceDeg(CrackCase crack, ReadOnlySpan<OmegaResult> results, SolverOptions options)
    {
        if (options.Method == SolveMethod.WienerHopf)
        {
            return Distance(results[0].OmegaDeg - Exact(new(crack), options).Omega.OmegaDeg);
        }

        SolverOptions used = results[0].Nodes > 0 ? options with { Nodes = results[0].Nodes } : options;
        Reference.CollocationSystem system = ReferenceCollocator.SystemFor(crack, used);
        double largest = 0;
        foreach (OmegaResult result in results)
        {
            largest = Math.Max(largest, Distance(result.OmegaDeg - system.Omega(result.Terms)));
        }

        return largest;
    }

    /// <summary>The largest relative difference in K over the loads that were solved for, in degrees.</summary>
    public static double DifferenceDeg(CrackedLayers stack, StackResult result, SolverOptions options)
    {
        double difference = result.DifferenceDeg(Exact(stack, options));
        return double.IsNaN(difference) ? double.PositiveInfinity : difference;
    }

    private static StackResult Exact(CrackedLayers stack, SolverOptions options) =>
        ReferenceSolver.Solve(stack, Math.Max(options.ToleranceDeg / 100, ChunkSolver.ExactDeg), Route.Exact);

    // A NaN must not pass for agreement.
    private static double Distance(double differenceDeg) =>
        double.IsNaN(differenceDeg) ? double.PositiveInfinity : Math.Abs(Angle.WrapDeg(differenceDeg));
}
