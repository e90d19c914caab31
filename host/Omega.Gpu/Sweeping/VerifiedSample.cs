namespace Omega.Gpu.Sweeping;

/// <summary>
/// Exactly <paramref name="Size"/> of a sweep's cases, starting with the first: evenly spread if their total is known.
/// </summary>
internal readonly record struct VerifiedSample(long Size, long? Total)
{
    public bool Includes(long index) =>
        Size > 0 && (Total is { } total && total > Size ? Math.BigMul(index, Size) % total < Size : index < Size);

    /// <summary>Whether more than one case in <paramref name="cases"/> is included.</summary>
    public bool IsDenserThan(int cases) => Size > (Total ?? 0) / cases;
}
