using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

/// <summary>A film on a cracked substrate, in the notation of Suo and Hutchinson. Lengths are in film thicknesses.</summary>
/// <param name="Alpha">Dundurs' α, the mismatch in plane modulus; positive for a film stiffer than the substrate.</param>
/// <param name="Beta">Dundurs' β, from (α − 1)/4 to (α + 1)/4.</param>
/// <param name="Lambda0">λ0, the substrate's thickness; <see cref="double.PositiveInfinity"/> for a half-space.</param>
/// <param name="Lambda">λ, the crack's depth below the interface; 0 for a crack on it.</param>
public readonly record struct CrackCase(double Alpha, double Beta, double Lambda0, double Lambda)
{
    internal const int UpperLayers = 2;
    internal const int Layers = 3;

    /// <summary>Beyond this times 1 + λ + Σ, a finite substrate changes ω by less than round-off.</summary>
    internal const double HalfSpace = 1e10;

    /// <summary>Σ = (1 + α)/(1 − α), the film's plane modulus over the substrate's.</summary>
    public double Sigma => (1 + Alpha) / (1 - Alpha);

    internal bool IsOnInterface => Lambda == 0;

    /// <summary>The case of two real materials.</summary>
    /// <param name="film">The film.</param>
    /// <param name="substrate">The substrate, in the same units.</param>
    /// <param name="depth">The crack's depth below the interface, in the unit of the thicknesses.</param>
    /// <param name="plane">Plane strain or plane stress.</param>
    /// <returns>The case. Its range is checked when it is solved.</returns>
    /// <exception cref="ArgumentException">A layer is anisotropic.</exception>
    public static CrackCase FromMaterials(
        Layer film, Layer substrate, double depth, PlaneCondition plane = PlaneCondition.Strain)
    {
        if ((film.Anisotropy ?? substrate.Anisotropy) is not null)
        {
            throw new ArgumentException("alpha and beta describe isotropic layers only; solve anisotropic ones as CrackedLayers");
        }

        PlaneLayer top = PlaneLayer.From(film, plane), bottom = PlaneLayer.From(substrate, plane);
        double alpha = (top.Modulus - bottom.Modulus) / (top.Modulus + bottom.Modulus);
        double beta = (alpha / 2) + ((top.Shift - bottom.Shift) * bottom.Modulus * (1 + alpha) / 4);
        return new(alpha, beta, substrate.Thickness / film.Thickness, depth / film.Thickness);
    }

    /// <summary>Why a method would refuse this case.</summary>
    /// <param name="method">The method.</param>
    /// <returns>One line on what is wrong, or null.</returns>
    public string? Problem(SolveMethod method) => CaseRange.Problem(this, method);

    /// <summary>Writes the layers into <paramref name="layers"/>, which has room for <see cref="Layers"/>.</summary>
    internal Arms ToArms(Span<PlaneLayer> layers)
    {
        // So thick a substrate would only lengthen the grid.
        bool halfSpace = Lambda0 > HalfSpace * (1 + Lambda + Sigma);
        layers[0] = new(1, Sigma, 2 * ((2 * Beta) - Alpha) / (1 + Alpha));
        layers[1] = new(Lambda, 1, 0);
        layers[2] = new(halfSpace ? double.PositiveInfinity : Lambda0 - Lambda, 1, 0);
        return new(layers[..Layers], UpperLayers);
    }
}
