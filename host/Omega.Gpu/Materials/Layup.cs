using Omega.Gpu.Materials;

namespace Omega.Gpu;

/// <summary>A laminate's stacking sequence.</summary>
public static class Layup
{
    /// <summary>
    /// Reads the usual notation: [45/0/-45/90]2s, [±45/0_4]s, [(+-30)2/90₂]T. A count repeats what it follows, and s
    /// adds the mirror image. A middle ply that s does not repeat has an overbar, or a backslash after it: [0/90\]s.
    /// </summary>
    /// <param name="notation">The sequence.</param>
    /// <returns>Each ply's angle in degrees, top first, for <see cref="Material.Turned"/> or <see cref="Lamina.At"/>.</returns>
    /// <exception cref="ArgumentException">The text is no layup, or has more plies than a stack may have layers.</exception>
    public static IReadOnlyList<double> Parse(string notation)
    {
        ArgumentNullException.ThrowIfNull(notation);
        return new LayupReader(notation).Read();
    }
}
