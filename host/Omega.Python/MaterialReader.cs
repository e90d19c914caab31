namespace Omega.Python;

/// <summary>A layer's material: its stiffness, its cut, and the constants that the layer overrides.</summary>
internal static class MaterialReader
{
    public static Varying<Material> Read(Job job, Fields layer)
    {
        Fields given = layer.Child("material");
        Func<long, Material> elastic = Elastic(given);
        Values? offcut = layer.Optional("offcut_deg"), angle = layer.Optional("angle_deg");
        Values? toughness = layer.Optional("toughness");
        Values? expansion = layer.Optional("expansion"), expansion2 = layer.Optional("expansion2");
        string? along = layer.Text("along"), toward = layer.Text("toward");
        bool isOwnCrystal = given.Text("kind") == "Crystal", isTurned = angle is not null || layer.Has("layup");
        Refusal.ThrowIf((offcut is null) != (toward is null), "an offcut needs both offcut_deg and toward");

        // Even where every case has its own constants, a name that is not known fails the call.
        Varying<Material> uncut = new(job, given.Axes, elastic);
        return new(job, given.Axes | layer.Axes, i =>
        {
            Material material = uncut[i];
            material = offcut?[i] is { } tilt and not 0 ? material.WithOffcut(tilt, toward!) : material;
            material = along is not null ? material.Along(along) : isOwnCrystal ? material.AlongUsualDirection() : material;
            Refusal.ThrowIf(
                isTurned && material.Anisotropy is null,
                $"{material.Name} is isotropic, so it cannot be turned; angle_deg and layup need a ply, or a crystal with along");
            material = angle is null ? material : material.Turned(angle[i]);
            return material with
            {
                Toughness = toughness?[i] ?? material.Toughness,
                Expansions = Expansions(material, expansion?[i], expansion2?[i]),
            };
        });
    }

    private static IReadOnlyList<ThermalExpansion> Expansions(Material material, double? first, double? second)
    {
        Refusal.ThrowIf(second is not null && first is null, "expansion2 needs expansion as well");
        Refusal.ThrowIf(
            second is not null && !material.TakesTransverseExpansion,
            "expansion2 is for a ply, or a hexagonal crystal with along; any other material takes expansion");
        return first is { } own ? [new(own) { Transverse = second }] : material.Expansions;
    }

    private static Func<long, Material> Elastic(Fields given)
    {
        string name = given.Text("name") ?? string.Empty;
        return given.Text("kind") switch
        {
            "Isotropic" => Isotropic(given, name),
            "Crystal" => OfCrystal(given, name),
            "Ply" => Ply(given, name),
            "Compliance" => OfCompliance(given, name),
            "Stiffness" => _ => new(name, Anisotropy.FromStiffness([.. given.List("C").Select(entry => entry.GetDouble())])),
            _ => _ => Material.Find(name)
                ?? throw new ArgumentException($"'{name}' is not a built-in material; omega_gpu.materials() lists them"),
        };
    }

    private static Func<long, Material> Isotropic(Fields given, string name)
    {
        Values e = given.Required("E"), nu = given.Required("nu");
        return i => new(name, e[i], nu[i]);
    }

    private static Func<long, Material> OfCrystal(Fields given, string name)
    {
        Values c11 = given.Required("C11"), c12 = given.Required("C12"), c44 = given.Required("C44");
        Values? c13 = given.Optional("C13"), c33 = given.Optional("C33"), c14 = given.Optional("C14");
        Values? ratio = given.Optional("c_over_a");
        Refusal.ThrowIf(
            (c13 ?? c33 ?? c14 ?? ratio) is not null && (c13 is null || c33 is null),
            "a cubic crystal has only C11, C12 and C44, and any other needs C13 and C33 as well");
        string? surface = given.Text("surface");
        return i =>
        {
            Crystal crystal = c13 is null || c33 is null
                ? Crystal.Cubic(c11[i], c12[i], c44[i])
                : Crystal.Hexagonal(c11[i], c12[i], c13[i], c33[i], c44[i], c14?[i] ?? 0);
            crystal = ratio is null ? crystal : crystal.WithAxialRatio(ratio[i]);
            return new(name, crystal, surface is null ? Material.SurfaceIn(name, crystal) : MillerIndices.Parse(surface));
        };
    }

    private static Func<long, Material> Ply(Fields given, string name)
    {
        Values e1 = given.Required("E1"), e2 = given.Required("E2"), g12 = given.Required("G12"), nu12 = given.Required("nu12");
        Values? nu23 = given.Optional("nu23"), g23 = given.Optional("G23");
        Values? e3 = given.Optional("E3"), g13 = given.Optional("G13"), nu13 = given.Optional("nu13");
        return i => Material.OfPly(
            name, new(e1[i], e2[i], g12[i], nu12[i]) { Nu23 = nu23?[i], G23 = g23?[i], E3 = e3?[i], G13 = g13?[i], Nu13 = nu13?[i] });
    }

    private static Func<long, Material> OfCompliance(Fields given, string name)
    {
        Values[] s = Array.ConvertAll(["S11", "S22", "S66", "S12", "S16", "S26"], given.Required);
        return i => new(name, Anisotropy.FromCompliance(new(s[0][i], s[1][i], s[2][i], s[3][i], s[4][i], s[5][i])));
    }
}
