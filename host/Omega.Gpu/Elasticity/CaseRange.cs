using System.Runtime.CompilerServices;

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

    /// <summary>Whether every case is in Wiener-Hopf's range. The usual ones cost a few comparisons, and no call.</summary>
    public static bool AllSuitWienerHopf(ReadOnlySpan<CrackCase> cases)
    {
        foreach (ref readonly CrackCase crack in cases)
        {
            bool isUsual = HasAlpha(crack) && HasBeta(crack) && HasLambda0(crack) && IsClear(crack, crack.Lambda);
            if (!isUsual && Problem(crack, SolveMethod.WienerHopf) is not null)
            {
                return false;
            }
        }

        return true;
    }

    public static string? Problem(CrackCase crack, SolveMethod method)
    {
        (double alpha, double beta, double lambda0, double lambda) = crack;
        if (!HasAlpha(crack))
        {
            return Invariant($"alpha = {alpha} is outside the allowed range, {-MaxAlpha} to {MaxAlpha}");
        }

        if (!HasBeta(crack))
        {
            string range = Invariant($"{(alpha - 1) / 4:G10} to {(alpha + 1) / 4:G10}");
            return Invariant($"beta = {beta} fits no pair of materials: at alpha = {alpha} the allowed range is {range}");
        }

        if (!HasLambda0(crack))
        {
            return Invariant($"lambda0 = {lambda0} is outside the allowed range, {MinLambda0} to inf");
        }

        if (crack.IsOnInterface)
        {
            return method == SolveMethod.Collocation
                ? "lambda = 0 is outside the range of collocation, which needs a crack inside the substrate; use wiener-hopf"
                : null;
        }

        // A deep crack's λ may have been rounded up by more than the limits allow for.
        if (!(lambda < lambda0 && IsClear(crack, Math.BitDecrement(lambda))))
        {
            double most = Math.Min(lambda0 - MinClearance, MaxLambda);
            return Invariant($"lambda = {lambda} is outside the allowed range, {MinClearance} to {most:G15}: ")
                + Invariant($"the crack must lie inside the substrate (lambda0 = {lambda0}), or on the interface (lambda = 0)");
        }

        return method == SolveMethod.Collocation && double.IsInfinity(lambda0)
            ? "lambda0 = inf is outside the range of collocation, which needs a finite substrate; use wiener-hopf"
            : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasAlpha(in CrackCase crack) => Math.Abs(crack.Alpha) <= MaxAlpha + Rounding;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasBeta(in CrackCase crack) => Math.Abs(crack.Alpha - (4 * crack.Beta)) <= 1 + Rounding;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasLambda0(in CrackCase crack) => crack.Lambda0 >= MinLambda0 * (1 - Rounding);

    // The clearance below the crack is taken from `depth`.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsClear(in CrackCase crack, double depth)
    {
        const double Least = MinClearance * (1 - Rounding);
        return crack.Lambda >= Least && crack.Lambda <= MaxLambda && crack.Lambda0 - depth >= Least;
    }
}
