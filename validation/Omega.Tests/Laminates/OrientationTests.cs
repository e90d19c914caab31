using Omega.Gpu.Elasticity;

namespace Omega.Tests.Laminates;

/// <summary>Plies at any angle, and crystals on any plane, in the crack's axes.</summary>
public sealed class OrientationTests
{
    private static readonly Lamina Carbon = new(E1: 140, E2: 10, G12: 5, Nu12: 0.3) { Nu23 = 0.45 };

    [Theory]
    [InlineData(30)]
    [InlineData(-45)]
    [InlineData(100)]
    public void AnOffAxisPlyHasTheTextbookModulusAndExpansions(double angle)
    {
        (double s, double c) = Math.SinCos(double.DegreesToRadians(angle));
        Material ply = new("ply", Carbon.At(angle));
        double compliance = (Math.Pow(c, 4) / 140) + (Math.Pow(s, 4) / 10) + ((0.2 - (0.6 / 140)) * s * s * c * c);
        Solve.Relative(1 / compliance, ply.YoungsModulus, 1e-12);

        (double xx, double zz, double xz) = ply.InPlaneExpansion(new(-1) { Transverse = 30 });
        Solve.Near(-(c * c) + (30 * s * s), xx, 1e-12);
        Solve.Near(-(s * s) + (30 * c * c), zz, 1e-12);
        Solve.Near(-62 * s * c, xz, 1e-12);

        // Fibres along +x +z resist a positive γxz with a pull along x.
        Assert.Equal(Math.Sign(s * c), Math.Sign(ply.Anisotropy!.Stiffness![Stiffness.Zz, Stiffness.Xz]
            + ply.Anisotropy.Stiffness[Stiffness.Xx, Stiffness.Xz]));
    }

    [Fact]
    public void TurningAddsToAPlysAngle()
    {
        Material turned = new Material("ply", Carbon.At(20)).Turned(25), direct = new("ply", Carbon.At(45));
        Same(direct.Anisotropy!, turned.Anisotropy!);
        Assert.Equal(45, turned.Anisotropy!.FibreAngleDeg);
        Solve.Near(-1, turned.InPlaneExpansion(new(0) { Transverse = 1 }).Xz, 1e-14);
        Assert.True(turned.Turned(45).Anisotropy!.HasMirrorPlane);
    }

    [Theory]
    [InlineData("Si(001)", "100", 45, "110")]
    [InlineData("Si(111)", "11-2", 90, "-110")]
    [InlineData("Si(111)", "11-2", 60, "-12-1")]
    [InlineData("sapphire", "2-1-10", 30, "10-10")]
    [InlineData("r-plane sapphire", "-1101", 90, "-1-120")]
    public void ACrystalTurnsAnticlockwiseSeenFromAbove(string name, string from, double angle, string to) =>
        Same(Along(name, to), Along(name, from).Turned(angle));

    [Theory]
    [InlineData("110", "1-10", "1-10")]
    [InlineData("110", "110", "11,11,-2")]
    [InlineData("111", "-1-10", "-11,-11,2")]
    public void AnOffcutIsAPlaneOfHighIndices(string toward, string along, string real)
    {
        double angle = double.RadiansToDegrees(Math.Atan(Math.Sqrt(2) / 11));
        Same(Along("Si(1 1 11)", real), Material.Find("Si(001)")!.WithOffcut(angle, toward).Along(along).Anisotropy!);
    }

    [Fact]
    public void AnOffcutTowardAFamilyTakesThePlaneThatHoldsIt()
    {
        Material wafer = Material.Find("GaAs(100)")!.WithOffcut(6, "110");
        Assert.Equal("GaAs(001)", wafer.Name);
        Assert.Equal("110", wafer.MainDirections[0].ToString());
        Assert.Equal((true, false), (wafer.Along("110").Anisotropy!.HasMirrorPlane, wafer.Along("1-10").Anisotropy!.HasMirrorPlane));
        Assert.Contains("different answers", Assert.Throws<ArgumentException>(() => wafer.Along("011")).Message);
        Assert.Contains("normal to", Assert.Throws<ArgumentException>(() => Material.Find("Si(111)")!.WithOffcut(2, "111")).Message);
    }

    // The r-plane's normal lies 57.6° from c.
    [Fact]
    public void AnInclinedHexagonalPlaneFollowsTheAxialRatio()
    {
        Material wafer = Material.Find("Sapphire(1-102)")!.Along("-1101");
        double share = wafer.InPlaneExpansion(new(0) { Transverse = 1 }).Xx;
        Solve.Near(57.6, double.RadiansToDegrees(Math.Asin(Math.Sqrt(share))), 0.02);
        Assert.Equal((true, false), (wafer.LacksTransverseExpansion, Material.Find("sapphire")!.LacksTransverseExpansion));
    }

