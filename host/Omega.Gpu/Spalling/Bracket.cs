namespace Omega.Gpu.Spalling;

/// <summary>The Anderson-Björck method on the phase of K, which keeps a root of K_II between two depths.</summary>
internal sealed class Bracket(double above, double phaseAbove, double below, double phaseBelow)
{
    /// <summary>The phase is itself known only to the solver's tolerance.</summary>
    public const double PhaseResolution = SpallSolver.ToleranceDeg * Math.PI / 180 / 10;

    private const double DepthResolution = 1e-9;

    // Depths are tried on a lattice this fine, so that brackets which differ by round-off share their solves.
    private const double Lattice = 1.0 / (1L << 36);

    private readonly double top = above, width = below - above;
    private double otherDepth = above;
    private double otherPhase = phaseAbove;
    private double depth = below;
    private double phase = phaseBelow;

    public double NextDepth => top + (Math.Round((Secant - top) / (Lattice * width)) * Lattice * width);

    public bool IsSettled => Math.Abs(phase) < PhaseResolution || Math.Abs(depth - otherDepth) < DepthResolution * width;

    private double Secant => depth - (phase * (depth - otherDepth) / (phase - otherPhase));

    public void Narrow(double nextDepth, double nextPhase)
    {
        if (nextPhase * phase <= 0)
        {
            (otherDepth, otherPhase) = (depth, phase);
        }
        else
        {
            double shrink = 1 - (nextPhase / phase);
            otherPhase *= shrink > 0 ? shrink : 0.5;
        }

        (depth, phase) = (nextDepth, nextPhase);
    }
}
