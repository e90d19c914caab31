using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Stacks;

namespace Omega.Cli.Solving;

/// <summary>Loads per unit width, as the paper's edge loads. P and M are P1 and M1 with nothing on the uncracked end.</summary>
internal readonly record struct EdgeLoads(double P1, double P3, double M1, double M3)
{
    /// <summary>The loads that give the same K on a stack whose lengths are in units of <paramref name="h"/>.</summary>
    public EdgeLoads Scaled(double h) => new(P1 / Math.Sqrt(h), P3 / Math.Sqrt(h), M1 / (h * Math.Sqrt(h)), M3 / (h * Math.Sqrt(h)));
}

/// <summary>The options that load a crack.</summary>
internal sealed class LoadArguments(Command command)
{
    private readonly Option<string> p = command.AddText("--P", "force", "The load that compresses the upper arm at its neutral axis.");
    private readonly Option<string> m = command.AddText("--M", "moment", "The moment that opens the crack.");
    private readonly Option<string> p1 = command.AddText("--P1", "force", "The paper's edge load on the upper arm.");
    private readonly Option<string> m1 = command.AddText("--M1", "moment", "The paper's edge moment on the upper arm.");
    private readonly Option<string> p3 = command.AddText("--P3", "force", "The paper's edge load on the uncracked end.");
    private readonly Option<string> m3 = command.AddText("--M3", "moment", "The paper's edge moment on the uncracked end.");

    /// <summary>Null if no load is given. Loads have units exactly when the stack has.</summary>
    public EdgeLoads? Read(ParseResult line, bool withUnits)
    {
        double Value(Option<string> option, Dimension dimension) =>
            line.GetValue(option) is { } text ? (withUnits ? dimension : Dimension.Ratio).ParseExact(text, option.Name) : 0;

        Option[] edge = [p1, m1, p3, m3];
        if (line.Has(p) || line.Has(m))
        {
            line.Forbid("cannot be used with --P or --M, which already sum up the edge loads", edge);
            return new(Value(p, Dimension.Force), 0, Value(m, Dimension.Moment), 0);
        }

        return Array.Exists(edge, line.Has)
            ? new(Value(p1, Dimension.Force), Value(p3, Dimension.Force), Value(m1, Dimension.Moment), Value(m3, Dimension.Moment))
            : null;
    }
}
