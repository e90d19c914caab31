using MathNet.Numerics.LinearAlgebra;
using Omega.Gpu.Elasticity;

namespace Omega.Tests.Laminates;

/// <summary>What must hold for any stack with three components.</summary>
public sealed class CoupledPropertyTests
{
    private const double ToleranceDeg = 1e-7;
    private const double Relative = 4e-9;

    private static readonly Specimen[] Specimens = CoupledSamples.Take(60, seed: 21, thicknessRatio: 100, contrast: 100);
    private static readonly TipLoads[] Loads = [new(1, 0), new(0, 1), new(0, 0) { Q = 1 }, new(0.7, -2) { Q = -0.4 }];

    [Fact]
    public void TheEnergyIsBeamTheorys() => Assert.All(Solved(Specimens), (result, i) =>
    {
        (Specimen specimen, double delta) = (Specimens[i], result.Beams.Delta);
        Matrix<double> flexibility = Section(specimen, 0, specimen.Depth).Inverse() + LowerFlexibility(specimen);
        foreach (TipLoads loads in Loads)
        {
            Vector<double> carried = Vector<double>.Build.Dense([loads.P, loads.M + (loads.P * delta), loads.Q]);
            Solve.Relative(carried * flexibility * carried / 2, result.ForLoads(loads).EnergyReleaseRate, Relative, specimen);
        }

        double scale = specimen.Cracked().PlaneModulus;
        Solve.Relative(1 / (2 * result.Beams.U * scale), result.ForLoads(1, 0).EnergyReleaseRate, Relative, specimen);
        Solve.Relative(1 / (2 * result.Beams.V * scale), result.ForLoads(0, 1).EnergyReleaseRate, Relative, specimen);
    });

    // The energy of the arms behind the tip, less that of the whole stack ahead of it.
    [Fact]
    public void EdgeLoadsReleaseWhatTheBeamsLose()
    {
        Specimen[] free = [.. Specimens.Where(each => each.Support == SupportCondition.Free && double.IsFinite(each.Layers[^1].Thickness))];
        Assert.NotEmpty(free);
        Assert.All(Solved(free), (result, i) =>
        {
            Matrix<double> lower = Section(free[i], free[i].Depth, double.PositiveInfinity);
            Matrix<double> whole = (Section(free[i], 0, free[i].Depth) + lower).Inverse();
            double neutralAxis = -whole[1, 0] / whole[1, 1];
            Vector<double> carried = Vector<double>.Build.Dense([3, (3 * neutralAxis) + 5, 0]);
            double expected = carried * (lower.Inverse() - whole) * carried / 2, stored = carried * whole * carried;
            Solve.Near(expected, result.ForEdgeLoads(p1: 0, p3: 3, m1: 0, m3: 5).EnergyReleaseRate, Relative * (expected + stored), free[i]);
        });
    }

    // A coupling of 1e-10 sends a stack down the path for three components, and changes nothing that can be seen.
    [Fact]
    public void AMirrorPlaneGivesTheResultOfTwoComponents()
    {
        static bool Couples(int row, int column) => (row is Stiffness.Yz or Stiffness.Xz) != (column is Stiffness.Yz or Stiffness.Xz);
        Specimen[] planar = [.. Specimens.Select(each => Changed(each, (row, column, c) => Couples(row, column) ? 0 : c))];
        Specimen[] nearly = [.. planar.Select(each => each with { Layers = [.. each.Layers.Select(Nudged)] })];
        Assert.All(planar, each => Assert.True(each.Cracked().HasMirrorPlane));
        Assert.All(nearly, each => Assert.False(each.Cracked().HasMirrorPlane));
        foreach ((StackResult expected, StackResult actual, Specimen specimen) in Solved(planar).Zip(Solved(nearly), planar))
        {
            Solve.Near(Math.Abs(expected.Omega.Epsilon), actual.Omega.Epsilon, 1e-9, specimen);
            Assert.All(Loads, loads => Same(expected.ForLoads(loads), actual.ForLoads(loads), specimen));
            StressIntensity tip = expected.ForLoads(Loads[^1]);
            Solve.Near(expected.ModeIIFraction(tip), actual.ModeIIFraction(tip), Relative, specimen);
            Solve.Near(expected.ModeIIIFraction(tip), actual.ModeIIIFraction(tip), Relative, specimen);
        }
    }

