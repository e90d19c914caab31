namespace Omega.Python;

/// <summary>A line for each case, as a code into a table of the distinct lines. Thread-safe.</summary>
/// <param name="codes">Python's array, which starts as zeros.</param>
/// <param name="usual">The line of code 0.</param>
internal sealed unsafe class TextColumn(ushort* codes, string usual)
{
    private const string NotKept = "too many cases have lines of their own to keep this one; solve it alone";

    private readonly Dictionary<string, ushort> known = new() { [usual] = 0 };
    private readonly List<string> lines = [usual];

    public IReadOnlyList<string> Lines => lines;

    public void Set(long index, string? line)
    {
        if (!string.IsNullOrEmpty(line))
        {
            lock (known)
            {
                codes[index] = CodeOf(lines.Count < ushort.MaxValue || known.ContainsKey(line) ? line : NotKept);
            }
        }
    }

    private ushort CodeOf(string line)
    {
        if (known.TryAdd(line, (ushort)lines.Count))
        {
            lines.Add(line);
        }

        return known[line];
    }
}
