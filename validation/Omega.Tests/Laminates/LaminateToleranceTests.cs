using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Gpu.Solving;
using Omega.Gpu.WienerHopf;

namespace Omega.Tests.Laminates;

/// <summary>The tolerance is a promise, and every device keeps it.</summary>
public sealed class LaminateToleranceTests
{
    [Theory]
    [InlineData(2, false, 1e-7)]
    [InlineData(2, true, 1e-4)]
    [InlineData(3, false, 1e-7)]
    [InlineData(3, true, 1e-4)]
    public void TheEstimateCoversTheErrorAtEveryTolerance(int components, bool shear, double alwaysMetDeg)
    {
        Specimen[] specimens = components == 3
            ? CoupledSamples.Take(150, seed: 6, anisotropy: 10)
            : [.. LaminateSamples.Take(250, seed: 6, anisotropy: 10).Where(specimen => !specimen.Cracked(shear).IsPlain)];
        CrackedLayers[] stacks = [.. specimens.Select(specimen => specimen.Cracked(shear))];
        StackResult[] exact = Solve.Exactly(stacks);
        foreach (double tolerance in (double[])[1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8])
        {
            StackResult[] results = Solve.All(stacks, tolerance);
            for (int i = 0; i < stacks.Length; i++)
            {
                OmegaResult omega = results[i].Omega;
                Solve.Near(0, results[i].DifferenceDeg(exact[i]), omega.ErrorDeg + exact[i].Omega.ErrorDeg, specimens[i]);
                Solve.Near(exact[i].Omega.OmegaDeg, omega.OmegaDeg, omega.ErrorDeg + exact[i].Omega.ErrorDeg, specimens[i]);
                Assert.Equal(omega.ErrorDeg <= tolerance, omega.Status == SolveStatus.Converged);
                Solve.Near(0, omega.ErrorDeg, Math.Max(tolerance, alwaysMetDeg), specimens[i]);
            }
        }
    }

    // The first two grids agree on this stack's response to shear three times better than either is right.
    [Fact]
    public void TwoGridsThatAgreeByAccidentAreNotBelieved()
    {
        CrackedLayers stack = LaminateSamples.Take(2110, seed: 99, thicknessRatio: 10, contrast: 10, anisotropy: 3)[^1].Cracked(shear: true);
        StackResult loose = Solve.All([stack], 1e-3)[0];

        Assert.Equal(SolveStatus.Converged, loose.Omega.Status);
        Solve.Near(0, loose.DifferenceDeg(Solve.All([stack], 1e-7)[0]), loose.Omega.ErrorDeg);
    }

    // The tightest results serve as exact above, so they are held to the reference here.
    [Theory]
    [InlineData("cpu", 24)]
    [InlineData("cpu-512", 6)]
    [InlineData("ilgpu-cpu", 2)]
    [InlineData("opencl", 8)]
    [InlineData("cuda", 8)]
    public void TheTightestResultsMatchTheReference(string name, int count)
    {
        using Device device = Optional.Open(name);
        Specimen[] specimens =
        [
            .. LaminateSamples.Take(count, seed: 7, thicknessRatio: 100, contrast: 100, anisotropy: 10),
            .. CoupledSamples.Take(count / 2, seed: 8, thicknessRatio: 100, contrast: 100, anisotropy: 10),
        ];
        foreach ((bool shear, double limitDeg) in new[] { (false, 1e-8), (true, 2e-6) })
        {
            StackResult[] results = Solve.All([.. specimens.Select(specimen => specimen.Cracked(shear))], limitDeg / 2, device, shear ? Route.Certify : Route.Exact);
            foreach ((Specimen specimen, StackResult result) in specimens.Zip(results))
            {
                Matches(ReferenceSolver.Respond(specimen.Cracked(shear), 0.08), result, shear, limitDeg, specimen);
            }
        }
    }

    [Theory]
    [InlineData(SupportCondition.Flat, 0)]
    [InlineData(SupportCondition.Bonded, 0)]
    [InlineData(SupportCondition.Flat, 30)]
    [InlineData(SupportCondition.Bonded, 30)]
    public void RubberOnASupportConverges(SupportCondition support, double plyAngleDeg)
    {
        Layer film = plyAngleDeg == 0 ? new(1, 200, 0.31) : new(1, Anisotropy.Ply(200, 20, 8, 0.3, 0.4, plyAngleDeg));
        Specimen rubber = new([film, new(3, 0.5, 0.5)], Depth: 1.5, support);
        StackResult result = Solve.All([rubber.Cracked()], 1e-8)[0];
        Assert.Equal(SolveStatus.Converged, result.Omega.Status);
        Matches(ReferenceSolver.Respond(rubber.Cracked(), 0.08), result, shear: false, 1e-8, rubber);
    }

    private static void Matches(GridResponse reference, StackResult result, bool shear, double limitDeg, Specimen specimen)
    {
        RealVector Under(TipLoads loads, RealVector expected) => expected == default ? default : result.ForLoads(loads).Vector();
        UnitResponses k = new(
            Force: result.ForLoads(1, 0).Vector(),
            Moment: result.ForLoads(0, 1).Vector(),
            Shear: shear ? result.ForLoads(new(P: 0, M: 0, V: 1)).Vector() : default,
            Traction: Under(new(P: 0, M: 0, Tau: 1), reference.K.Traction),
            Tearing: Under(new(P: 0, M: 0) { Q = 1 }, reference.K.Tearing));
        Solve.Near(0, double.RadiansToDegrees(reference.K.RelativeDifference(k)), limitDeg, specimen);
        Solve.Near(reference.Tip.Epsilon, result.Omega.Epsilon, 1e-12, specimen);
    }
}
