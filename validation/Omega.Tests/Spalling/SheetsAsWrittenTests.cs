using System.Text.Json.Nodes;
using Omega.Cli.Stacks;
using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

/// <summary>Sheets as a lab keeps them: with totals, notes, grouped headers, and a datasheet's names.</summary>
public sealed class SheetsAsWrittenTests
{
    private const string Capped = $"--layer Au:100nm {NickelOnSilicon}";
    private const string Runs = "Run,thickness_um,stress_MPa\nR0,4,568\nR1,5,700\nR2,6,802\n";

    [Fact]
    public void UnnumberedColumnsAreTheNamedStressors()
    {
        Solve.Near(14.318, Recipes($"{Capped} --stressor 2", "stressor-columns.csv").Rows.Single().Number("depth_um"), 5e-4);
        Solve.Near(14.318, Row(Capped, "thickness_um,stressor_layer\n4,2\n").Number("depth_um"), 5e-4);
        Says("--stressor 2", Recipes(Capped, "stressor-columns.csv").Rows.Single()["warnings"]);

        // With the stressor's own thickness beside it, the other is the top film's.
        Solve.Near(14.318, Row($"{Capped} --stressor 2", "thickness_nm,thickness_2_um\n100,4\n").Number("depth_um"), 5e-4);
    }

    [Theory]
    [InlineData("--layer Polyimide:50um --layer Ni:6um")]
    [InlineData("--layer Polyimide:50um --layer Ni:6um:700MPa")]
    [InlineData("--layer Epoxy:1mm --layer Ni:1um")]
    [InlineData("--layer Cu:5um --layer Ni:6um")]
    public void AMeasuredShapeIsNotPutInATapeOrInOneOfTwoLikeFilms(string films) =>
        Run.Tool($"spall {films} {Silicon} --bow 100um --diameter 50mm").Refused("--stressor 2");

    [Theory]
    [InlineData("total-row.csv", "line 5: 'Total'")]
    [InlineData("total-and-note.xlsx", "row 7: 'Note: R1 was re-plated' is a note")]
    public void ATotalIsNoWafer(string file, string notice)
    {
        Run run = Recipes(NickelOnSilicon, file);
        Assert.Equal(3, run.Rows.Count);
        Solve.Near(0.382, Math.Sqrt(run.Rows.Average(row => Math.Pow(row.Number("residual_um"), 2))), 5e-4);
        Says(notice, run.Error);
    }

