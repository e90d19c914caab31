namespace Omega.Gpu;

/// <summary>
/// A mean coefficient of thermal expansion, and the sizes of temperature change, to or from room temperature, that it is for.
/// </summary>
/// <param name="Coefficient">In 1/K; in a ply along the fibres, and in a hexagonal crystal along a.</param>
/// <param name="LeastChange">The smallest change, in K.</param>
/// <param name="MostChange">The largest change, in K.</param>
public readonly record struct ThermalExpansion(
    double Coefficient, double LeastChange = 0, double MostChange = double.PositiveInfinity)
{
    /// <summary>The coefficient across a ply's fibres, or along a hexagonal crystal's c; null if it is the same.</summary>
    public double? Transverse { get; init; }

    /// <summary>
    /// The figures to take for a film and its substrate. Only their difference counts, so two figures for the same temperatures
    /// are preferred to two that each lie nearer to <paramref name="change"/>.
    /// </summary>
    internal static (ThermalExpansion Film, ThermalExpansion Substrate) Pair(
        Material film, Material substrate, double change)
    {
        (ThermalExpansion, ThermalExpansion) best = default;
        (int Apart, double Miss) bestRank = (int.MaxValue, 0);
        for (int i = 0; i < film.Expansions.Count; i++)
        {
            for (int j = 0; j < substrate.Expansions.Count; j++)
            {
                ThermalExpansion upper = film.Expansions[i], lower = substrate.Expansions[j];
                bool overlap = upper.LeastChange <= lower.MostChange && lower.LeastChange <= upper.MostChange;

                // A figure for growth may meet one for room temperature only once the change has reached its own range.
                bool reached = Math.Abs(change) >= Math.Max(upper.LeastChange, lower.LeastChange);
                (int, double) rank = (overlap || reached ? 0 : 1, upper.Miss(change) + lower.Miss(change));
                if (rank.CompareTo(bestRank) < 0)
                {
                    (best, bestRank) = ((upper, lower), rank);
                }
            }
        }

        return best;
    }

    /// <summary>How many kelvins a temperature change lies outside the range.</summary>
    internal double Miss(double change) =>
        Math.Max(0, Math.Max(LeastChange - Math.Abs(change), Math.Abs(change) - MostChange));
}
