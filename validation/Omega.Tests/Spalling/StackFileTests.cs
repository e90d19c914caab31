using System.Text.Json.Nodes;
using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

/// <summary>A stack's columns are used under the names that people give them, or are named as unused.</summary>
public sealed class StackFileTests
{
    [Fact]
    public void AModulusAndAToughnessAreUsedUnderTheirLongNames()
    {
        Run run = Stack(
            "material,thickness_um,stress_MPa,Elastic modulus (GPa),Fracture toughness (MPa m^0.5)\nNi,6,700,,\nSi,525,,169,0.7\n");

        Solve.Near(15.49, run.Json.Number("depth_um"), 0.005);
        Assert.True((bool?)run.Json["spontaneous"]);
        Assert.Empty(run.Error);
    }

    [Fact]
    public void AResidualStressAddsToTheThermalOne()
    {
        const string Text = "Material,Thickness (um),Youngs modulus (GPa),Poisson ratio,CTE (ppm/K),Residual stress (MPa)\n"
            + "Ni,6,150,0.31,10,700\nSi,525,169,0.26,3.2,0\n";
        Solve.Near(1.5258, Stack(Text, "--temperature-change -200K").Json.Number("KI_MPa_sqrt_m"), 5e-4);
    }

    [Theory]
    [InlineData("material,thickness,stress\n,um,MPa\nNi,6,700\nSi,525,\n")]
    [InlineData("material;thickness;stress;nu\n[-];[nm];(GPa);[-]\nNi;6000;0,7;\nSi;525000;;\n")]
    [InlineData("material,thickness_um,stress\nunit,µm,10 MPa is typical\nNi,6,700MPa\nSi,525,\n", "thickness_um 'µm'")]
    [InlineData("Layer,t (Å),σ [dyn/cm²]\nnickel,60000,7e9\nsilicon,5250000,0\n")]
    [InlineData("Material name,Film thickness / µm,Intrinsic stress in MPa\nNi,6,700\nSi,525,\n")]
    [InlineData("material,thickness_um,stress\n,nm,MPa\nNi,6,700\nSi,525,\n", "contradicts")]
    [InlineData("material,thickness,stress\n,um,MPs\nNi,6,700\nSi,525,\n", "did you mean 'MPa'?")]
    [InlineData("material,thickness_um,Film stress (MPa),Residual stress (MPa)\nNi,6,700,650\nSi,525,,\n", "the same quantity")]
    public void UnitsAndNamesAreReadOrRefused(string text, string? refusal = null)
    {
        if (refusal is null)
        {
            Solve.Relative(Spall(NickelOnSilicon).Number("KI_MPa_sqrt_m"), Stack(text).Json.Number("KI_MPa_sqrt_m"), 1e-9);
        }
        else
        {
            Stack(text).Refused(refusal);
        }
    }

    [Theory]
    [InlineData("Youngs modulos (GPa)", "169", "did you mean 'E_GPa'?")]
    [InlineData("Stiffness (GPa)", "169", "did you mean 'E_GPa'?")]
    [InlineData("Toughnes", "0.7", "did you mean 'KIc_MPa_sqrt_m'?")]
    [InlineData("v", "0.26", "did you mean 'nu'?")]
    [InlineData("Residual stress (MPa)", "5", "'stress_MPa' is used instead")]
    [InlineData("Density", "2.33", "is not used")]
    public void AnUnusedColumnOfNumbersIsNamedOnStandardErrorAndBesideTheVerdict(string column, string cell, string advice)
    {
        string text = $"material,thickness_um,stress_MPa,{column},lot\nNi,6,700,,A12\nSi,525,,{cell},12B\n";
        Run run = WithFile("spall --stack", text);
        string[] lines = run.Output.Split('\n');
        string besideVerdict = lines[Array.FindIndex(lines, line => line.StartsWith("verdict", StringComparison.Ordinal)) + 1];
        string fromWindow = WithFile("window --points 2 --stack", text).Error;

        Assert.All([run.Error, besideVerdict, (string?)Stack(text).Json["warnings"], fromWindow], told =>
        {
            Says($"'{column}' is not used", told);
            Says(advice, told);
            Assert.DoesNotContain("lot", told, StringComparison.Ordinal);
        });
    }

