using Omega.Gpu.Collocation;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Solving;

/// <summary>Compares results with the CPU reference.</summary>
internal static class ReferenceCheck
{
    /// <summary>
    /// The largest difference in degrees among one case's results. Collocation is repeated at the same N,
    /// and Wiener-Hopf to a hundredth of the tolerance. A result that is NaN differs infinitely.
    /// </summary>
    public static double DifferenceDeg(CrackCase crack, ReadOnlySpan<OmegaResult> results, SolverOptions options)
    {
        double largest = 0;
        if (options.Method == SolveMethod.Collocation)
        {
            Reference.CollocationSystem system = ReferenceCollocator.SystemFor(crack, options);
            foreach (OmegaResult result in results)
            {
                largest = Math.Max(largest, Math.Abs(result.OmegaDeg - system.Omega(result.Terms)));
            }
        }
        else
        {
            Span<OmegaResult> exact = new OmegaResult[1];
            new WienerHopfSolver(new ReferenceFactoriser()).Solve([crack], Math.Max(options.ToleranceDeg / 100, 1e-9), exact);
            largest = Math.Abs(results[0].OmegaDeg - exact[0].OmegaDeg);
        }

        return double.IsNaN(largest) ? double.PositiveInfinity : largest;
    }
}
