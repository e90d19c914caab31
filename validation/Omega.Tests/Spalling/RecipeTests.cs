using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

public sealed class RecipeTests
{
    private const string Sheet = "Recipe,material,thickness_um,stress_MPa,substrate,substrate_um,measured_depth_um\n"
        + "R0,Ni,4.0,568,Si,525,14.0\nR1,Ni,4.2,791,Ge,175,n/a\nR2,Ni,4.4,532,Si,525,14.9\n";

    [Fact]
    public void EachRowIsASpallWithItsInputsAndItsResidual()
    {
        using Scratch scratch = new();
        Run run = Run.Ok("spall --recipes", scratch.Write("recipes.csv", Sheet), "--plot", scratch["parity.svg"]);
        List<Dictionary<string, string>> rows = run.Rows;
        double[] residuals = [14.0 - rows[0].Number("depth_um"), 14.9 - rows[2].Number("depth_um")];

        Assert.Equal(["R0", "R1", "R2"], rows.Select(row => row["Recipe"]));
        Assert.All(rows, row => Assert.Equal(
            Depth($"--layer Ni:{row["thickness_um"]}um:{row["stress_MPa"]}MPa --substrate {row["substrate"]}:{row["substrate_um"]}um"),
            row.Number("depth_um")));
        Solve.Near(residuals[0], rows[0].Number("residual_um"), 1e-12);
        Assert.Empty(rows[1]["residual_um"]);
        Says(Invariant($"rms {Math.Sqrt(residuals.Average(residual => residual * residual)):G4} um"), run.Error);
        Says("measured", scratch.Read("parity.svg"));
    }

    [Fact]
    public void ABadRowCostsOnlyItself()
    {
        Run run = WithFile(
            "spall --recipes",
            Sheet + "R3,Nickle,4,568,Si,525,\nR4,Ni,thick,568,Si,525,\nR5,Ni,4,568,Si,,\nR6,Ni,4,-568,Si,525,\n");
        string[] statuses =
        [
            "^ok$", "^ok$", "^ok$", "line 5.*did you mean 'nickel'", "line 6: thickness_um 'thick'", "line 7, substrate", "^no-depth$",
        ];

        Assert.Equal((3, statuses.Length), (run.Code, run.Rows.Count));
        Assert.All(statuses.Zip(run.Rows), each => Assert.Matches(each.First, each.Second["status"]));
        Assert.All(run.Rows, row => Assert.Equal(row["status"] == "ok", row["depth_um"].Length > 0));
        Says("3 of 7 recipes are invalid", run.Error);
    }

    [Theory]
    [InlineData("material,thickness_um,stress_MPa,material_2,thickness_2_nm,E_2_GPa")]
    [InlineData("material1,thickness1_um,stress1_MPa,material2,thickness2_nm,E2_GPa")]
    [InlineData("Film,Film thickness (µm),Film stress (MPa),Film 2,Film 2 thickness (nm),Film 2 E (GPa)")]
    [InlineData("material,thickness_um,stress_MPa,material_2,thickness_nm_2,E_GPa_2")]
    public void FurtherFilmsAreNumbered(string header)
    {
        List<Dictionary<string, string>> rows =
            WithFile($"spall {Silicon} --recipes", $"{header}\nNi,6,700,Ti,500,90\nNi,6,700,,,\n").Rows;
        Assert.Equal(Depth($"--layer Ni:6um:700MPa --layer Ti:500nm:E=90GPa {Silicon}"), rows[0].Number("depth_um"));
        Assert.Equal(Depth(NickelOnSilicon), rows[1].Number("depth_um"));
    }

    [Theory]
    [InlineData("thickness_um", "6", "--layer Ni:6um:700MPa:E=180GPa --substrate Si:525um --support flat")]
    [InlineData("material", "Cu", "--layer Cu:4um:700MPa --substrate Si:525um --support flat")]
    [InlineData("support,pull", "free,yes", "--layer Ni:4um:700MPa:E=180GPa --substrate Si:525um --pull")]
    [InlineData("substrate,along", "Si(111),11-2", "--layer Ni:4um:700MPa:E=180GPa --substrate Si111:525um:along=11-2 --support flat")]
    [InlineData("ΔT (°F),support", "-180,free", "--layer Ni:4um:700MPa:E=180GPa --substrate Si:525um --temperature-change -100K")]
    [InlineData("Wafer,Wafer (mm),In,support", "1,100,5,free", "--layer Ni:4um:700MPa:E=180GPa --substrate Si:525um")]
    [InlineData("substrate_KIc_MPa_sqrt_m", "0.7", "--layer Ni:4um:700MPa:E=180GPa --substrate Si:525um:KIc=0.7MPa√m --support flat")]
    [InlineData("stress_MPa,radius_m", "0,3", "--layer Ni:4um:E=180GPa --substrate Si:525um --support flat --radius 3m")]
    public void OptionsAreDefaultsThatCellsOverride(string header, string cells, string alone)
    {
        const string Defaults = "--layer Ni:4um:700MPa:E=180GPa --substrate Si:525um --support flat --toughness 0.9MPa√m";
        Dictionary<string, string> row = WithFile($"spall {Defaults} --recipes", $"id,{header}\na,{cells}\n").Rows.Single();
        System.Text.Json.Nodes.JsonNode expected = Spall(alone);

        Solve.Relative(expected.Number("depth_um"), row.Number("depth_um"), 1e-9);
        Solve.Relative(expected.Number("KI_over_KIc"), row.Number("KI_over_KIc"), 1e-9);
    }

