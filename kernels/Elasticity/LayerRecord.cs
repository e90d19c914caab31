namespace Omega.Kernels.Elasticity;

/// <summary>
/// Where a layer's constants lie. A stack lists its upper arm, then its lower arm, each from the free surface
/// to the crack, with moduli in units of the cracked layer's E′.
/// </summary>
internal static class LayerRecord
{
    public const int Thickness = 0;
    public const int Modulus = 1;

    /// <summary>1/E′.</summary>
    public const int Flexibility = 2;

    /// <summary>E′ Δa, where Δa is this layer's shift ν′/E′ minus that of the layer before it.</summary>
    public const int ShiftJump = 3;

    public const int Size = 4;
}
