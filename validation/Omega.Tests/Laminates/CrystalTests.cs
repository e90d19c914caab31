using System.Text.Json.Nodes;

namespace Omega.Tests.Laminates;

/// <summary>From a material's constants and its orientation to a plane compliance.</summary>
public sealed class CrystalTests
{
    private static readonly Crystal Silicon = LaminateSamples.Silicon;
    private static readonly Crystal Nitride = Crystal.Hexagonal(390, 145, 106, 398, 105);
    private static readonly Crystal Sapphire = Crystal.Hexagonal(496.8, 163.6, 110.9, 498.1, 147.4, -23.5);

    [Theory]
    [InlineData("001", "110")]
    [InlineData("001", "100")]
    [InlineData("110", "001")]
    [InlineData("111", "11-2")]
    [InlineData("111", "-1-12")]
    public void SiliconHasTheComplianceOfTheFiniteElementModels(string surface, string along)
    {
        JsonNode entry = TestData.Json("finite_element_laminates.json").AsArray()
            .Single(node => (string?)node!["name"] == $"nickel on silicon [{surface}]/[{along}]")!;
        (double s11, double s22, double s66, double s12, double s16, double s26) = Silicon.Cut(surface, along).Compliance(PlaneCondition.Strain);
        Assert.All(
            entry["below"]![0]!["S"]!.AsArray().Zip([s11, s22, s66, s12, s16, s26]),
            each => Solve.Near((double)each.First!, each.Second, 1e-15));
    }

    [Fact]
    public void ModuliInAWafersPlaneHaveTheirClosedForms()
    {
        // With the cube's own compliances and S = S11 − S12 − S44/2, a pull along ⟨110⟩ meets S11 − S/2.
        double s11 = (165.77 + 63.93) / ((165.77 - 63.93) * (165.77 + (2 * 63.93))), s12 = s11 - (1 / (165.77 - 63.93));
        double s = s11 - s12 - (0.5 / 79.62), diagonal = s11 - (s / 2);
        Solve.Relative(1 / s11, Silicon.Cut("100", "100").YoungsModulus, 1e-12);
        Solve.Relative(1 / diagonal, Silicon.Cut("100", "110").YoungsModulus, 1e-12);
        Solve.Relative(-(s12 + (s / 2)) / diagonal, Silicon.Cut("100", "110").PoissonsRatio, 1e-12);
        (double e, double nu) = Silicon.InPlane(MillerIndices.Parse("111"), MillerIndices.Parse("1-10"));
        Solve.Relative(1 / diagonal, e, 1e-12);
        Solve.Relative(-(s12 + (s / 6)) / diagonal, nu, 1e-12);
    }

    [Fact]
    public void APlyHasItsEngineeringConstants()
    {
        PlaneCompliance along = Anisotropy.Ply(140, 10, 5, 0.3, 0.45).Compliance(PlaneCondition.Stress);
        PlaneCompliance across = Anisotropy.Ply(140, 10, 5, 0.3, 0.45, angleDeg: 90).Compliance(PlaneCondition.Strain);
        Assert.All(
            [(1 / 140.0, along.S11), (0.1, along.S22), (0.2, along.S66), (-0.3 / 140, along.S12), (0.1 - (0.09 / 140), across.S11), (0.29, across.S66)],
            each => Solve.Relative(each.Item1, each.Item2, 1e-13));
        Assert.Equal((0, 0), (along.S16, across.S26));
    }

    // With axis 1 along [2-1-10], a crack along [01-10] has C16 = -C14, and the sense decides the sign.
    [Fact]
    public void SapphiresTwoSensesAreMirrorImages()
    {
        PlaneCompliance forward = Sapphire.Cut("0001", "01-10").Compliance(PlaneCondition.Strain);
        PlaneCompliance back = Sapphire.Cut("0001", "0-110").Compliance(PlaneCondition.Strain);
        Solve.Near(0, (forward.S16 * 147.4) + (forward.S11 * 23.5), 1e-15);
        Solve.Relative(-forward.S16, back.S16, 1e-12);
        Solve.Relative(forward.S11, back.S11, 1e-12);
        Solve.Relative(forward.S16, Sapphire.Cut("0001", "1-100").Compliance(PlaneCondition.Strain).S16, 1e-12);
    }

    [Fact]
    public void AHexagonalCPlaneIsTheSameInEveryDirection() =>
        Assert.All(["1-100", "21-30"], along => Assert.True(Nitride.Cut("0001", along).Stiffness!.ActsLike(Nitride.Cut("0001", "11-20").Stiffness!)));

