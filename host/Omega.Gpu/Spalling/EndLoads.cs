namespace Omega.Gpu.Spalling;

/// <summary>The applied loads that the uncracked stack carries at the tip's section, per unit width.</summary>
/// <param name="P3">The force that compresses it at its neutral axis, and so does not bend it.</param>
/// <param name="M3">The moment that makes its top concave.</param>
internal readonly record struct EndLoads(double P3, double M3)
{
    /// <summary>Adds their stresses to the layers, and returns the curvature that they add.</summary>
    public double AddTo(Span<StressedLayer> layers, SupportCondition support)
    {
        FreeParts free = FreeParts.PlaneStrain.On(support);
        if (P3 != 0)
        {
            Lamination.Load(layers, free & FreeParts.Strains, new(new(-P3, 0, 0), default), depth: null);
        }

        return M3 == 0 ? 0 : Lamination.Load(layers, free, new(default, new(M3, 0, 0)), depth: null).Xx;
    }
}
