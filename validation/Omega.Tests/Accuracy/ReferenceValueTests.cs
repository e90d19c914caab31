using System.Text.Json.Nodes;
using Omega.Cli.Reproducing;
using Omega.Gpu.Devices;

namespace Omega.Tests.Accuracy;

/// <summary>Both methods against values that other codes computed.</summary>
public sealed class ReferenceValueTests
{
    [Theory]
    [InlineData("cpu")]
    [InlineData("reference")]
    public void WienerHopfMeetsTheGalerkinValues(string device)
    {
        using Device chosen = device == "cpu" ? Device.Cpu() : Device.Reference();
        AssertMeets(TestData.Omegas("converged_omega.csv"), 128, new() { ToleranceDeg = 1e-7 }, 1e-6, chosen);
    }

    [Fact]
    public void CollocationMeetsTheGalerkinValuesOnThePapersGrid() =>
        AssertMeets([.. TestData.Omegas("converged_omega.csv").Where(row => PaperGrid.Cases().Contains(row.Case))], 68, new() { Method = SolveMethod.Collocation }, 1e-4);

    [Theory]
    [InlineData(SolveMethod.WienerHopf)]
    [InlineData(SolveMethod.Collocation)]
    public void MeetsTheFiniteElementValues(SolveMethod method) =>
        AssertMeets(TestData.Omegas("finite_element_omega.csv"), 18, new() { Method = method }, 1e-4);

    [Theory]
    [InlineData(SolveMethod.WienerHopf)]
    [InlineData(SolveMethod.Collocation)]
    public void MeetsSuoAndHutchinson(SolveMethod method) =>
        AssertMeets(PublishedTables.SuoHutchinson, 119, new() { Method = method }, 0.11);

    [Theory]
    [InlineData(SolveMethod.WienerHopf, 1e-8)]
    [InlineData(SolveMethod.Collocation, 1e-6)]
    public void EqualArmsGiveTheExactAngle(SolveMethod method, double tolerance)
    {
        double exact = double.RadiansToDegrees(Math.Acos(Math.Sqrt(3.0 / 7)));
        AssertMeets([(new(0, 0, 1.4, 0.2), exact), (new(0, 0, 3, 1), exact), (new(0, 0, 6, 2.5), exact)], 3, new() { Method = method, ToleranceDeg = tolerance }, tolerance);
    }

    [Fact]
    public void StacksMeetTheFiniteElementIntensities()
    {
        JsonArray stacks = TestData.Json("finite_element_stacks.json")["stacks"]!.AsArray();
        Assert.Equal(3, stacks.Count);
        foreach (JsonNode? stack in stacks)
        {
            Layer[] Arm(string side) => [.. stack![side]!.AsArray().Select(layer => new Layer(layer.Number("thickness"), layer.Number("E"), layer.Number("nu")))];

            Layer[] above = Arm("above"), below = Arm("below");
            Layer[] layers = [.. above[..^1], below[0] with { Thickness = above[^1].Thickness + below[0].Thickness }, .. below[1..]];
            StackResult result = Solve.All([new CrackedLayers(layers, above.Sum(layer => layer.Thickness))], 1e-7)[0];
            foreach ((string load, StressIntensity tip) in new[] { ("P=1", result.ForLoads(1, 0)), ("M=1", result.ForLoads(0, 1)) })
            {
                Solve.Near(stack!["K"]![load].Number("K_I"), tip.KI, stack["error_estimate"]![load].Number("K_I"), load);
                Solve.Near(stack["K"]![load].Number("K_II"), tip.KII, stack["error_estimate"]![load].Number("K_II"), load);
            }
        }
    }

    private static void AssertMeets((CrackCase Case, double OmegaDeg)[] values, int count, SolverOptions options, double tolerance, Device? device = null)
    {
        Assert.Equal(count, values.Length);
        Assert.All(values.Zip(Solve.All(values.Select(value => value.Case), options, device)), each =>
        {
            Assert.True(each.Second.Status == SolveStatus.Converged, $"{each}");
            Solve.Near(each.First.OmegaDeg, each.Second.OmegaDeg, tolerance, each.First.Case);
        });
    }
}
