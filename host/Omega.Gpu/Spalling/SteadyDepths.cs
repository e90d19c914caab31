namespace Omega.Gpu.Spalling;

/// <summary>Why a crack finds no steady depth inside the substrate.</summary>
internal enum Obstacle
{
    /// <summary>No stress would be released at any depth.</summary>
    Unloaded,

    /// <summary>K_I is not positive where it would have to be.</summary>
    Closed,

    /// <summary>Just below the substrate's top the crack is open and turns up.</summary>
    TurnsUp,

    /// <summary>Wherever the crack is open it turns down.</summary>
    TurnsDown,
}

/// <summary>Every steady depth of a wafer.</summary>
/// <param name="Cracks">The steady cracks in all layers, top first.</param>
/// <param name="Substrate">The substrate's index.</param>
/// <param name="Obstacle">The explanation to give if none lies in the substrate.</param>
internal sealed record SteadyDepths(Crack[] Cracks, int Substrate, Obstacle Obstacle)
{
    /// <summary>The shallowest steady crack in the substrate, which is the first that a crack from above meets; null if that did not converge.</summary>
    public Crack? Spall => Array.FindIndex(Cracks, crack => crack.Layer == Substrate) is var index and >= 0 && Cracks[index].IsConverged ? Cracks[index] : null;

    /// <summary>Whether cracks at two depths turn towards each other, with at least one of them open.</summary>
    public static bool Attracts(Crack above, Crack below) => above.Tip.KII > 0 && below.Tip.KII <= 0 && Math.Max(above.Tip.KI, below.Tip.KI) > 0;

    public static Obstacle Explain(Wafer wafer, Crack[] profile)
    {
        int top = Array.FindIndex(profile, crack => crack.Layer == wafer.Substrate);
        if (top < 0 || !wafer.IsStressed)
        {
            return Obstacle.Unloaded;
        }

        return profile[top].Tip switch
        {
            { KI: <= 0 } => Obstacle.Closed,
            { KII: < 0 } => Obstacle.TurnsUp,
            _ => Obstacle.TurnsDown,
        };
    }
}
