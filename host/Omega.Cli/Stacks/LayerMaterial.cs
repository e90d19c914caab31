using static Omega.Cli.Stacks.LayerProperty;

namespace Omega.Cli.Stacks;

/// <summary>A layer's material: the user's constants, of one kind, and a built-in material's wherever none is given.</summary>
internal sealed class LayerMaterial
{
    private static readonly Property[][] Kinds = [OfIsotropic, OfCrystal, OfPly, OfCompliance];

    private readonly Given given;
    private readonly double plyAngle;
    private readonly string name;
    private readonly Material? builtIn;
    private readonly Property[]? kind;

    /// <param name="given">What was said of the layer.</param>
    /// <param name="plyAngle">Its angle in a layup, to which <c>angle=</c> adds.</param>
    public LayerMaterial(Given given, double plyAngle)
    {
        (this.given, this.plyAngle) = (given, plyAngle);
        name = given.Text(LayerProperty.Material) ?? string.Empty;
        builtIn = Gpu.Material.Find(name);
        Property[][] kinds = Array.FindAll(Kinds, properties => properties.Any(given.Has));
        if (kinds.Length > 1)
        {
            throw Refusal(
                $"{kinds[0].First(given.Has).Name} and {kinds[1].First(given.Has).Name} both give the stiffness; keep one kind");
        }

        kind = kinds.FirstOrDefault();
        if (Array.Find(OfCut, given.Has) is { } turn && kind is not null && kind != OfCrystal)
        {
            string remedy = kind == OfPly ? "a ply takes angle=" : "give a crystal's own constants as C11, C12 and C44";
            throw Refusal($"{turn.Name}= turns a crystal, and cannot be used with {kind.First(given.Has).Name}; {remedy}");
        }

        if (given.Has(Toward) != given.Has(OffcutAngle) && given[OffcutAngle] != default(Quantity))
        {
            throw Refusal("an offcut needs both its angle and its direction, as in offcut=6deg:toward=110");
        }

        HasTolerance = (kind ?? []).Append(OffcutAngle).Any(property => given[property]?.Spread > 0);
    }

    private delegate double? Constant(Property property);

    /// <summary>Whether an elastic constant or an angle has a tolerance.</summary>
    public bool HasTolerance { get; }

    /// <summary>Whether only a plane compliance is known, which says nothing of the direction along the crack's front.</summary>
    public bool IsPlaneOnly => kind == OfCompliance;

    private string Name => builtIn?.Name ?? (name.Length > 0 ? name : given.Text(Label) ?? "unnamed");

    /// <summary>Draws the elastic constants. The expansion and the toughness are nominal.</summary>
    /// <exception cref="ArgumentException">The library refuses the constants or the direction.</exception>
    public Material Realise(Draw draw)
    {
        double? Value(Property property) => given[property]?.Drawn(draw);

        Material elastic = kind == OfPly ? Ply(Value)
            : kind == OfCompliance ? FromCompliance(Value)
            : kind == OfCrystal ? OwnCrystal(Value)
            : kind is null && builtIn is not null ? builtIn
            : Isotropic(Value);
        if (given.Text(Toward) is { } toward && Value(OffcutAngle) is { } offcut and not 0)
        {
            elastic = elastic.WithOffcut(offcut, toward);
        }

        // Constants that are typed out are meant as anisotropic.
        elastic = given.Text(Along) is { } direction ? elastic.Along(direction)
            : kind == OfCrystal ? elastic.AlongUsualDirection()
            : elastic;
        return elastic with
        {
            Expansions = Expansions(elastic, Quantity.Nominal),
            Toughness = given[Toughness]?.Value ?? builtIn?.Toughness,
        };
    }

