using Omega.Gpu.Elasticity;
using Omega.Kernels.Symbols;

namespace Omega.Gpu.WienerHopf;

/// <summary>What a laminate's materials alone decide. Stacks that differ only in their thicknesses share one.</summary>
internal sealed class Plies
{
    private readonly CrackedLayers first;
    private readonly double[] rows;

    // max(S22, S66/2, S11 max|m ± δ|²/2) of each layer.
    private readonly double[] flexibilities;

    public Plies(CrackedLayers stack)
    {
        first = stack;
        int layers = stack.Arms.Layers.Length, upperLayers = stack.Arms.Upper.Length;
        rows = new double[layers * PlyRows.Count];
        flexibilities = new double[layers];
        for (int i = 0; i < layers; i++)
        {
            bool isUpper = i < upperLayers;
            PlaneCompliance s = isUpper ? stack.ComplianceOf(i).Mirrored : stack.ComplianceOf(i);
            HalfSpace waves = HalfSpace.Of(s);
            PlyConstants.Write(s, waves, isSupported: !isUpper && stack.Support != SupportCondition.Free, rows.AsSpan(i * PlyRows.Count));

            double rate = waves.FastestChange;
            flexibilities[i] = Math.Max(s.S22, Math.Max(s.S66, s.S11 * rate * rate) / 2);
            Ringing = Math.Max(Ringing, Math.Abs(waves.Split.Imaginary) / waves.SlowestDecay);
            (Above, Below) = (isUpper ? waves : Above, waves);
        }

        Tip = TipCompliance.Between(Above.Compliance, Below.Compliance);
    }

    /// <summary>The <see cref="PlyRows"/> of each layer, but for its thickness.</summary>
    public ReadOnlySpan<double> Rows => rows;

    /// <summary>The material that touches the crack from above, mirrored.</summary>
    public HalfSpace Above { get; }

    public HalfSpace Below { get; }

    public TipCompliance Tip { get; }

    /// <summary>The largest |Im δ| / Re(m − δ) of any layer: how far its fields oscillate as they decay.</summary>
    public double Ringing { get; }

    public bool AreThoseOf(CrackedLayers stack)
    {
        Arms arms = stack.Arms;
        bool isSame = stack.Support == first.Support
            && arms.Layers.Length == first.Arms.Layers.Length
            && arms.Upper.Length == first.Arms.Upper.Length;
        for (int i = 0; isSame && i < flexibilities.Length; i++)
        {
            isSame = stack.ComplianceOf(i) == first.ComplianceOf(i);
        }

        return isSame;
    }

    /// <summary>H, the longest elastic length. A half-space counts as a layer a hundred times as stiff as the upper arm.</summary>
    public double Reach(CrackedLayers stack, double upperArea)
    {
        ReadOnlySpan<PlaneLayer> layers = stack.Arms.Layers;
        double stiffness = 0, flexibility = 0;
        for (int i = 0; i < layers.Length; i++)
        {
            (double thickness, double modulus, _) = layers[i];
            double t = double.IsInfinity(thickness) ? 100 * upperArea / modulus : thickness;
            stiffness += t * modulus;
            flexibility += t * flexibilities[i];
        }

        return Math.Sqrt(stiffness * flexibility);
    }
}
