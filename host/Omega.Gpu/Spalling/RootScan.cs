using MathNet.Numerics.RootFinding;

namespace Omega.Gpu.Spalling;

/// <summary>Finds the roots of a costly function of a positive variable, which may be NaN over parts of its range.</summary>
internal static class RootScan
{
    private const double PointsPerDecade = 6;
    private const int Halvings = 16;

    // Brent's method also closes in on a jump, where the function stays far from zero.
    private const double LargestResidual = 1e-7;

    /// <summary>
    /// The roots from <paramref name="least"/> to <paramref name="most"/>, ascending, by a scan through
    /// <paramref name="guess"/>.
    /// </summary>
    public static double[] Find(
        Func<double, double> function, double least, double most, double guess, Action<int, Action<int>> inParallel)
    {
        double F(double log) => function(Math.Exp(log));

        double step = Math.Log(10) / PointsPerDecade, origin = Math.Log(guess);
        int first = (int)Math.Ceiling((Math.Log(least) - origin) / step);
        int last = (int)Math.Floor((Math.Log(most) - origin) / step);
        (double X, double Y)[] scan = new (double, double)[Math.Max(0, last - first + 1)];
        inParallel(scan.Length, i =>
        {
            double x = origin + ((first + i) * step);
            scan[i] = (x, F(x));
        });
        (double X, double Y)[] points = [.. scan.Concat(Edges(F, scan)).Concat(Dips(F, scan)).OrderBy(point => point.X)];

        List<double> roots = [];
        for (int i = 1; i < points.Length; i++)
        {
            if (points[i - 1].Y * points[i].Y <= 0
                && TrySolve(F, points[i - 1], points[i], out double root)
                && (roots.Count == 0 || root > Math.Log(roots[^1]) + 1e-6))
            {
                roots.Add(Math.Exp(root));
            }
        }

        return [.. roots];
    }

    private static bool TrySolve(
        Func<double, double> f, (double X, double Y) left, (double X, double Y) right, out double root)
    {
        root = left.Y == 0 ? left.X : right.X;
        try
        {
            // Brent's verdict asks for more digits than the function has, so judge by the residual.
            _ = left.Y == 0 || right.Y == 0 || Brent.TryFindRoot(f, left.X, right.X, 1e-10, 50, out root);
            return Math.Abs(f(root)) < LargestResidual;
        }
        catch (ArithmeticException)
        {
            return false;
        }
    }

    // A root can hide between the last defined point and the end of the function's domain.
    private static IEnumerable<(double X, double Y)> Edges(Func<double, double> f, (double X, double Y)[] scan)
    {
        for (int i = 1; i < scan.Length; i++)
        {
            if (double.IsNaN(scan[i - 1].Y) == double.IsNaN(scan[i].Y))
            {
                continue;
            }

            (double inside, double outside) = double.IsNaN(scan[i].Y) ? (scan[i - 1].X, scan[i].X) : (scan[i].X, scan[i - 1].X);
            for (int halving = 0; halving < Halvings; halving++)
            {
                double x = (inside + outside) / 2, y = f(x);
                (inside, outside) = double.IsNaN(y) ? (inside, x) : (x, outside);
                yield return (x, y);
            }
        }
    }

    // Two roots can hide beside a point where the function comes nearest to zero and turns back.
    private static IEnumerable<(double X, double Y)> Dips(Func<double, double> f, (double X, double Y)[] scan)
    {
        for (int i = 1; i < scan.Length - 1; i++)
        {
            double sign = scan[i - 1].Y > 0 ? 1 : -1;
            (double X, double Y) best = scan[i];
            if (!(sign * best.Y < sign * scan[i - 1].Y && sign * best.Y < sign * scan[i + 1].Y))
            {
                continue;
            }

            double reach = scan[i].X - scan[i - 1].X;
            for (int halving = 0; halving < Halvings; halving++)
            {
                reach /= 2;
                (double X, double Y)[] near = [best, (best.X - reach, f(best.X - reach)), (best.X + reach, f(best.X + reach))];
                best = near.Where(point => !double.IsNaN(point.Y)).MinBy(point => sign * point.Y);
            }

            yield return best;
        }
    }
}
