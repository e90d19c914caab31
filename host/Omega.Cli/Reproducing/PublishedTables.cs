using CsvHelper;

namespace Omega.Cli.Reproducing;

/// <summary>The values that Matsinos and Suo and Hutchinson published. They are compared with, and never used in, a result.</summary>
internal static class PublishedTables
{
    public static (CrackCase Case, double OmegaDeg)[] Matsinos { get; } = Omegas("matsinos_omega.csv");

    public static (CrackCase Case, double OmegaDeg)[] SuoHutchinson { get; } = Omegas("suo_hutchinson_omega.csv");

    /// <summary>Each case has β = 0.</summary>
    public static (CrackCase Case, double Negative, double Positive)[] BetaFactors { get; } =
        [.. Rows("matsinos_beta_factors.csv").Select(row => (new CrackCase(row[0], 0, row[1], row[2]), row[3], row[4]))];

    private static (CrackCase, double)[] Omegas(string name) =>
        [.. Rows(name).Select(row => (new CrackCase(row[0], row[1], row[2], row[3]), row[4]))];

    private static IEnumerable<double[]> Rows(string name)
    {
        Stream resource = typeof(PublishedTables).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name);
        using CsvReader csv = CsvReader.Create(resource);
        while (csv.Read())
        {
            yield return [.. Enumerable.Range(0, csv.FieldCount).Select(column => csv.Parse<double>(column))];
        }
    }
}
