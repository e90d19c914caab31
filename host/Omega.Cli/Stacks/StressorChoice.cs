namespace Omega.Cli.Stacks;

/// <summary>The layer that a measured shape, an inverse question or a map varies.</summary>
/// <param name="Layer">Its index.</param>
/// <param name="IsGuess">Whether it was taken only for being on top.</param>
/// <param name="Doubt">The request for <c>--stressor</c>, if none was named and another film may well be meant.</param>
internal sealed record StressorChoice(int Layer, bool IsGuess, string? Doubt)
{
    private const double FarThicker = 10;
    private const double FarStiffer = 10;

    /// <summary>
    /// The named layer; else the top film if a shape is measured; else the film with the greatest tension σt, or the top one.
    /// </summary>
    public static StressorChoice Of(Wafer wafer, WaferSettings settings)
    {
        if (settings.NamedStressor is { } named)
        {
            return new(named, IsGuess: false, Doubt: null);
        }

        int[] films = [.. Enumerable.Range(0, Math.Max(1, wafer.CrackedLayer))];
        double Tension(int film) => settings.Shape is null
            ? Math.Max(0, wafer.TotalStress(film) * wafer.Layers[film].Thickness)
            : 0;
        string Describe(int film) =>
            Invariant($"layer {film + 1} ({wafer.Layers[film].Material.Name}, {wafer.Layers[film].Thickness * 1e6:G4} um)");

        int chosen = films.MaxBy(Tension), thickest = films.MaxBy(film => wafer.Layers[film].Thickness);
        string Ask(int other, string reason) => $"{Describe(chosen)} would be the stressor, but {Describe(other)} {reason}; "
            + Invariant($"say which you mean, with --stressor {other + 1} or --stressor {chosen + 1}");

        bool isGuess = Tension(chosen) == 0;
        int[] rivals = isGuess && settings.Shape is not null ? [.. films[1..].Where(film => Rivals(wafer, film))] : [];
        bool isThin = wafer.Layers[thickest].Thickness > FarThicker * (1 - 1e-9) * wafer.Layers[chosen].Thickness;
        string? doubt = isThin ? Ask(thickest, "is far thicker")
            : rivals.Length > 0 ? Ask(rivals.MaxBy(film => Stiffness(wafer.Layers[film])), "may as well have bent the wafer")
            : null;
        return new(chosen, isGuess, doubt);
    }

    /// <summary>The layer, unless it is a guess that another film makes doubtful.</summary>
    public int Require() => IsGuess && Doubt is not null ? throw new InputException(Doubt) : Layer;

    // The top film is plainly the stressor if it is no tape, and outweighs each film whose stress is not known.
    private static bool Rivals(Wafer wafer, int film)
    {
        (WaferLayer top, WaferLayer other) = (wafer.Layers[0], wafer.Layers[film]);
        return other.Material.YoungsModulus > FarStiffer * top.Material.YoungsModulus
            || Stiffness(top) < (other.Stress == 0 ? 3 : 0.5) * Stiffness(other);
    }

    private static double Stiffness(WaferLayer layer) => layer.Material.YoungsModulus * layer.Thickness;
}
