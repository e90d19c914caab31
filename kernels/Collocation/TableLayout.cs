using Omega.Kernels.Elasticity;

namespace Omega.Kernels.Collocation;

/// <summary>Where a batch of collocation cases lies, up to the polynomials that fill their tables.</summary>
/// <param name="Cases">A <see cref="CaseRecord"/> for each case.</param>
/// <param name="Nodes">Quadrature nodes on the ray that each case has room for, a multiple of 32.</param>
/// <param name="Rule">Three arrays over the nodes: the panel, and the abscissa and weight on [0, 1].</param>
/// <param name="Rays">For each case, <see cref="RayRecord.Size"/> arrays over the nodes.</param>
/// <param name="Panels">Panels in ζ that each case has room for, a multiple of 16.</param>
/// <param name="Points">The Chebyshev points of every panel, in units of ℓ.</param>
/// <param name="Samples">For each case, three arrays over the points: F1, Re F2, Im F2.</param>
/// <param name="Fit">For each point of a panel, what its sample adds to each of the panel's coefficients.</param>
/// <param name="Edges">The edges of every panel's pieces, in units of ℓ.</param>
/// <param name="Polynomials">For each case, panel, function and piece: the coefficients, by rising power, on [−1, 1].</param>
internal readonly record struct TableLayout(
    int Cases, int Nodes, int Rule, int Rays, int Panels, int Points, int Samples, int Fit, int Edges, int Polynomials)
{
    /// <summary>Chebyshev points in a panel. With panels that widen by a quarter, 14 reach round-off.</summary>
    public const int Order = 14;

    /// <summary>Equal pieces in a panel: so short that a quintic is right to round-off on each.</summary>
    public const int Pieces = 32;

    /// <summary>Coefficients of a quintic.</summary>
    public const int Powers = 6;

    /// <summary>Coefficients of one function in one panel.</summary>
    public const int Coefficients = Pieces * Powers;

    /// <summary>Doubles in a table entry: F1, Re F2, Im F2.</summary>
    public const int Entry = 3;

    public int PointsPerCase => Panels * Order;
}

/// <summary>One case. The host writes everything before <see cref="IntegrationWindow"/>; <see cref="SurveyKernel"/> writes the rest.</summary>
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

    /// <summary>The nodes on the ray and the panels in ζ that this case uses.</summary>
    public const int Nodes = WindowFactor + 1;

    public const int Panels = Nodes + 1;
    public const int CoarseTable = Panels + 1;
    public const int FineTable = CoarseTable + TableRecord.Size;

    /// <summary>Beyond this ζ the total kernels are taken as zero.</summary>
    public const int IntegrationWindow = FineTable + TableRecord.Size;

    /// <summary>Beyond this ζ the coarse table is read.</summary>
    public const int FineEnd = IntegrationWindow + 1;

    /// <summary>Beyond these ζ, F1 and Im F2 are taken as zero.</summary>
    public const int F1Cut = FineEnd + 1;

    public const int ImF2Cut = F1Cut + 1;
    public const int Size = ImF2Cut + 1;
}

/// <summary>A table of entries at ζ = 0, step, 2 step, ….</summary>
internal static class TableRecord
{
    public const int Step = 0;
    public const int Count = 1;
    public const int Offset = 2;
    public const int Size = 3;
}

/// <summary>A ray node: the complex k, and the complex weights of e^(ikζ) in F1, Re F2 and Im F2.</summary>
internal static class RayRecord
{
    public const int Wavenumber = 0;
    public const int F1 = 2;
    public const int ReF2 = 4;
    public const int ImF2 = 6;
    public const int Size = 8;
}
