using Omega.Kernels.Elasticity;

namespace Omega.Kernels.WienerHopf;

/// <summary>
/// Where a batch of Wiener-Hopf problems lies, one problem to a lane. They share a grid of <paramref name="Nodes"/> wavenumbers,
/// a multiple of 4. Index <paramref name="Nodes"/> is one more point, which stands for k = 0.
/// </summary>
/// <param name="Nodes">The number of wavenumbers.</param>
/// <param name="Step">The grid step h.</param>
/// <param name="UpperLayers">Layers above the crack.</param>
/// <param name="LowerLayers">Layers below the crack.</param>
/// <param name="Grid">A <see cref="GridRecord"/> for each point.</param>
/// <param name="Hilbert">The half-empty matrix, in the order that <see cref="HilbertProduct{T, TMemory}"/> reads it.</param>
/// <param name="Stacks">For each tile: p, then the layers.</param>
/// <param name="State">For each tile: a <see cref="NodeRecord"/> for each point.</param>
/// <param name="Results">For each tile: a <see cref="FactorRecord"/>.</param>
internal readonly record struct FactorLayout(
    int Nodes, double Step, int UpperLayers, int LowerLayers, int Grid, int Hilbert, int Stacks, int State, int Results)
{
    /// <summary>The slots of one stack. Newton's iteration reads only the first, so it serves any kernel that writes W.</summary>
    public int StackSlots { get; init; } = 1 + ((UpperLayers + LowerLayers) * LayerRecord.Size);

    public int StateSlots => (Nodes + 1) * NodeRecord.Size;
}

/// <summary>The constants of one grid point.</summary>
internal static class GridRecord
{
    public const int Wavenumber = 0;
    public const int Wavelength = 1;

    /// <summary>w/π.</summary>
    public const int Weight = 2;

    /// <summary>The sum of this point's row of the Hilbert matrix.</summary>
    public const int RowSum = 3;

    public const int Size = 4;
}

/// <summary>The state at one grid point. A Hermitian matrix takes four slots: xx, yy, Re xy, Im xy.</summary>
internal static class NodeRecord
{
    /// <summary>W.</summary>
    public const int Symbol = 0;

    /// <summary>G: four complex entries, row by row.</summary>
    public const int Factor = 4;

    /// <summary>X, with Im xy multiplied by k so that one matrix transforms all four entries.</summary>
    public const int Residual = 12;

    /// <summary>The Hilbert matrix times the residuals.</summary>
    public const int Transform = 16;

    // Odd, so that the points spread over all cache sets.
    public const int Size = 21;
}

/// <summary>The result for one problem.</summary>
internal static class FactorRecord
{
    /// <summary>G₀, row by row.</summary>
    public const int Factor = 0;

    /// <summary>In radians: what the last Newton step left, plus what the lack of analyticity in G suggests.</summary>
    public const int Uncertainty = 4;

    public const int Size = 5;
}
