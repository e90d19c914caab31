namespace Omega.Gpu;

/// <summary>
/// Carries consecutive cases from a program's input to its output, in four steps. The second and the third run on all threads
/// at once, each on its own batch, so parsing and formatting belong there. A batch is used again and again.
/// </summary>
public interface ISweepBatch
{
    /// <summary>Takes the next cases from the input, unparsed. One batch at a time does this.</summary>
    /// <param name="most">The most cases to take.</param>
    /// <returns>How many it took; 0 once there are none left.</returns>
    int Take(int most);

    /// <summary>Gives the cases that were taken. One that holds a NaN is refused, and costs only itself.</summary>
    void Read(Span<CrackCase> cases);

    /// <summary>Takes the results. The spans are reused once it returns.</summary>
    /// <param name="cases">The cases that were read.</param>
    /// <param name="results">For each case a result, or one for each of <see cref="Sweep.Terms"/>.</param>
    /// <param name="crossCheckDeg">For each result its <see cref="SweepRow.CrossCheckDeg"/>; empty without a cross-check.</param>
    void Format(ReadOnlySpan<CrackCase> cases, ReadOnlySpan<OmegaResult> results, ReadOnlySpan<double> crossCheckDeg);

    /// <summary>Hands on what it formatted. One batch at a time does this, in the input's order.</summary>
    /// <param name="tally">The tally of this batch's cases.</param>
    void Write(SweepTally tally);
}
