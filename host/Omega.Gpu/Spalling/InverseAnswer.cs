namespace Omega.Gpu;

/// <summary>
/// The values of a stressor's thickness or deposited stress that give a wanted outcome. Each was checked by a forward solve.
/// </summary>
public sealed class InverseAnswer
{
    internal InverseAnswer()
    {
    }

    /// <summary>The solution nearest to the value that the wafer was given with; null if there is none.</summary>
    public double? Value { get; internal init; }

    /// <summary>The wafer with that value.</summary>
    public Wafer? Wafer { get; internal init; }

    /// <summary>Every solution, ascending.</summary>
    public IReadOnlyList<double> Solutions { get; internal init; } = [];

    /// <summary>The range that was searched.</summary>
    public (double Least, double Most) Searched { get; internal init; }
}
