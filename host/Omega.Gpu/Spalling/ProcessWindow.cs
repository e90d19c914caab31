using Omega.Gpu.Batching;

namespace Omega.Gpu.Spalling;

/// <summary>The steady depths over a grid of the stressor's thickness and stress.</summary>
/// <param name="Thicknesses">The first axis.</param>
/// <param name="Stresses">The second axis.</param>
/// <param name="Depths">For each thickness, for each stress.</param>
internal sealed record ProcessWindow(double[] Thicknesses, double[] Stresses, SteadyDepths[][] Depths)
{
    public static ProcessWindow Map(SpallSolver solver, Wafer wafer, int stressor, double[] thicknesses, double[] stresses)
    {
        SteadyDepths[][] depths = new SteadyDepths[thicknesses.Length][];
        Chunked.For(thicknesses.Length, solver.Engine.Threads, i =>
        {
            Wafer geometry = wafer.WithThickness(stressor, thicknesses[i]);
            depths[i] = solver.Find([.. stresses.Select(stress => geometry.WithStress(stressor, stress))]);
        }, CancellationToken.None);
        return new(thicknesses, stresses, depths);
    }
}
