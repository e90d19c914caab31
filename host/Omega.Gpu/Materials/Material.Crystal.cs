using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

// A crystal's plane, its offcut, and the crack's direction in it.
public sealed partial record Material
{
    /// <summary>The plane that ends a crystal's name, as in MgO(111) or MgO111; without one, (100) or (0001).</summary>
    /// <param name="name">The name.</param>
    /// <param name="crystal">The crystal.</param>
    /// <returns>The plane.</returns>
    /// <exception cref="ArgumentException">The name ends in digits that are no plane.</exception>
    public static MillerIndices SurfaceIn(string name, Crystal crystal)
    {
        int bracket = name.LastIndexOfAny(['(', '[', '{', '<']);
        if (bracket >= 0 && name[bracket..].Any(char.IsDigit))
        {
            return MillerIndices.Parse(name[bracket..]);
        }

        string digits = name[name.AsSpan().TrimEnd("0123456789").Length..];
        return MillerIndices.Parse(digits.Length >= 3 ? digits : crystal.IsCubic ? "100" : "0001");
    }

    /// <summary>This crystal, anisotropic, with the crack running in a given direction.</summary>
    /// <param name="direction">Miller indices, such as 110, 11-2 or 11-20.</param>
    /// <returns>The anisotropic material.</returns>
    /// <exception cref="ArgumentException">
    /// This is no crystal, or the direction does not give one answer; the message names some that do.
    /// </exception>
    public Material Along(string direction)
    {
        CrystalCut cut = CutWith(Offcut, "directions");
        MillerIndices typed = MillerIndices.Parse(direction);
        Anisotropy along = cut.Along(typed);
        if (along.HasMirrorPlane)
        {
            return With(along);
        }

        string taken =
            $"[{typed}] does not lie in ({Surface}), so [{along.Direction}] is taken; the sign of K_III depends on it";
        return With(along) with
        {
            Name = NameWith(cut.Surface),
            Assumptions = along.Direction == typed ? Assumptions : [.. Assumptions, taken],
        };
    }

    /// <summary>This crystal, anisotropic: along a cube edge on a cube face, or else along its only main direction.</summary>
    /// <returns>The anisotropic material.</returns>
    /// <exception cref="ArgumentException">This is no crystal, or it has several main directions.</exception>
    public Material AlongUsualDirection() =>
        Offcut is null && Surface?.ToString() is null or "100" or "010" or "001" ? Along("100")
        : MainDirections is [var only] ? Along(only.ToString())
        : throw new ArgumentException(
            $"say which way the crack runs: {string.Join(" or ", MainDirections.Select(main => $"along={main}"))}");

    /// <summary>This crystal, cut off its plane. Like any cut, it is taken as isotropic until <see cref="Along"/>.</summary>
    /// <param name="angleDeg">The angle between the wafer's normal and the plane's.</param>
    /// <param name="toward">The Miller indices of <see cref="Offcut.Toward"/>.</param>
    /// <returns>The material.</returns>
    /// <exception cref="ArgumentException">This is no crystal, or the angle or the direction gives no offcut.</exception>
    public Material WithOffcut(double angleDeg, string toward)
    {
        Offcut offcut = new(angleDeg, MillerIndices.Parse(toward));
        CrystalCut cut = CutWith(offcut, "offcut");
        (List<MillerIndices> main, double e, double nu) = TakenAsIsotropic(cut);
        string taken = $"the offcut's [{offcut.Toward}] does not lie in ({Surface}), so ({cut.Surface}) is taken";
        Material tilted = this with
        {
            Name = NameWith(cut.Surface),
            Surface = cut.Surface,
            Offcut = offcut,
            Assumptions = cut.Surface == Surface ? Assumptions : [.. Assumptions, taken],
            MainDirections = main,
            YoungsModulus = e,
            PoissonsRatio = nu,
        };
        return Anisotropy is null ? tilted
            : Anisotropy.Direction is { } direction ? tilted.Along(direction.ToString())
            : throw new ArgumentException($"{Name} has been turned; give it its offcut first");
    }

    // E and ν are those of the softest main direction.
    private static (List<MillerIndices> MainDirections, double E, double Nu) TakenAsIsotropic(CrystalCut cut)
    {
        List<MillerIndices> main = cut.MainDirections();
        (double E, double Nu) softest = (double.PositiveInfinity, 0);
        foreach (MillerIndices direction in main)
        {
            (double E, double Nu) along = cut.InPlane(direction);
            softest = along.E < softest.E ? along : softest;
        }

        return (main, softest.E, softest.Nu);
    }

    private CrystalCut CutWith(Offcut? offcut, string wanted) => Crystal is not null && Surface is not null
        ? new(Crystal, Surface, offcut)
        : throw new ArgumentException($"{Name} is not a crystal, so it has no {wanted}");

    private ExpansionAxis? InPlaneAxisOfCut() =>
        Crystal is { IsCubic: false } ? Along(MainDirections[0].ToString()).Anisotropy?.ExpansionAxis : null;

    // Si(001) is listed as Si(100), which will not do once the order of the indices counts.
    private string NameWith(MillerIndices surface) =>
        Name.LastIndexOf('(') is >= 0 and var bracket && MillerIndices.Read(Name[bracket..]) is not null
            ? $"{Name[..bracket]}({surface})"
            : Name;
}
