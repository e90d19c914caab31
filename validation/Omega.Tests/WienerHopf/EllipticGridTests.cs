using System.Numerics;
using Omega.Gpu.WienerHopf;
using Omega.Kernels.WienerHopf;

namespace Omega.Tests.WienerHopf;

/// <summary>The grid's closed forms, on f(k) = 1/√(1 − ik) · 1/√(1 − 3ik), which is analytic in the upper half-plane.</summary>
public sealed class EllipticGridTests
{
    private static readonly EllipticGrid Grid = new(nodes: 31, length: 6, top: 10);
    private static readonly double[] Wavenumbers = Column(Grid, PointRecord.Wavenumber);

    [Fact]
    public void TheWeightsGiveTheDispersionRelation()
    {
        double integral = Column(Grid, PointRecord.Weight).Zip(Wavenumbers, (weight, k) => weight * F(k).Imaginary).Sum();
        Solve.Near(F(0).Real, 2 * integral, 1e-13);
    }

    [Fact]
    public void OneMatrixTakesEitherPartToTheOther()
    {
        double[] parities = Column(Grid, PointRecord.Weighting);
        Assert.All(Grid.Hilbert().Chunk(Grid.Nodes).Index(), row =>
        {
            Complex expected = F(Wavenumbers[row.Index]);
            double imaginary = row.Item.Select((entry, j) => entry * F(Wavenumbers[j]).Real).Sum();
            double real = row.Item.Select((entry, j) => entry * parities[j] * F(Wavenumbers[j]).Imaginary).Sum();
            Solve.Near(expected.Imaginary, imaginary, 1e-10);
            Solve.Near(expected.Real, parities[row.Index] * real, 1e-10);
        });
    }

    // With 39 nodes the two grids share their middle one.
    [Theory]
    [InlineData(39)]
    [InlineData(40)]
    public void TheCardinalFunctionsRebuildItFromItsRealPart(int fineNodes)
    {
        EllipticGrid fine = new(fineNodes, length: 6, top: 10);
        double[] points = [.. Column(fine, PointRecord.Wavenumber), 0];
        Assert.All(points.Zip(Grid.Cardinals(fine).Chunk(2 * Grid.Nodes)), each =>
        {
            IEnumerable<Complex> cardinals = each.Second.Chunk(2).Select(parts => new Complex(parts[0], parts[1]));
            Complex sum = cardinals.Zip(Wavenumbers, (cardinal, k) => cardinal * F(k).Real).Aggregate(Complex.Add);
            Solve.Near(0, Complex.Abs(sum - F(each.First)), 1e-10, each.First);
        });
    }

    private static Complex F(double k) => 1 / (Complex.Sqrt(new(1, -k)) * Complex.Sqrt(new(1, -3 * k)));

    private static double[] Column(EllipticGrid grid, int field) =>
        [.. grid.Points().Chunk(PointRecord.Size).Select(point => point[field])];
}
