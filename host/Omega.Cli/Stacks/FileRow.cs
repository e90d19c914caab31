using static Omega.Cli.Stacks.LayerProperty;

namespace Omega.Cli.Stacks;

/// <summary>A table gives every layer the same columns, so a row may hold values that its material has no use for.</summary>
internal static class FileRow
{
    /// <summary>Takes such values out of a layer. Returns a warning for each that could have mattered.</summary>
    public static List<string> DropUnusable(Given row)
    {
        List<string> warnings = [];
        void Drop(Property[] properties, string reason)
        {
            Property[] said = Array.FindAll(properties, property => row.Has(property) && row.Text(property) != "0");
            if (said.Length > 0)
            {
                warnings.Add($"{row.Place}: {Names(said)} is not used, since {reason}");
            }

            Array.ForEach(properties, row.Remove);
        }

        if (!PlyConstants.Any(row.Has))
        {
            Drop([PlyAngle], "the layer is no ply");
        }

        if (!row.Has(OffcutAngle) || !row.Has(Toward))
        {
            Drop([OffcutAngle, Toward], "an offcut needs both its angle and the column 'toward'");
        }

        return warnings;
    }

    /// <summary>A row with both E and nu may carry a crystal's constants for reference. Returns the warning, if it does.</summary>
    public static string? KeepIsotropic(Given row)
    {
        Property[] others = [.. OfCrystal.Concat(OfPly).Concat(OfCompliance).Where(row.Has)];
        if (others.Length == 0 || row.Has(Along) || !OfIsotropic.All(row.Has))
        {
            return null;
        }

        Array.ForEach(others, row.Remove);
        return $"{row.Place}: E and nu are used, and not {Names(others)}; empty E and nu to make the layer anisotropic";
    }

    private static string Names(Property[] properties) => string.Join(", ", properties.Select(property => property.Name));
}
