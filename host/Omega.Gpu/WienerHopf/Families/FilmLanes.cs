using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Omega.Kernels.Lanes;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>The host's arithmetic on films, a SIMD vector of them at a time. Outputs need room for whole vectors.</summary>
internal abstract class FilmLanes
{
    public static FilmLanes Widest { get; } =
        Vector512.IsHardwareAccelerated ? new FilmLanes<Vector512Lane>() : new FilmLanes<VectorLane>();

    /// <summary>See <see cref="ICertifiableFamily.SquaredRanges"/>.</summary>
    public abstract void SquaredRanges(
        ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> indices, double farFactor, Span<double> ranges);

    /// <summary>Writes a <see cref="FilmRows"/> in each column. The columns fill whole lanes.</summary>
    public abstract void Write(ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> columns, in StackWriter writer);

    /// <summary>Each case's γ. It has all its digits even where ω is a float.</summary>
    public abstract void GammasDeg(ReadOnlySpan<CrackCase> cases, Span<double> gammas);
}

/// <summary>Each method first puts the offsets of a vector's cases where its result will go, and gathers by them.</summary>
internal sealed unsafe class FilmLanes<T> : FilmLanes
    where T : unmanaged, ILane<T>
{
    // The doubles of a case.
    private const int Fields = 4;

    // The columns that are written at a time.
    private const int Block = 128;

    // A half-space that fits a float.
    private const double Deepest = 1e30;

    [MethodImpl(Jit.Hot)]
    public override void SquaredRanges(
        ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> indices, double farFactor, Span<double> ranges)
    {
        fixed (CrackCase* start = cases)
        {
            foreach (ref T range in PutOffsets(indices, ranges))
            {
                range = new Film(start, ref range).SquaredRange(T.Of(farFactor));
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    public override void Write(ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> columns, in StackWriter writer)
    {
        Span<double> rows = stackalloc double[FilmRows.Count * Block];
        Span<T> lanes = MemoryMarshal.Cast<double, T>(rows);
        fixed (CrackCase* start = cases)
        {
            for (int first = 0, stride = Block / T.Width; first < columns.Length; first += Block)
            {
                int count = Math.Min(Block, columns.Length - first);
                Span<T> offsets = PutOffsets(columns.Slice(first, count), rows);
                for (int i = 0; i < offsets.Length; i++)
                {
                    Film film = new(start, ref offsets[i]);
                    lanes[(FilmRows.Modulus * stride) + i] = film.Sigma;
                    lanes[(FilmRows.Ratio * stride) + i] = film.Ratio;
                    lanes[(FilmRows.Above * stride) + i] = film.Lambda;
                    lanes[(FilmRows.Below * stride) + i] = Elementary<T>.Min(film.Below, T.Of(Deepest));
                }

                for (int row = 0; row < FilmRows.Count; row++)
                {
                    writer.SetColumns(row, first, rows.Slice(row * Block, count));
                }
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    public override void GammasDeg(ReadOnlySpan<CrackCase> cases, Span<double> gammas)
    {
        // Each loop is one long chain of dependent operations. Short ones let a processor overlap several vectors.
        Span<T> vectors = Vectors(gammas, cases.Length);
        T index = T.Indices, last = T.Of(cases.Length - 1);
        foreach (ref T offsets in vectors)
        {
            offsets = T.MulAdd(Elementary<T>.Min(index, last), T.Of(Fields), T.Of(Offsets.Bias));
            index += T.Of(T.Width);
        }

        fixed (CrackCase* start = cases)
        {
            foreach (ref T square in vectors)
            {
                square = new Film(start, ref square).SquaredTanGamma();
            }
        }

        foreach (ref T tangent in vectors)
        {
            tangent = T.Sqrt(tangent);
        }

        foreach (ref T gamma in vectors)
        {
            gamma = Elementary<T>.Atan(gamma, T.Of(1.0)) * T.Of(180 / Math.PI);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Span<T> Vectors(Span<double> room, int count) =>
        MemoryMarshal.Cast<double, T>(room)[..((count + T.Width - 1) / T.Width)];

    // Spare lanes get the first case.
    private static Span<T> PutOffsets(ReadOnlySpan<int> indices, Span<double> room)
    {
        Span<T> vectors = Vectors(room, indices.Length);
        Span<long> offsets = MemoryMarshal.Cast<T, long>(vectors);
        for (int i = 0; i < indices.Length; i++)
        {
            offsets[i] = (long)Fields * indices[i];
        }

        offsets[indices.Length..].Clear();
        return vectors;
    }

    private readonly struct Film
    {
        public readonly T Sigma, Ratio, Lambda, Below;

        [MethodImpl(Jit.Inline)]
        public Film(CrackCase* cases, ref T offsets)
        {
            PointerMemory fields = new((double*)cases);
            T.GatherFours(fields, ref Unsafe.As<T, double>(ref offsets), out T alpha, out T beta, out T lambda0, out Lambda);
            Sigma = (T.Of(1.0) + alpha) / (T.Of(1.0) - alpha);
            Ratio = (T.MulSub(T.Of(4.0), beta, alpha) + T.Of(1.0)) * T.Of(0.5);
            Below = lambda0 - Lambda;
        }

        [MethodImpl(Jit.Inline)]
        public T SquaredRange(T farFactor)
        {
            T substrate = Lambda + Elementary<T>.Min(Below, farFactor * (Sigma + T.Of(1.0) + Lambda + Lambda));
            T clearance = Elementary<T>.Min(Lambda, Below);
            return (Sigma + substrate) * (T.Of(1.0) + (Sigma * substrate)) / (Sigma * clearance * clearance);
        }

        // That of BeamQuantities over one denominator. It is 0 where CrackCase takes the substrate for a half-space.
        [MethodImpl(Jit.Inline)]
        public T SquaredTanGamma()
        {
            // 12 A I of the upper arm, and 2 A times the distance between the arms' neutral axes.
            T area = Sigma + Lambda, height = T.Of(1.0) + Lambda, three = T.Of(3.0), t = Below, squared = t * t;
            T inertia = T.MulAdd(T.MulAdd(Lambda * Lambda, Lambda, Sigma), area, three * Lambda * (height * height) * Sigma);
            T lever = T.MulAdd(Lambda, Sigma + area, T.MulAdd(area, t, Sigma)), levers = three * lever * lever;
            T whole = T.MulAdd(area + t, T.MulAdd(area, squared * t, inertia), t * levers);
            T square = levers * inertia / (area * squared * whole);
            return T.IfLess(T.Of(CrackCase.HalfSpace) * (T.Of(1.0) + area), Lambda + t, T.Of(0.0), square);
        }
    }
}
