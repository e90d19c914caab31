namespace Omega.Gpu.Spalling;

/// <summary>
/// The cracks solved so far in one set of layers. They serve every stack that differs from it only in its stresses or
/// its pull. For one thread at a time.
/// </summary>
/// <param name="finder">Solves the others.</param>
/// <param name="hasSpareCores">Whether a long scan may be spread over the threads.</param>
internal sealed class SolvedCracks(DepthFinder finder, bool hasSpareCores = false)
{
    // In cracks times layers: about a tenth of a second.
    private const int LongScan = 10_000;
    private const int CracksPerPiece = 32;

    private readonly Dictionary<ScanPoint, StackResult> known = [];

    public StackResult[] At(StressedStack stack, ScanPoint[] points)
    {
        ScanPoint[] fresh = Array.FindAll(points, point => !known.ContainsKey(point));
        StackResult[] results = fresh.Length == 0 ? []
            : hasSpareCores && fresh.Length * stack.Layers.Length > LongScan ? InPieces(stack, fresh)
            : finder.Solve(stack, fresh);
        for (int i = 0; i < fresh.Length; i++)
        {
            known[fresh[i]] = results[i];
        }

        return Array.ConvertAll(points, point => known[point]);
    }

    private StackResult[] InPieces(StressedStack stack, ScanPoint[] points)
    {
        ScanPoint[][] pieces = [.. points.Chunk(CracksPerPiece)];
        StackResult[] results = new StackResult[points.Length];
        finder.InParallel(pieces.Length, i => finder.Solve(stack, pieces[i]).CopyTo(results, i * CracksPerPiece));
        return results;
    }
}