    [Theory]
    [InlineData("E_GPa", "200e9", "no material has E")]
    [InlineData("E_MPa", "200", "far from this material's")]
    [InlineData("CTE (ppm/K)", "13.4e-6", "no material expands")]
    [InlineData("KIc_MPa_sqrt_m", "900000", "no material has a toughness")]
    [InlineData("Film stress (GPa)", "700", "bears a stress")]
    public void AValueThatNoMaterialHasIsWarnedOf(string column, string cell, string warning)
    {
        string second = column.StartsWith("E_GPa", StringComparison.Ordinal) ? "130e9" : string.Empty;
        Run run = Stack($"material,thickness_um,{column}\nNi,6,{cell}\nSi,525,{second}\n");
        Says(warning, run.Error);
        Says(warning, run.Json["warnings"]);
    }

    [Theory]
    [InlineData("Recipe,material,thickness_um,stress_MPa,substrate,substrate_um\nR0,Ni,4,568,Si,525\nR1,Ni,4.2,791,Si,525\n")]
    [InlineData("material,thickness_um,stress_MPa,substrate\nNi,4,568,Si\nNi,4.2,791,Ge\n")]
    [InlineData("material,thickness_um,stress_MPa,measured_depth_um\nNi,4,568,14\nNi,4.2,791,15\n")]
    [InlineData("Recipe,material,thickness_um,stress_MPa\nA,Ni,4,568\nB,Ni,4.2,791\nC,Ni,5,600\n")]
    public void ASheetOfRecipesIsNotSolvedAsOneStack(string text) => Stack(text).Refused("--recipes");

    [Fact]
    public void AStackMayCarryItsRecipesNameAndMarkItsSubstrate() => Solve.Near(
        18.9638,
        Stack("Recipe,material,thickness_um,stress_MPa,substrate\nR1,Ni,6,700,no\nR1,Si,525,,yes\n").Json.Number("depth_um"),
        1e-4);

    [Fact]
    public void ACrystalsConstantsBesideEAndNuAreNamedAsUnused()
    {
        Run run = Stack("material,thickness_um,stress_MPa,E_GPa,nu,C11_GPa\nNi,6,700,,,\nSi,525,,130,0.28,166\n");
        Assert.Equal(Depth($"{NickelOnSilicon}:E=130GPa:nu=0.28"), run.Json.Number("depth_um"));
        Says("E and nu are used, and not C11", run.Error);
    }

    [Fact]
    public void AFileGivesCrystalsAndPlaneCompliances()
    {
        PlaneCompliance s = Material.Find("Si(111)")!.Along("11-2").Anisotropy!.Compliance(PlaneCondition.Strain);
        string cells = string.Join(
            ',', new[] { s.S11, s.S22, s.S66, s.S12, s.S16, s.S26 }.Select(entry => Invariant($"{entry * 1e9:R}")));
        JsonNode named = Stack("material,thickness_um,stress_MPa,along\nNi,6,700,\nSi(111),525,,11-2\n").Json;
        JsonNode typed = Stack(
            "material,thickness_um,stress_MPa,S11_per_GPa,S22_per_GPa,S66_per_GPa,S12_per_GPa,S16_per_GPa,S26_per_GPa\n"
            + $"Ni,6,700,,,,,,\nmine,525,,{cells}\n").Json;

        Solve.Relative(22.256329, named.Number("depth_um"), 1e-5);
        Solve.Relative(named.Number("depth_um"), typed.Number("depth_um"), 1e-8);
    }

    private static Run Stack(string text, string more = "") => WithFile($"spall --format json {more} --stack", text);
}
