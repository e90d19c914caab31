namespace Omega.Gpu.Spalling;

/// <summary>K at a crack's tip, with the pull that it includes.</summary>
/// <param name="KI">With the pull.</param>
/// <param name="KII">With the pull.</param>
/// <param name="Pull">The added opening moment.</param>
/// <param name="UnpulledKI">K_I from the stresses alone.</param>
internal readonly record struct TipField(double KI, double KII, double Pull, double UnpulledKI)
{
    /// <summary>The sine of K's phase, which has K_II's roots and does not scale with the load.</summary>
    public double Phase => KII / Math.Sqrt((KI * KI) + (KII * KII));

    /// <summary>Whether cracks at two depths turn towards each other, with at least one of them open.</summary>
    public static bool Attract(TipField above, TipField below) =>
        above.KII > 0 && below.KII <= 0 && Math.Max(above.KI, below.KI) > 0;
}

/// <summary>K_I and K_II for a unit force P in the crack's plane, and for a unit moment Mc about that plane.</summary>
internal readonly record struct TipResponse(double ForceKI, double ForceKII, double MomentKI, double MomentKII)
{
    public static TipResponse Of(in StackResult result)
    {
        StressIntensity force = result.ForLoads(1, -result.Beams.Delta), moment = result.ForLoads(0, 1);
        return new(force.KI, force.KII, moment.KI, moment.KII);
    }

    /// <summary>The K_I that a pull must bring a crack in this layer to; −∞ with no pull.</summary>
    public static double PullTarget(Wafer wafer, int layer) =>
        wafer.IsPulled && wafer.Layers[layer].Material.Toughness is { } toughness ? toughness : double.NegativeInfinity;

    /// <summary>
    /// The field under misfit loads and the least moment m ≥ 0 that brings K_I to <paramref name="pullTarget"/>, if one does.
    /// </summary>
    public TipField Under((double P, double Mc) loads, double pullTarget)
    {
        double opening = (loads.P * ForceKI) + (loads.Mc * MomentKI);
        double shear = (loads.P * ForceKII) + (loads.Mc * MomentKII);
        if (opening >= pullTarget || !(MomentKI > 0))
        {
            return new(opening, shear, Pull: 0, opening);
        }

        double pull = (pullTarget - opening) / MomentKI;
        return new(pullTarget, shear + (pull * MomentKII), pull, opening);
    }
}
