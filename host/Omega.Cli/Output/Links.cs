namespace Omega.Cli.Output;

/// <summary>
/// Follows symbolic links as the system does. .NET folds the ".." of a link's target as text,
/// which leads to another file where the link lies in a linked folder.
/// </summary>
internal static class Links
{
    private const int MostLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>The same place with no link in its path. It need not exist.</summary>
    public static string Follow(string fullPath)
    {
        int followed = 0;
        return Walk(string.Empty, fullPath);

        string Walk(string folder, string path)
        {
            string root = Path.GetPathRoot(path) ?? string.Empty, reached = root.Length > 0 ? root : folder;
            foreach (string name in path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
            {
                FileInfo next = new(Path.Combine(reached, name));
                reached = next.LinkTarget is not { } target ? next.FullName
                    : ++followed <= MostLinks ? Walk(reached, target)
                    : throw new IOException($"cannot write '{fullPath}': its symbolic links form a loop");
            }

            return reached;
        }
    }
}
