namespace Omega.Gpu.Spalling;

/// <summary>
/// Equal and opposite forces F on the arms, at a behind the tip. G is quadratic in the loads, with the matrix g, and the
/// opening δ follows from dδ/da = ∂G/∂F. The constant of that integral, of the order of g_MM c³, is left out.
/// </summary>
internal readonly struct DoubleCantilever(StackResult result, double crackLength)
{
    private static readonly TipLoads Moment = new(P: 0, M: 1);
    private static readonly TipLoads Shear = new(P: 0, M: 0, V: 1);

    /// <summary>The loads at the tip for F = 1.</summary>
    public TipLoads UnitForce => new(P: 0, M: crackLength, V: 1);

    /// <summary>δ/F = (2/3) g_MM (a + c)³ + 2 (g_VV − g_MM c²) a, with c = g_MV/g_MM.</summary>
    public double Compliance
    {
        get
        {
            double bending = result.Mutual(Moment, Moment), c = result.Mutual(Moment, Shear) / bending;
            double sliding = result.Mutual(Shear, Shear) - (bending * c * c);
            return (2.0 / 3 * bending * Math.Pow(crackLength + c, 3)) + (2 * sliding * crackLength);
        }
    }

    /// <summary>How far the arms curl apart under misfit loads alone.</summary>
    public double OpeningUnder(TipLoads misfit) =>
        crackLength * ((crackLength * result.Mutual(misfit, Moment)) + (2 * result.Mutual(misfit, Shear)));
}

/// <summary>G as a quadratic form in the loads.</summary>
internal static class EnergyForm
{
    /// <summary>The symmetric product g(a, b), for which g(a, a) is G.</summary>
    public static double Mutual(this in StackResult result, TipLoads a, TipLoads b)
    {
        // At equal energies the difference of two squares does not cancel.
        double scale = Math.Sqrt(result.ForLoads(a).EnergyReleaseRate / result.ForLoads(b).EnergyReleaseRate);
        return scale is > 0 and < double.PositiveInfinity
            ? (result.ForLoads(a + (scale * b)).EnergyReleaseRate - result.ForLoads(a + (-scale * b)).EnergyReleaseRate)
                / (4 * scale)
            : 0;
    }

    /// <summary>
    /// The least f ≥ 0 at which the steady loads and f times the applied ones bring G to the toughness.
    /// </summary>
    public static double? LoadFactor(this in StackResult result, TipLoads steady, TipLoads applied, double toughness)
    {
        double lacking = toughness - result.Mutual(steady, steady), mutual = result.Mutual(steady, applied);
        double own = result.Mutual(applied, applied);
        return lacking <= 0 ? 0 : own > 0 ? (Math.Sqrt((mutual * mutual) + (own * lacking)) - mutual) / own : null;
    }
}
