namespace Omega.Reference;

/// <summary>A complex 2×2 matrix. Index x is shear, y is opening.</summary>
internal readonly record struct Matrix2(Complex Xx, Complex Xy, Complex Yx, Complex Yy) : IMatrix<Matrix2>
{
    public static int Order => 2;

    public static Matrix2 Identity => new(1, 0, 0, 1);

    /// <summary>J.</summary>
    public static Matrix2 Exchange => new(0, 1, 1, 0);

    public Matrix2 Adjoint =>
        new(Complex.Conjugate(Xx), Complex.Conjugate(Yx), Complex.Conjugate(Xy), Complex.Conjugate(Yy));

    public Matrix2 Conjugate =>
        new(Complex.Conjugate(Xx), Complex.Conjugate(Xy), Complex.Conjugate(Yx), Complex.Conjugate(Yy));

    public Complex Determinant => (Xx * Yy) - (Xy * Yx);

    public Matrix2 Inverse => 1 / Determinant * new Matrix2(Yy, -Xy, -Yx, Xx);

    public double Size => Xx.Magnitude + Xy.Magnitude + Yx.Magnitude + Yy.Magnitude;

    public Complex this[int row, int column] => row == 0 ? (column == 0 ? Xx : Xy) : (column == 0 ? Yx : Yy);

    public static Matrix2 Of(Func<int, int, Complex> entry) => new(entry(0, 0), entry(0, 1), entry(1, 0), entry(1, 1));

    public static Matrix2 operator +(Matrix2 a, Matrix2 b) => new(a.Xx + b.Xx, a.Xy + b.Xy, a.Yx + b.Yx, a.Yy + b.Yy);

    public static Matrix2 operator -(Matrix2 a, Matrix2 b) => new(a.Xx - b.Xx, a.Xy - b.Xy, a.Yx - b.Yx, a.Yy - b.Yy);

    public static Matrix2 operator *(Complex s, Matrix2 a) => new(s * a.Xx, s * a.Xy, s * a.Yx, s * a.Yy);

    public static Matrix2 operator *(Matrix2 a, Matrix2 b) => new(
        (a.Xx * b.Xx) + (a.Xy * b.Yx),
        (a.Xx * b.Xy) + (a.Xy * b.Yy),
        (a.Yx * b.Xx) + (a.Yy * b.Yx),
        (a.Yx * b.Xy) + (a.Yy * b.Yy));
}
