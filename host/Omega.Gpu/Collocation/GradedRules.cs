namespace Omega.Gpu.Collocation;

/// <summary>
/// Keeps the graded rules for all threads. Finding the nodes costs many solves, so cases share a rule if their ℓ rounds down
/// to the same power of two. What is kept changes the speed, never a result.
/// </summary>
internal static class GradedRules
{
    // 64 MB.
    private const long MostNodes = 1 << 22;

    // A rule reaches this much past the window that first asked for it, which adds a few nodes to a row.
    private const double Margin = 4;

    // For a larger ℓ, the nodes would thin out too abruptly where the basis stops needing them.
    private const int LargestPower = 6;

    private static readonly Dictionary<long, Rule> Kept = [];
    private static long keptNodes;

    /// <summary>A row for each of the N points, reaching at least to <paramref name="window"/>.</summary>
    public static GradedRow[] For(int terms, double clearance, double window)
    {
        int power = Math.Min(Math.ILogB(clearance), LargestPower);
        long key = ((long)power << 32) + terms;
        lock (Kept)
        {
            if (Kept.TryGetValue(key, out Rule? kept) && kept.Window >= window)
            {
                return kept.Rows;
            }
        }

        Rule rule = new(terms, Math.ScaleB(1, power), Margin * window);
        lock (Kept)
        {
            keptNodes += rule.Nodes;
            if (keptNodes > MostNodes)
            {
                Kept.Clear();
                keptNodes = rule.Nodes;
            }

            if (!Kept.TryGetValue(key, out Rule? other) || other.Window < rule.Window)
            {
                Kept[key] = rule;
            }
        }

        return rule.Rows;
    }

    private sealed class Rule
    {
        public Rule(int terms, double clearance, double window)
        {
            double[] points = Rules.Points(terms);
            (Window, Rows) = (window, new GradedRow[terms]);
            for (int i = 0; i < terms; i++)
            {
                Rows[i] = new(Rules.Root(points, terms, i), terms, clearance, window);
                Nodes += Rows[i].Offsets.Length;
            }
        }

        public double Window { get; }

        public GradedRow[] Rows { get; }

        public int Nodes { get; }
    }
}