    [Fact]
    public void MirroringInZChangesOnlyTheSignOfTearing()
    {
        static int Sign(int row) => row is Stiffness.Yz or Stiffness.Xz ? -1 : 1;
        Specimen[] mirrored = [.. Specimens.Select(each => Changed(each, (row, column, c) => Sign(row) * Sign(column) * c))];
        foreach ((StackResult original, StackResult image, Specimen specimen) in Solved(Specimens).Zip(Solved(mirrored), Specimens))
        {
            Assert.NotEqual(0, original.ForLoads(0, 1).KIII);
            foreach (TipLoads loads in Loads)
            {
                StressIntensity tip = original.ForLoads(loads);
                Same(tip with { KIII = -tip.KIII }, image.ForLoads(loads with { Q = -loads.Q }), specimen);
            }
        }
    }

    private static StackResult[] Solved(Specimen[] specimens) => Solve.All([.. specimens.Select(each => each.Cracked())], ToleranceDeg);

    private static Specimen Changed(Specimen specimen, Func<int, int, double, double> change) =>
        specimen with { Layers = [.. specimen.Layers.Select(layer => CoupledSamples.Changed(layer, change))] };

    private static Layer Nudged(Layer layer) => CoupledSamples.Changed(layer, (row, column, c) =>
        (row, column) is (Stiffness.Xx, Stiffness.Xz) or (Stiffness.Xz, Stiffness.Xx) ? 1e-10 * layer.YoungsModulus : c);

    private static void Same(StressIntensity expected, StressIntensity actual, Specimen specimen)
    {
        Solve.Near(0, (actual.Vector() - expected.Vector()).Length, Relative * expected.Vector().Length, specimen);
        Solve.Relative(expected.EnergyReleaseRate, actual.EnergyReleaseRate, Relative, specimen);
    }

    // A flat support takes the moment, and a bonded one or a half-space takes everything.
    private static Matrix<double> LowerFlexibility(Specimen specimen)
    {
        if (specimen.Support == SupportCondition.Bonded || double.IsInfinity(specimen.Layers[^1].Thickness))
        {
            return Matrix<double>.Build.Dense(3, 3);
        }

        Matrix<double> lower = Section(specimen, specimen.Depth, double.PositiveInfinity);
        return specimen.Support == SupportCondition.Free
            ? lower.Inverse()
            : lower.RemoveRow(1).RemoveColumn(1).Inverse()
                .InsertRow(1, Vector<double>.Build.Dense(2)).InsertColumn(1, Vector<double>.Build.Dense(3));
    }

    // What takes (εxx, κ, γxz) to (P, Mc, Q) between two depths, about the crack's plane.
    private static Matrix<double> Section(Specimen specimen, double from, double to)
    {
        Matrix<double> sum = Matrix<double>.Build.Dense(3, 3);
        double top = 0;
        foreach (Layer layer in specimen.Layers)
        {
            double high = specimen.Depth - Math.Clamp(top, from, to), low = specimen.Depth - Math.Clamp(top += layer.Thickness, from, to);
            double area = high - low, first = area * (high + low) / 2, second = area * ((high * high) + (high * low) + (low * low)) / 3;
            (double xx, double xz, double zz) = InPlane(layer);
            sum += Matrix<double>.Build.DenseOfRowArrays(
                [xx * area, xx * first, xz * area], [xx * first, xx * second, xz * first], [xz * area, xz * first, zz * area]);
        }

        return sum;
    }

    private static (double Xx, double Xz, double Zz) InPlane(Layer layer)
    {
        if (layer.Anisotropy?.Stiffness is not { } c)
        {
            return (layer.PlaneModulus(PlaneCondition.Strain), 0, layer.YoungsModulus / (2 * (1 + layer.PoissonsRatio)));
        }

        int[] parts = [Stiffness.Xx, Stiffness.Xz, Stiffness.Zz];
        Matrix<double> compliance = Matrix<double>.Build.Dense(6, 6, (i, j) => c[i, j]).Inverse();
        Matrix<double> d = Matrix<double>.Build.Dense(3, 3, (i, j) => compliance[parts[i], parts[j]]).Inverse();
        return (d[0, 0], d[0, 1], d[1, 1]);
    }
}
