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
    public static (double[] K, double[] Weights, Matrix2[] G, Matrix2 G0) Factorise(
        Func<double, Matrix2> symbolAt, double reach, double clearance, double h)
    {
        double a = Math.Log(0.3 / reach), b = Math.Log(10 / clearance);
        double[] u = [.. Enumerable.Range(0, (int)Math.Ceiling((b - a + 6) / h) + 1).Select(j => a - 3 + (j * h))];
        double[] k = [.. u.Select(uj => Math.Exp(uj - Math.Exp(a - uj) + Math.Exp(uj - b)))];
        double[] w = [.. u.Select(uj => h * (1 + Math.Exp(a - uj) + Math.Exp(uj - b)))];
        Matrix2[] symbol = [.. k.Select(symbolAt)];
        Matrix2 symbol0 = symbolAt(1e-20 / reach).Re;

        Matrix2[] g = [.. k.Select(_ => Matrix2.Identity)];
        Matrix2 g0 = Matrix2.Identity;
        for (int step = 0; step < MaxSteps; step++)
        {
            Matrix2[] x = [.. g.Zip(symbol, Residual)];
            Matrix2 x0 = Residual(g0, symbol0), y0 = Matrix2.Identity + (0.5 * x0);
            for (int j = 0; j < k.Length; j++)
            {
                y0 += w[j] / Math.PI * x[j].Im;
            }

            g0 *= y0.Inverse;
            for (int i = 0; i < k.Length; i++)
            {
                g[i] *= Correction(i, x, k, w).Inverse;
            }

            if (x.Append(x0).All(residual => residual.Size < 1e-6))
            {
                return (k, w, g, g0);
            }
        }

        return (k, w, g, double.NaN * Matrix2.Identity);
    }

    // W(k).
    private static Matrix2 Symbol(Laminate stack, double k, double p)
    {
        Matrix2 c = stack.Compliance(k);
        double r = double.Hypot(k, p);
        Complex xy = c.Xy * k * k / (4 * r * new Complex(p, -k));
        return new(c.Xx * k / (4 * r), xy, Complex.Conjugate(xy), c.Yy * Math.Pow(k / r, 3) / 4);
    }

    private static Matrix2 Residual(Matrix2 g, Matrix2 symbol) => (g.Adjoint * symbol * g) - Matrix2.Identity;

    // Y_i = I + X_i/2 + Σ (2 w_j/π)/(1 − ρ²) [Im X_j − iρ (Re X_j − Re X_i)], over i − j odd.
    // X is Hermitian, so Re X has three independent entries and Im X one.
    private static Matrix2 Correction(int i, Matrix2[] x, double[] k, double[] w)
    {
        double im = 0, xx = 0, xy = 0, yy = 0;
        for (int j = 1 - (i % 2); j < k.Length; j += 2)
        {
            double rho = k[i] / k[j], weight = 2 * w[j] / (Math.PI * (1 - (rho * rho)));
            im += weight * x[j].Xy.Imaginary;
            xx += weight * rho * (x[j].Xx.Real - x[i].Xx.Real);
            xy += weight * rho * (x[j].Xy.Real - x[i].Xy.Real);
            yy += weight * rho * (x[j].Yy.Real - x[i].Yy.Real);
        }

        return Matrix2.Identity + (0.5 * x[i]) + new Matrix2(0, im, -im, 0) - (Complex.ImaginaryOne * new Matrix2(xx, xy, xy, yy));
    }
}
