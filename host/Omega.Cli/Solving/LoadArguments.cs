using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Stacks;

namespace Omega.Cli.Solving;

/// <summary>The options that load a crack. Their values have units exactly when the stack has.</summary>
internal sealed class LoadArguments(Command command)
{
    private readonly Option<string> p = command.AddText("--P", "force", "The load that compresses the upper arm at its neutral axis.");
    private readonly Option<string> m = command.AddText("--M", "moment", "The moment that opens the crack.");
    private readonly Option<string> p1 = command.AddText("--P1", "force", "The paper's edge load on the upper arm.");
    private readonly Option<string> m1 = command.AddText("--M1", "moment", "The paper's edge moment on the upper arm.");
    private readonly Option<string> p3 = command.AddText("--P3", "force", "The paper's edge load on the uncracked end.");
    private readonly Option<string> m3 = command.AddText("--M3", "moment", "The paper's edge moment on the uncracked end.");

    private readonly Option<string> v = command.AddText(
        "--V", "force", "The shear force that lifts the upper arm. Its moment at the tip goes in --M.");

    private readonly Option<string> f1 = command.AddText("--F1", "force", "An upward force on the upper arm, at --crack-length.");
    private readonly Option<string> f2 = command.AddText("--F2", "force", "An upward force on the lower arm, at --crack-length.");
    private readonly Option<string> crackLength = command.AddText("--crack-length", "length", "How far behind the tip --F1 and --F2 act.");

    private readonly Option<string> referenceLength = command.AddText(
        "--reference-length",
        "length",
        "On an interface: the distance from the tip at which K is taken. [default: the top layer's thickness]");

    public bool HasShear(ParseResult line) => line.Has(v) || line.Has(f1) || line.Has(f2);

    /// <summary>Adds the given loads to the problem's own.</summary>
    /// <exception cref="ArgumentException">The library refuses a load on this stack.</exception>
    public Problem Apply(Problem problem, ParseResult line, Terminal terminal)
    {
        double Value(Option<string> option, Dimension dimension) =>
            line.GetValue(option) is { } text ? (problem.HasUnits ? dimension : Dimension.Ratio).ParseExact(text, option.Name) : 0;
        double Force(Option<string> option) => Value(option, Dimension.Force);
        double Moment(Option<string> option) => Value(option, Dimension.Moment);
        double Length(Option<string> option) => Value(option, Dimension.Length) is > 0 and < double.PositiveInfinity and var length
            ? length
            : throw new InputException($"{option.Name} '{line.GetValue(option)}' must be positive and finite");

        Option[] edge = [p1, m1, p3, m3];
        if (line.Has(p) || line.Has(m))
        {
            line.Forbid("cannot be used with --P or --M, which already sum up the edge loads", edge);
        }

        if (line.Has(p) || line.Has(m) || line.Has(v) || Array.Exists(edge, line.Has))
        {
            problem = problem.Plus(new(Force(p), Moment(m), Force(v)));
            problem = problem.Plus(TipLoads.OnEdges(problem.Stack, Force(p1), Force(p3), Moment(m1), Moment(m3)));
        }

        if (line.Has(f1) || line.Has(f2))
        {
            InputException.ThrowIfProblem(
                line.Has(crackLength) ? null : "--F1 and --F2 need --crack-length, their distance behind the tip");
            double length = Length(crackLength);
            problem = problem.Plus(TipLoads.OnArms(problem.Stack, Force(f1), Force(f2), length));
            if (length < 2 * problem.DepthFromTop)
            {
                terminal.Tell("warning: --crack-length is less than twice the upper arm's thickness, and K is that of a long crack");
            }
        }
        else
        {
            line.Forbid("needs --F1 or --F2", crackLength);
        }

        if (line.Has(referenceLength))
        {
            problem = problem with { ReferenceLength = Length(referenceLength) };
            if (!problem.Stack.IsOnInterface || problem.Loads is null)
            {
                terminal.Tell("warning: --reference-length changes nothing here: it applies to K under a load on an interface crack");
            }
        }

        return problem;
    }
}
