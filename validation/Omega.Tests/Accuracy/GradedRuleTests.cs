using Omega.Gpu.Collocation;
using Omega.Kernels.Collocation;

namespace Omega.Tests.Accuracy;

/// <summary>The graded trapezoid rule, from the row nearest the tip to the farthest.</summary>
public sealed class GradedRuleTests
{
    // The most that a table can hold, in units of ℓ.
    private const double WidestWindow = 4.2e6;

    public static MatrixTheoryData<int, double> Rules => new([2, 16, 72, 256], [1e-4, 0.1, 30]);

    // The principal value of ∫ 4ℓ² dw / (ζ (ζ² + 4ℓ²)), with ζ = w² − w₀², is −(π/2) Re (−w₀² − 2iℓ)^(−1/2).
    [Theory]
    [MemberData(nameof(Rules))]
    public void ItGivesAPrincipalValueToRoundOff(int terms, double clearance)
    {
        double[] points = Gpu.Collocation.Rules.Points(terms);
        for (int i = 0; i < terms; i++)
        {
            double root = Gpu.Collocation.Rules.Root(points, terms, i), sum = 0, size = 0;
            GradedRow row = new(root, terms, clearance, WidestWindow * clearance);
            for (int j = 0; j < row.Offsets.Length; j++)
            {
                double zeta = row.Offsets[j] * (row.Offsets[j] + (2 * root));
                double term = row.Widths[j] / (zeta * (1 + Math.Pow(zeta / (2 * clearance), 2)));
                (sum, size) = (sum + term, size + Math.Abs(term));
            }

            double exact = -Math.PI / 2 * (1 / System.Numerics.Complex.Sqrt(new(-root * root, -2 * clearance))).Real;
            Solve.Near(exact, sum, 1e-11 * size, root);
            Assert.InRange(2 * row.Offsets.Length * terms, 1, SystemBuilder.SizeOfCase(terms) - RowLayout.SystemSize(terms));
        }
    }

    // So a result cannot depend on which case first asked for the rule.
    [Theory]
    [InlineData(0.02)]
    [InlineData(40)]
    public void AWiderRuleHoldsTheSameNodes(double root)
    {
        GradedRow narrow = new(root, 56, 0.5, window: 30), wide = new(root, 56, 0.5, window: 3000);
        Assert.Equal(Nodes(narrow), Nodes(wide));
        Assert.InRange(Nodes(narrow).Length, 30, 200);

        static (double, double)[] Nodes(GradedRow row)
        {
            (int first, int count) = row.Within(30);
            return [.. row.Offsets.Slice(first, count).ToArray().Zip(row.Widths.Slice(first, count).ToArray())];
        }
    }
}
