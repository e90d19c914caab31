using Omega.Gpu.Spalling;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu;

// The questions that take many wafers to answer.
public sealed partial class SpallSolver
{
    private const long ScansPerSearch = 100;
    private const long SolvesPerRoot = 4;

    // The real crystal is tried on the first samples only, which give its chance to a few percent.
    private const int CrystalSamples = 1000;

    /// <summary>Finds the stressor's thickness that gives a depth.</summary>
    /// <param name="wafer">The wafer.</param>
    /// <param name="stressor">The index of the layer to vary.</param>
    /// <param name="depth">The depth that the spall is to have.</param>
    /// <param name="cancellation">Stops the call.</param>
    /// <returns>The thicknesses.</returns>
    public InverseAnswer ThicknessForDepth(Wafer wafer, int stressor, double depth, CancellationToken cancellation = default)
    {
        CheckStressor(wafer, stressor);
        Require(
            depth > 0 && depth < wafer.Layers[wafer.CrackedLayer].Thickness,
            "the depth must lie inside the layer that is to crack");
        return new InverseSpall(SearchFinder(cancellation), wafer, stressor, spall => Math.Log(spall.Depth / depth)).Thickness();
    }

    /// <summary>Finds the stressor's thickness at which the spall just runs by itself, with no pull.</summary>
    /// <param name="wafer">The wafer, with a toughness.</param>
    /// <param name="stressor">The index of the layer to vary.</param>
    /// <param name="cancellation">Stops the call.</param>
    /// <returns>The thicknesses.</returns>
    public InverseAnswer CriticalThickness(Wafer wafer, int stressor, CancellationToken cancellation = default) =>
        Critical(wafer, stressor, cancellation).Thickness();

    /// <summary>Finds the stressor's deposited stress at which the spall just runs by itself, with no pull.</summary>
    /// <param name="wafer">The wafer, with a toughness.</param>
    /// <param name="stressor">The index of the layer to vary.</param>
    /// <param name="cancellation">Stops the call.</param>
    /// <returns>The deposited stresses. Only those that leave the layer in tension are sought.</returns>
    public InverseAnswer CriticalStress(Wafer wafer, int stressor, CancellationToken cancellation = default) =>
        Critical(wafer, stressor, cancellation).Stress();

    /// <summary>Finds the spread of the spall over wafers with uncertain inputs, by Monte Carlo. Draws are independent.</summary>
    /// <param name="sample">
    /// Builds a wafer, as in <c>draw => new(new("Ni", draw(6e-6, 3e-7), 700e6), new("Si", 525e-6))</c>.
    /// It is called from several threads, and must ask for the same draws each time.
    /// </param>
    /// <param name="sampling">The settings; null for 1,000 uniform samples.</param>
    /// <param name="progress">Told the number of samples finished so far.</param>
    /// <param name="cancellation">Stops the call.</param>
    /// <returns>The spread.</returns>
    /// <exception cref="ArgumentException">A sample is no valid stack; the message names the first.</exception>
    public SpallSpread Spread(
        Func<Draw, Wafer> sample, Sampling? sampling = null, IProgress<int>? progress = null, CancellationToken cancellation = default)
    {
        sampling ??= new();
        Require(
            sampling.Samples is >= 2 and <= Sampling.MaxSamples, Invariant($"the samples must number 2 to {Sampling.MaxSamples}"));
        Require(Enum.IsDefined(sampling.Distribution), "the distribution is neither Uniform nor Normal");
        SampledWafers samples = new(sample, sampling);
        Wafer nominal = Check(samples.Nominal);
        try
        {
            DepthFinder finder = Finder(SolvesPerRoot * samples.Count, Route.Certify, cancellation);
            SampleOutcome[] outcomes = new MonteCarlo(finder, samples).Run(progress);
            bool hasToughness = nominal.Layers[nominal.CrackedLayer].Material.Toughness is not null;
            Sampling first = sampling with { Samples = Math.Min(sampling.Samples, CrystalSamples) };
            List<(MainDirection, SampleOutcome[])> real = [];
            foreach ((MainDirection direction, _) in hasToughness ? Orientations(nominal, warnings: []) : [])
            {
                SampledWafers oriented = new(draw => direction.Orient(sample(draw)), first);
                if (oriented.FirstProblem() is null)
                {
                    real.Add((direction, new MonteCarlo(finder, oriented).Run(progress: null)));
                }
            }

            return new(outcomes, hasToughness, real);
        }
        catch (ArgumentException failure)
        {
            // Which bad sample a thread meets first is chance.
            throw new ArgumentException(samples.FirstProblem() ?? failure.Message, failure);
        }
    }

    private static void CheckStressor(Wafer wafer, int stressor)
    {
        Check(wafer);
        Require(
            stressor >= 0 && stressor < wafer.Layers.Count,
            Invariant($"the stressor must be a layer from 0 to {wafer.Layers.Count - 1}"));
        Require(double.IsFinite(wafer.Layers[stressor].Thickness), "a layer of thickness inf cannot be the stressor");
    }

    private InverseSpall Critical(Wafer wafer, int stressor, CancellationToken cancellation)
    {
        CheckStressor(wafer, stressor);
        Material cracked = wafer.Layers[wafer.CrackedLayer].Material;
        double toughness = cracked.Toughness ?? throw new ArgumentException($"no toughness is known for {cracked.Name}");
        return new(
            SearchFinder(cancellation), wafer with { IsPulled = false }, stressor, spall => Math.Log(spall.Tip.KI / toughness));
    }

    private DepthFinder SearchFinder(CancellationToken cancellation) =>
        Finder(ScansPerSearch * SolvesPerScan, Route.Refine, cancellation);
}
