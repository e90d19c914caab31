using Omega.Gpu.Collocation;
using Omega.Gpu.Elasticity;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Solving;

/// <summary>Compares results with the CPU reference.</summary>
internal static class ReferenceCheck
{
    /// <summary>The largest difference in degrees among one case's results. Collocation is repeated at the same N.</summary>
    public static double DifferenceDeg(CrackCase crack, ReadOnlySpan<OmegaResult> results, SolverOptions options)
    {
        if (options.Method == SolveMethod.WienerHopf)
        {
            return DifferenceDeg(crack.ToArms(new PlaneLayer[CrackCase.Layers]), results[0], options);
        }

        Reference.CollocationSystem system = ReferenceCollocator.SystemFor(crack, options);
        double largest = 0;
        foreach (OmegaResult result in results)
        {
            largest = Math.Max(largest, Distance(result.OmegaDeg, system.Omega(result.Terms)));
        }

        return largest;
    }

    /// <summary>The difference from the reference's Wiener-Hopf value, found to a hundredth of the tolerance.</summary>
    public static double DifferenceDeg(Arms arms, OmegaResult result, SolverOptions options)
    {
        OmegaResult[] exact = new OmegaResult[1];
        StackBatch batch = new(arms.Layers, arms.Layers.Length, arms.Upper.Length);
        new WienerHopfSolver(new ReferenceFactoriser()).Solve(batch, Math.Max(options.ToleranceDeg / 100, 1e-9), exact);
        return Distance(result.OmegaDeg, exact[0].OmegaDeg);
    }

    // A NaN must not pass for agreement.
    private static double Distance(double a, double b) => double.IsNaN(a - b) ? double.PositiveInfinity : Math.Abs(a - b);
}
