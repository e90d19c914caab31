namespace Omega.Gpu.Materials;

/// <summary>A row of the table of materials: a crystal in any of its cuts, or an isotropic solid. SI units.</summary>
/// <param name="Names">Its symbol, then its other names.</param>
/// <param name="Source">Where the constants come from.</param>
internal sealed record Substance(string[] Names, string Source)
{
    private static readonly string[] CubicCuts = ["100", "111", "110"];
    private static readonly string[] HexagonalCuts = ["0001"];

    public Crystal? Crystal { get; init; }

    public double YoungsModulus { get; init; }

    public double PoissonsRatio { get; init; }

    public ThermalExpansion[] Expansions { get; init; } = [];

    public double? Toughness { get; init; }

    /// <summary>The planes that it is listed with. The first is the one that its bare name means.</summary>
    public string[] Cuts => Crystal is null ? [string.Empty] : Crystal.IsCubic ? CubicCuts : HexagonalCuts;

    /// <summary>The material with this plane as its surface, or null if the text is no plane of it.</summary>
    public Material? Cut(string plane)
    {
        if (Crystal is null)
        {
            return plane.Length == 0 ? Described(new(Names[0], YoungsModulus, PoissonsRatio), string.Empty) : null;
        }

        if (MillerIndices.Read(plane.Length == 0 ? Cuts[0] : plane) is not { } surface || surface.IsHexagonal == Crystal.IsCubic)
        {
            return null;
        }

        // Signs decide which sense of a direction is which, so a name keeps them.
        string typed = surface.ToString();
        string? listed = Array.Find(Cuts, cut => Family(cut) == Family(typed));
        string note = listed is "100" or "110" ? "along <100>; " : listed is "0001" ? "c-plane; " : string.Empty;
        return Described(new($"{Names[0]}({(typed.Contains('-') ? typed : listed ?? typed)})", Crystal, surface), note);
    }

    // The order of a cubic crystal's indices does not matter.
    private static string Family(string plane)
    {
        char[] digits = plane.Replace("-", string.Empty, StringComparison.Ordinal).ToCharArray();
        Array.Sort(digits, 0, digits.Length == 3 ? 3 : 0);
        return new(digits);
    }

    private Material Described(Material material, string note) =>
        material with { OtherNames = Names[1..], Expansions = Expansions, Toughness = Toughness, Source = note + Source };
}
