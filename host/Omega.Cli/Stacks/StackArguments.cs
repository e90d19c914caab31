using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Gpu.Spalling;

namespace Omega.Cli.Stacks;

/// <summary>The options that describe a real stack.</summary>
internal sealed class StackArguments(Command command, bool forSpalling)
{
    public const string Guide = """
        A layer is material:thickness[:stress], then any of :E=200GPa :nu=0.31 :expansion=13.4ppm/K :KIc=0.9MPa.m^0.5.
        Those override a built-in material (see 'omega materials'); with E and nu, any name will do. Units are required.
        The stress is the misfit stress: what the layer would carry if the stack were held flat and unstretched.
        Tension is positive. For a film much thinner than its wafer, it is the stress that Stoney's formula gives.
        """;

    private readonly Option<string[]> layers = command.With(
        new Option<string[]>("--layer") { HelpName = "material:thickness[:stress]", Description = "A film, such as Ni:6um:700MPa. Repeat it, top first." });

    private readonly Option<string> substrate = command.AddText("--substrate", "material:thickness", "The wafer, such as Si:525um.");
    private readonly Option<string> file = command.AddText("--stack", "file", "A CSV file of layers, top first and ending with the substrate: material, thickness_um, E_GPa, nu, stress_MPa.");
    private readonly Option<string> encoding = command.AddText("--encoding", "name", "That file's code page, if it is not UTF-8 or UTF-16. [default: windows-1252]");
    private readonly Option<string> temperature = command.AddText("--temperature-change", "change", "Adds the thermal misfit stress; -100K is a cooling.");
    private readonly Option<string>? curvature = forSpalling ? command.AddText("--curvature", "curvature", "The wafer's measured curvature, such as 0.5/m, in place of the stressor's stress; positive if the film's side is concave.") : null;
    private readonly Option<string>? toughness = forSpalling ? command.AddText("--toughness", "KIc", "The substrate's toughness, such as 0.9MPa.m^0.5.") : null;
    private readonly Option<string>? stressor = forSpalling ? command.AddText("--stressor", "n", "Which film, from 1 at the top, is the stressor. [default: the one with most tension]") : null;

    public Option[] Options => [layers, substrate, file, encoding, temperature];

    public string? FilePath(ParseResult line) => line.GetValue(file);

    public StackSpec Read(ParseResult line, Terminal terminal)
    {
        LayerSpec[] specs = ReadLayers(line, terminal);
        if (forSpalling && specs.Length < 2)
        {
            throw new InputException("there is no film: a stack needs at least one layer on its substrate");
        }

        if (Array.Find(specs[..^1], layer => layer[LayerProperty.Thickness] is { Value: double.PositiveInfinity }) is { } endless)
        {
            throw new InputException($"{endless.Place}: only the last layer, the substrate, can have the thickness inf");
        }

        StackSpec stack = new(
            specs,
            Read(line, temperature, Dimension.Temperature),
            Read(line, curvature, Dimension.Curvature),
            Read(line, toughness, Dimension.Toughness),
            stressor is null ? null : line.Integer(stressor, 1, specs.Length - 1) - 1);
        if (stack.Toughness is { } given && !(given.Value > given.Spread))
        {
            throw new InputException("--toughness must be positive");
        }

        InputException.ThrowIfProblem(forSpalling ? SpallRange.Problem(stack.Nominal.Wafer) : null);
        return stack.Curvature is not null && specs[stack.Stressor][LayerProperty.Stress] is { Value: not 0 }
            ? throw new InputException($"{specs[stack.Stressor].Place}: this layer has a stress, and --curvature would set another; give one, or name the layer with --stressor")
            : stack;
    }

    private static Quantity? Read(ParseResult line, Option<string>? option, Dimension dimension) =>
        option is not null && line.GetValue(option) is { } text ? dimension.Parse(text, option.Name) : null;

    private LayerSpec[] ReadLayers(ParseResult line, Terminal terminal)
    {
        if (line.GetValue(file) is { } path)
        {
            line.Forbid("cannot be used with --stack, which holds every layer", layers, substrate);
            return StackFile.Read(path, line.GetValue(encoding), terminal);
        }

        line.Forbid("needs --stack", encoding);
        return line.GetValue(substrate) is { } wafer
            ? [.. (line.GetValue(layers) ?? []).Select(text => LayerSpec.Parse(text, layers.Name)), LayerSpec.Parse(wafer, substrate.Name)]
            : throw new InputException("there is no substrate: give --layer and --substrate, or --stack FILE");
    }
}
