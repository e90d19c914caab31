using Omega.Gpu.Elasticity;
using Omega.Gpu.Spalling;

namespace Omega.Cli.Stacks;

/// <summary>A whole stack as the user gave it, tolerances included.</summary>
/// <param name="Layers">Top first, ending with the substrate.</param>
/// <param name="TemperatureChange">Since the temperature at which the given stresses hold.</param>
/// <param name="Curvature">The wafer's measured curvature, which sets the stressor's stress.</param>
/// <param name="Toughness">Overrides the substrate's.</param>
/// <param name="NamedStressor">The stressor's index, if the user named one.</param>
internal sealed record StackSpec(LayerSpec[] Layers, Quantity? TemperatureChange, Quantity? Curvature, Quantity? Toughness, int? NamedStressor)
{
    public bool HasTolerance => Layers.Any(layer => layer.HasTolerance) || TemperatureChange?.Spread > 0 || Curvature?.Spread > 0 || Toughness?.Spread > 0;

    public (Wafer Wafer, double? Toughness) Nominal => Realise(quantity => quantity.Value);

    /// <summary>The layer that inverse questions and maps vary: the named one, else the film with the greatest tension σt, else the top one.</summary>
    public int Stressor
    {
        get
        {
            if (NamedStressor is not null || Curvature is not null)
            {
                return NamedStressor ?? 0;
            }

            Wafer wafer = Nominal.Wafer;
            return Enumerable.Range(0, Math.Max(1, wafer.Substrate)).MaxBy(i => Math.Max(0, wafer.Stresses[i] * wafer.Layers[i].Thickness));
        }
    }

    /// <summary>One wafer, with each value drawn once and always in the same order.</summary>
    public (Wafer Wafer, double? Toughness) Realise(Func<Quantity, double> draw)
    {
        Wafer wafer = new([.. Layers.Select(layer => layer.Realise(draw))], [.. Layers.Select(layer => draw(layer[LayerProperty.Stress] ?? default))]);
        InputException.ThrowIfProblem(StackRange.Problem(wafer.Layers));
        if (TemperatureChange is { } change)
        {
            double rise = draw(change);
            double[] expansions = [.. Layers.Select(layer => draw(layer[LayerProperty.Expansion] ?? throw new InputException($"{layer.Place}: a temperature change needs this layer's expansion coefficient")))];
            for (int i = 0; i < wafer.Substrate; i++)
            {
                wafer.Stresses[i] -= wafer.Layers[i].YoungsModulus * (expansions[i] - expansions[^1]) * rise / (1 - wafer.Layers[i].PoissonsRatio);
            }
        }

        if (Curvature is { } curvature)
        {
            double stress = wafer.StressForCurvature(Stressor, draw(curvature));
            wafer = double.IsFinite(stress) ? wafer.WithStress(Stressor, stress) : throw new InputException("--curvature cannot give a stress: this stressor does not bend this stack");
        }

        return (wafer, (Toughness ?? Layers[^1][LayerProperty.Toughness]) is { } toughness ? draw(toughness) : null);
    }
}
