using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Symbols;

/// <summary>
/// The matrix to factorise where a layer has no mirror plane: W = Oᴴ (c/k) O, with s = −ik, n = (½, 3/2, ½) and
/// O = diag(s^(n + ½)/(p + s)^n) T Rot(−ε ln(1 + s/p), √cosh πε).
/// </summary>
internal readonly struct CoupledSymbol : ISymbol<ThreeByThree>
{
    // On the way, a node's slots hold the two arms' stiffnesses, and one more matrix.
    private const int Upper = 0, Lower = 9, Spare = 18;

    // The team's slots hold a layer's constants, and then the series of its two ways through.
    private const int ThinSeries = CoupledPlyRows.Count, ThickSeries = ThinSeries + (36 * SeriesRecord.Terms);

    public static int SharedSlots => ThickSeries + (6 * CoupledPlyRows.DecayTerms);

    [MethodImpl(Hot)]
    public static T Evaluate<T, TStore, TTeam>(
        StackLayout stacks, TStore memory, int first, Nodes<T, TStore> nodes, TStore shared, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>
    {
        Fields<T, TStore> stack = new(memory.Skip(stacks.Rows.At(0, first)), stacks.Rows.Stride);

        // What a surface with this compliance resists is below round-off.
        T sliding = stack[LaminateRows.Slides] * T.Of(1e60);
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            default(Hermitian3<T>).Write(nodes.State(j).Skip(Upper * T.Width));
            new Hermitian3<T>(sliding, T.Of(0.0), sliding, default, default, default).Write(nodes.State(j).Skip(Lower * T.Width));
        }

        TStore ply = shared, thin = shared.Skip(ThinSeries * T.Width), thick = shared.Skip(ThickSeries * T.Width);
        for (int index = 0; index < stacks.Shape.Layers; index++)
        {
            team.Barrier();
            for (int row = team.Rank; row < CoupledPlyRows.Count; row += team.Size)
            {
                ply[row] = stack[CoupledRows.Count + (index * CoupledPlyRows.Count) + row];
            }

            team.Barrier();
            for (int column = team.Rank; column < 6; column += team.Size)
            {
                CoupledThinLayer<T, TStore>.Expand(ply, thin, column);
            }

            if (team.Rank == 0)
            {
                CoupledThickLayer<T, TStore>.Expand(ply, thick);
            }

            team.Barrier();
            int arm = index < stacks.Shape.UpperLayers ? Upper : Lower;
            CoupledThinLayer<T, TStore>.Grow(ply, thin, nodes, arm, Spare);
            CoupledThickLayer<T, TStore>.Grow(ply, thick, nodes, arm);
        }

        Join(stack, nodes);
        Normalise(stack, nodes);
        return stack[LaminateRows.Pole];
    }

    // Leaves c(k). The upper arm is mirrored, and on a support the lower one is already a compliance.
    [MethodImpl(Hot)]
    private static void Join<T, TStore>(Fields<T, TStore> stack, Nodes<T, TStore> nodes)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
    {
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            TStore node = nodes.State(j);
            Hermitian3<T> above = Hermitian3<T>.Read(node.Skip(Upper * T.Width)).Inverse();
            Hermitian3<T> below = Hermitian3<T>.Read(node.Skip(Lower * T.Width));
            below = Hermitian3<T>.IfLess(T.Of(0.0), stack[LaminateRows.IsSupported], below, below.Inverse());
            (new Hermitian3<T>(above.Xx, above.Yy, above.Zz, -above.Xy, above.Xz, -above.Yz) + below).Write(node);
        }
    }

    // Takes c to W. With r² = k² + p², O's diagonal factor is diag(1, s/(p + s), 1) times one whose square is k²/r.
    [MethodImpl(Hot)]
    private static void Normalise<T, TStore>(Fields<T, TStore> stack, Nodes<T, TStore> nodes)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
    {
        T pole = stack[LaminateRows.Pole], epsilon = stack[LaminateRows.Epsilon], one = T.Of(1.0);
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            T ratio = pole * nodes.Point(j).Broadcast(PointRecord.Wavelength), shrinking = one / T.MulAdd(ratio, ratio, one);
            Complex<T> cos = Complex<T>.Of(1.0), sin = default;
            if (T.AnyLess(T.Of(0.0), epsilon))
            {
                Turn(epsilon, one / ratio, out cos, out sin);
            }

            Matrix3<T> o = new(
                Row(stack, 0, cos, sin),
                new Complex<T>(shrinking, -(ratio * shrinking)) * Row(stack, 1, cos, sin),
                Row(stack, 2, cos, sin));
            TStore node = nodes.State(j);
            (T.Sqrt(shrinking) * Matrix3<T>.Congruence(Hermitian3<T>.Read(node), o, shift: T.Of(0.0))).Write(node);
        }
    }

    // The cosine and sine of −ε ln(1 − ix). They are exactly 1 and 0 in a lane with ε = 0.
    [MethodImpl(Hot)]
    private static void Turn<T>(T epsilon, T x, out Complex<T> cos, out Complex<T> sin)
        where T : unmanaged, IReal<T>
    {
        T half = T.Of(0.5), one = T.Of(1.0);
        Complex<T> turn = Elementary<T>.ExpM1(new Complex<T>(T.Of(0.0), -(epsilon * half) * Elementary<T>.LogP1(x * x)));
        T rise = Elementary<T>.ExpM1(epsilon * Elementary<T>.Atan2(x, one)), fall = rise / (rise + one);
        T sinh = (rise + fall) * half, cosh = T.MulAdd(rise * fall, half, one), real = turn.Re + one;
        (cos, sin) = (new(real * cosh, -(turn.Im * sinh)), new(turn.Im * cosh, real * sinh));
    }

    // A row of the constant matrix, times the rotation.
    [MethodImpl(Hot)]
    private static Vector3<T> Row<T, TStore>(Fields<T, TStore> stack, int row, Complex<T> cos, Complex<T> sin)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
    {
        int at = CoupledRows.Scale + (3 * row);
        T x = stack[at], y = stack[at + 1];
        return new((x * cos) - (y * sin), (x * sin) + (y * cos), new(stack[at + 2], T.Of(0.0)));
    }
}
