namespace Omega.Gpu.WienerHopf;

/// <summary>One try at some stacks.</summary>
/// <param name="Resolution">The grids.</param>
/// <param name="IteratesInSingle">Whether G is found in single precision.</param>
/// <param name="CertifiesInSingle">Whether the last step is too, so that the device needs no fp64.</param>
/// <param name="ToleranceDeg">The largest error to accept.</param>
internal readonly record struct Attempt(Resolution Resolution, bool IteratesInSingle, bool CertifiesInSingle, double ToleranceDeg)
{
    /// <summary>
    /// A doubtful stack is certified in doubles on denser grids, and at the last try is iterated in doubles too.
    /// After that there is none.
    /// </summary>
    public static Attempt? For(double toleranceDeg, int retry, bool forFilms) => retry == Resolution.Tries ? null : new(
        Resolution.For(toleranceDeg, retry, forFilms),
        IteratesInSingle: retry < Resolution.Tries - 1,
        CertifiesInSingle: retry == 0 && toleranceDeg >= WienerHopfSolver.SingleToleranceDeg,
        toleranceDeg);
}
