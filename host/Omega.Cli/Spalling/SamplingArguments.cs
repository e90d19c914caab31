using System.CommandLine;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using Omega.Cli.Arguments;
using Omega.Cli.Output;
using Omega.Cli.Stacks;
using Omega.Gpu.Spalling;

namespace Omega.Cli.Spalling;

/// <summary>The Monte Carlo run that tolerances on the inputs ask for.</summary>
internal sealed class SamplingArguments(Command command)
{
    private const int UsualSamples = 1000;
    private const int MaxSamples = 1_000_000;

    private readonly Option<string> samples = command.AddText("--samples", "n", Invariant($"With tolerances: wafers to draw, up to {MaxSamples}. [default: {UsualSamples}]"));
    private readonly Option<string> seed = command.AddText("--seed", "n", "With tolerances: the seed of the draws. [default: 1]");
    private readonly Option<string> distribution = command.AddText(
        "--distribution", "uniform|normal", "Whether a tolerance is a pair of limits or one standard deviation. [default: uniform]");

    public void AddSpread(ParseResult line, SpallSolver solver, StackSpec spec, Report report)
    {
        if (!spec.HasTolerance)
        {
            line.Forbid("needs a tolerance on some input, such as 6um+-5%", samples, seed, distribution);
            return;
        }

        int count = line.Integer(samples, 2, MaxSamples) ?? UsualSamples, start = line.Integer(seed, 0) ?? 1;
        bool normal = line.Choice(distribution, ("uniform", false), ("normal", true));
        MersenneTwister random = new(start, threadSafe: false);
        double Draw(Quantity quantity) => quantity.Spread == 0 ? quantity.Value
            : normal ? Normal.Sample(random, quantity.Value, quantity.Spread)
            : ContinuousUniform.Sample(random, quantity.Value - quantity.Spread, quantity.Value + quantity.Spread);

        (Wafer, double?)[] wafers = new (Wafer, double?)[count];
        for (int i = 0; i < count; i++)
        {
            try
            {
                wafers[i] = spec.Realise(Draw);
            }
            catch (InputException impossible)
            {
                throw new InputException(Invariant($"the tolerances are too wide: in sample {i + 1}, {impossible.Message}"));
            }
        }

        report.AddSpread(SpallSpread.Of(solver, wafers), normal ? "normal" : "uniform", start);
    }
}
