namespace Omega.Kernels.Symbols;

/// <summary>
/// A stack's constants, with lengths in its grid's unit. Its <see cref="PlyRows"/> follow: the mirrored upper arm,
/// then the lower, each from its outer surface to the crack.
/// </summary>
internal static class LaminateRows
{
    /// <summary>p.</summary>
    public const int Pole = 0;

    public const int Epsilon = 1;

    /// <summary>√(cosh πε) T, which is lower triangular.</summary>
    public const int ScaleXx = 2, ScaleYx = 3, ScaleYy = 4;

    /// <summary>W₀, by beam theory.</summary>
    public const int OriginXx = 5, OriginXy = 6, OriginYy = 7;

    /// <summary>1 on a support, where the lower arm is carried as its compliance; otherwise 0.</summary>
    public const int IsSupported = 8;

    /// <summary>1 if the stack slides on its support; otherwise 0.</summary>
    public const int Slides = 9;

    public const int Count = 10;
}

/// <summary>
/// The constants of one layer, in which (X; Y) has the derivative [[−i N1, N2], [N3, −i N1ᵀ]] (X; Y) in ky. A multiple of I is
/// taken out of N1 to leave it without a trace, which changes a field only by a phase. The kernels carry Y X⁻¹ and call it a
/// stiffness. On a support, X is the traction and Y the displacement, because an incompressible arm has no usable stiffness there.
/// </summary>
internal static class PlyRows
{
    public const int Thickness = 0;

    public const int N1Xx = 1, N1Xy = 2, N1Yx = 3;

    public const int N2Xx = 4, N2Yy = 5, N2Xy = 6;

    public const int N3Xx = 7, N3Yy = 8, N3Xy = 9;

    /// <summary>The z = kt below which the layer is thin, and that from which it is a half-space to round-off.</summary>
    public const int ThinBelow = 10, HalfSpaceFrom = 11;

    /// <summary>Z, the stiffness of a half-space, as a Hermitian matrix.</summary>
    public const int Stiffness = 12;

    /// <summary>(Z + Z̄)⁻¹, which is real.</summary>
    public const int BalanceXx = 16, BalanceYy = 17, BalanceXy = 18;

    /// <summary>Re(m − δ), and the complex 2δ̄.</summary>
    public const int SlowDecay = 19, Split = 20;

    /// <summary>The projector (I + (Ā − m)/δ̄)/2: its complex xx, xy and yx. Its trace is 1.</summary>
    public const int ProjectorXx = 22, ProjectorXy = 24, ProjectorYx = 26;

    public const int Count = 28;
}

/// <summary>Reads the rows of one lane's stack, or of one of its layers.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Fields<T, TStore>(TStore column, int stride)
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    private readonly TStore column = column;
    private readonly int stride = stride;

    public T this[int row]
    {
        [MethodImpl(Inline)]
        get => column.Skip(row * stride)[0];
    }

    [MethodImpl(Inline)]
    public Fields<T, TStore> Skip(int rows) => new(column.Skip(rows * stride), stride);
}
