namespace Omega.Gpu;

/// <summary>How far a wafer is cut off its nominal plane.</summary>
/// <param name="AngleDeg">The angle between the wafer's normal and the plane's, up to 45°.</param>
/// <param name="Toward">
/// The direction toward which the wafer's normal leans. If it does not lie in the plane, a cubic crystal takes an
/// equivalent plane that holds it. Where there is none, as for 111 on (100), the normal leans toward it as it is.
/// </param>
public sealed record Offcut(double AngleDeg, MillerIndices Toward);
