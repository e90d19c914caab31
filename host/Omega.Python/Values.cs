using System.Runtime.CompilerServices;

namespace Omega.Python;

/// <summary>One of Python's arrays of doubles, broadcast to the job's shape. Cases are numbered in C order.</summary>
/// <param name="name">What Python calls it.</param>
/// <param name="address">Its first element.</param>
/// <param name="strides">The elements from one case to the next along each axis; 0 where it is broadcast.</param>
/// <param name="shape">The job's shape, which has at least one axis.</param>
internal sealed unsafe class Values(string name, nint address, long[] strides, long[] shape)
{
    private readonly double* first = (double*)address;

    /// <summary>A bit for each axis along which it varies.</summary>
    public ulong Axes
    {
        get
        {
            ulong axes = 0;
            for (int axis = 0; axis < strides.Length; axis++)
            {
                axes |= strides[axis] != 0 ? 1UL << axis : 0;
            }

            return axes;
        }
    }

    /// <summary>A case's value, which is refused unless it is finite.</summary>
    public double this[long index] => Unchecked(index) is var value && double.IsFinite(value)
        ? value
        : throw new ArgumentException(Invariant($"{name} = {value} is not a finite number"));

    public double Unchecked(long index) => *At(index);

    /// <summary>Writes the values of consecutive cases to every <paramref name="step"/>th place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(long index, Span<double> target, int step)
    {
        for (int place = 0; place < target.Length;)
        {
            double* source = At(index);
            long stride = strides[^1], rowEnd = index - (index % shape[^1]) + shape[^1];
            for (; index < rowEnd && place < target.Length; index++, place += step, source += stride)
            {
                target[place] = *source;
            }
        }
    }

    private double* At(long index)
    {
        long offset = 0;
        for (int axis = shape.Length - 1; axis > 0; axis--)
        {
            (index, long along) = Math.DivRem(index, shape[axis]);
            offset += along * strides[axis];
        }

        return first + offset + (index * strides[0]);
    }
}
