namespace Omega.Reference;

/// <summary>The Wiener-Hopf solution on one grid, by Wilson's iteration from G = I.</summary>
internal static class WienerHopfFactor
{
    private const int MaxSteps = 60;

    /// <summary>The matrix that takes (P, Mc) to (K_II, K_I). Its entries are NaN if the iteration does not settle.</summary>
    public static Matrix2 Response(Laminate stack, double h)
    {
        double p = 2 / Math.Min(stack.Upper.Sum(ply => ply.T), stack.Lower.Sum(ply => ply.T));
        Matrix2 g0 = Factorise(k => Symbol(stack, k, p), stack.Reach, stack.Clearance, h).G0;
        return Math.Sqrt(2) * (g0.Inverse * new Matrix2(Math.Sqrt(p), 0, 0, Math.Pow(p, 1.5)));
    }

    /// <summary>G = F⁻¹ for any W(k) that is I at infinity and real at 0. G0 is NaN if the iteration does not settle.</summary>
    public static (double[] K, TMatrix[] G, TMatrix G0) Factorise<TMatrix>(
        Func<double, TMatrix> symbolAt, double reach, double clearance, double h)
        where TMatrix : struct, IMatrix<TMatrix>
    {
        double a = Math.Log(0.3 / reach), b = Math.Log(10 / clearance);
        double[] u = [.. Enumerable.Range(0, (int)Math.Ceiling((b - a + 6) / h) + 1).Select(j => a - 3 + (j * h))];
        double[] k = [.. u.Select(uj => Math.Exp(uj - Math.Exp(a - uj) + Math.Exp(uj - b)))];
        double[] w = [.. u.Select(uj => h * (1 + Math.Exp(a - uj) + Math.Exp(uj - b)))];
        TMatrix[] symbol = [.. k.Select(symbolAt)];
        TMatrix lowest = symbolAt(1e-20 / reach), symbol0 = 0.5 * (lowest + lowest.Conjugate);

        TMatrix[] g = [.. k.Select(_ => TMatrix.Identity)];
        TMatrix g0 = TMatrix.Identity;
        HilbertTransform transform = new(k, w);
        for (int step = 0; step < MaxSteps; step++)
        {
            TMatrix[] x = [.. g.Zip(symbol, Residual)];
            TMatrix x0 = Residual(g0, symbol0);
            (TMatrix[] atNodes, TMatrix atOrigin) = transform.Of(x);
            g0 *= (TMatrix.Identity + (0.5 * x0) + atOrigin).Inverse;
            for (int i = 0; i < k.Length; i++)
            {
                g[i] *= (TMatrix.Identity + (0.5 * x[i]) + atNodes[i]).Inverse;
            }

            if (x.Append(x0).All(residual => residual.Size < 1e-6))
            {
                return (k, g, g0);
            }
        }

        return (k, g, double.NaN * TMatrix.Identity);
    }

    // W(k).
    private static Matrix2 Symbol(Laminate stack, double k, double p)
    {
        Matrix2 c = stack.Compliance(k);
        double r = double.Hypot(k, p);
        Complex xy = c.Xy * k * k / (4 * r * new Complex(p, -k));
        return new(c.Xx * k / (4 * r), xy, Complex.Conjugate(xy), c.Yy * Math.Pow(k / r, 3) / 4);
    }

    private static TMatrix Residual<TMatrix>(TMatrix g, TMatrix symbol)
        where TMatrix : struct, IMatrix<TMatrix> => (g.Adjoint * symbol * g) - TMatrix.Identity;
}
