using Omega.Kernels.Elasticity;

namespace Omega.Gpu.Elasticity;

/// <summary>
/// A cracked stack as the solvers take it: the upper arm, then the lower, each listed from its free surface to the crack,
/// with moduli in units of the material's just below the crack.
/// </summary>
internal readonly ref struct Arms(ReadOnlySpan<PlaneLayer> layers, int upperLayers)
{
    public ReadOnlySpan<PlaneLayer> Layers { get; } = layers;

    public ReadOnlySpan<PlaneLayer> Upper => Layers[..upperLayers];

    public ReadOnlySpan<PlaneLayer> Lower => Layers[upperLayers..];

    /// <summary>ℓ, the distance from the crack to the nearest interface or surface.</summary>
    public double Clearance => Math.Min(Upper[^1].Thickness, Lower[^1].Thickness);

    public bool HasHalfSpace => double.IsInfinity(Lower[0].Thickness);

    public double ThinnerArm => Math.Min(Thickness(Upper), Thickness(Lower));

    /// <summary>
    /// The longest elastic length, √(ΣE′t · Σt/E′). It is the thickness of a uniform stack, and more where stiff layers
    /// shear soft ones. A half-space counts as a layer a hundred times as stiff in tension as the upper arm,
    /// because its compliance settles only linearly as k falls.
    /// </summary>
    public double Reach
    {
        get
        {
            double stiffness = 0, flexibility = 0;
            foreach ((double thickness, double modulus, _) in Layers)
            {
                double t = double.IsInfinity(thickness) ? 100 * Section.Of(Upper).Area / modulus : thickness;
                stiffness += t * modulus;
                flexibility += t / modulus;
            }

            return Math.Sqrt(stiffness * flexibility);
        }
    }

    /// <summary>
    /// Cracks layer <paramref name="cracked"/> of a top-first stack at <paramref name="within"/> below its top, which
    /// may be 0.
    /// </summary>
    public static Arms Split(ReadOnlySpan<PlaneLayer> stack, int cracked, double within, Span<PlaneLayer> layers)
    {
        double unit = stack[cracked].Modulus;
        int upper = within == 0 ? cracked : cracked + 1;
        int count = upper + stack.Length - cracked;
        for (int i = 0; i < count; i++)
        {
            int source = i < upper ? i : stack.Length - 1 - (i - upper);
            (double thickness, double modulus, double shift) = stack[source];
            double kept = source != cracked ? thickness : i < upper ? within : thickness - within;
            layers[i] = new(kept, modulus / unit, shift * unit);
        }

        return new(layers[..count], upper);
    }

    /// <summary>Writes a <see cref="LayerRecord"/> for each layer, with fields <paramref name="stride"/> apart.</summary>
    public void WriteRecords(Span<double> target, int stride, double lengthScale)
    {
        double previousShift = 0;
        for (int i = 0; i < Layers.Length; i++)
        {
            (double thickness, double modulus, double shift) = Layers[i];
            Span<double> record = target[(i * LayerRecord.Size * stride)..];

            // Kernels never meet an infinity; they treat any layer this thick as a half-space.
            record[LayerRecord.Thickness * stride] = double.MinNative(thickness * lengthScale, 1e100);
            record[LayerRecord.Modulus * stride] = modulus;
            record[LayerRecord.Flexibility * stride] = 1 / modulus;
            record[LayerRecord.ShiftJump * stride] = modulus * (shift - previousShift);
            previousShift = shift;
        }
    }

    public static double Thickness(ReadOnlySpan<PlaneLayer> arm)
    {
        double sum = 0;
        foreach (PlaneLayer layer in arm)
        {
            sum += layer.Thickness;
        }

        return sum;
    }
}