    [Fact]
    public void AnInverseQuestionIsAskedOfEachRow()
    {
        Run run = WithFile("spall --critical stress --recipes", Sheet);
        double alone = Spall($"--layer Ni:4um:568MPa {Silicon} --critical stress").Number("critical_stress_MPa");

        Assert.Equal(alone, run.Rows[0].Number("critical_stress_MPa"));
        Says("needs a toughness", run.Rows[1]["status"]);
    }

    [Fact]
    public void AColumnIsNeverLostOrPassedOverInSilence()
    {
        Run run = WithFile($"spall {Silicon} --recipes", "material,thickness_um,stres_MPa,status\nNi,6,700,=old\n");
        Assert.Equal(("700", "'=old", "no-depth"), (run.Rows[0]["stres_MPa"], run.Rows[0]["input_status"], run.Rows[0]["status"]));
        Says("'stres_MPa' is not used; did you mean 'stress_MPa'?", run.Error);
    }

    [Fact]
    public void AWorkbookOfResultsIsReadBackAsRecipes()
    {
        using Scratch scratch = new();
        Run.Ok("spall --recipes", scratch.Write("recipes.csv", Sheet), "--output", scratch["results.xlsx"]);
        List<Dictionary<string, string>> rows = Run.Ok("spall --sheet 1 --recipes", scratch["results.xlsx"]).Rows;

        Assert.Equal(3, rows.Count);
        Assert.All(rows, row => Solve.Relative(row.Number("input_depth_um"), row.Number("depth_um"), 1e-14));
    }

    [Fact]
    public void ALayersNumberIsThatOfItsColumns()
    {
        const string Carried = "material,thickness_um,stress_MPa,material_2,thickness_2_um,material_3,thickness_3_um,"
            + "substrate,substrate_um,along\nNi,6,700,,,Si,525,Glass,1000,\nNi,6,700,,,Si,525,Glass,1000,110\n";
        List<Dictionary<string, string>> rows = WithFile("spall --wafer 3 --recipes", Carried).Rows;

        Solve.Near(23.526, rows[0].Number("depth_um"), 5e-4);
        Assert.Equal(Depth("--layer Ni:6um:700MPa --layer Si:525um:along=110 --substrate Glass:1mm --wafer 2"), rows[1].Number("depth_um"));
        Says("names film 2, which this row leaves empty", WithFile("spall --wafer 2 --recipes", Carried).Rows[0]["status"]);
    }

    [Fact]
    public void TwoToughnessesForOneLayerAreRefused() => Says(
        "keep one",
        WithFile($"spall {NickelOnSilicon} --recipes", "KIc_MPa_sqrt_m,substrate_KIc_MPa_sqrt_m\n50,0.7\n").Rows[0]["status"]);

    [Fact]
    public void ResultsAreNotReadBackAsInputs()
    {
        string results = WithFile("spall --diameter 50mm --recipes", Sheet).Output.Replace(",Si,", ",GaAs,", StringComparison.Ordinal);
        Dictionary<string, string> row = WithFile("spall --recipes", results).Rows[0];

        Assert.Equal(("ok", 0.52), (row["status"], row.Number("KIc_MPa_sqrt_m")));
    }

    [Theory]
    [InlineData("Orientation", "(111)", "as in Si(111)")]
    [InlineData("Crack growth direction", "11-2", "did you mean 'along'?")]
    [InlineData("Support type", "flat", "the column 'support'")]
    [InlineData("Wafer type", "(111)", "as in Si(111)")]
    [InlineData("Suport", "flat", "the column 'support'")]
    [InlineData("substrate", "Ge", "along of --substrate Si:525um:along=110 is not used for Ge(100)")]
    public void WordsThatAreNotUsedAreNamed(string column, string cell, string warning) =>
        Says(warning, WithFile($"spall {NickelOnSilicon}:along=110 --recipes", $"thickness_um,{column}\n6,{cell}\n").Error);

    [Fact]
    public void AWaferThatAnInverseQuestionChangedHasNoResidual()
    {
        Run run = WithFile("spall --target-depth 25um --recipes", Sheet);
        Assert.All(run.Rows, row => Assert.Empty(row["residual_um"]));
        Says("no residuals", run.Error);
    }

    [Theory]
    [InlineData("Run,material,thickness_um,stress_MPa,Wafer\nR1,Ni,4,700,Si\nR2,Ni,5,650,Si\n")]
    [InlineData("material,thickness_um,stress_MPa,substrate\nNi,4,700,Si 525um\nNi,5,650,Si 525um\n")]
    [InlineData("Recipe,material,thickness_um,stress_MPa\nA,Ni,6,700\nA,Si,525,\nB,Ni,4,600\nB,Si,525,\n")]
    public void RecipesAreNotTakenForAStack(string sheet) => WithFile("spall --stack", sheet).Refused("--recipes");

    [Fact]
    public void AHeaderWithCommasIsNotSplitAtItsSpaces() =>
        WithFile($"spall {NickelOnSilicon} --recipes", "Ni thickness (um),Ni stress (MPa)\n4,600\n").Refused("no column");

    [Fact]
    public void AStackIsNotTakenForRecipes() =>
        WithFile("spall --recipes", "material,thickness_um,stress_MPa\nNi,6,700\nSi,525,\n").Refused("substrate_um");
}
