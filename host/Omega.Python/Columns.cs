namespace Omega.Python;

/// <summary>The numbers that Python gets of each answer. One that is null becomes NaN.</summary>
internal sealed unsafe class Columns<T>(Job job, params (string Name, Func<T, double?> Of)[] columns)
{
    private readonly nint[] addresses = Array.ConvertAll(columns, column => (nint)job.Output<double>(column.Name));

    /// <summary>Sets a block of cases to NaN, which stays in those that are refused.</summary>
    public void Clear(long first, int count)
    {
        foreach (nint address in addresses)
        {
            new Span<double>((double*)address + first, count).Fill(double.NaN);
        }
    }

    /// <summary>Writes a case's numbers, or none of them if one is refused.</summary>
    public void Write(long index, T answer)
    {
        double[] row = Array.ConvertAll(columns, column => column.Of(answer) ?? double.NaN);
        for (int i = 0; i < row.Length; i++)
        {
            ((double*)addresses[i])[index] = row[i];
        }
    }
}
