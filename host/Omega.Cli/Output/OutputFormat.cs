namespace Omega.Cli.Output;

internal enum OutputFormat
{
    Table,
    Csv,
    Json,
    Tsv,
    Xlsx,
    Npy,
}

/// <summary>The words for the formats: the values of <c>--format</c>, and the extensions of files.</summary>
internal static class OutputFormats
{
    private static readonly string[] Words = ["table", "csv", "json", "tsv", "xlsx", "npy"];

    public static string Word(this OutputFormat format) => Words[(int)format];

    public static OutputFormat? Named(string? word) =>
        Array.IndexOf(Words, word) is >= 0 and int index ? (OutputFormat)index : null;
}
