namespace Omega.Cli.Stacks;

/// <summary>The layer that a measured shape, an inverse question or a map varies.</summary>
/// <param name="Layer">Its index.</param>
/// <param name="IsGuess">Whether it was taken only for being on top.</param>
/// <param name="Doubt">The request for <c>--stressor</c>, if none was named and another film is far thicker.</param>
internal sealed record StressorChoice(int Layer, bool IsGuess, string? Doubt)
{
    private const double FarThicker = 10;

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
        bool isThin = wafer.Layers[thickest].Thickness > FarThicker * (1 - 1e-9) * wafer.Layers[chosen].Thickness;
        string? doubt = isThin
            ? Invariant($"{Describe(chosen)} would be the stressor, but {Describe(thickest)} is far thicker; ")
                + Invariant($"say which you mean, with --stressor {thickest + 1} or --stressor {chosen + 1}")
            : null;
        return new(chosen, IsGuess: Tension(chosen) == 0, doubt);
    }

    /// <summary>The layer, unless it is a guess that a thicker film makes implausible.</summary>
    public int Require() => IsGuess && Doubt is not null ? throw new InputException(Doubt) : Layer;
}
