using CsCheck;

namespace Omega.Tests.WienerHopf;

/// <summary>
/// Every result that is called converged lies within its own error and the tolerance. The truth is the refining pass at
/// 1e-9°, which shares neither its grids nor its error estimate with the certified one. ToleranceTests hold W to the reference.
/// </summary>
public sealed class CertificateTests
{
    private static readonly double[] Tolerances = [1e-2, 3e-3, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8];

    private static Gen<double> Unit => Gen.Int[0, 1 << 30].Select(i => (double)i / (1 << 30));

    [Fact]
    public void TwoHundredThousandCasesKeepThePromise()
    {
        CrackCase[] cases = [.. Corners(), .. Samples.AnyCase.Take(100_000, seed: 4), .. CompactCases().Take(100_000, seed: 5)];
        OmegaResult[] truth = Solve.Exactly(cases);

        Assert.InRange(truth.Max(result => result.ErrorDeg), 0, 5e-9);
        foreach (double tolerance in Tolerances)
        {
            Assert.Equal(cases.Length, CountKept(cases, truth, Solve.All(cases, new() { ToleranceDeg = tolerance }), tolerance));
        }
    }

    [Theory]
    [InlineData(5, 1e2, 1e4, 12_000)]
    [InlineData(6, 1e4, 1e6, 3000)]
    [InlineData(64, 1e2, 1e6, 200)]
    public void StacksKeepIt(int mostLayers, double thicknessRatio, double contrast, int count)
    {
        CrackedLayers[] stacks = [.. Samples.Stacks(mostLayers, thicknessRatio, contrast, leastNu: -0.9).Take(count).Select(Hardened)];
        int[] labels = [.. Enumerable.Range(0, count)];
        OmegaResult[] truth = [.. Solve.Exactly(stacks).Select(result => result.Omega)];
        foreach (double tolerance in Tolerances)
        {
            // Only the tightest tolerances can meet round-off.
            int least = tolerance > 1e-7 ? count : count * 9 / 10;
            Assert.InRange(CountKept(labels, truth, Omegas(stacks, tolerance), tolerance), least, count);
        }
    }

    // The moment closes this crack, so that ω + γ passes 180°.
    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-6)]
    [InlineData(1e-9)]
    public void OmegaIsContinuousAsTheCrackNearsTheInterface(double tolerance)
    {
        double[] lambdas = [1e-3, 5e-4, 2e-4, 1e-4];
        CrackCase[] cases = [.. lambdas.Select(lambda => new CrackCase(Alpha: 0.7438, Beta: 0.3993, Lambda0: 0.24399, lambda))];
        OmegaResult[] results = tolerance < 1e-8 ? Solve.Exactly(cases) : Solve.All(cases, new() { ToleranceDeg = tolerance });

        Assert.True(results[^1].OmegaDeg + results[^1].GammaDeg > 180);
        Assert.All(results.Zip(results[1..]), pair => Assert.InRange(pair.Second.OmegaDeg - pair.First.OmegaDeg, 0, 10));
    }

    private static int CountKept<T>(T[] labels, OmegaResult[] truth, OmegaResult[] results, double tolerance)
    {
        int converged = 0;
        for (int i = 0; i < results.Length; i++)
        {
            double error = Math.Abs(Angle.WrapDeg(results[i].OmegaDeg - truth[i].OmegaDeg)) - truth[i].ErrorDeg;
            bool isConverged = results[i].Status == SolveStatus.Converged;
            if (isConverged && !(error <= results[i].ErrorDeg && results[i].ErrorDeg <= tolerance))
            {
                Assert.Fail(Invariant($"{labels[i]} at {tolerance}: off by {error:G2}, but {results[i]}"));
            }

            converged += isConverged ? 1 : 0;
        }

        return converged;
    }

    private static OmegaResult[] Omegas(CrackedLayers[] stacks, double tolerance) =>
        [.. Solve.All(stacks, tolerance).Select(result => result.Omega)];

    private static IEnumerable<CrackCase> Corners() =>
        from alpha in new[] { -0.99, -0.6, 0, 0.6, 0.99 }
        from side in new[] { -1, 0, 1 }
        from lambda0 in new[] { 0.01, 0.1, 1, 10, 1e3, 1e5, 1e7, 1e11, double.PositiveInfinity }
        from lambda in new[] { 1e-4, Math.Min(lambda0 / 2, 1), Math.Min(lambda0 / 2, 1e12), Math.Min(lambda0 - 1e-4, 1e12) }
        select new CrackCase(alpha, (alpha + side) / 4, lambda0, lambda);

    // Short grids, where the certificate has least to spare, with α spread evenly in ln Σ.
    private static Gen<CrackCase> CompactCases() => Gen.Select(Unit, Unit, Unit, Unit, Unit, (a, b, size, depth, kind) =>
    {
        double alpha = Math.Tanh(Math.Atanh(0.99) * ((2 * a) - 1)), beta = (alpha + Math.Clamp((2.2 * b) - 1.1, -1, 1)) / 4;
        double lambda0 = Math.Pow(10, (4.5 * size) - 2), clearance = 1e-4 * Math.Pow(lambda0 / 2e-4, Math.Sqrt(depth));
        return new CrackCase(alpha, beta, kind < 0.1 ? double.PositiveInfinity : lambda0, kind < 0.7 ? clearance : lambda0 - clearance);
    });

    // Incompressible layers bring W's poles nearest the real axis, and a half-space leaves it not analytic at 0.
    private static CrackedLayers Hardened((Layer[] Layers, double Depth) stack, int index)
    {
        Layer[] layers = [.. stack.Layers.Select((layer, i) => (index + i) % 3 == 0 ? layer with { PoissonsRatio = 0.5 } : layer)];
        if (index % 5 == 0)
        {
            layers[^1] = layers[^1] with { Thickness = double.PositiveInfinity };
        }

        return new(layers, stack.Depth, index % 7 == 0 ? PlaneCondition.Stress : PlaneCondition.Strain);
    }
}
