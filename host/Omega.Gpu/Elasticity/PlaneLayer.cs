namespace Omega.Gpu.Elasticity;

/// <summary>A layer's thickness, plane modulus E′ and shift ν′/E′: all that a plane problem knows of an isotropic one.</summary>
internal readonly record struct PlaneLayer(double Thickness, double Modulus, double Shift)
{
    /// <summary>μ, if the layer is isotropic.</summary>
    public double ShearModulus => Modulus / (2 * (1 + (Shift * Modulus)));

    public static PlaneLayer From(Layer layer, PlaneCondition plane)
    {
        (double thickness, double e, double nu) = layer;
        if (layer.Anisotropy is { } material)
        {
            PlaneCompliance compliance = material.Compliance(plane);
            return new(thickness, 1 / compliance.S11, -compliance.S12);
        }

        return plane switch
        {
            PlaneCondition.Strain => new(thickness, e / (1 - (nu * nu)), nu * (1 + nu) / e),
            PlaneCondition.Stress => new(thickness, e, nu / e),
            _ => throw new ArgumentOutOfRangeException(nameof(plane)),
        };
    }
}