    [Theory]
    [InlineData("100", "011", "011")]
    [InlineData("100", "110", "011")]
    [InlineData("110", "100", "001")]
    [InlineData("110", "110", "1-10")]
    [InlineData("111", "1-21", "11-2")]
    [InlineData("111", "110", "1-10")]
    public void AnEquivalentDirectionInThePlaneIsTaken(string surface, string along, string same)
    {
        Anisotropy cut = Silicon.Cut(surface, along);
        Assert.True(cut.Direction!.LiesIn(MillerIndices.Parse(surface)));
        Assert.True(cut.Stiffness!.ActsLike(Silicon.Cut(surface, same).Stiffness!));
    }

    [Fact]
    public void MainDirectionsGiveEachAnswerOnce()
    {
        static string Of(Crystal crystal, string surface) =>
            string.Join(' ', crystal.MainDirections(MillerIndices.Parse(surface)));
        Assert.Equal(["001 011", "001 1-10", "11-2 -1-12", string.Empty], [Of(Silicon, "100"), Of(Silicon, "110"), Of(Silicon, "111"), Of(Silicon, "123")]);
        Assert.Equal(["11-20", "1-100 -1100", "11-20 0001"], [Of(Nitride, "0001"), Of(Sapphire, "0001"), Of(Nitride, "1-100")]);
    }

    [Theory]
    [InlineData("111", "112", "different answers", "choose from 11-2, -1-12")]
    [InlineData("111", "100", "nor an equivalent", "11-2, -1-12")]
    [InlineData("100", "11-20", "cubic", "three indices")]
    public void ARefusalNamesWhatWorks(string surface, string along, string cause, string remedy) =>
        Refused(() => Silicon.Cut(surface, along), cause, remedy);

    [Fact]
    public void HexagonalRefusalsNameWhatWorks()
    {
        Refused(() => Nitride.Cut("0001", "110"), "four indices");
        Refused(() => Nitride.Cut("1-102", "11-20"), "inclined", "c/a");
    }

    [Fact]
    public void ConstantsThatAreNotPositiveDefiniteAreRefused() => Assert.All<Func<object>>(
        [
            () => Crystal.Cubic(100, 100, 50), () => Crystal.Cubic(100, -50, 50), () => Crystal.Cubic(100, 40, 0), () => Crystal.Cubic(double.NaN, 1, 1),
            () => Crystal.Hexagonal(390, 145, 330, 398, 105), () => Crystal.Hexagonal(390, 145, 106, 398, 105, 120),
            () => Anisotropy.Ply(140, 10, 5, 3, 0.45), () => Anisotropy.Ply(140, 10, -5, 0.3, 0.45), () => Anisotropy.Ply(140, 0, 5, 0.3, 0.45),
            () => Anisotropy.FromCompliance(new(1, 1, 1, -1.1)), () => Anisotropy.FromCompliance(new(1, 1, 1, 0, 0.8, 0.8)), () => Anisotropy.FromCompliance(default),
        ],
        create => Refused(create, "not positive definite"));

    [Fact]
    public void WhatTheSolverCannotDoIsRefused()
    {
        Layer crystal = new(10, Silicon.Cut("111", "11-2"));
        Refused(() => Anisotropy.Ply(140e9, 10e9, 5, 0.3, 0.45), "too anisotropic");
        Refused(() => new CrackedLayers([crystal with { YoungsModulus = 100 }], 1), "cannot be changed");
        Refused(() => CrackCase.FromMaterials(new(1, 200, 0.3), crystal, 1), "isotropic");
        Refused(() => new CrackedLayers([crystal with { Thickness = double.PositiveInfinity }], 1) { Support = SupportCondition.Flat }, "no bottom");
        Refused(() => new CrackedLayers(new CrackCase(0.2, 0, 10, 1)) { Support = SupportCondition.Bonded }, "real layers");
        Refused(() => TipLoads.OnArms(new([crystal], 1), 1, 0, crackLength: 100), "F1 + F2", "S16");
    }

    [Theory]
    [InlineData("11-2", "11-2")]
    [InlineData("[1 1 −2]", "11-2")]
    [InlineData("<-1,-1,2>", "-1-12")]
    [InlineData("(0001)", "0001")]
    [InlineData("1 1 -11", "1,1,-11")]
    public void IndicesAreReadAsPeopleWriteThem(string text, string plain) =>
        Assert.Equal(plain, MillerIndices.Parse(text).ToString());

    [Fact]
    public void OtherTextIsNotIndices() =>
        Assert.All(["", "11", "000", "11-", "1x0", "1--12", "11200", "1120"], text => Refused(() => MillerIndices.Parse(text), $"'{text}'"));

    private static void Refused(Func<object> create, params string[] fragments)
    {
        string message = Assert.Throws<ArgumentException>(create).Message;
        Assert.All(fragments, fragment => Assert.Contains(fragment, message, StringComparison.Ordinal));
    }
}
