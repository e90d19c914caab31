using Omega.Kernels.Elasticity;

namespace Omega.Kernels.Collocation;

/// <summary>Where a batch of collocation cases lies, up to the polynomials that fill their tables.</summary>
/// <param name="Cases">A <see cref="CaseRecord"/> for each case.</param>
/// <param name="Nodes">Quadrature nodes on the ray that each case has room for, a multiple of 32.</param>
/// <param name="Rule">Three arrays over the nodes: the panel, and the abscissa and weight on [0, 1].</param>
/// <param name="Rays">For each case, <see cref="RayRecord.Size"/> arrays over the nodes.</param>
/// <param name="Waves">The table of <see cref="RayWave"/>.</param>
/// <param name="Panels">Panels in ζ that each case has room for, a multiple of 16.</param>
/// <param name="Points">The Chebyshev points of every panel, in units of ℓ.</param>
/// <param name="Samples">For each case, three arrays over the points: F1, Re F2, Im F2.</param>
/// <param name="Fit">For each point of a panel, what its sample adds to each of the panel's coefficients.</param>
/// <param name="Edges">The edges of every panel's pieces, in units of ℓ.</param>
/// <param name="Polynomials">For each case, panel, function and piece: the coefficients, by rising power, on [−1, 1].</param>
internal readonly record struct TableLayout(
    int Cases,
    int Nodes,
    int Rule,
    int Rays,
    int Waves,
    int Panels,
    int Points,
    int Samples,
    int Fit,
    int Edges,
    int Polynomials)
{
    /// <summary>Chebyshev points in a panel. With panels that widen by a quarter, 14 reach round-off.</summary>
    public const int Order = 14;

    /// <summary>Equal pieces in a panel: so short that a quintic is right to round-off on each.</summary>
    public const int Pieces = 32;

    /// <summary>Coefficients of a quintic.</summary>
    public const int Powers = 6;

    /// <summary>Coefficients of one function in one panel.</summary>
    public const int Coefficients = Pieces * Powers;

    /// <summary>The functions that are tabulated, each in arrays of its own.</summary>
    public const int Functions = 3;

    public const int F1 = 0;
    public const int ReF2 = 1;
    public const int ImF2 = 2;

    public int PointsPerCase => Panels * Order;
}

/// <summary>
/// One case. The host writes everything before <see cref="IntegrationWindow"/>, and <see cref="SurveyKernel"/> the rest.
/// </summary>
internal static class CaseRecord
{
    /// <summary>The film, the substrate above the crack, the substrate below it.</summary>
    public const int Layers = 0;

    /// <summary>ℓ, the distance from the crack to the nearest interface or surface.</summary>
    public const int Clearance = Layers + (3 * LayerRecord.Size);

    public const int FirstRayPanel = Clearance + 1;
    public const int LogRayGrowth = FirstRayPanel + 1;

    /// <summary>The window, over the ζ where the total kernels grow faint.</summary>
    public const int WindowFactor = LogRayGrowth + 1;

    /// <summary>A function keeps the fine step wherever the coarse table's fourth differences exceed this.</summary>
    public const int MaxDifference = WindowFactor + 1;

    /// <summary>The nodes on the ray and the panels in ζ that this case uses.</summary>
    public const int Nodes = MaxDifference + 1;

    public const int Panels = Nodes + 1;
    public const int CoarseTable = Panels + 1;
    public const int FineTable = CoarseTable + TableRecord.Size;

    /// <summary>Beyond this ζ the total kernels are taken as zero.</summary>
    public const int IntegrationWindow = FineTable + TableRecord.Size;

    /// <summary>For each function, the ζ beyond which its coarse table is read.</summary>
    public const int FineEnds = IntegrationWindow + 1;

    /// <summary>For each function, the ζ beyond which it stays below the cut. F1 and Im F2 are zero there.</summary>
    public const int Cuts = FineEnds + TableLayout.Functions;

    public const int Size = Cuts + TableLayout.Functions;
}

/// <summary>The functions at ζ = 0, step, 2 step, ….</summary>
internal static class TableRecord
{
    public const int Step = 0;

    /// <summary>1/step.</summary>
    public const int Rate = 1;

    /// <summary>The largest of the counts.</summary>
    public const int Longest = 2;

    /// <summary>For each function, the number of its entries.</summary>
    public const int Counts = 3;

    /// <summary>For each function, where its entries lie.</summary>
    public const int Offsets = Counts + TableLayout.Functions;

    public const int Size = Offsets + TableLayout.Functions;
}

/// <summary>A ray node: |k|, and the complex weights of e^(ikζ) in F1, Re F2 and Im F2.</summary>
internal static class RayRecord
{
    public const int Radius = 0;
    public const int F1 = 1;
    public const int ReF2 = 3;
    public const int ImF2 = 5;
    public const int Size = 7;
}
