using System.CommandLine;
using Omega.Cli.Arguments;

namespace Omega.Cli.Spalling;

/// <summary>The options of the Monte Carlo run that tolerances on the inputs ask for.</summary>
internal sealed class SamplingArguments(Command command)
{
    private static readonly Sampling Usual = new();

    private readonly Option<string> samples = command.AddText(
        "--samples", "n", Invariant($"With tolerances: wafers to draw, up to {Sampling.MaxSamples}. [default: {Usual.Samples}]"));

    private readonly Option<string> seed = command.AddText(
        "--seed", "n", Invariant($"With tolerances: the seed of the draws. [default: {Usual.Seed}]"));

    private readonly Option<string> distribution = command.AddText(
        "--distribution", "uniform|normal", "Whether a tolerance is a pair of limits or one standard deviation. [default: uniform]");

    public Sampling Read(ParseResult line, bool hasTolerance)
    {
        if (!hasTolerance)
        {
            line.Forbid("needs a tolerance on some input, such as 6um+-5%", samples, seed, distribution);
        }

        return new()
        {
            Samples = line.Integer(samples, 2, Sampling.MaxSamples) ?? Usual.Samples,
            Seed = line.Integer(seed, 0) ?? Usual.Seed,
            Distribution = line.Choice(distribution, ("uniform", Distribution.Uniform), ("normal", Distribution.Normal)),
        };
    }
}
