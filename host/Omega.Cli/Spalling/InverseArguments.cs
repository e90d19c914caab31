using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>The options that ask an inverse question.</summary>
internal sealed class InverseArguments(Command command)
{
    private readonly Option<string> targetDepth = command.AddText(
        "--target-depth", "length", "Find the stressor's thickness that gives this depth.");

    private readonly Option<string> critical = command.AddText(
        "--critical", "stress|thickness", "Find the stressor's stress or thickness at which K_I equals the toughness.");

    private readonly Option<bool> impliedToughness = command.AddFlag(
        "--implied-toughness", "The stack was seen to just spall by itself: give the toughness that implies.");

    public InverseQuestion? Read(ParseResult line)
    {
        line.AtMostOneOf(targetDepth, critical, impliedToughness);
        if (line.GetValue(targetDepth) is { } text)
        {
            return new(targetDepth.Name, Sought.ThicknessForDepth, Dimension.Length.ParseExact(text, targetDepth.Name));
        }

        if (line.Has(critical))
        {
            return new(
                critical.Name, line.Choice(critical, ("stress", Sought.CriticalStress), ("thickness", Sought.CriticalThickness)));
        }

        return line.Has(impliedToughness) ? new(impliedToughness.Name, Sought.Toughness) : null;
    }
}
