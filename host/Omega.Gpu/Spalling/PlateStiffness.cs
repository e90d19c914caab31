using Omega.Gpu.Elasticity;

namespace Omega.Gpu.Spalling;

/// <summary>
/// D, the symmetric matrix from a layer's in-plane strain to its stress when its faces are free.
/// The indices 1, 2 and 3 stand for xx, zz and xz.
/// </summary>
internal readonly record struct PlateStiffness(double D11, double D22, double D33, double D12, double D13, double D23)
{
    /// <summary>
    /// The mean stress for a unit strain in both directions, which turning the layer does not change.
    /// </summary>
    public double Biaxial => ((D11 + D22) / 2) + D12;

    public static PlateStiffness operator +(PlateStiffness a, PlateStiffness b) =>
        new(a.D11 + b.D11, a.D22 + b.D22, a.D33 + b.D33, a.D12 + b.D12, a.D13 + b.D13, a.D23 + b.D23);

    public static PlateStiffness operator *(double factor, PlateStiffness d) =>
        new(factor * d.D11, factor * d.D22, factor * d.D33, factor * d.D12, factor * d.D13, factor * d.D23);

    public static InPlane operator *(PlateStiffness d, InPlane strain) => new(
        (d.D11 * strain.Xx) + (d.D12 * strain.Zz) + (d.D13 * strain.Xz),
        (d.D12 * strain.Xx) + (d.D22 * strain.Zz) + (d.D23 * strain.Xz),
        (d.D13 * strain.Xx) + (d.D23 * strain.Zz) + (d.D33 * strain.Xz));

    /// <summary>A narrow strip, and a layer of which only a plane compliance is known, act as if ν were 0.</summary>
    public static PlateStiffness Of(Layer layer, PlaneCondition plane) =>
        plane == PlaneCondition.Stress || layer.Anisotropy is { Stiffness: null } ? Isotropic(layer.PlaneModulus(plane), 0)
        : layer.Anisotropy is { Stiffness: { } stiffness } ? Condensed(stiffness)
        : Isotropic(layer.YoungsModulus, layer.PoissonsRatio);

    /// <summary>D⁻¹ σ.</summary>
    public InPlane StrainUnder(InPlane stress)
    {
        PlateStiffness cofactors = new(
            D11: (D22 * D33) - (D23 * D23),
            D22: (D11 * D33) - (D13 * D13),
            D33: (D11 * D22) - (D12 * D12),
            D12: (D13 * D23) - (D12 * D33),
            D13: (D12 * D23) - (D13 * D22),
            D23: (D12 * D13) - (D11 * D23));
        return 1 / ((D11 * cofactors.D11) + (D12 * cofactors.D12) + (D13 * cofactors.D13)) * (cofactors * stress);
    }

    private static PlateStiffness Isotropic(double e, double nu)
    {
        double direct = e / (1 - (nu * nu));
        return new(D11: direct, D22: direct, D33: e / (2 * (1 + nu)), D12: nu * direct, D13: 0, D23: 0);
    }

    // Eliminates the strains yy, yz and xy, whose stresses are zero.
    private static PlateStiffness Condensed(Stiffness stiffness)
    {
        const int Size = Stiffness.Size;
        ReadOnlySpan<int> order = [Stiffness.Xx, Stiffness.Zz, Stiffness.Xz, Stiffness.Yy, Stiffness.Yz, Stiffness.Xy];
        Span<double> c = stackalloc double[Size * Size];
        for (int entry = 0; entry < c.Length; entry++)
        {
            c[entry] = stiffness[order[entry / Size], order[entry % Size]];
        }

        for (int k = Size - 1; k >= 3; k--)
        {
            for (int i = 0; i < k; i++)
            {
                double factor = c[(i * Size) + k] / c[(k * Size) + k];
                for (int j = 0; j < k; j++)
                {
                    c[(i * Size) + j] -= factor * c[(k * Size) + j];
                }
            }
        }

        return new(D11: c[0], D22: c[Size + 1], D33: c[(2 * Size) + 2], D12: c[1], D13: c[2], D23: c[Size + 2]);
    }
}
