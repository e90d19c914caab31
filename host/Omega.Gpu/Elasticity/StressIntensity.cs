namespace Omega.Gpu;

/// <summary>The field at a crack tip, where σyy + iσxy = (K_I + iK_II)/√(2πx), with y pointing up.</summary>
/// <param name="KI">The opening stress intensity factor.</param>
/// <param name="KII">The shear stress intensity factor. A positive value turns the crack down.</param>
/// <param name="EnergyReleaseRate">G. Inside an isotropic layer it is (K_I² + K_II²)/E′.</param>
public readonly record struct StressIntensity(double KI, double KII, double EnergyReleaseRate)
{
    /// <summary>The tearing stress intensity factor: σyz = K_III/√(2πx), with z = x × y along the front.</summary>
    public double KIII { get; init; }

    /// <summary>The phase angle ψ = atan2(K_II, K_I), in degrees.</summary>
    public double PhaseDeg => double.RadiansToDegrees(Math.Atan2(KII, KI));
}
