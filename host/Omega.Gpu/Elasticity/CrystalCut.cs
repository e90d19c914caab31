namespace Omega.Gpu.Elasticity;

/// <summary>A wafer of a crystal: its surface, and the material that a crack meets in each direction.</summary>
internal sealed class CrystalCut
{
    private const double LargestOffcut = 45;

    private readonly Crystal crystal;
    private readonly Offcut? offcut;
    private readonly RealVector normal;

    public CrystalCut(Crystal crystal, MillerIndices surface, Offcut? offcut = null)
    {
        (this.crystal, Surface) = (crystal, surface);
        normal = crystal.Lattice.NormalOf(surface);
        if (offcut is null)
        {
            return;
        }

        if (!(Math.Abs(offcut.AngleDeg) <= LargestOffcut))
        {
            throw new ArgumentException(Invariant(
                $"offcut = {offcut.AngleDeg} degrees is outside the allowed range, up to {LargestOffcut}; name a nearer plane"));
        }

        RealVector toward = crystal.Lattice.DirectionOf(offcut.Toward);
        (this.offcut, Surface) = (offcut, PlaneHolding(offcut.Toward));
        RealVector nominal = crystal.Lattice.NormalOf(Surface).Normalised();
        RealVector lean = toward.Normalised().ProjectedOn(nominal);
        normal = lean.Length > 1e-9
            ? nominal.TurnedToward(lean, offcut.AngleDeg)
            : throw new ArgumentException($"[{offcut.Toward}] is normal to ({surface}), so an offcut cannot lean toward it");
    }

    /// <summary>The nominal plane: as it was given, or the equivalent one that holds the offcut's direction.</summary>
    public MillerIndices Surface { get; }

    /// <summary>The directions whose x-y plane is a mirror plane, one for each distinct answer.</summary>
    public List<MillerIndices> MirroredDirections() => Distinct(crystal.Lattice.MirrorLines(Surface), mirroredOnly: true);

    /// <summary>
    /// <see cref="MirroredDirections"/> where there are any. An offcut has its own direction and those of its nominal
    /// plane, and any other surface its two simplest lines, each in both senses.
    /// </summary>
    public List<MillerIndices> MainDirections()
    {
        if (offcut is null)
        {
            return MirroredDirections() is { Count: > 0 } mirrored
                ? mirrored
                : Distinct([.. crystal.Lattice.MirrorLines(Surface).Distinct().Take(4)]);
        }

        List<MillerIndices> nominal = new CrystalCut(crystal, Surface).MainDirections();
        MillerIndices[] own = offcut.Toward.LiesIn(Surface) ? [offcut.Toward] : [];
        List<MillerIndices> lines = crystal.Lattice.MirrorLines(Surface);
        return Distinct([.. own.Concat(nominal.SelectMany(main => main.Family()).Where(lines.Contains))
            .SelectMany(line => new[] { line, line.Reversed })]);
    }

    public Anisotropy Along(MillerIndices along)
    {
        List<MillerIndices> answers = Distinct(Meant(along));
        if (answers is not [var direction])
        {
            throw new ArgumentException(
                $"[{along}] does not lie in ({Surface}), and the equivalent directions that do give different answers; "
                + $"choose from {string.Join(", ", answers)}");
        }

        // A hexagonal crystal expands otherwise along c.
        ExpansionAxis? axis = crystal.IsCubic
            ? null
            : new(new RealVector(0, 0, 1).InAxes(Path(direction), normal), HasFirstFigure: false);
        return new(Oriented(direction), axis) { Direction = direction };
    }

    public (double YoungsModulus, double PoissonsRatio) InPlane(MillerIndices along) => Oriented(Meant(along)[0]).AlongX;

    // "(100), cut toward ⟨110⟩" means the [110] of (001).
    private MillerIndices PlaneHolding(MillerIndices toward)
    {
        List<MillerIndices> inPlane = toward.Family().FindAll(direction => direction.LiesIn(Surface));
        if (toward.LiesIn(Surface) || !crystal.IsCubic || inPlane.Count == 0)
        {
            return Surface;
        }

        List<MillerIndices> answers = new CrystalCut(crystal, Surface).Distinct(inPlane);
        return answers.Count == 1
            ? Surface.Family().First(toward.LiesIn)
            : throw new ArgumentException(
                $"the offcut's [{toward}] does not lie in ({Surface}), and the equivalent directions that do give "
                + $"different answers; choose from {string.Join(", ", answers)}");
    }

    private List<MillerIndices> Meant(MillerIndices along)
    {
        _ = crystal.Lattice.DirectionOf(along);
        List<MillerIndices> meant = along.LiesIn(Surface) ? [along] : along.Family().FindAll(each => each.LiesIn(Surface));
        return meant.Count > 0 ? meant : throw new ArgumentException(
            $"neither [{along}] nor an equivalent direction lies in ({Surface}); "
            + $"its main directions are {string.Join(", ", MainDirections())}");
    }

    private List<MillerIndices> Distinct(List<MillerIndices> directions, bool mirroredOnly = false)
    {
        List<MillerIndices> distinct = [];
        List<Stiffness> seen = [];
        for (int i = 0; i < directions.Count; i++)
        {
            if (directions.IndexOf(directions[i]) == i
                && Oriented(directions[i]) is var oriented
                && (oriented.HasMirrorPlane || !mirroredOnly)
                && !seen.Exists(oriented.ActsLike))
            {
                seen.Add(oriented);
                distinct.Add(directions[i]);
            }
        }

        return distinct;
    }

    private Stiffness Oriented(MillerIndices along) => crystal.Stiffness.InAxes(Path(along), normal);

    // On an offcut, the direction in the real surface that is nearest to the nominal one.
    private RealVector Path(MillerIndices along) =>
        offcut is null ? crystal.Lattice.DirectionOf(along) : crystal.Lattice.DirectionOf(along).ProjectedOn(normal);
}
