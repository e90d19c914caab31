namespace Omega.Gpu;

/// <summary>
/// How the uncracked stack relaxes its deposited stresses. Thermal stresses always relax as in a plate.
/// </summary>
public enum UncrackedCondition
{
    /// <summary>It stretches and bends only along the crack's path, as in Suo and Hutchinson's model.</summary>
    PlaneStrain,

    /// <summary>It stretches and bends in both directions of its plane, as a whole wafer does.</summary>
    Plate,
}
