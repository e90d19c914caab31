using System.Numerics;
using System.Runtime.CompilerServices;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.Collocation;

/// <summary>
/// One row's trapezoid rule in τ(w) = N arctan w + 6 [arsinh((w − w₀)/a) + arsinh((w + w₀)/a)], with a = |√(w₀² + 2iℓ) − w₀|.
/// The first term follows the basis, and the second the kernels, whose singularities at ζ = ±2iℓ lie a from the pole.
/// τ is odd and τ(w₀) is a whole number of steps, so the sum is the principal value and converges exponentially.
/// </summary>
internal sealed class GradedRow
{
    private const double KernelDensity = 6;

    // However low N is, the basis is singular at w = ±i.
    private const int LeastDensity = 16;

    private readonly double root;
    private readonly double distance;
    private readonly double density;
    private readonly double[] offsets;
    private readonly double[] widths;

    /// <summary>The nodes within <paramref name="window"/>. Found outwards from the pole, none depends on it.</summary>
    public GradedRow(double root, int terms, double clearance, double window)
    {
        (this.root, density) = (root, Math.Max(terms, LeastDensity));
        distance = 2 * clearance / (Complex.Sqrt(new(root * root, 2 * clearance)) + root).Magnitude;
        double pole = -Tau(-root), steps = Math.Ceiling(pole), step = pole / steps;
        List<double> found = March(-step, steps, window);
        found.Reverse();
        found.AddRange(March(step, double.PositiveInfinity, window));
        offsets = [.. found];
        widths = new double[offsets.Length];
        for (int i = 0; i < offsets.Length; i++)
        {
            widths[i] = step / Slopes(offsets[i]).First;
        }
    }

    /// <summary>w − w₀ of each node, ascending. Unlike w, it keeps ζ's digits near the pole.</summary>
    public ReadOnlySpan<double> Offsets => offsets;

    /// <summary>h/τ′(w) of each node.</summary>
    public ReadOnlySpan<double> Widths => widths;

    /// <summary>The nodes with |ζ| below <paramref name="window"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public (int First, int Count) Within(double window)
    {
        // The nodes thin out geometrically, so few lie beyond the window, and a scan touches less memory than a bisection.
        int first = 0, end = offsets.Length;
        while (first < end && Zeta(offsets[first]) < -window)
        {
            first++;
        }

        while (end > first && Zeta(offsets[end - 1]) >= window)
        {
            end--;
        }

        return (first, end - first);
    }

    [MethodImpl(Jit.Inline)]
    private double Zeta(double offset) => offset * (offset + (2 * root));

    // Halley's iteration for each node, starting from the one before.
    private List<double> March(double step, double most, double window)
    {
        List<double> found = [];
        double offset = 0, tau = 0;
        while (found.Count < most && Math.Abs(Zeta(offset)) <= window)
        {
            double target = (found.Count + 0.5) * step, miss = target - tau;
            while (true)
            {
                (double first, double second) = Slopes(offset);
                offset += miss / (first + (0.5 * miss * second / first));
                if (!(Math.Abs(miss) > 1e-5))
                {
                    break;
                }

                miss = target - Tau(offset);
            }

            found.Add(offset);
            tau = target;
        }

        return found;
    }

    // τ(w₀ + offset) − τ(w₀), with each term's difference in a form that does not cancel.
    private double Tau(double offset)
    {
        double w = root + offset, near = offset / distance, far = (w + root) / distance, mirror = 2 * root / distance;
        double apart = near * (far + mirror) / ((far * Math.Sqrt(1 + (mirror * mirror))) + (mirror * Math.Sqrt(1 + (far * far))));
        return (density * Math.Atan(offset / (1 + (w * root)))) + (KernelDensity * (Math.Asinh(near) + Math.Asinh(apart)));
    }

    // τ′ and τ″.
    private (double First, double Second) Slopes(double offset)
    {
        double w = root + offset, sum = w + root, basis = 1 / (1 + (w * w)), squared = distance * distance;
        double near = 1 / Math.Sqrt(squared + (offset * offset)), far = 1 / Math.Sqrt(squared + (sum * sum));
        double bend = (offset * near * near * near) + (sum * far * far * far);
        return ((density * basis) + (KernelDensity * (near + far)), (-2 * density * w * basis * basis) - (KernelDensity * bend));
    }
}
