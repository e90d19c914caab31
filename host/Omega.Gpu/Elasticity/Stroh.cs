using System.Numerics;

namespace Omega.Gpu.Elasticity;

/// <summary>
/// A material as a field with three components meets it. For fields in e^(−ikx), the displacements X and the tractions
/// over k, Y, have the derivative [[−i N1, N2], [N3, −i N1ᵀ]] (X; Y) in ky.
/// </summary>
internal sealed record Stroh
{
    // The iteration halves a rate that is far from 1, and then doubles its digits.
    private const int MaxSteps = 60;

    private Stroh(RealMatrix n1, RealMatrix n2, RealMatrix n3, ComplexMatrix compliance) =>
        (N1, N2, N3, Compliance) = (n1, n2, n3, compliance);

    public RealMatrix N1 { get; private init; }

    public RealMatrix N2 { get; private init; }

    /// <summary>It takes (εxx, 0, γxz) to (σxx, 0, σxz) where the layer's faces are free.</summary>
    public RealMatrix N3 { get; private init; }

    /// <summary>Z⁻¹, which takes Y to X on a half-space below.</summary>
    public ComplexMatrix Compliance { get; private init; }

    /// <summary>The least real part of the rates at which its three fields decay.</summary>
    public double SlowestDecay { get; private init; } = 1;

    /// <summary>The rates' largest magnitude.</summary>
    public double FastestChange { get; private init; } = 1;

    /// <summary>How far the fields oscillate against each other as they decay.</summary>
    public double Ringing { get; private init; }

    /// <summary>The same material upside down.</summary>
    public Stroh Mirrored => this with
    {
        N1 = -N1.Mirrored,
        N2 = N2.Mirrored,
        Compliance = new(Compliance.Re.Mirrored, -Compliance.Im.Mirrored),
    };

    /// <summary>A closed form, which holds for an incompressible material too.</summary>
    public static Stroh Isotropic(PlaneLayer layer)
    {
        (double modulus, double shear, double ratio) = (layer.Modulus, layer.ShearModulus, layer.Shift * layer.Modulus);
        return new(
            n1: RealMatrix.Plane(xx: 0, xy: -1, yx: -ratio, yy: 0, zz: 0),
            n2: RealMatrix.Diagonal(1 / shear, (1 - (ratio * ratio)) / modulus, 1 / shear),
            n3: RealMatrix.Diagonal(modulus, 0, shear),
            new(RealMatrix.Diagonal(2 / modulus, 2 / modulus, 1 / shear), (1 - ratio) / modulus * RealMatrix.QuarterTurn));
    }

    /// <summary>N1 = −T⁻¹Rᵀ, N2 = T⁻¹ and N3 = Q − R T⁻¹Rᵀ.</summary>
    public static Stroh Of(Stiffness c)
    {
        // The stresses on a plane normal to x, and on one normal to y.
        int[] a = [Stiffness.Xx, Stiffness.Xy, Stiffness.Xz], b = [Stiffness.Xy, Stiffness.Yy, Stiffness.Yz];
        double unit = c[Stiffness.Xx, Stiffness.Xx];
        RealVector Row(int row, int[] columns) => 1 / unit * new RealVector(c[row, columns[0]], c[row, columns[1]], c[row, columns[2]]);
        RealMatrix Block(int[] rows, int[] columns) => new(Row(rows[0], columns), Row(rows[1], columns), Row(rows[2], columns));
        RealMatrix r = Block(a, b), n2 = Block(b, b).Inverse, n1 = -(n2 * r.Transposed), n3 = Block(a, a) + (r * n1);

        // Round-off in these entries would swamp a thin arm's bending stiffness.
        n1 = new(n1.X with { Y = -1 }, n1.Y with { Y = 0 }, n1.Z with { Y = 0 });
        n3 = new(n3.X with { Y = 0 }, default, new(n3.X.Z, 0, n3.Z.Z));

        ComplexMatrix compliance = HalfSpaceCompliance(n1, n2, n3);
        Complex[] rates = new Decay(n1, n2, compliance.Inverse).Rates();
        double slowest = rates.Min(rate => rate.Real);
        return new Stroh(n1, n2, n3, compliance).InUnitsOf(1 / unit) with
        {
            SlowestDecay = slowest,
            FastestChange = rates.Max(rate => rate.Magnitude),
            Ringing = (rates.Max(rate => rate.Imaginary) - rates.Min(rate => rate.Imaginary)) / (2 * slowest),
        };
    }

    public Stroh InUnitsOf(double modulus) => this with
    {
        N2 = modulus * N2,
        N3 = 1 / modulus * N3,
        Compliance = new(modulus * Compliance.Re, modulus * Compliance.Im),
    };

    // M ← (M − M⁻¹)/2 takes M = [[N1, N2], [−N3, N1ᵀ]] to Barnett and Lothe's [[S, H], [−L, Sᵀ]], and Z⁻¹ = (I − iS) L⁻¹.
    // It needs no eigenvectors, which a material with equal rates lacks.
    private static ComplexMatrix HalfSpaceCompliance(RealMatrix s, RealMatrix h, RealMatrix l)
    {
        double change = double.PositiveInfinity;
        for (int step = 0; step < MaxSteps && change > 1e-10; step++)
        {
            // M⁻¹ by blocks, about H.
            RealMatrix t = h.Inverse, ts = t * s, schur = (l + (s.Transposed * ts)).Inverse, corner = schur * ts.Transposed;
            RealMatrix next = 0.5 * (l + t - (ts * corner));
            change = ((next - l).Norm / next.Norm) + ((schur - h).Norm / h.Norm);
            (s, h, l) = (0.5 * (s - corner), 0.5 * (h + schur), next);
        }

        RealMatrix real = l.Inverse, skew = s * real;
        return new(0.5 * (real + real.Transposed), 0.5 * (skew.Transposed - skew));
    }
}
