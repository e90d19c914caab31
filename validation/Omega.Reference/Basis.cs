namespace Omega.Reference;

/// <summary>
/// The paper's N + 1 functions ((1 − t)/2)^(−1/2) {1, (1 + t) T₀(t), …, (1 + t) T_(N−1)(t)} about the point w₀.
/// With w = tan(θ/2), t = cos θ and T_n = cos nθ, so their changes follow from angle sums without cancellation.
/// </summary>
internal sealed class Basis
{
    private readonly double w0;
    private readonly Complex[] phases;

    public Basis(double w0, int terms)
    {
        this.w0 = w0;
        phases = [.. Enumerable.Range(0, terms).Select(n => Complex.FromPolarCoordinates(1, 2 * n * Math.Atan(w0)))];
        double first = double.Hypot(1, w0) / w0;
        Values = [first, .. phases.Select(phase => first * 2 / (1 + (w0 * w0)) * phase.Real)];
    }

    public double[] Values { get; }

    /// <summary>Writes f_n(w₀ + offset) − f_n(w₀) for every n.</summary>
    public void ChangeOver(double offset, double[] change)
    {
        double w = w0 + offset, zeta = offset * (w + w0), first = double.Hypot(1, w) / w;
        change[0] = -zeta / (w * w * w0 * w0 * (first + Values[0]));
        double envelope = first * 2 / (1 + (w * w));
        double envelopeChange = 2 * (change[0] - (Values[0] * zeta / (1 + (w0 * w0)))) / (1 + (w * w));

        // turn = e^(iδ) − 1 and turned = e^(inδ) − 1, where δ is the change in θ.
        (double sin, double cos) = Math.SinCos(Math.Atan(offset / (1 + (w * w0))));
        Complex turn = new(-2 * sin * sin, 2 * sin * cos), turned = 0;
        for (int n = 0; n < phases.Length; n++)
        {
            change[n + 1] = (envelopeChange * phases[n].Real) + (envelope * (phases[n] * turned).Real);
            turned += turn + (turned * turn);
        }
    }
}
