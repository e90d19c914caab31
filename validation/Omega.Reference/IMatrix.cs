namespace Omega.Reference;

/// <summary>A small complex matrix. Its indices are shear, opening and, if there is a third, tearing.</summary>
internal interface IMatrix<TSelf>
    where TSelf : struct, IMatrix<TSelf>
{
    static abstract int Order { get; }

    static abstract TSelf Identity { get; }

    /// <summary>The conjugate transpose.</summary>
    TSelf Adjoint { get; }

    TSelf Conjugate { get; }

    TSelf Inverse { get; }

    /// <summary>The sum of its entries' magnitudes.</summary>
    double Size { get; }

    Complex this[int row, int column] { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(Complex s, TSelf a);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf Of(Func<int, int, Complex> entry);
}
