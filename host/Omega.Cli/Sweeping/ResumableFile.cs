using System.Diagnostics;
using System.IO.Hashing;
using Microsoft.Win32.SafeHandles;
using Omega.Cli.Input;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>
/// A sweep's output file. It grows under another name, with a checkpoint beside it, and takes its own name only when whole.
/// The checkpoint holds a checksum of the bytes that it counts, so nothing has to reach the disk before the end.
/// </summary>
internal sealed class ResumableFile : IDestination, IDisposable
{
    private const int FlushBytes = 8 << 20;

    private static readonly TimeSpan CheckpointInterval = TimeSpan.FromSeconds(0.5);

    private readonly string path;
    private readonly string partial;
    private readonly Func<RunRecord> describe;
    private readonly RunRecord start;
    private readonly bool isWorkbook;
    private readonly CheckpointFile checkpoints;
    private readonly FileStream stream;
    private readonly Sink sink;
    private readonly NonCryptographicHashAlgorithm sum = Checksum.Current.Start();
    private readonly Stopwatch sinceCheckpoint = Stopwatch.StartNew();
    private Task flushing = Task.CompletedTask;
    private long bytes;
    private long flushedBytes;
    private bool ending;

    /// <summary>Opens <paramref name="partial"/>, and goes on from its checkpoint if it has a sound one.</summary>
    /// <remarks>The run is described again at its end, because <c>auto</c> goes on with the CPU when a GPU fails.</remarks>
    public ResumableFile(string path, OutputFormat format, string partial, Func<RunRecord> describe, Terminal terminal)
    {
        (this.path, this.partial, this.describe) = (path, partial, describe);
        start = describe();
        isWorkbook = format == OutputFormat.Xlsx;
        checkpoints = new(partial, terminal);

        // The exclusive lock keeps out a second run of the same sweep.
        stream = Retry.WhileHeld(
            partial, () => Permissions.Open(partial, FileMode.OpenOrCreate, FileShare.None, target: path));
        sink = new(stream, path);
        if (Checkpoint.Read(CheckpointFile.PathOf(partial)) is { } checkpoint && Holds(checkpoint))
        {
            (bytes, Tally) = (checkpoint.Bytes, checkpoint.Tally);
            terminal.Tell(Invariant($"resuming '{path}' after {Tally.Cases} cases"));
        }
        else if (stream.Length > 0)
        {
            sum.Reset();
            terminal.Tell($"'{Path.GetFileName(partial)}' does not match its checkpoint, so the sweep starts from its first case");
        }

        stream.SetLength(bytes);
        stream.Position = bytes;
    }

    public SweepTally Tally { get; private set; }

    private Checkpoint Now => new(start.Settings, start.DeviceId, bytes, Checksum.Text(sum), Tally);

    public void Begin(ReadOnlySpan<byte> header)
    {
        if (bytes == 0)
        {
            Append(header);
            checkpoints.Save(Now, patiently: false);
        }
    }

    public void Write(ReadOnlySpan<byte> rows, SweepTally cases)
    {
        Append(rows);
        Tally += cases;
        if (sinceCheckpoint.Elapsed > CheckpointInterval)
        {
            checkpoints.Save(Now, patiently: false);
            sinceCheckpoint.Restart();
        }

        // The disk works while the sweep does, so little is left to wait for at the end.
        if (bytes - flushedBytes > FlushBytes && flushing.IsCompletedSuccessfully && !isWorkbook)
        {
            flushing = FlushInBackground();
            flushedBytes = bytes;
        }
    }

    public void Complete(ReadOnlySpan<byte> footer)
    {
        // No checkpoint may count the footer, or resuming would write a second one.
        checkpoints.Save(Now, patiently: false);
        ending = true;
        Append(footer);
        if (isWorkbook)
        {
            PublishWorkbook();
        }
        else
        {
            Task lastRows = FlushInBackground();
            string record = describe().Describe(Now.Facts);
            Task.WhenAll(flushing, lastRows).GetAwaiter().GetResult();
            stream.Dispose();
            OutputFile.Publish(partial, path, record);
        }

        checkpoints.Delete();
    }

    public string Suspend()
    {
        try
        {
            if (!ending)
            {
                // On a full disk, dropping the half-written rows makes room for the checkpoint.
                stream.SetLength(bytes);
                checkpoints.Save(Now, patiently: true);
            }
        }
        catch (IOException)
        {
            // The last checkpoint that was saved still holds.
        }

        return Invariant($"stopped after {Tally.Cases} cases, with '{path}' untouched; run the same command with --resume to go on");
    }

    public void Dispose() => stream.Dispose();

    private void Append(ReadOnlySpan<byte> data)
    {
        sink.Write(data);
        sum.Append(data);
        bytes += data.Length;
    }

    private Task FlushInBackground()
    {
        SafeFileHandle handle = stream.SafeFileHandle;
        return Task.Run(() => RandomAccess.FlushToDisk(handle));
    }

    private void PublishWorkbook()
    {
        using StagedFile workbook = new(path);
        stream.Position = 0;
        WorkbookSink.Convert(stream, workbook.Stream, path);
        Checkpoint whole = Now with { Bytes = workbook.Stream.Length, Sum = workbook.Sum() };
        OutputFile.Publish(workbook.Close(), path, describe().Describe(whole.Facts));
        stream.Dispose();
        Retry.Delete(partial);
    }

    private bool Holds(Checkpoint checkpoint)
    {
        if (stream.Length < checkpoint.Bytes)
        {
            return false;
        }

        // Whichever checksum the earlier run used, this one goes on with the current one.
        Checksum.Append(sum, stream.SafeFileHandle, checkpoint.Bytes);
        return checkpoint.Sum == (checkpoint.Checksum == Checksum.Current
            ? Checksum.Text(sum)
            : checkpoint.Checksum.Of(stream.SafeFileHandle, checkpoint.Bytes));
    }
}
