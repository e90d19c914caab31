using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Stacks;

namespace Omega.Cli.Solving;

/// <summary>The options that load a crack. Their values have units exactly when the stack has.</summary>
internal sealed class LoadArguments(Command command)
{
    private readonly Option<string> p = command.AddText(
        "--P", "force", "The load that compresses the upper arm at its neutral axis.");

    private readonly Option<string> m = command.AddText("--M", "moment", "The moment that opens the crack.");

    private readonly Option<string> q = command.AddText(
        "--Q", "force", "With real layers: the force on the upper arm along the crack's front, which tears it.");

    private readonly Option<string> p1 = command.AddText("--P1", "force", "The paper's edge load on the upper arm.");
    private readonly Option<string> m1 = command.AddText("--M1", "moment", "The paper's edge moment on the upper arm.");
    private readonly Option<string> p3 = command.AddText("--P3", "force", "The paper's edge load on the uncracked end.");
    private readonly Option<string> m3 = command.AddText("--M3", "moment", "The paper's edge moment on the uncracked end.");

    private readonly Option<string> v = command.AddText(
        "--V", "force", "The shear force that lifts the upper arm. Its moment at the tip goes in --M.");

    private readonly Option<string> f1 = command.AddText("--F1", "force", "An upward force on the upper arm, at --crack-length.");
    private readonly Option<string> f2 = command.AddText("--F2", "force", "An upward force on the lower arm, at --crack-length.");

    private readonly Option<string> opening = command.AddText(
        "--opening", "length", "Or how far the arms are held apart there, as in a double cantilever or by a blade.");

    private readonly Option<string> crackLength = command.AddText(
        "--crack-length", "length", "How far behind the tip --F1, --F2 or --opening act.");

    private readonly Option<string> width = command.AddText(
        "--width", "length", "The specimen's width. Forces are then in N, and moments in N.m.");

    private readonly Option<string> referenceLength = command.AddText(
        "--reference-length",
        "length",
        "On an interface: the distance from the tip at which K is taken. [default: the top layer's thickness]");

    /// <summary>The loads, or null if none is given.</summary>
    public AppliedLoads? Read(ParseResult line, bool hasUnits)
    {
        Option[] edge = [p1, m1, p3, m3], forces = [p, m, q, v, f1, f2, .. edge];
        if (line.Has(p) || line.Has(m))
        {
            line.Forbid("cannot be used with --P or --M, which already sum up the edge loads", edge);
        }

        if (line.Has(opening))
        {
            line.Forbid("cannot be used with --opening, which sets the force on the arms", forces);
        }

        if (Array.Find([f1, f2, opening], line.Has) is not { } onArms)
        {
            line.Forbid("needs --F1, --F2 or --opening", crackLength);
        }
        else if (!line.Has(crackLength))
        {
            throw new InputException($"{onArms.Name} needs --crack-length, its distance behind the tip");
        }

        if (!line.Has(opening) && !Array.Exists(forces, line.Has))
        {
            line.Forbid("needs a force, a moment or --opening", width);
            return null;
        }

        double? Force(Option<string> option) =>
            Value(line, option, !hasUnits ? null : line.Has(width) ? Dimension.TotalForce : Dimension.Force);
        double? Moment(Option<string> option) =>
            Value(line, option, !hasUnits ? null : line.Has(width) ? Dimension.TotalMoment : Dimension.Moment);
        return new()
        {
            P = Force(p) ?? Force(p1) ?? 0,
            M = Moment(m) ?? Moment(m1) ?? 0,
            Q = Force(q) ?? 0,
            P3 = Force(p3) ?? 0,
            M3 = Moment(m3) ?? 0,
            V = Force(v),
            F1 = Force(f1),
            F2 = Force(f2),
            Opening = Length(line, opening, hasUnits),
            CrackLength = Length(line, crackLength, hasUnits),
            Width = Length(line, width, hasUnits),
        };
    }

    public double? ReadReferenceLength(ParseResult line, bool hasUnits) => Length(line, referenceLength, hasUnits);

    private static double? Value(ParseResult line, Option<string> option, Dimension? dimension) =>
        line.GetValue(option) is { } text ? (dimension ?? Dimension.Ratio).ParseExact(text, option.Name) : null;

    private static double? Length(ParseResult line, Option<string> option, bool hasUnits) =>
        Value(line, option, hasUnits ? Dimension.Length : null)
            is var length and (null or (> 0 and < double.PositiveInfinity))
            ? length
            : throw new InputException($"{option.Name} '{line.GetValue(option)}' must be positive and finite");
}
