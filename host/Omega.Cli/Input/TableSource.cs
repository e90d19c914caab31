namespace Omega.Cli.Input;

/// <summary>Where a table is, as the user said it.</summary>
/// <param name="Path">The file, or <c>-</c> for standard input.</param>
/// <param name="Encoding">A text file's code page.</param>
/// <param name="Sheet">A workbook's sheet.</param>
internal sealed record TableSource(string Path, string? Encoding = null, string? Sheet = null)
{
    /// <summary>Refuses an option that this kind of file has no use for.</summary>
    public void RequireFit(InputFile file)
    {
        if (Sheet is not null && file.Kind != FileKind.Workbook)
        {
            throw new InputException($"--sheet is for a workbook, and {file.Name} is not one");
        }

        if (Encoding is not null && file.Kind != FileKind.Text)
        {
            throw new InputException($"--encoding is for a text file, and {file.Name} is not one");
        }
    }
}