    /// <summary>The figures that were given, or else the built-in ones. Only those with a tolerance are drawn.</summary>
    public IReadOnlyList<ThermalExpansion> Expansions(Material elastic, Draw draw)
    {
        double? Value(Property property) =>
            given[property] is { Spread: > 0 } spread ? spread.Drawn(draw) : given[property]?.Value;

        (double? first, double? second) = (Value(Expansion1) ?? Value(Expansion), Value(Expansion2));
        if (given.Has(Expansion) && given.Has(Expansion1))
        {
            throw Refusal("expansion and expansion1 both give the expansion; keep one");
        }

        if (second is not null && !elastic.TakesTransverseExpansion
            && given[Expansion2] != (given[Expansion1] ?? given[Expansion]))
        {
            throw Refusal("expansion2 is for a ply, or a hexagonal crystal with along=; any other material takes expansion=");
        }

        return first is { } own ? [new(own) { Transverse = second }]
            : second is not { } only ? builtIn?.Expansions ?? []
            : kind != OfPly && builtIn is { Expansions.Count: > 0 }
            ? [.. builtIn.Expansions.Select(figure => figure with { Transverse = only })]
            : [new(only)];
    }

    private static IEnumerable<string> KnownNames() =>
        Gpu.Material.BuiltIn.SelectMany(known => (string[])[known.Name.Split('(')[0], known.Name, .. known.OtherNames]);

    private Material Isotropic(Constant value)
    {
        if (builtIn is null && !OfIsotropic.All(given.Has))
        {
            string cause = name.Length == 0
                ? "there is no material"
                : $"'{name}' is not a built-in material (see 'omega materials')";
            throw Refusal($"{cause}, so both E and nu are needed{Suggestion.DidYouMean(name, KnownNames())}");
        }

        return new(Name, Required(value, Modulus, builtIn?.YoungsModulus), Required(value, Poisson, builtIn?.PoissonsRatio));
    }

    // The order of the draws is what a seed stands for.
    private Material Ply(Constant value)
    {
        Property shear = given.Has(G12) || !given.Has(G13) ? G12 : G13;
        Lamina lamina = new(Required(value, E1), Required(value, E2), Required(value, shear), Required(value, Nu12))
        {
            Nu23 = value(Nu23),
            E3 = value(E3),
            G13 = shear == G12 ? value(G13) : null,
            G23 = value(G23),
            Nu13 = value(Nu13),
        };
        return Gpu.Material.OfPly(Name, lamina, plyAngle + (value(PlyAngle) ?? 0));
    }

    private Material FromCompliance(Constant value) => new(Name, Anisotropy.FromCompliance(new(
        Required(value, S11),
        Required(value, S22),
        Required(value, S66),
        Required(value, S12),
        value(S16) ?? 0,
        value(S26) ?? 0)));

    private Material OwnCrystal(Constant value)
    {
        Crystal? known = builtIn?.Crystal;
        bool isCubic = known is not { IsCubic: false } && !given.Has(C13) && !given.Has(C33) && !given.Has(C14);
        if (!isCubic && known is { IsCubic: true })
        {
            throw Refusal($"{Name} is cubic, so it has only C11, C12 and C44");
        }

        double c11 = Required(value, C11, known?.C11), c12 = Required(value, C12, known?.C12);
        double c44 = Required(value, C44, known?.C44), c14 = known?.C14 ?? 0;
        Crystal crystal = isCubic
            ? Crystal.Cubic(c11, c12, c44)
            : Crystal.Hexagonal(
                c11, c12, Required(value, C13, known?.C13), Required(value, C33, known?.C33), c44, value(C14) ?? c14);
        crystal = (value(AxialRatio) ?? known?.AxialRatio) is { } ratio ? crystal.WithAxialRatio(ratio) : crystal;
        return new(Name, crystal, builtIn?.Surface ?? Gpu.Material.SurfaceIn(name, crystal));
    }

    private double Required(Constant value, Property property, double? otherwise = null) =>
        value(property) ?? otherwise ?? throw Refusal($"{property.Name} is missing; {Needed()}");

    private string Needed() =>
        kind == OfPly ? "a ply needs E1, E2, G12 and nu12"
            + (builtIn?.Crystal is null ? string.Empty : ", and a crystal takes along=")
        : kind == OfCompliance ? "a plane compliance needs S11, S22, S66 and S12"
        : "a cubic crystal needs C11, C12 and C44, and a hexagonal one also C13 and C33";

    private InputException Refusal(string problem) => new($"{given.Place}: {problem}");
}
