namespace Omega.Gpu;

/// <summary>One of the real directions of a crystal that a <see cref="Wafer"/> takes as isotropic.</summary>
/// <param name="Indices">The direction in which the crack runs.</param>
/// <param name="Name">The same as people type it.</param>
public sealed record MainDirection(MillerIndices Indices, string Name)
{
    /// <summary>
    /// A direction as people type it. On a cube face, where equivalent ones all agree, that is 100 or 110.
    /// </summary>
    /// <param name="direction">The direction.</param>
    /// <param name="material">The crystal that it lies in.</param>
    /// <returns>Its name.</returns>
    public static string NameOf(MillerIndices direction, Material material)
    {
        static string Family(MillerIndices? indices) =>
            string.Concat($"{indices}".Where(char.IsAsciiDigit).OrderDescending());

        return material.Offcut is null && Family(material.Surface) == "100" && Family(direction) is "100" or "110"
            ? Family(direction)
            : direction.ToString();
    }

    /// <summary>Those of the layer that is to crack; none if it is no crystal, or already has a direction.</summary>
    internal static MainDirection[] Of(Wafer wafer) => wafer.Layers[wafer.CrackedLayer].Material is { Anisotropy: null } cut
        ? [.. cut.MainDirections.Select(direction => new MainDirection(direction, NameOf(direction, cut)))]
        : [];

    /// <summary>The wafer with the real crystal in place of its stand-in.</summary>
    internal Wafer Orient(Wafer wafer)
    {
        WaferLayer layer = wafer.Layers[wafer.CrackedLayer];
        return wafer.WithLayer(wafer.CrackedLayer, layer with { Material = layer.Material.Along(Indices.ToString()) });
    }

    internal ModelWarning LeftOut(string problem) =>
        new(ModelWarningKind.Unsolved, $"the crystal along={Name} is left out: {problem}");
}
