namespace Omega.Gpu.Spalling;

/// <summary>A layer, or a part of one, with a stress that is linear in the depth.</summary>
/// <param name="Thickness">Infinite in a half-space, which has no gradient.</param>
/// <param name="Stiffness">D.</param>
/// <param name="Top">The stress at its top.</param>
/// <param name="Gradient">The stress's rise with depth.</param>
internal readonly record struct StressedLayer(double Thickness, PlateStiffness Stiffness, InPlane Top, InPlane Gradient)
{
    public InPlane Bottom => double.IsFinite(Thickness) ? At(Thickness) : Top;

    public InPlane At(double depth) => Top + (depth * Gradient);

    public StressedLayer Above(double depth) => this with { Thickness = depth };

    public StressedLayer Below(double depth) => this with { Thickness = Thickness - depth, Top = At(depth) };

    /// <summary>Its force and moment, about a plane at this depth below its top.</summary>
    public Resultants About(double depth)
    {
        double t = Thickness;
        InPlane force = t * At(t / 2);
        return new(force, (((t / 2) - depth) * force) + (t * t * t / 12 * Gradient));
    }
}

/// <summary>∫σ dζ and ∫σ ζ dζ, where ζ is the depth below some plane.</summary>
internal readonly record struct Resultants(InPlane Force, InPlane Moment)
{
    public static Resultants operator +(Resultants a, Resultants b) => new(a.Force + b.Force, a.Moment + b.Moment);

    public static Resultants operator -(Resultants a) => new(-1 * a.Force, -1 * a.Moment);

    /// <summary>The same, about a plane that lies this much deeper.</summary>
    public Resultants Lowered(double distance) => this with { Moment = Moment - (distance * Force) };
}
