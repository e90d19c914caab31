using static Omega.Cli.Stacks.LayerProperty;

namespace Omega.Cli.Stacks;

/// <summary>A layer's material: the user's constants, of one kind, and a built-in material's wherever none is given.</summary>
internal sealed class LayerMaterial
{
    private static readonly Property[][] Kinds = [OfIsotropic, OfCrystal, OfPly, OfCompliance];

    private readonly Given given;
    private readonly string name;
    private readonly Material? builtIn;
    private readonly Property[]? kind;

    public LayerMaterial(Given given)
    {
        this.given = given;
        name = given.Text(LayerProperty.Material) ?? string.Empty;
        builtIn = Gpu.Material.Find(name);
        Property[][] kinds = Array.FindAll(Kinds, properties => properties.Any(given.Has));
        if (kinds.Length > 1)
        {
            throw Refusal(
                $"{kinds[0].First(given.Has).Name} and {kinds[1].First(given.Has).Name} both give the stiffness; keep one kind");
        }

        kind = kinds.FirstOrDefault();
        if (given.Has(Along) && kind is not null && kind != OfCrystal)
        {
            string remedy = kind == OfPly
                ? "a ply takes angle=0 or angle=90"
                : "give a crystal's own constants as C11, C12 and C44";
            throw Refusal($"along= turns a crystal, and cannot be used with {kind.First(given.Has).Name}; {remedy}");
        }

        HasTolerance = kind is not null && kind.Any(property => given[property]?.Spread > 0);
    }

    private delegate double Constant(Property property, double? otherwise = null);

    /// <summary>Whether an elastic constant has a tolerance.</summary>
    public bool HasTolerance { get; }

    /// <summary>Whether only a plane compliance is known, which says nothing of the direction along the crack's front.</summary>
    public bool IsPlaneOnly => kind == OfCompliance;

    private string Name => builtIn?.Name ?? (name.Length > 0 ? name : "unnamed");

    /// <summary>Draws the elastic constants. The expansion and the toughness are nominal.</summary>
    /// <exception cref="ArgumentException">The library refuses the constants or the direction.</exception>
    public Material Realise(Draw draw)
    {
        double Value(Property property, double? otherwise = null) =>
            given[property]?.Drawn(draw) ?? otherwise ?? throw Refusal($"{property.Name} is missing; {Needed()}");

        Material elastic = kind == OfPly ? Ply(Value)
            : kind == OfCompliance ? FromCompliance(Value)
            : kind == OfCrystal ? OwnCrystal(Value)
            : kind is null && builtIn is not null ? builtIn
            : Isotropic(Value);
        elastic = given.Text(Along) is { } direction ? elastic.Along(direction) : elastic;
        return elastic with
        {
            Expansions = given[Expansion] is { } expansion ? [new(expansion.Value)] : builtIn?.Expansions ?? [],
            Toughness = given[Toughness]?.Value ?? builtIn?.Toughness,
        };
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

        return new(Name, value(Modulus, builtIn?.YoungsModulus), value(Poisson, builtIn?.PoissonsRatio));
    }

    private Material Ply(Constant value) =>
        new(Name, Anisotropy.Ply(value(E1), value(E2), value(G12), value(Nu12), value(Nu23), value(PlyAngle, otherwise: 0)));

    private Material FromCompliance(Constant value)
    {
        PlaneCompliance s = new(value(S11), value(S22), value(S66), value(S12), value(S16, otherwise: 0), value(S26, otherwise: 0));
        return new(Name, Anisotropy.FromCompliance(s));
    }

    private Material OwnCrystal(Constant value)
    {
        Crystal? known = builtIn?.Crystal;
        bool isCubic = known is not { IsCubic: false } && !given.Has(C13) && !given.Has(C33) && !given.Has(C14);
        if (!isCubic && known is { IsCubic: true })
        {
            throw Refusal($"{Name} is cubic, so it has only C11, C12 and C44");
        }

        double c11 = value(C11, known?.C11), c12 = value(C12, known?.C12), c44 = value(C44, known?.C44);
        Crystal crystal = isCubic
            ? Crystal.Cubic(c11, c12, c44)
            : Crystal.Hexagonal(c11, c12, value(C13, known?.C13), value(C33, known?.C33), c44, value(C14, known?.C14 ?? 0));
        Material cut = new(Name, crystal, builtIn?.Surface ?? Surface(isCubic));
        if (given.Has(Along))
        {
            return cut;
        }

        // Constants that are typed out are meant as anisotropic: in the crystal's own axes, if nothing turns it.
        if (isCubic && cut.Surface?.ToString() is "100" or "010" or "001")
        {
            return cut.Along("100");
        }

        string choices = string.Join(" or ", cut.MainDirections.Select(main => $"along={main}"));
        return cut.MainDirections is [var only]
            ? cut.Along(only.ToString())
            : throw Refusal($"say which way the crack runs: {choices}");
    }

    // The plane that ends a name, as in MgO(111) or MgO111.
    private MillerIndices Surface(bool isCubic)
    {
        int bracket = name.LastIndexOfAny(['(', '[', '{', '<']);
        if (bracket >= 0 && name[bracket..].Any(char.IsDigit))
        {
            return MillerIndices.Parse(name[bracket..]);
        }

        string digits = name[name.AsSpan().TrimEnd("0123456789").Length..];
        return MillerIndices.Parse(digits.Length >= 3 ? digits : isCubic ? "100" : "0001");
    }

    private string Needed() =>
        kind == OfPly ? "a ply needs E1, E2, G12, nu12 and nu23"
        : kind == OfCompliance ? "a plane compliance needs S11, S22, S66 and S12"
        : "a cubic crystal needs C11, C12 and C44, and a hexagonal one also C13 and C33";

    private InputException Refusal(string problem) => new($"{given.Place}: {problem}");
}
