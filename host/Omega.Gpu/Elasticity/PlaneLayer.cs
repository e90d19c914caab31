namespace Omega.Gpu.Elasticity;

/// <summary>All that a plane problem knows of a layer: its thickness, its plane modulus E′ and its shift ν′/E′.</summary>
internal readonly record struct PlaneLayer(double Thickness, double Modulus, double Shift)
{
    public static PlaneLayer From(Layer layer, PlaneCondition plane)
    {
        (double thickness, double e, double nu) = layer;
        return plane switch
        {
            PlaneCondition.Strain => new(thickness, e / (1 - (nu * nu)), nu * (1 + nu) / e),
            PlaneCondition.Stress => new(thickness, e, nu / e),
            _ => throw new ArgumentOutOfRangeException(nameof(plane)),
        };
    }
}
