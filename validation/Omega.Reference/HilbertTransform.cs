namespace Omega.Reference;

/// <summary>
/// What makes X/2 analytic above the axis: Σ (2 w_j/π)/(1 − ρ²) [Im X_j − iρ (Re X_j − Re X_i)] over i − j odd,
/// with ρ = k_i/k_j. At k = 0 it is Σ (w_j/π) Im X_j. Re and Im act entry by entry.
/// </summary>
internal sealed class HilbertTransform
{
    private readonly double[] k, w;

    // (2 w_j/π)/(1 − ρ²), in row i and column j/2.
    private readonly double[][] weights;

    public HilbertTransform(double[] k, double[] w)
    {
        (this.k, this.w, weights) = (k, w, new double[k.Length][]);
        for (int i = 0; i < k.Length; i++)
        {
            weights[i] = new double[(k.Length + 1) / 2];
            for (int j = 1 - (i % 2); j < k.Length; j += 2)
            {
                double rho = k[i] / k[j];
                weights[i][j / 2] = 2 * w[j] / (Math.PI * (1 - (rho * rho)));
            }
        }
    }

    public (TMatrix[] AtNodes, TMatrix AtOrigin) Of<TMatrix>(TMatrix[] x)
        where TMatrix : struct, IMatrix<TMatrix>
    {
        // X is Hermitian, so its transform is too, but for its sign.
        Complex[,][] entries = new Complex[TMatrix.Order, TMatrix.Order][];
        for (int row = 0; row < TMatrix.Order; row++)
        {
            for (int column = row; column < TMatrix.Order; column++)
            {
                entries[row, column] = Of(Array.ConvertAll(x, each => each[row, column]));
            }
        }

        TMatrix At(int i) => TMatrix.Of((row, column) =>
            row <= column ? entries[row, column][i] : -Complex.Conjugate(entries[column, row][i]));
        return ([.. Enumerable.Range(0, k.Length).Select(At)], At(k.Length));
    }

    // One entry at each node, and then at 0.
    private Complex[] Of(Complex[] x)
    {
        Complex[] sums = new Complex[k.Length + 1];
        double[] wavelengths = Array.ConvertAll(k, each => 1 / each);
        for (int i = 0; i < k.Length; i++)
        {
            double re = 0, im = 0, own = x[i].Real;
            double[] row = weights[i];
            for (int j = 1 - (i % 2); j < x.Length; j += 2)
            {
                double weight = row[j >> 1];
                re += weight * x[j].Imaginary;
                im -= weight * wavelengths[j] * (x[j].Real - own);
            }

            sums[i] = new(re, k[i] * im);
            sums[k.Length] += w[i] / Math.PI * x[i].Imaginary;
        }

        return sums;
    }
}
