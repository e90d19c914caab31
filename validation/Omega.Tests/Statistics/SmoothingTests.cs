using MathNet.Numerics.Distributions;
using Omega.Cli.Statistics;

namespace Omega.Tests.Statistics;

public sealed class SmoothingTests
{
    private static readonly double[] Lambdas = PaperGrid.Lambdas(10);

    public static TheoryData<double, double[]> Known => new()
    {
        { -0.6, [48, -9, 5, 11, 0.6, 0.8] },
        { 0.05, [3.96, -0.012, 0.002, -0.0005] },
        { 0.6, [66, -30, 24, -11, 2.8, -0.36, 0.018] },
    };

    [Theory]
    [MemberData(nameof(Known))]
    public void ChiSquaredRecoversKnownParameters(double alpha, double[] parameters)
    {
        SmoothingForm form = SmoothingForm.For(alpha);
        SmoothingFit fit = SmoothingFit.ChiSquared(form, [.. Lambdas.Select(x => new Measurement(x, Truth(alpha, parameters, x), 0.01 * (1 + x)))]);
        Assert.All(parameters.Zip(fit.Parameters), each => Solve.Relative(each.First, each.Second, 1e-5));
    }

    [Theory]
    [MemberData(nameof(Known))]
    public void NoiseOfTheStatedSizeGivesChiSquaredNearItsDegreesOfFreedom(double alpha, double[] parameters)
    {
        Random random = new(3);
        Measurement[] data = [.. Enumerable.Range(0, 20).SelectMany(_ => Lambdas).Select(x => new Measurement(x, Normal.Sample(random, Truth(alpha, parameters, x), 0.05), 0.05))];
        Assert.InRange(SmoothingFit.ChiSquared(SmoothingForm.For(alpha), data).Cost / (data.Length - parameters.Length), 0.8, 1.2);
    }

    [Theory]
    [MemberData(nameof(Known))]
    public void TheRobustFitShrugsOffOutliers(double alpha, double[] parameters)
    {
        SmoothingForm form = SmoothingForm.For(alpha);
        Measurement[] data = [.. from x in Lambdas from n in Enumerable.Range(0, 6) select new Measurement(x, Truth(alpha, parameters, x) + (n == 0 ? 8 : 0), 0.05)];
        SmoothingFit robust = SmoothingFit.Robust(form, data);

        Assert.All(Lambdas, x => Solve.Near(Truth(alpha, parameters, x), robust[x], 1e-3));
        Assert.True(SmoothingFit.ChiSquared(form, data)[1] - Truth(alpha, parameters, 1) > 1);
    }

    private static double Truth(double alpha, double[] p, double x)
    {
        double polynomial = p.Select((coefficient, n) => coefficient * Math.Pow(x, n)).Sum();
        return alpha < 0 ? p[0] + (p[1] * Math.Exp(-p[2] * x)) + (p[3] * Math.Pow(x, p[4]) * Math.Exp(-p[5] * x)) : alpha < 0.1 ? Math.Exp(polynomial) : polynomial;
    }
}
