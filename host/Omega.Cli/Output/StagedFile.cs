using System.Text;
using Omega.Cli.Input;

namespace Omega.Cli.Output;

/// <summary>
/// A file that is written under a temporary name, beside the one that it is to replace. Unless renamed, it is deleted.
/// </summary>
internal sealed class StagedFile : IDisposable
{
    private readonly string staged;

    /// <summary>Creates it with the mode of <paramref name="modeOf"/>, or else of the file that it is to replace.</summary>
    public StagedFile(string path, string text = "", string? modeOf = null)
    {
        staged = NameFor(path);
        Stream = Permissions.Open(staged, FileMode.Create, FileShare.Delete, path, modeOf);
        try
        {
            new Sink(Stream, path).Write(Encoding.UTF8.GetBytes(text));
        }
        catch (IOException)
        {
            Dispose();
            throw;
        }
    }

    public FileStream Stream { get; }

    public static string NameFor(string path) => Invariant($"{OutputFile.Resolve(path)}.{Environment.ProcessId}.tmp");

    public string Sum() => Checksum.Current.Of(Stream.SafeFileHandle);

    /// <summary>Returns its temporary name. Waiting for the disk can be left out for a file whose loss is harmless.</summary>
    public string Close(bool durable = true)
    {
        Stream.Flush(flushToDisk: durable);
        Stream.Dispose();
        return staged;
    }

    public void Dispose()
    {
        Stream.Dispose();
        Retry.Delete(staged);
    }
}
