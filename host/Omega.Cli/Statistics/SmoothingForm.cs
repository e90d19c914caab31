using MathNet.Numerics.LinearAlgebra;

namespace Omega.Cli.Statistics;

/// <summary>A measured ω at one λ, and its uncertainty.</summary>
internal readonly record struct Measurement(double X, double Y, double Sigma);

/// <summary>One of the paper's empirical forms for ω(λ).</summary>
/// <param name="Name">What reports call it.</param>
/// <param name="Value">ω, given the parameters and λ.</param>
/// <param name="Gradient">Its derivatives by the parameters; null if it is linear in them.</param>
/// <param name="Starts">Parameters to search from. For a linear form, the one least-squares solution.</param>
internal sealed record SmoothingForm(
    string Name,
    Func<double[], double, double> Value,
    Func<double[], double, double[]>? Gradient,
    Func<Measurement[], IEnumerable<double[]>> Starts)
{
    /// <summary>p0 + p1 e^(−p2 λ) + p3 λ^p4 e^(−p5 λ). The paper gives only its two parts and its six parameters.</summary>
    public static SmoothingForm ExponentialPlusGamma { get; } = new(
        "exponential plus gamma",
        (p, x) => p[0] + (p[1] * Math.Exp(-p[2] * x)) + (p[3] * Gamma(x, p[4], p[5])),
        (p, x) =>
        {
            double exponential = Math.Exp(-p[2] * x), gamma = Gamma(x, p[4], p[5]);
            return [1, exponential, -x * p[1] * exponential, gamma, p[3] * gamma * Math.Log(x), -x * p[3] * gamma];
        },
        data =>
            from rate in new[] { -1, -0.2, 0.3, 1.5, 6, 20 }
            from power in new[] { -0.5, 0.3, 1, 2.5 }
            from decay in new[] { 0.1, 1, 3, 10 }
            let scale = data.Max(point => point.X)
            let linear = LeastSquares(data, x => [1, Math.Exp(-rate * x / scale), Gamma(x, power, decay / scale)])
            select new[] { linear[0], linear[1], rate / scale, linear[2], power, decay / scale });

    /// <summary>ln ω = p0 + p1 λ + p2 λ² + p3 λ³.</summary>
    public static SmoothingForm CubicInLog { get; } = new(
        "cubic in ln omega",
        (p, x) => Math.Exp(MathNet.Numerics.Polynomial.Evaluate(x, p)),
        (p, x) => [.. Powers(x, 3).Select(power => power * Math.Exp(MathNet.Numerics.Polynomial.Evaluate(x, p)))],
        data => [LeastSquares(
            [.. data.Select(point => new Measurement(point.X, Math.Log(point.Y), point.Sigma / point.Y))],
            x => Powers(x, 3))]);

    public static SmoothingForm Sextic { get; } = new(
        "sixth-degree polynomial",
        (p, x) => MathNet.Numerics.Polynomial.Evaluate(x, p),
        null,
        data => [LeastSquares(data, x => Powers(x, 6))]);

    /// <summary>The form that the paper uses at this α.</summary>
    public static SmoothingForm For(double alpha) =>
        alpha < -0.05 ? ExponentialPlusGamma : alpha <= 0.05 ? CubicInLog : Sextic;

    private static double Gamma(double x, double power, double decay) => Math.Pow(x, power) * Math.Exp(-decay * x);

    private static double[] Powers(double x, int degree) => [.. Enumerable.Range(0, degree + 1).Select(n => Math.Pow(x, n))];

    private static double[] LeastSquares(Measurement[] data, Func<double, double[]> basis) =>
        Matrix<double>.Build.DenseOfRows(data.Select(point => basis(point.X).Select(value => value / point.Sigma)))
            .QR()
            .Solve(Vector<double>.Build.DenseOfEnumerable(data.Select(point => point.Y / point.Sigma)))
            .ToArray();
}
