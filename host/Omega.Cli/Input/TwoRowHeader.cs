namespace Omega.Cli.Input;

/// <summary>A header whose upper row groups its columns: Film over Material and Thickness, then Substrate over the same.</summary>
internal static class TwoRowHeader
{
    /// <summary>The two rows as one header; null if the upper is only a title, or the lower is data.</summary>
    public static TableHeader? Join(TableHeader upper, TableHeader lower, TableSchema schema)
    {
        if (upper.Names.Skip(1).All(string.IsNullOrWhiteSpace))
        {
            return null;
        }

        string[] names = new string[Math.Max(upper.Names.Length, lower.Names.Length)];
        (string heading, int qualified) = (string.Empty, 0);
        for (int column = 0; column < names.Length; column++)
        {
            // A heading reaches to the next one. With nothing under it, or merged down, it is its column's name.
            string over = Cell(upper, column), under = Cell(lower, column);
            bool standsAlone = over.Length > 0 && (under.Length == 0 || under == over);
            heading = standsAlone ? string.Empty : over.Length > 0 ? over : heading;
            bool qualifies = heading.Length > 0 && under.Length > 0 && schema.Qualifies(heading, under);
            names[column] = standsAlone ? over : qualifies ? $"{heading} {under}" : under;
            qualified += qualifies ? 1 : 0;
        }

        TableHeader joined = new(lower.Line, lower.Separator, lower.Text, names);
        int Missing(TableHeader header) => schema.Missing(header.Keys).Count;
        bool isFuller = Missing(joined) < Math.Min(Missing(upper), Missing(lower));
        return isFuller || (qualified > 1 && Missing(joined) <= Missing(lower)) ? joined : null;
    }

    private static string Cell(TableHeader row, int column) =>
        column < row.Names.Length ? row.Names[column].Trim() : string.Empty;
}
