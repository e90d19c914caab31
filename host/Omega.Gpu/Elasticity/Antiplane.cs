namespace Omega.Gpu.Elasticity;

/// <summary>Tearing in a stack with a mirror plane. It couples to nothing there, so beam theory gives all of it.</summary>
/// <param name="Compliance">G/K_III², with moduli in the units of <see cref="Arms"/>.</param>
/// <param name="Intensity">K_III under a unit Q.</param>
internal readonly record struct Antiplane(double Compliance, double Intensity)
{
    /// <exception cref="ArgumentException">The stack says nothing of its stiffness along the front.</exception>
    public static Antiplane Of(CrackedLayers stack)
    {
        if (stack.TearingProblem is { } problem)
        {
            throw new ArgumentException($"Q must be 0: {problem}");
        }

        // Each arm's ∫ σxz/γxz dy.
        Arms arms = stack.Arms;
        double upper = 0, lower = stack.Support == SupportCondition.Bonded ? double.PositiveInfinity : 0;
        for (int i = 0; i < arms.Layers.Length; i++)
        {
            (i < arms.Upper.Length ? ref upper : ref lower) += arms.Layers[i].Thickness * stack.InPlaneStiffnessOf(i).Z.Z;
        }

        double above = stack.StrohOf(arms.Upper.Length - 1).Compliance.Re.Z.Z;
        double compliance = (above + stack.StrohOf(arms.Layers.Length - 1).Compliance.Re.Z.Z) / 4;
        return new(compliance, Math.Sqrt(((1 / upper) + (1 / lower)) / (2 * compliance)));
    }
}
