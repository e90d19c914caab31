using System.Diagnostics;

namespace Omega.Gpu.Solving;

/// <summary>Times an engine on typical cases.</summary>
internal static class SpeedTrial
{
    private const int MostCases = 1 << 21;

    /// <summary>Seeded cases spread evenly over the paper's range: |α| ≤ 0.6, every β, λ0 from 1 to 10, λ from 0.1 to λ0/2.</summary>
    public static CrackCase[] PaperRange(int count)
    {
        Random random = new(1);
        CrackCase[] cases = new CrackCase[count];
        foreach (ref CrackCase crack in cases.AsSpan())
        {
            double alpha = double.Lerp(-0.6, 0.6, random.NextDouble());
            double lambda0 = double.Lerp(1, 10, random.NextDouble());
            double beta = (alpha + double.Lerp(-1, 1, random.NextDouble())) / 4;
            crack = new(alpha, beta, lambda0, double.Lerp(0.1, lambda0 / 2, random.NextDouble()));
        }

        return cases;
    }

    /// <summary>The paper's grid in an order of which any leading part is a fair sample.</summary>
    public static CrackCase[] PaperSample(int count)
    {
        CrackCase[] grid = PaperGrid.Cases();

        // 961 is prime to 1,560 and near its golden section.
        return [.. Enumerable.Range(0, count).Select(i => grid[(int)(961L * i % grid.Length)])];
    }

    /// <summary>Grows a batch until it takes <paramref name="seconds"/>, and returns its cases a second and their results.</summary>
    public static (double Rate, OmegaResult[] Results) Run(
        Engine engine, int[] terms, double seconds, CancellationToken cancellation)
    {
        for (int count = 1; ;)
        {
            CrackCase[] cases = engine.Options.Method == SolveMethod.WienerHopf ? PaperRange(count) : PaperSample(count);
            OmegaResult[] results = new OmegaResult[count * Math.Max(1, terms.Length)];
            double Time()
            {
                long start = Stopwatch.GetTimestamp();
                engine.Solve(cases, terms, results, null, cancellation);
                return Stopwatch.GetElapsedTime(start).TotalSeconds;
            }

            // A run may pay for loading a kernel or for more memory, so a long one is repeated before it is believed.
            double elapsed = Time();
            if (elapsed >= seconds || count == MostCases)
            {
                elapsed = Math.Min(elapsed, Time());
                if (elapsed >= seconds / 2 || count == MostCases)
                {
                    return (count / elapsed, results);
                }
            }

            count = (int)Math.Min(MostCases, (count * Math.Clamp(1.2 * seconds / elapsed, 1.5, 16)) + 1);
        }
    }
}
