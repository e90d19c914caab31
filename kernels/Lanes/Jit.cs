namespace Omega.Kernels.Lanes;

/// <summary>How the native path is compiled. ILGPU inlines everything whatever these say.</summary>
internal static class Jit
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// A unit of native code. Unoptimised lane code is far too slow to tier up from, and the JIT stops
    /// inlining after a few hundred lane operations, so each of these methods has to stay below that.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
}
