using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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

    /// <summary>Writes one field of neighbouring stacks, which fill whole lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetColumns(int row, int firstColumn, ReadOnlySpan<double> values)
    {
        int at = (row * stride) + firstColumn;
        if (!singles.IsEmpty)
        {
            ReadOnlySpan<Vector<double>> wide = MemoryMarshal.Cast<double, Vector<double>>(values);
            Span<Vector<float>> narrow = MemoryMarshal.Cast<float, Vector<float>>(singles.Slice(at, values.Length));
            for (int i = 0; i < narrow.Length; i++)
            {
                narrow[i] = Vector.Narrow(wide[2 * i], wide[(2 * i) + 1]);
            }
        }

        if (!doubles.IsEmpty)
        {
            values.CopyTo(doubles[at..]);
        }
    }
}