    [Theory]
    [InlineData("Average:,5,690", 3)]
    [InlineData("Lot A total,15,2070", 3)]
    [InlineData("Min,4,568\nMax,6,802\nMean (n=3),5,690\nStd. dev.,1,117\nCount,3,3", 3)]
    [InlineData("Mean of all runs,5,690", 3)]
    [InlineData(",15,2070", 3)]
    [InlineData("Values from the lab book, page 3", 3)]
    [InlineData("* replated", 3)]
    [InlineData(",see lab book,", 3)]
    [InlineData("max,8,900", 4)]
    [InlineData("Total delamination test,7,900", 4)]
    [InlineData("Baseline run,,", 4)]
    [InlineData(",7,900", 4)]
    public void OnlySummariesAndNotesAreSkipped(string rows, int wafers)
    {
        Run run = WithFile($"spall {NickelOnSilicon} --recipes", $"{Runs}{rows}\n");
        Assert.Equal((0, wafers), (run.Code, run.Rows.Count));
        Assert.Equal(wafers == 3, run.Error.Contains("is skipped", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("合計,15,2068,50.5", 3)]
    [InlineData("R3,15,2068,45", 4)]
    public void ATotalIsKnownByItsNumbersInAnyLanguage(string row, int wafers) => Assert.Equal(wafers, WithFile(
        $"spall {NickelOnSilicon} --recipes",
        $"Run,thickness_um,stress_MPa,measured_depth_um\nR0,4,568,14\nR1,5,700,17\nR2,6,800,19.5\n{row}\n").Rows.Count);

    [Fact]
    public void NorAreTheyCasesOrLayers()
    {
        Run cases = WithFile("sweep -i", "id,alpha,beta,lambda0,lambda\na,0.2,0,4,1\nAverage,0.3,0,5,1\nb,0.4,0,6,1\nNote: b is new\n");
        Assert.Equal((0, "a b"), (cases.Code, string.Join(' ', cases.Rows.Select(row => row["id"]))));
        Says("line 3: 'Average'", cases.Error);

        Run stack = WithFile("spall --format json --stack", "material,thickness_um,stress_MPa\nNi,6,700\nSi,525,\nTotal,531,\n");
        Assert.Equal(Depth(NickelOnSilicon), stack.Json.Number("depth_um"));
    }

    [Fact]
    public void AWaferColumnOfMaterialsGivesTheWafers() => Assert.Equal(
        [Depth("--layer Ni:4um:700MPa --substrate Ge:525um"), Depth("--layer Ni:4um:700MPa --substrate GaAs:525um")],
        Recipes(NickelOnSilicon, "wafer-column.csv").Rows.Select(row => row.Number("depth_um")));

    [Fact]
    public void EachWarningIsInItsRow()
    {
        List<Dictionary<string, string>> rows =
            WithFile($"spall {NickelOnSilicon} --recipes", "thickness_um,Metal,Density,wafer\n6,Cu,,Si101\n6,,8.9,W\n6,,,Si102\n").Rows;

        Says("'Metal' is not used; it names a material", rows[0]["warnings"]);
        Says("'Density' is not used", rows[1]["warnings"]);
        Assert.DoesNotContain("not used", rows[2]["warnings"], StringComparison.Ordinal);
        Assert.All(rows, row => Assert.Equal(Depth(NickelOnSilicon), row.Number("depth_um")));
    }

    [Theory]
    [InlineData("ply-angle.csv")]
    [InlineData("datasheet-ply.csv")]
    public void APlysColumnsAreADatasheets(string file)
    {
        Run run = Run.Ok("solve --depth 0mm --M 75N --format json --stack", Sheet(file));
        Solve.Near(1049.06, run.Json.Number("G_J_per_m2"), 0.005);
        Assert.DoesNotContain("not used", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void APlyWithoutNu23SaysWhatItTakes()
    {
        const string Command = "solve --depth-from-top 1mm --M 75N --format json --substrate ply:1mm:E1=140GPa:E2=10GPa:G12=5GPa:nu12=0.3:layup=[0/90]s";
        Run run = Run.Ok(Command);
        Assert.Equal(Run.Ok($"{Command}:nu23=0.4").Json.Number("G_J_per_m2"), run.Json.Number("G_J_per_m2"));
        Assert.Single(run.Error.Split('\n'), line => line.Contains("nu23 is not given, so it is taken as 0.4", StringComparison.Ordinal));
    }

    [Fact]
    public void TheBareWafersShapeIsTakenOff()
    {
        Solve.Near(348.85, Recipes(string.Empty, "radius-before.csv").Rows.Single().Number("deposited_stress_MPa"), 0.005);
        Assert.All(
            ["--radius 30m --radius-before -120m", "--curvature 0.05/m --radius-before 120m", "--radius 24m --radius-before inf",
                "--radius 20m --bow-before 15um --diameter 120mm", "--radius 20m --curvature-before 0.00833333/m"],
            shape => Solve.Near(348.85, Spall($"--layer Ni:1um {Silicon} {shape}")["layers"]![0]!.Number("stress_MPa"), 0.005));
        Run.Tool($"spall --layer Ni:1um {Silicon} --radius-before 9m").Refused("needs --radius");
    }

    [Fact]
    public void AHeaderMayHaveTwoRows()
    {
        double depth = Depth("--layer Ni:6um:700MPa --substrate Ge:175um");
        const string Text = "Lot 7\nRun,Film,,,Substrate,,Measured\n,Material,t (um),Stress (MPa),Material,t (um),depth (um)\nR0,Ni,6,700,Ge,175,12\n";
        Assert.All(["", $"--layer Cu:1um {Silicon}"], defaults =>
        {
            Assert.Equal(depth, Recipes(defaults, "two-row-header.xlsx").Rows.Single().Number("depth_um"));
            Solve.Near(12 - depth, Row(defaults, Text).Number("residual_um"), 1e-12);
        });
    }

    [Fact]
    public void ALayerHasItsNameAndItsOwnChangeOfTemperature()
    {
        JsonNode answer = Run.Ok("solve --depth-from-top 550nm --format json --stack", Sheet("temperature-per-layer.csv")).Json;
        Solve.Relative(0.128194, answer.Number("G_J_per_m2"), 1e-4);
        Says("absorber", Run.Ok("spall --interface-toughness 1J/m2 --stack", Sheet("temperature-per-layer.csv")).Output);
    }

    [Theory]
    [InlineData("stress_bottom_MPa", "1000", "--layer Ni:6um:700MPa:stress_bottom=1GPa")]
    [InlineData("Film ΔT (K)", "-80", "--layer Ni:6um:700MPa:temperature_change=-80K")]
    [InlineData("uncracked", "plate", "--layer Ni:6um:700MPa --uncracked plate")]
    public void ARecipeTakesWhatALayerDoes(string column, string cell, string alone)
    {
        double expected = Spall($"{alone} {Silicon}").Number("KI_MPa_sqrt_m");
        Assert.Equal(expected, Row(NickelOnSilicon, $"{column}\n{cell}\n").Number("KI_MPa_sqrt_m"));
        Assert.NotEqual(expected, Spall(NickelOnSilicon).Number("KI_MPa_sqrt_m"));
    }

    [Fact]
    public void AFormattedCellInAFarCornerIsNotReadUpTo() =>
        Assert.Equal("0.6", Run.Ok("sweep -i", Sheet("far-empty-cell.xlsx")).Rows.Single()["alpha"]);

    [Fact]
    public void LoadsTakeTheirUsualUnitsAndMegaIsNotMilli()
    {
        (Dimension Kind, string Text, double Value)[] quantities =
        [
            (Dimension.Force, "1lbf/in", 175.126835), (Dimension.Force, "2MN/m", 2e6), (Dimension.Force, "2 mN/mm", 2),
            (Dimension.Moment, "3N.mm/mm", 3), (Dimension.Moment, "1 lbf·in/in", 4.44822162), (Dimension.Moment, "3N*m/mm", 3e3),
            (Dimension.Moment, "2MN", 2e6), (Dimension.Moment, "2mN", 2e-3), (Dimension.TotalMoment, "1in-lbf", 0.112984829),
            (Dimension.Energy, "2MJ/m2", 2e6), (Dimension.Energy, "2mJ/m²", 2e-3), (Dimension.Energy, "1lbf/in", 175.126835),
            (Dimension.Stress, "7MN/m^2", 7e6), (Dimension.Stress, "7mpa", 7e6), (Dimension.Toughness, "2MN/m^1.5", 2e6),
        ];
        Assert.All(quantities, each => Solve.Relative(each.Value, each.Kind.Parse(each.Text, "it").Value, 1e-8));
        Assert.Throws<InputException>(() => Dimension.Stress.Parse("700mPa", "stress"));
        Assert.Throws<InputException>(() => Dimension.Length.Parse("1Mm", "thickness"));
    }

    private static string Sheet(string name) => TestData.PathOf($"Sheets/{name}");

    private static Run Recipes(string options, string file) => Run.Ok($"spall {options} --recipes", Sheet(file));

    private static Dictionary<string, string> Row(string options, string text) =>
        WithFile($"spall {options} --recipes", text).Rows.Single();
}
