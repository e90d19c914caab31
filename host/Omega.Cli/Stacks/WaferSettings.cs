using Omega.Cli.Input;
using static Omega.Cli.Stacks.WaferProperty;

namespace Omega.Cli.Stacks;

/// <summary>What was said of a whole wafer, checked against itself and the number of layers.</summary>
internal sealed class WaferSettings
{
    private readonly Given given;
    private readonly MeasuredShape shape;

    public WaferSettings(Given given, int layers)
    {
        this.given = given;
        CrackedLayer = LayerIndex(WaferProperty.Wafer, layers) ?? layers - 1;
        NamedStressor = LayerIndex(Stressor, CrackedLayer == layers - 1 ? layers - 1 : layers);
        Support = Word(WaferProperty.Support, SupportCondition.Free, Enum.GetValues<SupportCondition>().ToDictionary(Name));
        Uncracked = Word(WaferProperty.Uncracked, UncrackedCondition.PlaneStrain, new()
        {
            ["plane-strain"] = UncrackedCondition.PlaneStrain,
            ["plate"] = UncrackedCondition.Plate,
        });
        IsPulled = Word(
            Pull, false, new() { ["true"] = true, ["false"] = false, ["yes"] = true, ["no"] = false, ["1"] = true, ["0"] = false });

        shape = new(given);
        foreach (Property positive in new[] { Diameter, Toughness, InterfaceToughness, MeasuredDepth })
        {
            Quantity? value = given[positive];
            string problem = value?.Spread > 0 ? "must be positive over its whole tolerance" : "must be positive";
            Require(value is null or { IsPositive: true, Value: < double.PositiveInfinity }, positive, problem);
        }

        Require(given[InterfaceToughness] is not { Spread: > 0 }, InterfaceToughness, "cannot have a tolerance");
    }

    public int CrackedLayer { get; }

    public bool NamesWafer => given.Has(WaferProperty.Wafer);

    public int? NamedStressor { get; }

    public SupportCondition Support { get; }

    public UncrackedCondition Uncracked { get; }

    public bool IsPulled { get; }

    /// <summary>The measurement that sets the stressor's stress, if there is one.</summary>
    public Property? Shape => shape.After;

    public bool HasTolerance => All.Any(property => property != MeasuredDepth && given[property]?.Spread > 0);

    public Quantity? this[Property property] => given[property];

    public static string Name(SupportCondition support) => support.ToString().ToLowerInvariant();

    /// <summary>The curvature that the films have given the wafer, by <see cref="Shape"/>.</summary>
    public double MeasuredCurvature(Draw draw) => shape.Change(draw);

    private int? LayerIndex(Property property, int most) =>
        given.Text(property) is { } text ? Numbers.ParseInteger(text, given.Source(property), 1, most) - 1 : null;

    private T Word<T>(Property property, T usual, Dictionary<string, T> words)
    {
        string? word = given.Text(property);
        return word is null ? usual
            : words.TryGetValue(word.ToLowerInvariant().Replace(' ', '-').Replace('_', '-'), out T? value) ? value
            : throw new InputException(
                $"{given.Source(property)} '{word}' is not one of {string.Join(", ", words.Keys)}"
                + Suggestion.DidYouMean(word, words.Keys));
    }

    private void Require(bool holds, Property property, string problem) =>
        InputException.ThrowIfProblem(holds ? null : $"{given.Source(property)} {problem}");
}
