using System.CommandLine;
using Omega.Cli.Arguments;

namespace Omega.Cli.Stacks;

/// <summary>The options that describe a real stack.</summary>
internal sealed class StackArguments
{
    public const string Guide = """
        A layer is material:thickness[:stress], then any of :E=200GPa :nu=0.31 :expansion=13.4ppm/K :KIc=0.9MPa.m^0.5.
        Those override a built-in material (see 'omega materials'); with E and nu, any name will do. Units are required.
        A crystal takes any plane, and :along= makes it anisotropic and gives the crack's direction: GaAs(211):400um:along=01-1.
        :offcut=6deg:toward=110 tilts its surface. Your own crystal takes :C11= :C12= :C44= (hexagonal: also :C13= :C33= :c/a=).
        A ply takes :E1= :E2= :G12= :nu12= :nu23= :expansion1= :expansion2=, and :angle=45 or :layup=[45/0/-45/90]2s.
        :stress_bottom=1GPa lets the stress run linearly down to that, and :temperature_change=-400K is a layer's own.
        :Gc=5J/m2 is the toughness of the interface beneath a layer.
        The stress is the misfit stress as deposited: what the layer would carry if the stack were held flat and unstretched.
        Tension is positive. For a film much thinner than its wafer, it is the stress that Stoney's formula gives.
        """;

    private readonly Command command;
    private readonly bool forSpalling;
    private readonly Option<string[]> layers;
    private readonly Option<string> substrate;
    private readonly Option<string> file;
    private readonly TableArguments tables;
    private readonly Dictionary<Property, Option<string>> settings = [];
    private readonly Option<bool>? pull;

    public StackArguments(Command command, bool forSpalling)
    {
        (this.command, this.forSpalling) = (command, forSpalling);
        layers = command.With(new Option<string[]>("--layer")
        {
            HelpName = "material:thickness[:stress]",
            Description = "A film, such as Ni:6um:700MPa. Repeat it, top first.",
        });
        substrate = command.AddText("--substrate", "material:thickness", "The bottom layer, such as Si:525um.");
        file = command.AddText(
            "--stack",
            "file",
            "A CSV or .xlsx file of layers, top first, substrate last: material, thickness_um, E_GPa, nu, stress_MPa.");
        tables = new(command);
        Add(WaferProperty.TemperatureChange, "change", "Adds the thermal misfit stress; -100K is a cooling.");
        Add(
            WaferProperty.Support,
            "free|flat|bonded",
            "What holds the bottom: nothing, a vacuum chuck on which it slides, or a rigid bond. [default: free]");
        Add(
            WaferProperty.Uncracked,
            "plane-strain|plate",
            "How the uncracked stack relaxes deposited stresses: along the crack, or both ways. [default: plane-strain]");
        if (!forSpalling)
        {
            return;
        }

        pull = command.AddFlag(
            WaferProperty.Pull.Name, "A controlled spall: a tape or roller adds the moment that K_I lacks to reach the toughness.");
        Add(
            WaferProperty.Wafer,
            "n",
            "Which layer, from 1 at the top, is to crack. Depths count from its top. [default: the last]");
        Add(WaferProperty.Stressor, "n", "Which layer, from 1 at the top, is the stressor. [default: the film with most tension]");
        Add(WaferProperty.Toughness, "KIc", "The toughness of the layer that is to crack, such as 0.9MPa.m^0.5.");
        Add(
            WaferProperty.Curvature,
            "curvature",
            "The measured curvature, such as 0.5/m, in place of the stressor's stress; positive if the film's side is concave.");
        Add(WaferProperty.Radius, "length", "Or the measured radius of curvature, with the same sign.");
        Add(WaferProperty.Bow, "length", "Or the measured bow over --diameter, with the same sign.");
        Add(WaferProperty.CurvatureBefore, "curvature", "The bare wafer's curvature, which is taken off the measured shape.");
        Add(WaferProperty.RadiusBefore, "length", "Or the bare wafer's radius of curvature.");
        Add(WaferProperty.BowBefore, "length", "Or the bare wafer's bow.");
        Add(WaferProperty.Diameter, "length", "The wafer's diameter, such as 100mm, for its bow.");
    }

    public Option[] Options => [layers, substrate, file, .. tables.Options, .. settings.Values];

    public string? FilePath(ParseResult line) => line.GetValue(file);

    /// <summary>Adds an option that only one command has.</summary>
    public void Add(Property property, string value, string description) =>
        settings[property] = command.AddText(property.Name, value, description);

    /// <summary>Reads the stack, and tells its warnings on standard error.</summary>
    public StackSpec Read(ParseResult line, Terminal terminal)
    {
        StackSpec stack = ReadQuietly(line, terminal);
        terminal.Warn(stack.Warnings(stack.Nominal));
        return stack;
    }

    /// <summary>Reads the stack, for a caller that may vary it before it warns.</summary>
    public StackSpec ReadQuietly(ParseResult line, Terminal terminal)
    {
        (LayerSpec[] specs, string[] unused) = ReadLayers(line, terminal);
        return forSpalling
            ? SpallStack.Of(specs, ReadSettings(line), unused)
            : new(specs, ReadSettings(line)) { UnusedColumns = unused };
    }

    public RecipeFile ReadRecipes(ParseResult line, string path, Terminal terminal)
    {
        line.Forbid("cannot be used with --recipes; give the defaults as --layer and --substrate", file);
        Given? bottom = line.GetValue(substrate) is { } text ? Given.OfLayer(text, substrate.Name) : null;
        return RecipeFile.Read(tables.Read(line, path), new(ReadFilms(line), bottom, ReadSettings(line)), terminal);
    }

    private Given[] ReadFilms(ParseResult line) =>
        Array.ConvertAll(line.GetValue(layers) ?? [], text => Given.OfLayer(text, layers.Name));

    private Given ReadSettings(ParseResult line)
    {
        Given given = new("the command line");
        foreach ((Property property, Option<string> option) in settings)
        {
            if (line.GetValue(option) is { } text)
            {
                given.Set(property, text, option.Name);
            }
        }

        if (pull is not null && line.Has(pull))
        {
            given.Set(WaferProperty.Pull, "true", pull.Name);
        }

        return given;
    }

    private (LayerSpec[] Layers, string[] UnusedColumns) ReadLayers(ParseResult line, Terminal terminal)
    {
        if (line.GetValue(file) is { } path)
        {
            line.Forbid("cannot be used with --stack, which holds every layer", layers, substrate);
            return StackFile.Read(tables.Read(line, path), terminal);
        }

        line.Forbid("needs --stack", tables.Options);
        string bottom = line.GetValue(substrate)
            ?? throw new InputException("there is no substrate: give --layer and --substrate, or --stack FILE");
        return (LayerSpec.Of([.. ReadFilms(line), Given.OfLayer(bottom, substrate.Name)]), []);
    }
}
