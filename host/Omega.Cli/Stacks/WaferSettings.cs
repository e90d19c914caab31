using Omega.Cli.Input;
using static Omega.Cli.Stacks.WaferProperty;

namespace Omega.Cli.Stacks;

/// <summary>What was said of a whole wafer, checked against itself and the number of layers.</summary>
internal sealed class WaferSettings
{
    private readonly Given given;

    public WaferSettings(Given given, int layers)
    {
        this.given = given;
        CrackedLayer = LayerIndex(WaferProperty.Wafer, layers) ?? layers - 1;
        NamedStressor = LayerIndex(Stressor, CrackedLayer == layers - 1 ? layers - 1 : layers);
        Support = Word(WaferProperty.Support, SupportCondition.Free, Enum.GetValues<SupportCondition>().ToDictionary(Name));
        IsPulled = Word(
            Pull, false, new() { ["true"] = true, ["false"] = false, ["yes"] = true, ["no"] = false, ["1"] = true, ["0"] = false });

        Property[] shapes = Array.FindAll(Shapes, given.Has);
        Shape = shapes.FirstOrDefault();
        Require(shapes.Length < 2, Shape, $"and {shapes.LastOrDefault()?.Name} cannot be used together");
        Require(
            given.Has(Diameter) || !given.Has(WaferProperty.Bow),
            WaferProperty.Bow,
            $"needs {Diameter.Name}, over which it was measured");
        Require(
            given.Has(WaferProperty.Bow) || !given.Has(BowBefore),
            BowBefore,
            $"needs {WaferProperty.Bow.Name}, the bow with the film");
        Require(given[Radius] is not { } radius || Math.Abs(radius.Value) > radius.Spread, Radius, "must not be zero");
        foreach (Property positive in new[] { Diameter, Toughness, InterfaceToughness, MeasuredDepth })
        {
            Require(
                given[positive] is null or { IsPositive: true, Value: < double.PositiveInfinity }, positive, "must be positive");
        }

        Require(given[InterfaceToughness] is not { Spread: > 0 }, InterfaceToughness, "cannot have a tolerance");
        Require(
            given[Diameter] is not { Spread: > 0 } || given.Has(WaferProperty.Bow),
            Diameter,
            "can have a tolerance only with a bow");
    }

    public int CrackedLayer { get; }

    public bool NamesWafer => given.Has(WaferProperty.Wafer);

    public int? NamedStressor { get; }

    public SupportCondition Support { get; }

    public bool IsPulled { get; }

    /// <summary>The measurement that sets the stressor's stress, if there is one.</summary>
    public Property? Shape { get; }

    public bool HasTolerance => All.Any(property => property != MeasuredDepth && given[property]?.Spread > 0);

    public Quantity? this[Property property] => given[property];

    public static string Name(SupportCondition support) => support.ToString().ToLowerInvariant();

    /// <summary>The curvature that the films have given the wafer, by <see cref="Shape"/>.</summary>
    public double MeasuredCurvature(Draw draw)
    {
        double Value(Property property) => given[property]?.Drawn(draw) ?? 0;

        return Shape == Curvature ? Value(Curvature)
            : Shape == Radius ? 1 / Value(Radius)
            : Gpu.Bow.ToCurvature(Value(WaferProperty.Bow) - Value(BowBefore), Value(Diameter));
    }

    private int? LayerIndex(Property property, int most) =>
        given.Text(property) is { } text ? Numbers.ParseInteger(text, given.Source(property), 1, most) - 1 : null;

    private T Word<T>(Property property, T usual, Dictionary<string, T> words)
    {
        string? word = given.Text(property);
        return word is null ? usual
            : words.TryGetValue(word.ToLowerInvariant(), out T? value) ? value
            : throw new InputException(
                $"{given.Source(property)} '{word}' is not one of {string.Join(", ", words.Keys)}"
                + Suggestion.DidYouMean(word, words.Keys));
    }

    private void Require(bool holds, Property? property, string problem) =>
        InputException.ThrowIfProblem(holds || property is null ? null : $"{given.Source(property)} {problem}");
}
