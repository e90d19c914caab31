using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Omega.Cli.Output;

/// <summary>Writes files so that each name holds either its earlier content or the whole of the new.</summary>
internal static class OutputFile
{
    /// <summary>Writes a file and its record.</summary>
    public static void Write(string path, string text, RunRecord record)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        using (FileStream? special = OpenSpecial(path))
        {
            if (special is not null)
            {
                Append(special, bytes, path);
                return;
            }
        }

        string staged = Stage(path, bytes);
        try
        {
            Publish(staged, path, record.Describe(new KeyValuePair<string, JsonNode?>("sha256", Hash(bytes))));
        }
        finally
        {
            File.Delete(staged);
        }
    }

    /// <summary>Writes a file that needs no record of its own. Waiting for the disk can be left out for one whose loss is harmless.</summary>
    public static void Replace(string path, string text, bool durable = true) =>
        File.Move(Stage(path, Encoding.UTF8.GetBytes(text), durable), Resolve(path), overwrite: true);

    /// <summary>Gives a finished file its name. The record is written out first, so that a full disk leaves the earlier pair alone.</summary>
    public static void Publish(string finished, string path, string record)
    {
        string stagedRecord = Stage(path + RunRecord.Suffix, Encoding.UTF8.GetBytes(record));
        try
        {
            File.Move(finished, Resolve(path), overwrite: true);
            File.Move(stagedRecord, Resolve(path + RunRecord.Suffix), overwrite: true);
        }
        finally
        {
            File.Delete(stagedRecord);
        }
    }

    public static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    /// <summary>The full path of the file behind any symbolic links, which is the one to replace.</summary>
    public static string Resolve(string path)
    {
        FileInfo file = new(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? file.FullName;
    }

    /// <summary>Opens a device or a pipe, which must be written to and not replaced; null for any other path.</summary>
    public static FileStream? OpenSpecial(string path)
    {
        static bool IsDevice(string full) => Path.GetDirectoryName(full) is "/dev" or "/dev/fd" || full.StartsWith("/proc/", StringComparison.Ordinal);

        bool isDevice = IsDevice(Path.GetFullPath(path)) || IsDevice(Resolve(path));
        if (!isDevice && new FileInfo(Resolve(path)) is not { Exists: true, Length: 0 })
        {
            return null;
        }

        FileStream stream = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (!stream.CanSeek)
        {
            return stream;
        }

        if (isDevice)
        {
            stream.Seek(0, SeekOrigin.End);
            return stream;
        }

        stream.Dispose();
        return null;
    }

    /// <summary>Writes to a stream, reporting any failure under the name that the user gave.</summary>
    public static void Append(Stream stream, ReadOnlySpan<byte> bytes, string path)
    {
        try
        {
            stream.Write(bytes);
        }
        catch (Exception failure) when (failure is IOException or ArgumentOutOfRangeException)
        {
            // The second is how .NET reports a limit on the size of files.
            string cause = failure is IOException ? failure.Message.Split(" : ")[0] : "the file is larger than the system allows";
            throw new IOException($"cannot write '{path}': {cause}", failure.HResult);
        }
    }

    private static string Stage(string path, ReadOnlySpan<byte> bytes, bool durable = true)
    {
        string staged = Invariant($"{Resolve(path)}.{Environment.ProcessId}.tmp");
        try
        {
            using FileStream stream = new(staged, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0);
            Append(stream, bytes, path);
            stream.Flush(flushToDisk: durable);
            return staged;
        }
        catch (IOException) when (File.Exists(staged))
        {
            File.Delete(staged);
            throw;
        }
    }
}
