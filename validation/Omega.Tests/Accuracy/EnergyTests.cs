using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Gpu.Solving;

namespace Omega.Tests.Accuracy;

/// <summary>The |K| that each solver computes against the energy that beam theory says the crack releases.</summary>
public sealed class EnergyTests
{
    [Fact]
    public void WienerHopfReleasesTheEnergyOfTheMoment()
    {
        // A plain stack takes |K| from beam theory. With shear loads asked for, it comes from the factor.
        CrackedLayers[] stacks =
            [.. Samples.Stacks(8, 100, 100).Take(30).Select(stack => new CrackedLayers(stack.Layers, stack.Depth) { Shear = true })];
        foreach ((CrackedLayers stack, StackResult result) in stacks.Zip(Solve.All(stacks, 1e-3)))
        {
            double expected = 1 / Math.Sqrt(2 * stack.Beams.V);
            Solve.Relative(expected, double.Hypot(result.ForLoads(0, 1).KI, result.ForLoads(0, 1).KII), 1e-11);
            Solve.Relative(expected, ReferenceSolver.IsotropicMoment(stack, 0.18).Length, 1e-11);
        }
    }

    // Far behind the tip the arms have one curvature, and their strains at the crack differ by b_x = 1.
    [Fact]
    public void CollocationReleasesTheEnergyOfAUnitStrainJump()
    {
        using Workspace workspace = NativeWorkspace.Widest();
        KernelCollocator collocator = new(workspace);
        foreach (CrackCase crack in PaperGrid.Cases().Where((_, i) => i % 101 == 0))
        {
            Arms arms = crack.ToArms(new PlaneLayer[CrackCase.Layers]);
            Section upper = Section.Of(arms.Upper), lower = Section.Of(arms.Lower);
            double compliance = (1 / upper.Area) + (1 / lower.Area) + (Math.Pow(upper.Centroid + lower.Centroid, 2) / (upper.Inertia + lower.Inertia));
            collocator.Load([crack], new(), new string?[1]);
            Solve.Relative(1 / Math.Sqrt(2 * compliance), collocator.Tips([0], 80)[0].Magnitude * Math.Sqrt(2 * Math.PI) / 4, 1e-7, crack);
        }
    }
}
