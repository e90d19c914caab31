using Omega.Cli.Stacks;
using Omega.Gpu.Elasticity;

namespace Omega.Cli.Solving;

/// <summary>What <c>omega solve</c> is asked, with lengths in units of the top layer's thickness as in the paper.</summary>
/// <param name="Case">The paper's case, if the stack is a film on a cracked substrate.</param>
/// <param name="Layers">The layers, if they are real.</param>
/// <param name="Loads">The loads, if there are any.</param>
internal sealed record Problem(CrackCase? Case, CrackedLayers? Layers, EdgeLoads? Loads)
{
    public (StackSpec Spec, Wafer Wafer)? Stack { get; private init; }

    public BeamQuantities Beams => new(Layers is { } layers ? layers.Arms : Case.GetValueOrDefault().ToArms(new PlaneLayer[CrackCase.Layers]));

    /// <summary>A real stack, cracked at <paramref name="depth"/> below its top. Its misfit stresses add to the loads.</summary>
    public static Problem Of(StackSpec spec, double depth, PlaneCondition plane, EdgeLoads? loads)
    {
        Wafer wafer = spec.Nominal;
        Layer[] elastic = wafer.ElasticLayers();
        if (StackRange.Locate(elastic, depth, out int cracked, out double within) is { } problem)
        {
            throw new InputException($"{problem} (lengths in m)");
        }

        double h = double.IsFinite(elastic[0].Thickness) ? elastic[0].Thickness : depth;
        Layer[] scaled = [.. elastic.Select(layer => layer with { Thickness = layer.Thickness / h })];
        InputException.ThrowIfProblem(StackRange.Problem(scaled) ?? StackRange.Locate(scaled, depth / h, out _, out _));
        CrackedLayers layers = new(scaled, depth / h, plane);
        if (wafer.HasStress)
        {
            (double p, double mc) = wafer.MisfitLoads(depth, plane);
            EdgeLoads given = loads.GetValueOrDefault();
            loads = given with { P1 = given.P1 + p, M1 = given.M1 + mc - (p * h * new BeamQuantities(layers.Arms).Delta) };
        }

        CrackCase? bilayer = (elastic.Length, cracked) == (2, 1) ? CrackCase.FromMaterials(elastic[0], elastic[1], within, plane) : null;
        return new(bilayer, layers, loads?.Scaled(h)) { Stack = (spec, wafer) };
    }
}
