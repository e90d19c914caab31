namespace Omega.Gpu.Elasticity;

/// <summary>What the two materials that touch a crack say of the field at its tip: Tᵀ c(∞) T = I − i tanh(πε) J.</summary>
internal sealed class TipCompliance
{
    // Less than this of tanh πε is round-off.
    private const double LeastOscillation = 1e-15;

    // G = |weights · K|².
    private readonly RealMatrix weights;

    private TipCompliance(RealMatrix root, double tanh, bool hasTearing)
    {
        Epsilon = Math.Abs(tanh) < LeastOscillation ? 0 : Math.Atanh(tanh) / Math.PI;
        (Root, Basis, Cosh) = (root, root.Inverse, Epsilon == 0 ? 1 : Math.Cosh(Math.PI * Epsilon));
        weights = RealMatrix.Diagonal(0.5 / Cosh, 0.5 / Cosh, hasTearing ? 0.5 : 0) * root;

        // Of a 2×2 matrix, |A| |A⁻¹| in Frobenius's norm is cond + 1/cond. With three rows, less 1, it is at least that.
        double sum = hasTearing
            ? (weights.Norm * weights.Inverse.Norm) - 1
            : (root.X.Dot(root.X) + root.Y.Dot(root.Y)) / root.Determinant;
        Distortion = (sum / 2) + Math.Sqrt(Math.Max(0, (sum * sum / 4) - 1));
    }

    /// <summary>Inside an isotropic material with E′ = 1.</summary>
    public static TipCompliance Isotropic { get; } = new(RealMatrix.Diagonal(2, 2, 1), tanh: 0, hasTearing: false);

    public double Epsilon { get; }

    /// <summary>cosh πε.</summary>
    public double Cosh { get; }

    /// <summary>T.</summary>
    public RealMatrix Basis { get; }

    /// <summary>T⁻¹.</summary>
    public RealMatrix Root { get; }

    /// <summary>The most by which K's relative error can exceed that in the norm of energy.</summary>
    public double Distortion { get; }

    /// <summary>From Z⁻¹ of the mirrored material above and of that below, as matrices of order 2 or 3.</summary>
    public static TipCompliance Between(in ComplexMatrix above, in ComplexMatrix below, int order, bool isOnInterface) =>
        Of(new(above.Re.Mirrored + below.Re, isOnInterface ? above.Im.Mirrored + below.Im : default), order);

    /// <summary>From c(∞). With two components ε has a sign, and K_III carries no energy here.</summary>
    public static TipCompliance Of(in ComplexMatrix far, int order)
    {
        // Any T with Tᵀ Re c T = I serves. A lower triangular one keeps a moment along y, as in an isotropic stack.
        RealMatrix d = far.Re;
        RealVector z = order == 2 ? new(0, 0, 1) : 1 / Math.Sqrt(d.Z.Z) * d.Z;
        RealVector y = (d.Y - (z.Y * z)) with { Z = 0 };
        y = 1 / Math.Sqrt(y.Y) * y;
        RealMatrix root = new(new(Math.Sqrt(d.X.X - (y.X * y.X) - (z.X * z.X)), 0, 0), y, z);

        // The axis of the skew matrix −Tᵀ Im c T.
        RealVector axis = -1 / root.Determinant * (root * new RealVector(far.Im.Y.Z, far.Im.Z.X, far.Im.X.Y));
        if (order == 2 || axis.Length < LeastOscillation)
        {
            return new(root, axis.Z, hasTearing: order == 3);
        }

        RealVector third = axis.Normalised();
        RealVector first = third.Cross(Math.Abs(third.Y) < 0.5 ? new(0, 1, 0) : new(1, 0, 0)).Normalised();
        return new(new RealMatrix(first, third.Cross(first), third) * root, axis.Length, hasTearing: true);
    }

    /// <summary>The bilinear form that is G where both vectors are K.</summary>
    public double Mutual(RealVector a, RealVector b) => (weights * a).Dot(weights * b);

    /// <summary>T Rot(ε ln ratio) T⁻¹, which takes K to a reference length <paramref name="ratio"/> times as long.</summary>
    public RealMatrix Moving(double ratio) =>
        Epsilon == 0 ? RealMatrix.Identity : Basis * RealMatrix.Rotation(Epsilon * Math.Log(ratio)) * Root;
}
