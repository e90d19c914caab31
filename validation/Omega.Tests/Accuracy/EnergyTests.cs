using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Gpu.WienerHopf;

namespace Omega.Tests.Accuracy;

/// <summary>The |K| that each solver computes against the energy that beam theory says the crack releases.</summary>
public sealed class EnergyTests
{
    [Fact]
    public void WienerHopfReleasesTheEnergyOfTheMoment()
    {
        using Workspace workspace = NativeWorkspace.Widest();
        foreach (IFactoriser factoriser in new IFactoriser[] { new KernelFactoriser(workspace), new ReferenceFactoriser() })
        {
            foreach ((Layer[] layers, double depth) in Samples.Stacks(8, 100, 100).Take(30))
            {
                Arms arms = new CrackedLayers(layers, depth).Arms;
                MomentResponse[] tip = new MomentResponse[1];
                factoriser.Factorise(new(arms.Layers, arms.Layers.Length, arms.Upper.Length), [PendingStack.Of(0, arms)], 0.3, 1e-6, tip);
                Solve.Relative(1 / Math.Sqrt(2 * new BeamQuantities(arms).V), double.Hypot(tip[0].KI, tip[0].KII), 1e-11);
            }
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
