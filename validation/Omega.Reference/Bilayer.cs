namespace Omega.Reference;

/// <summary>The paper's case: a film of thickness 1 on a substrate of thickness λ0, cracked at depth λ.</summary>
internal sealed record Bilayer(double Alpha, double Beta, double Lambda0, double Lambda)
{
    public double Sigma => (1 + Alpha) / (1 - Alpha);

    public Laminate Laminate => new(
        [new(1, Sigma, 2 * ((2 * Beta) - Alpha) / (1 + Alpha)), new(Lambda, 1, 0)],
        [new(Lambda0 - Lambda, 1, 0)]);

    /// <summary>γ in radians, by the paper's formulas for Δ, A, I, U and V.</summary>
    public double Gamma
    {
        get
        {
            double below = Lambda0 - Lambda, a = Lambda + Sigma;
            double delta = ((Lambda * Lambda) + (2 * Sigma * Lambda) + Sigma) / (2 * a), d = delta - Lambda;
            double i = ((Sigma * ((3 * d * d) - (3 * d) + 1)) + (3 * delta * Lambda * d) + Math.Pow(Lambda, 3)) / 3;
            double lever = delta + (below / 2), bending = 12 / Math.Pow(below, 3);
            double u = 1 / ((1 / a) + (1 / below) + (bending * lever * lever)), v = 1 / ((1 / i) + bending);
            return Math.Asin(Math.Sqrt(u * v) * bending * lever);
        }
    }
}
