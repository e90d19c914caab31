using System.Xml.Linq;
using Omega.Cli.Figures;
using OxyPlot;

namespace Omega.Tests.Tool;

public sealed class FigureTests
{
    private static readonly double[] Grid = [.. Enumerable.Range(0, 21).Select(i => (i - 10) / 5.0)];

    [Fact]
    public void AContourIsOneUnbrokenLineOnItsLevel()
    {
        DataPoint[] circle = Assert.Single(Sampled(double.Hypot).Lines(1.3));

        Assert.Equal(circle[0], circle[^1]);
        Assert.All(circle, point => Solve.Near(1.3, double.Hypot(point.X, point.Y), 0.005));
    }

    [Fact]
    public void AShadedRegionKeepsItsHoleAndFollowsTheFrame()
    {
        List<DataPoint[]> loops = Sampled(double.Hypot).Outlines(1.3);

        Assert.Equal(2, loops.Count);
        Solve.Near(16 - (Math.PI * 1.3 * 1.3), loops.Sum(SignedArea), 0.05);
    }

    [Fact]
    public void TheBorderOfAnUndefinedRegionHasNoStairs()
    {
        DataPoint[] outline = Assert.Single(Sampled((x, y) => y > (0.3 * x) + 0.01 ? 1 : double.NaN).Outlines(0));
        DataPoint[] border = [.. outline.Where(point => Math.Abs(point.X) < 1.5 && point.Y < 1.5).OrderBy(point => point.X)];

        Assert.True(border.Length > 10);
        Assert.All(border.Zip(border.Skip(1)), step => Solve.Near(0.3, (step.Second.Y - step.First.Y) / (step.Second.X - step.First.X), 0.15));
    }

    [Fact]
    public void TextIsNeverClippedAndASubscriptFollowsItsLetter()
    {
        ProfilePoint[] profile = [.. Enumerable.Range(-24, 36).Select(i => new ProfilePoint(1e-6 * Math.Pow(10, i / 4.0), 1e6, -i * 1e4))];
        XElement svg = XElement.Parse(ProfileFigure.Draw("Ni on Si", profile, [new(18.96e-6, 1e6, 0)], 0.9e6, 6e-6));
        XElement[] texts = [.. svg.Descendants(Sheet.Svg + "text")];

        Assert.All(texts, text => Assert.Empty(text.AncestorsAndSelf().Attributes("clip-path")));
        Assert.Contains(texts, text => text.Value == "steady depth, 18.96 µm");
        Assert.Contains(texts, text => text.Elements().Select(piece => piece.Value).SequenceEqual(["K", "II"]));

        // The depth axis starts at 1 µm, not at the profile's first point.
        Assert.Equal(["1", "10", "100"], texts.Select(text => text.Value).Where(text => text.All(char.IsDigit)));
    }

    [Theory]
    [InlineData(0.0523, "0.0523")]
    [InlineData(-21.04, "−21")]
    [InlineData(6.84e-7, "6.84 × 10⁻⁷")]
    [InlineData(1e-6, "10⁻⁶")]
    public void NumbersAreWrittenOneWay(double value, string text) =>
        Assert.Equal(text, Markup.Plain(Markup.Number(value)).Replace('\u00A0', ' '));

    private static Contours Sampled(Func<double, double, double> function)
    {
        double[,] field = new double[Grid.Length, Grid.Length];
        for (int i = 0; i < Grid.Length; i++)
        {
            for (int j = 0; j < Grid.Length; j++)
            {
                field[i, j] = function(Grid[i], Grid[j]);
            }
        }

        return new(field, Grid, Grid);
    }

    private static double SignedArea(DataPoint[] loop) =>
        loop.Zip([.. loop.Skip(1), loop[0]], (from, to) => (from.X * to.Y) - (to.X * from.Y)).Sum() / 2;
}
