using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using Omega.Cli.Input;

namespace Omega.Cli.Output;

/// <summary>Writes files so that each name holds either its earlier content or the whole of the new.</summary>
internal static class OutputFile
{
    /// <summary>Writes a file and its record.</summary>
    public static void Write(string path, string text, RunRecord record) =>
        Write(path, stream => new Sink(stream, path).Write(Encoding.UTF8.GetBytes(text)), () => record);

    public static void Write(string path, Action<Stream> write, Func<RunRecord> record)
    {
        using (FileStream? special = OpenSpecial(path))
        {
            if (special is not null)
            {
                write(special);
                return;
            }
        }

        // Rows may take minutes to come, and a signal ends the process without disposing of anything.
        void Discard(PosixSignalContext signal) => Retry.Delete(StagedFile.NameFor(path));
        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Discard);
        using PosixSignalRegistration terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Discard);
        using StagedFile staged = new(path);
        write(staged.Stream);
        KeyValuePair<string, JsonNode?> sum = new(Checksum.Current.Name, staged.Sum());
        Publish(staged.Close(), path, record().Describe(sum));
    }

    /// <summary>Writes a file that needs no record of its own.</summary>
    public static void Replace(string path, string text)
    {
        Permissions.RequireWritable(path);
        using StagedFile staged = new(path, text);
        Rename(staged.Close(), path);
    }

    /// <summary>
    /// Gives a finished file its name. The record is written out first, so that a full disk leaves the earlier pair alone.
    /// </summary>
    public static void Publish(string finished, string path, string record)
    {
        string recordPath = path + RunRecord.Suffix;
        using StagedFile stagedRecord = new(recordPath, record, modeOf: File.Exists(recordPath) ? recordPath : path);
        string closedRecord = stagedRecord.Close();
        Rename(finished, path);
        Rename(closedRecord, recordPath);
    }

    /// <summary>The full path of the file behind any symbolic links, which is the one to replace.</summary>
    public static string Resolve(string path)
    {
        FileInfo file = new(path);
        return file.LinkTarget is null ? file.FullName : Links.Follow(file.FullName);
    }

    /// <summary>Opens a device or a pipe, which must be written to and not replaced; null for any other path.</summary>
    public static FileStream? OpenSpecial(string path)
    {
        if (!IsSpecial(path))
        {
            return null;
        }

        FileStream stream = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (stream.CanSeek)
        {
            stream.Seek(0, SeekOrigin.End);
        }

        return stream;
    }

    public static bool IsSpecial(string path)
    {
        // These names stand for a descriptor, even one that is open on an ordinary file.
        static bool IsDevice(string full) =>
            Path.GetDirectoryName(full) is "/dev" or "/dev/fd" || full.StartsWith("/proc/", StringComparison.Ordinal)
            || full.StartsWith(@"\\.\", StringComparison.Ordinal);

        return IsDevice(Path.GetFullPath(path)) || IsDevice(Resolve(path)) || FileIdentity.IsUnixStream(path);
    }

    private static void Rename(string finished, string path) => Retry.WhileHeld(path, () =>
    {
        Permissions.Copy(path, finished);
        File.Move(finished, Resolve(path), overwrite: true);
    });
}
