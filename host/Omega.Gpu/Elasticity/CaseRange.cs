namespace Omega.Gpu.Elasticity;

/// <summary>The cases that the solvers have been tested on. Each check returns one line on what is wrong, or null.</summary>
internal static class CaseRange
{
    public const double MaxAlpha = 0.99;
    public const double MinLambda0 = 0.01;
    public const double MinClearance = 1e-4;
    public const double MaxLambda = 1e12;

    // Cases are often typed or computed to lie exactly on a limit.
    private const double Rounding = 1e-9;

    public static string? Problem(CrackCase crack, SolveMethod method)
    {
        (double alpha, double beta, double lambda0, double lambda) = crack;
        if (!(Math.Abs(alpha) <= MaxAlpha + Rounding))
        {
            return Invariant($"alpha = {alpha} is outside the allowed range, {-MaxAlpha} to {MaxAlpha}");
        }

        if (!(Math.Abs(alpha - (4 * beta)) <= 1 + Rounding))
        {
            string range = Invariant($"{(alpha - 1) / 4:G10} to {(alpha + 1) / 4:G10}");
            return Invariant($"beta = {beta} fits no pair of materials: at alpha = {alpha} the allowed range is {range}");
        }

        if (!(lambda0 >= MinLambda0 * (1 - Rounding)))
        {
            return Invariant($"lambda0 = {lambda0} is outside the allowed range, {MinLambda0} to inf");
        }

        if (crack.IsOnInterface)
        {
            return method == SolveMethod.Collocation
                ? "lambda = 0 is outside the range of collocation, which needs a crack inside the substrate; use wiener-hopf"
                : null;
        }

        double least = MinClearance * (1 - Rounding);
        if (!(lambda >= least && lambda <= MaxLambda && lambda < lambda0 && lambda0 - Math.BitDecrement(lambda) >= least))
        {
            double most = Math.Min(lambda0 - MinClearance, MaxLambda);
            return Invariant($"lambda = {lambda} is outside the allowed range, {MinClearance} to {most:G15}: ")
                + Invariant($"the crack must lie inside the substrate (lambda0 = {lambda0}), or on the interface (lambda = 0)");
        }

        return method == SolveMethod.Collocation && double.IsInfinity(lambda0)
            ? "lambda0 = inf is outside the range of collocation, which needs a finite substrate; use wiener-hopf"
            : null;
    }
}
