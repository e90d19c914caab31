using Omega.Gpu.Elasticity;
using Omega.Kernels.Symbols;

namespace Omega.Gpu.WienerHopf;

/// <summary>What the host needs of a layer's material.</summary>
/// <param name="Compliance">Z⁻¹.</param>
/// <param name="Stiffness">How it resists stretching.</param>
/// <param name="Flexibility">How it gives way across its thickness.</param>
/// <param name="SlowestDecay">The least rate at which a field decays across it, over the wavenumber.</param>
/// <param name="Ringing">How far its fields oscillate as they decay.</param>
internal readonly record struct PlyTraits(
    ComplexMatrix Compliance, double Stiffness, double Flexibility, double SlowestDecay, double Ringing);

/// <summary>What a laminate's materials alone decide. Stacks that differ only in their thicknesses share one.</summary>
internal sealed class Plies
{
    private readonly CrackedLayers first;
    private readonly double[] rows;
    private readonly (double Stiffness, double Flexibility)[] moduli;

    public Plies(CrackedLayers stack)
    {
        int layers = stack.Arms.Layers.Length, upperLayers = stack.Arms.Upper.Length;
        (first, RowsEach) = (stack, stack.HasMirrorPlane ? PlyRows.Count : CoupledPlyRows.Count);
        rows = new double[layers * RowsEach];
        moduli = new (double, double)[layers];
        PlyTraits above = default, below = default;
        for (int i = 0; i < layers; i++)
        {
            below = Write(i, isUpper: i < upperLayers, rows.AsSpan(i * RowsEach));
            above = i < upperLayers ? below : above;
            moduli[i] = (below.Stiffness, below.Flexibility);
            Ringing = Math.Max(Ringing, below.Ringing);
        }

        (DecayAbove, DecayBelow) = (above.SlowestDecay, below.SlowestDecay);
        Tip = TipCompliance.Between(above.Compliance, below.Compliance, stack.Components, stack.IsOnInterface);
    }

    /// <summary>The <see cref="PlyRows"/> or <see cref="CoupledPlyRows"/> of each layer, but for its thickness.</summary>
    public ReadOnlySpan<double> Rows => rows;

    public int RowsEach { get; }

    /// <summary>The slowest decay in the material that touches the crack from above.</summary>
    public double DecayAbove { get; }

    public double DecayBelow { get; }

    public TipCompliance Tip { get; }

    /// <summary>The largest of any layer.</summary>
    public double Ringing { get; }

    public bool AreThoseOf(CrackedLayers stack) => stack.Support == first.Support && stack.HasMaterialsOf(first);

    /// <summary>H, the longest elastic length. A half-space counts as a layer a hundred times as stiff as the upper arm.</summary>
    public double Reach(CrackedLayers stack)
    {
        // The upper arm comes first, and a half-space next.
        ReadOnlySpan<PlaneLayer> layers = stack.Arms.Layers;
        double stiffness = 0, flexibility = 0;
        for (int i = 0; i < layers.Length; i++)
        {
            double t = double.IsInfinity(layers[i].Thickness) ? 100 * stiffness / moduli[i].Stiffness : layers[i].Thickness;
            stiffness += t * moduli[i].Stiffness;
            flexibility += t * moduli[i].Flexibility;
        }

        return Math.Sqrt(stiffness * flexibility);
    }

    // The upper arm is mirrored.
    private PlyTraits Write(int index, bool isUpper, Span<double> record)
    {
        bool isSupported = !isUpper && first.Support != SupportCondition.Free;
        return first.HasMirrorPlane
            ? PlyConstants.Write(isUpper ? first.ComplianceOf(index).Mirrored : first.ComplianceOf(index), isSupported, record)
            : CoupledPlyConstants.Write(isUpper ? first.StrohOf(index).Mirrored : first.StrohOf(index), isSupported, record);
    }
}
