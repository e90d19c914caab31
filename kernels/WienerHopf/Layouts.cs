namespace Omega.Kernels.WienerHopf;

/// <summary>Numbers that each stack of a launch has: a row for each field, and a column for each stack.</summary>
internal readonly record struct Rows(int Start, int Stride)
{
    [MethodImpl(Inline)]
    public int At(int row, int stack) => Start + (row * Stride) + stack;
}

/// <summary>What the stacks of a launch have in common.</summary>
/// <param name="Layers">Layers in both arms.</param>
/// <param name="UpperLayers">Those above the crack.</param>
/// <param name="Fields">The numbers of one stack: a <see cref="FilmRows"/>, or a <see cref="LayerRows"/> for each layer.</param>
internal readonly record struct StackShape(int Layers, int UpperLayers, int Fields)
{
    public bool IsFilm => Fields == FilmRows.Count;
}

/// <summary>The stacks of a launch.</summary>
internal readonly record struct StackLayout(StackShape Shape, Rows Rows);

/// <summary>A grid, whose wavenumbers are in the inverse of its stacks' unit of length.</summary>
/// <param name="Nodes">The number of wavenumbers.</param>
/// <param name="Points">A <see cref="PointRecord"/> for each.</param>
/// <param name="Matrix">The constant matrix of the kernel that uses it, in <see cref="RowPanels"/>.</param>
internal readonly record struct GridLayout(int Nodes, int Points, int Matrix);

/// <summary>
/// A matrix stored in panels of a few rows, each column by column. Neighbouring threads take neighbouring rows, so
/// their reads coalesce, and the step along a row is a constant that folds into the address.
/// </summary>
internal static class RowPanels
{
    /// <summary>The rows of a panel, and so the distance between the entries of a row. Eight floats fill a sector.</summary>
    public const int Height = 8;

    [MethodImpl(Inline)]
    public static int RowStart(int row, int columns) => ((row & -Height) * columns) + (row & (Height - 1));

    public static int At(int row, int column, int columns) => RowStart(row, columns) + (column * Height);

    /// <summary>The numbers that a matrix takes, with its last panel filled up.</summary>
    public static int Size(int rows, int columns) => RowStart((rows + Height - 1) & -Height, columns);
}

/// <summary>A film of unit thickness on a cracked substrate of unit modulus.</summary>
internal static class FilmRows
{
    /// <summary>Σ.</summary>
    public const int Modulus = 0;

    /// <summary>The film's ν′. The substrate's is 1 − ν′, which leaves a real pair of materials for every α and β.</summary>
    public const int Ratio = 1;

    public const int Above = 2;
    public const int Below = 3;
    public const int Count = 4;
}

/// <summary>One layer of a stack.</summary>
internal static class LayerRows
{
    public const int Thickness = 0;
    public const int Modulus = 1;

    /// <summary>ν′.</summary>
    public const int Ratio = 2;

    public const int Count = 3;

    /// <summary>As good as infinite beside any layer that a certified grid resolves. Its square fits a float.</summary>
    public const double Thickest = 1e15;
}

/// <summary>What is found for a stack, in degrees.</summary>
internal static class PhaseRows
{
    /// <summary>ω + γ.</summary>
    public const int Phase = 0;

    public const int Error = 1;
    public const int Count = 2;
}

/// <summary>The constants of one node.</summary>
internal static class PointRecord
{
    public const int Wavenumber = 0;
    public const int Wavelength = 1;

    /// <summary>The weight in (1/π) ∫ d ln k.</summary>
    public const int Weight = 2;

    /// <summary>A factor on Im X that lets one Hilbert matrix transform every slot of X, and its inverse.</summary>
    public const int Weighting = 3, Unweighting = 4;

    public const int Size = 5;
}

/// <summary>The weights of a refining grid's sums.</summary>
internal static class WeightRows
{
    /// <summary>The Hilbert matrix's diagonal.</summary>
    public const int Diagonal = 0;

    /// <summary>Its row for k = 0.</summary>
    public const int Rotation = 1;

    /// <summary>2w/π, which gives G₀ − I from Im G if G is analytic.</summary>
    public const int Dispersion = 2;

    /// <summary>Those that give G₁ in G = G₀ + s G₁ + … from Im G.</summary>
    public const int Slope = 3;
}

/// <summary>What a refining grid gives: one number, and then the entries of three real matrices in turn, row by row.</summary>
internal static class FactorRows
{
    /// <summary>Σ |X|² before the last step.</summary>
    public const int Squares = 0;

    /// <summary>G₀; (2/π) Σ w Im G − G₀ before the last step, which is −I if G is analytic; and G₁.</summary>
    public const int Factor = 1, Defect = 2, Slope = 3;

    public const int Matrices = 3;

    [MethodImpl(Inline)]
    public static int At(int matrix, int entry) => matrix + (Matrices * entry);

    public static int Count(int order) => At(Factor, order * order);
}
