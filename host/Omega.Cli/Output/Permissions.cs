namespace Omega.Cli.Output;

/// <summary>A file is replaced by renaming another over it, which by itself would heed neither its mode nor its locks.</summary>
internal static class Permissions
{
    private const UnixFileMode OwnerAccess = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>Refuses a file that is read-only, or that another program keeps open.</summary>
    public static void RequireWritable(string path)
    {
        if (!Exists(path) || OutputFile.IsSpecial(path))
        {
            return;
        }

        if (new FileInfo(OutputFile.Resolve(path)).IsReadOnly)
        {
            throw new IOException($"cannot write '{path}': it is read-only");
        }

        // On Windows even a reader stands in the way.
        FileShare others = OperatingSystem.IsWindows() ? FileShare.None : FileShare.Read;
        Retry.WhileHeld(path, () => File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, others).Dispose());
    }

    /// <summary>
    /// Opens a working file that is to become <paramref name="target"/>, the name by which a failure is reported. From
    /// its first byte it shows no more to others than <paramref name="model"/>, or else the target, does.
    /// </summary>
    public static FileStream Open(string path, FileMode mode, FileShare share, string target, string? model = null)
    {
        model ??= target;
        FileStreamOptions options = new() { Mode = mode, Access = FileAccess.ReadWrite, Share = share, BufferSize = 0 };
        if (!OperatingSystem.IsWindows() && Exists(model))
        {
            options.UnixCreateMode = File.GetUnixFileMode(model) | OwnerAccess;
        }

        try
        {
            return new(path, options);
        }
        catch (UnauthorizedAccessException denied)
        {
            throw new IOException($"cannot write '{target}': you may not make files in its folder", denied);
        }
        catch (IOException failure)
        {
            throw Sink.Named(failure, target);
        }
    }

    /// <summary>Gives a file the very mode of the one that it replaces, of which the umask may have taken some.</summary>
    public static void Copy(string model, string path)
    {
        if (!OperatingSystem.IsWindows() && Exists(model) && File.GetUnixFileMode(model) != File.GetUnixFileMode(path))
        {
            File.SetUnixFileMode(path, File.GetUnixFileMode(model));
        }
    }

    // To .NET, a link to nothing is a file.
    private static bool Exists(string path) => File.Exists(OutputFile.Resolve(path));
}
