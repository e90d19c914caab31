using System.Runtime.CompilerServices;

namespace Omega.Reference;

/// <summary>A complex 3×3 matrix. The default is zero.</summary>
internal readonly struct Matrix3 : IMatrix<Matrix3>
{
    private readonly Entries entries;

    private Matrix3(Entries entries) => this.entries = entries;

    public static int Order => 3;

    public static Matrix3 Identity { get; } = Of((i, j) => i == j ? 1 : 0);

    public Matrix3 Adjoint => Map(this, static (m, i, j) => Complex.Conjugate(m[j, i]));

    public Matrix3 Conjugate => Map(this, static (m, i, j) => Complex.Conjugate(m[i, j]));

    /// <summary>By Cramer's rule, whose accuracy does not depend on the scale of the rows and columns.</summary>
    public Matrix3 Inverse
    {
        get
        {
            Matrix3 adjugate = Map(this, static (m, i, j) =>
                (m[(j + 1) % 3, (i + 1) % 3] * m[(j + 2) % 3, (i + 2) % 3]) - (m[(j + 1) % 3, (i + 2) % 3] * m[(j + 2) % 3, (i + 1) % 3]));
            return 1 / (this * adjugate)[0, 0] * adjugate;
        }
    }

    public double Size
    {
        get
        {
            double sum = 0;
            foreach (Complex entry in entries)
            {
                sum += entry.Magnitude;
            }

            return sum;
        }
    }

    public Complex this[int row, int column] => entries[(3 * row) + column];

    public static Matrix3 operator +(Matrix3 a, Matrix3 b) => Of((i, j) => a[i, j] + b[i, j]);

    public static Matrix3 operator -(Matrix3 a, Matrix3 b) => Of((i, j) => a[i, j] - b[i, j]);

    public static Matrix3 operator *(Complex s, Matrix3 a) => Of((i, j) => s * a[i, j]);

    public static Matrix3 operator *(Matrix3 a, Matrix3 b) =>
        Of((i, j) => (a[i, 0] * b[0, j]) + (a[i, 1] * b[1, j]) + (a[i, 2] * b[2, j]));

    public static Matrix3 Of(Func<int, int, Complex> entry)
    {
        Entries entries = default;
        for (int i = 0; i < 9; i++)
        {
            entries[i] = entry(i / 3, i % 3);
        }

        return new(entries);
    }

    private static Matrix3 Map(Matrix3 m, Func<Matrix3, int, int, Complex> entry) => Of((i, j) => entry(m, i, j));

    [InlineArray(9)]
    private struct Entries
    {
        private Complex first;
    }
}
