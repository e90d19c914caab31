namespace Omega.Gpu.Elasticity;

/// <summary>An arm whose stretching couples to shear along the front. It stretches, bends and shears, but cannot twist.</summary>
/// <param name="Stiffness">Takes (εxx, κ, γxz) to (∫σxx dy, ∫σxx y dy, ∫σxz dy), with y from the origin.</param>
/// <param name="Origin">Its height above the crack. It lies near the neutral axis, so that nothing cancels.</param>
internal readonly record struct CoupledArm(RealMatrix Stiffness, double Origin)
{
    /// <summary>The arm as a beam that carries no Q.</summary>
    public Section Section
    {
        get
        {
            RealMatrix s = Stiffness;
            RealVector stretching = s.X - (s.X.Z / s.Z.Z * s.Z), bending = s.Y - (s.Y.Z / s.Z.Z * s.Z);
            double offset = stretching.Y / stretching.X;
            return new(stretching.X, Math.Sign(Origin) * (Origin + offset), bending.Y - (offset * stretching.Y));
        }
    }

    public static CoupledArm Upper(CrackedLayers stack) => Of(stack, stack.Arms.Upper, first: 0, side: 1);

    /// <summary>For a stack with no half-space.</summary>
    public static CoupledArm Lower(CrackedLayers stack) => Of(stack, stack.Arms.Lower, stack.Arms.Upper.Length, side: -1);

    /// <summary>What the upper arm would carry of a unit P3, and of a unit M3, if the stack were not cracked.</summary>
    public static (TipLoads OfForce, TipLoads OfMoment) Shares(CrackedLayers stack, double neutralAxis)
    {
        if (stack.Arms.HasHalfSpace || stack.Support == SupportCondition.Bonded)
        {
            return default;
        }

        // A force at the neutral axis bends nothing, and neither does one on a flat support.
        RealMatrix upper = Upper(stack).About(neutralAxis), whole = upper + Lower(stack).About(neutralAxis);
        RealVector stretched = 1 / ((whole.X.X * whole.Z.Z) - (whole.X.Z * whole.X.Z)) * new RealVector(whole.Z.Z, 0, -whole.X.Z);
        RealVector bent = stack.Support == SupportCondition.Free ? whole.Inverse.Y : default;
        static TipLoads Loads(RealVector carried) => new(carried.X, carried.Y) { Q = carried.Z };
        return (Loads(upper * stretched), Loads(upper * bent));
    }

    private static CoupledArm Of(CrackedLayers stack, ReadOnlySpan<PlaneLayer> layers, int first, int side)
    {
        double origin = Section.Of(layers).Centroid, face = -origin;
        RealMatrix sum = default;
        for (int i = layers.Length - 1; i >= 0; face += layers[i--].Thickness)
        {
            RealMatrix n3 = stack.InPlaneStiffnessOf(first + i);
            double t = layers[i].Thickness, y = side * (face + (t / 2));
            RealVector bending = (y * (n3.X with { Y = y * n3.X.X })) + new RealVector(0, n3.X.X * t * t / 12, 0);
            sum += t * new RealMatrix(n3.X with { Y = bending.X }, bending, n3.Z with { Y = bending.Z });
        }

        return new(sum, side * origin);
    }

    private RealMatrix About(double height)
    {
        RealMatrix lever = RealMatrix.Plane(xx: 1, xy: 0, yx: Origin - height, yy: 1, zz: 1);
        return lever * Stiffness * lever.Transposed;
    }
}
