using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Symbols;

/// <summary>
/// Grows an arm's 3×3 stiffness S by a layer, at the points where that is not thin. U = (S + Z̄)⁻¹ − (Z + Z̄)⁻¹ decays
/// through the layer: U ← Eᴴ U E, with E = e^(−zAᵀ). The eigenvalues of A may all coincide, so E is taken as
/// c₀ I + c₁ B + c₂ B², by Cayley and Hamilton, with a series for a small z that is then squared.
/// </summary>
internal static class CoupledThickLayer<T, TStore>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    private const int Terms = CoupledPlyRows.DecayTerms;

    /// <summary>Stores the coefficients of I, B and B² in (−B)ⁿ/n! for each n.</summary>
    [MethodImpl(Hot)]
    public static void Expand(TStore ply, TStore series)
    {
        Complex<T> p = Read(ply, CoupledPlyRows.P), q = Read(ply, CoupledPlyRows.Q);
        Vector3<T> c = new(Complex<T>.Of(1.0), default, default);
        for (int n = 1; n <= Terms; n++, series = series.Skip(Matrix3<T>.RowSlots * T.Width))
        {
            c.Write(series);
            T scale = T.Of(-1.0) / T.OfSingle(n);
            c = new(scale * (q * c.Z), scale * Complex<T>.MulAdd(p, c.Z, c.X), scale * c.Y);
        }
    }

    [MethodImpl(Hot)]
    public static void Grow(TStore ply, TStore series, Nodes<T, TStore> nodes, int slot)
    {
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            TStore arm = nodes.State(j).Skip(slot * T.Width);
            T z = nodes.Point(j).Broadcast(PointRecord.Wavenumber) * ply[CoupledPlyRows.Thickness];
            T thin = ply[CoupledPlyRows.ThinBelow], deep = ply[CoupledPlyRows.HalfSpaceFrom];
            if (!T.AnyLess(z, deep))
            {
                Matrix(ply, CoupledPlyRows.Conjugate).WithImaginaryTimes(T.Of(-1.0)).Write(arm);
            }
            else if (T.AnyLess(T.Of(0.0), T.IfLess(z, thin, T.Of(0.0), z)))
            {
                Decay(ply, arm, z, Coefficients(ply, series, Elementary<T>.Min(z, deep)));
            }
        }
    }

    [MethodImpl(Hot)]
    private static void Decay(TStore ply, TStore arm, T z, in Vector3<T> c)
    {
        Hermitian3<T> u = (Matrix(arm, 0) + Matrix(ply, CoupledPlyRows.Conjugate)).Inverse() - Matrix(ply, CoupledPlyRows.Balance);
        Matrix3<T> e = new(
            Row(ply, 0, c, new(c.X, default, default)),
            Row(ply, 1, c, new(default, c.X, default)),
            Row(ply, 2, c, new(default, default, c.X)));
        u = Matrix3<T>.Congruence(u, e, shift: T.Of(0.0));
        Hermitian3<T> grown = (u + Matrix(ply, CoupledPlyRows.Balance)).Inverse();
        Hermitian3<T> conjugate = Matrix(ply, CoupledPlyRows.Conjugate);
        grown = Hermitian3<T>.IfLess(z, ply[CoupledPlyRows.HalfSpaceFrom], grown - conjugate, conjugate.WithImaginaryTimes(T.Of(-1.0)));
        Hermitian3<T>.IfLess(z, ply[CoupledPlyRows.ThinBelow], Matrix(arm, 0), grown).Write(arm);
    }

    // Each lane halves its own z as often as it needs, and squares as often.
    [MethodImpl(Hot)]
    private static Vector3<T> Coefficients(TStore ply, TStore series, T z)
    {
        T part = z, radius = ply[CoupledPlyRows.Radius], one = T.Of(1.0);
        while (T.AnyLess(one, part * radius))
        {
            part = T.IfLess(one, part * radius, part * T.Of(0.5), part);
        }

        Vector3<T> c = Series(series, part, Elementary<T>.Exp(-(part * ply[CoupledPlyRows.Mean])));
        for (; T.AnyLess(part, z); part += part)
        {
            c = SquaredWhereLess(part, z, c, Read(ply, CoupledPlyRows.P), Read(ply, CoupledPlyRows.Q));
        }

        return c;
    }

    [MethodImpl(Hot)]
    private static Vector3<T> Series(TStore series, T z, T factor)
    {
        T a = T.Of(0.0), b = a, c = a, d = a, e = a, f = a;
        for (int n = Terms - 1; n >= 0; n--)
        {
            TStore term = series.Skip(n * Matrix3<T>.RowSlots * T.Width);
            (a, b, c) = (T.MulAdd(a, z, term[0]), T.MulAdd(b, z, term[1]), T.MulAdd(c, z, term[2]));
            (d, e, f) = (T.MulAdd(d, z, term[3]), T.MulAdd(e, z, term[4]), T.MulAdd(f, z, term[5]));
        }

        return new(factor * new Complex<T>(a, b), factor * new Complex<T>(c, d), factor * new Complex<T>(e, f));
    }

    // (c₀ + c₁ B + c₂ B²)², with B³ = pB + qI.
    [MethodImpl(Hot)]
    private static Vector3<T> SquaredWhereLess(T a, T b, in Vector3<T> c, Complex<T> p, Complex<T> q)
    {
        Complex<T> twice = c.X + c.X, cubic = (c.Y + c.Y) * c.Z, quartic = c.Z * c.Z;
        return new(
            Complex<T>.IfLess(a, b, Complex<T>.MulAdd(q, cubic, c.X * c.X), c.X),
            Complex<T>.IfLess(a, b, Complex<T>.MulAdd(q, quartic, Complex<T>.MulAdd(p, cubic, twice * c.Y)), c.Y),
            Complex<T>.IfLess(a, b, Complex<T>.MulAdd(p, quartic, Complex<T>.MulAdd(twice, c.Z, c.Y * c.Y)), c.Z));
    }

    // One row of E, from that of c₀ I.
    [MethodImpl(Hot)]
    private static Vector3<T> Row(TStore ply, int row, in Vector3<T> c, in Vector3<T> diagonal)
    {
        TStore b = ply.Skip((CoupledPlyRows.Deviator + (row * Matrix3<T>.RowSlots)) * T.Width);
        Vector3<T> linear = Vector3<T>.MulAdd(c.Y, Vector3<T>.Read(b), diagonal);
        return Vector3<T>.MulAdd(c.Z, Vector3<T>.Read(b.Skip(Matrix3<T>.Slots * T.Width)), linear);
    }

    [MethodImpl(Hot)]
    private static Hermitian3<T> Matrix(TStore at, int slot) => Hermitian3<T>.Read(at.Skip(slot * T.Width));

    [MethodImpl(Inline)]
    private static Complex<T> Read(TStore ply, int row) => new(ply[row], ply[row + 1]);
}
