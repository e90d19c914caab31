using System.Runtime.CompilerServices;

namespace Omega.Gpu.WienerHopf;

/// <summary>Writes stacks' fields, in rows <paramref name="stride"/> apart, in each precision whose array is not empty.</summary>
internal readonly ref struct StackWriter(Span<float> singles, Span<double> doubles, int stride)
{
    /// <summary>Kernels never meet an infinity. A layer this thick is a half-space on every grid, and needs a double.</summary>
    public const double HalfSpace = 1e60;

    private readonly Span<float> singles = singles;
    private readonly Span<double> doubles = doubles;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, int column, double value)
    {
        int at = (row * stride) + column;
        if (!singles.IsEmpty)
        {
            singles[at] = (float)value;
        }

        if (!doubles.IsEmpty)
        {
            doubles[at] = value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(int firstRow, int column, ReadOnlySpan<double> values)
    {
        StackWriter inRegisters = this;
        for (int i = 0; i < values.Length; i++)
        {
            inRegisters.Set(firstRow + i, column, values[i]);
        }
    }
}
