using System.Globalization;
using System.Text.Json.Nodes;
using CsvHelper;

namespace Omega.Tests.Support;

/// <summary>Reads the reference files, and CSV that the tool wrote.</summary>
internal static class TestData
{
    public static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, "Data", name);

    public static JsonNode Json(string name) => JsonNode.Parse(File.ReadAllText(PathOf(name)))!;

    public static (CrackCase Case, double OmegaDeg)[] Omegas(string name) =>
        [.. Rows(File.ReadAllText(PathOf(name))).Select(row => (row.Case(), row.Number("omega_deg")))];

    public static List<Dictionary<string, string>> Rows(string csv)
    {
        using CsvReader reader = CsvReader.FromText(csv, new() { Separator = ',', MalformedData = CsvMalformedDataHandling.Throw, FieldCountMismatch = CsvFieldCountHandling.Throw });
        List<Dictionary<string, string>> rows = [];
        while (reader.Read())
        {
            rows.Add(reader.Headers.Index().ToDictionary(header => header.Item, header => reader.GetString(header.Index)));
        }

        return rows;
    }

    public static double Number(this Dictionary<string, string> row, string column) =>
        row[column] == "inf" ? double.PositiveInfinity : double.Parse(row[column], CultureInfo.InvariantCulture);

    public static CrackCase Case(this Dictionary<string, string> row) =>
        new(row.Number("alpha"), row.Number("beta"), row.Number("lambda0"), row.Number("lambda"));

    public static double Number(this JsonNode? node, string name) => (double)node![name]!;
}
