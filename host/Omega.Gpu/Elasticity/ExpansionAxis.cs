namespace Omega.Gpu.Elasticity;

/// <summary>The axis along which a material expands otherwise than across it: a ply's fibres, or a crystal's c.</summary>
/// <param name="Direction">A unit vector, in the crack's axes.</param>
/// <param name="HasFirstFigure">Whether the first of two expansions is along it, as in a ply, and not across it.</param>
internal readonly record struct ExpansionAxis(RealVector Direction, bool HasFirstFigure)
{
    /// <summary>Whether the second expansion counts in the stack's plane. An offcut of under 13° does not make it.</summary>
    public bool NeedsSecondFigure => HasFirstFigure || Direction.Y * Direction.Y < 0.95;

    /// <summary>εxx, εzz and γxz of the tensor across · I + (along − across) n nᵀ.</summary>
    public (double Xx, double Zz, double Xz) InPlane(double first, double second)
    {
        (double along, double across) = HasFirstFigure ? (first, second) : (second, first);
        (double x, double z, double excess) = (Direction.X, Direction.Z, along - across);
        return (across + (excess * x * x), across + (excess * z * z), 2 * excess * x * z);
    }
}
