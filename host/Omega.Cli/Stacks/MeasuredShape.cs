using static Omega.Cli.Stacks.WaferProperty;

namespace Omega.Cli.Stacks;

/// <summary>A wafer's shape as an instrument reports it, with its films and perhaps before them. It has been checked.</summary>
internal sealed class MeasuredShape
{
    private readonly Given given;
    private readonly Property? before;

    public MeasuredShape(Given given)
    {
        this.given = given;
        (After, before) = (OneOf(Shapes), OneOf(ShapesBefore));
        if (before is not null && After is null)
        {
            throw Refusal(before, $"needs {Shapes[Array.IndexOf(ShapesBefore, before)].Name}, as measured with the film");
        }

        if (Array.Find([WaferProperty.Bow, BowBefore], given.Has) is { } bow && !given.Has(Diameter))
        {
            throw Refusal(bow, $"needs {Diameter.Name}, over which it was measured");
        }

        bool MayBeZero(Property radius) => given[radius] is { } length && Math.Abs(length.Value) <= length.Spread;
        if (Array.Find([Radius, RadiusBefore], MayBeZero) is { } zero)
        {
            throw Refusal(zero, "must not be zero; a flat wafer has the radius inf");
        }

        if (given[Diameter] is { Spread: > 0 } && !given.Has(WaferProperty.Bow) && !given.Has(BowBefore))
        {
            throw Refusal(Diameter, "can have a tolerance only with a bow");
        }
    }

    /// <summary>The measurement that sets the stressor's stress, if there is one.</summary>
    public Property? After { get; }

    /// <summary>The curvature that the films have given the wafer.</summary>
    public double Change(Draw draw)
    {
        double Value(Property property) => given[property]?.Drawn(draw) ?? 0;

        double ofCurvatures = Value(Curvature) - Value(CurvatureBefore);
        double ofRadii = (given.Has(Radius) ? 1 / Value(Radius) : 0) - (given.Has(RadiusBefore) ? 1 / Value(RadiusBefore) : 0);
        double ofBows = After == WaferProperty.Bow || before == BowBefore
            ? Gpu.Bow.ToCurvature(Value(WaferProperty.Bow) - Value(BowBefore), Value(Diameter))
            : 0;
        return ofCurvatures + ofRadii + ofBows;
    }

    private Property? OneOf(Property[] ways) => Array.FindAll(ways, given.Has) switch
    {
        [var first, .., var last] => throw Refusal(first, $"and {last.Name} cannot be used together"),
        var found => found.FirstOrDefault(),
    };

    private InputException Refusal(Property property, string problem) => new($"{given.Source(property)} {problem}");
}
