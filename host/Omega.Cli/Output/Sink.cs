namespace Omega.Cli.Output;

/// <summary>
/// Takes what a <see cref="RowWriter"/> wrote, in whole rows, to a stream. A failure names the file as the user did.
/// </summary>
internal class Sink(Stream stream, string name)
{
    public static Sink For(OutputFormat format, Stream stream, string name) =>
        format == OutputFormat.Xlsx ? WorkbookSink.Create(stream, name) : new(stream, name);

    /// <summary>The same failure under the user's name for the file. The runtime's message names a working file.</summary>
    public static IOException Named(Exception failure, string name)
    {
        string cause = failure switch
        {
            PathTooLongException => "its name is too long to take the endings of its record and working files",
            FileNotFoundException or DirectoryNotFoundException => "no file can be made in its folder",
            IOException => failure.Message.Split(" : ")[0],
            _ => "the file is larger than the system allows",
        };
        return new($"cannot write '{name}': {cause}", failure.HResult);
    }

    public virtual void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            stream.Write(bytes);
        }
        catch (Exception failure) when (IsWriteFailure(failure))
        {
            throw Named(failure);
        }
    }

    public virtual void Finish()
    {
    }

    // The second is how .NET reports a limit on the size of files.
    protected static bool IsWriteFailure(Exception failure) => failure is IOException or ArgumentOutOfRangeException;

    protected IOException Named(Exception failure) => Named(failure, name);
}
