namespace Omega.Gpu.Elasticity;

/// <summary>Layers as a beam: ∫E′ dy, the neutral axis's distance from the last layer's far face, and ∫E′y² dy about that axis.</summary>
internal readonly record struct Section(double Area, double Centroid, double Inertia)
{
    public static Section Of(ReadOnlySpan<PlaneLayer> layers)
    {
        // Merging one layer at a time, by the parallel-axis rule, adds only positive terms.
        double area = 0, centroid = 0, inertia = 0;
        foreach ((double t, double modulus, _) in layers)
        {
            if (double.IsInfinity(t))
            {
                return new(t, t, t);
            }

            double own = modulus * t, gap = centroid + (t / 2), share = area / (area + own);
            inertia += own * ((t * t * (1.0 / 12)) + (share * gap * gap));
            centroid = (t / 2) + (share * gap);
            area += own;
        }

        return new(area, centroid, inertia);
    }
}