    [Theory]
    [InlineData("GaAs(211)", "GaAs(211)")]
    [InlineData("gaas311", "GaAs(311)")]
    [InlineData("Si (5 5 12)", "Si(5,5,12)")]
    [InlineData("Si1-10", "Si(1-10)")]
    [InlineData("Si-100", "Si(100)")]
    [InlineData("Si(123)", "Si(123)")]
    [InlineData("Al2O3-0001", "Sapphire(0001)")]
    [InlineData("GaN m-plane", "GaN(1-100)")]
    [InlineData("GaN(20-21)", "GaN(20-21)")]
    public void ABuiltInCrystalTakesAnyPlane(string typed, string name)
    {
        Material wafer = Material.Find(typed)!;
        Assert.Equal(name, wafer.Name);
        Assert.Equal(wafer.YoungsModulus, wafer.MainDirections.Min(main => wafer.Along(main.ToString()).YoungsModulus));
    }

    [Fact]
    public void MaterialsAreEqualByValue()
    {
        static Material[] Made() =>
        [
            Material.Find("Si")!, Material.Find("Si")!.Along("110"), Material.Find("Si")!.WithOffcut(4, "011"),
            Material.Find("Si")! with { Expansions = [new(1)] }, new("own", Crystal.Cubic(3, 1, 1), MillerIndices.Parse("111")),
            new("ply", Carbon.At(30)), new("ply", Carbon.At(-30)),
        ];
        Assert.Equal(Made().Length, Made().Concat(Made()).Distinct().Count());
    }

    [Fact]
    public void AnyStiffnessIsTakenAsItIs()
    {
        Anisotropy cut = Along("Si(123)", "11-1");
        double[] entries = [.. Enumerable.Range(0, 36).Select(entry => cut.Stiffness![entry / 6, entry % 6])];
        Same(cut, Anisotropy.FromStiffness(entries));
        Assert.All(
            [(entries[1..], "36"), ([.. entries[..1], 0, .. entries[2..]], "C12"), ([-1, .. entries[1..]], "positive definite")],
            ((double[] Entries, string Cause) bad) => Assert.Contains(
                bad.Cause, Assert.Throws<ArgumentException>(() => Anisotropy.FromStiffness(bad.Entries)).Message));
    }

    [Fact]
    public void ADatasheetsNineConstantsAreAllUsed()
    {
        Same(Carbon.At(30), (Carbon with { E3 = 10, G13 = 5, Nu13 = 0.3, G23 = 10 / 2.9 }).At(30));
        Same(Carbon.At(30), (Carbon with { Nu23 = null, G23 = 10 / 2.9 }).At(30));

        Lamina fabric = new(E1: 60, E2: 58, G12: 4, Nu12: 0.05) { E3 = 9, G13 = 3, G23 = 2, Nu13 = 0.5, Nu23 = 0.4 };
        PlaneCompliance along = fabric.At(0).Compliance(PlaneCondition.Stress), across = fabric.At(90).Compliance(PlaneCondition.Stress);
        Assert.All(
            [(1 / 60.0, along.S11), (1 / 9.0, along.S22), (1 / 3.0, along.S66), (-0.5 / 60, along.S12), (0.5, across.S66), (-0.4 / 58, across.S12)],
            each => Solve.Relative(each.Item1, each.Item2, 1e-13));
        Assert.Contains("G23", Assert.Throws<ArgumentException>(() => (fabric with { G23 = null }).At()).Message);
    }

    [Theory]
    [InlineData("[45/0/-45/90]2s", "45 0 -45 90 45 0 -45 90 90 -45 0 45 90 -45 0 45")]
    [InlineData("[±45/0_2]s", "45 -45 0 0 0 0 -45 45")]
    [InlineData("[+-45/-+30]", "45 -45 -30 30")]
    [InlineData("[+/-45/90]T", "45 -45 90")]
    [InlineData("[0₂/90]ₛ", "0 0 90 90 0 0")]
    [InlineData("[(±22.5)_2/0]", "22.5 -22.5 22.5 -22.5 0")]
    [InlineData("[0°, +45°, −45°]_{2}", "0 45 -45 0 45 -45")]
    [InlineData("[0/9\u03040\u0304]S", "0 90 0")]
    [InlineData("[0/90\\]s2", "0 90 0 0 90 0")]
    [InlineData("0 / 90", "0 90")]
    public void ALayupIsReadAsItIsWritten(string notation, string angles) =>
        Assert.Equal(angles, string.Join(' ', Layup.Parse(notation).Select(angle => Invariant($"{angle}"))));

    [Theory]
    [InlineData("", "ends too soon")]
    [InlineData("[0/90", "ends too soon")]
    [InlineData("[0//90]", "'/90]'")]
    [InlineData("[02/90]s", "underscore")]
    [InlineData("[0/452]s", "underscore")]
    [InlineData("[1 5]", "' 5]'")]
    [InlineData("[22,5/0]", "commas")]
    [InlineData("[0/90]0", "count is 0")]
    [InlineData("[0\\/90]s", "middle")]
    [InlineData("[0/90]x", "'x'")]
    [InlineData("[0_99999999999]", "too many plies")]
    public void OtherTextIsNoLayup(string notation, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Layup.Parse(notation)).Message);

    private static Anisotropy Along(string name, string direction) => Material.Find(name)!.Along(direction).Anisotropy!;

    private static void Same(Anisotropy expected, Anisotropy actual) => Assert.All(
        Enumerable.Range(0, 36),
        entry => Solve.Near(
            expected.Stiffness![entry / 6, entry % 6], actual.Stiffness![entry / 6, entry % 6], 1e-11 * expected.Stiffness[0, 0]));
}
