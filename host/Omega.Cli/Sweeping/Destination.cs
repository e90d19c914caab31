using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>Where a sweep's bytes go.</summary>
internal interface IDestination
{
    /// <summary>The cases written so far, by this run and by the one that it resumes.</summary>
    SweepTally Tally { get; }

    /// <summary>Whether a write is under way that ends only when another program reads.</summary>
    bool IsWaitingForReader => false;

    /// <summary>Writes the header, unless an earlier run has.</summary>
    void Begin(ReadOnlySpan<byte> header);

    void Write(ReadOnlySpan<byte> rows, SweepTally cases);

    void Complete(ReadOnlySpan<byte> footer);

    /// <summary>Keeps what it can of a run that stopped early. Returns what to tell the user.</summary>
    string Suspend();
}

/// <summary>Standard output, a pipe or a device, none of which can be resumed.</summary>
internal sealed class StreamDestination(Stream stream, OutputTarget target) : IDestination
{
    private readonly Sink sink = Sink.For(target.Format, stream, target.Name);
    private volatile bool isWriting;

    public SweepTally Tally { get; private set; }

    public bool IsWaitingForReader => isWriting;

    public void Begin(ReadOnlySpan<byte> header) => Send(header);

    public void Write(ReadOnlySpan<byte> rows, SweepTally cases)
    {
        Send(rows);
        Tally += cases;
    }

    public void Complete(ReadOnlySpan<byte> footer) => Send(footer, isLast: true);

    public string Suspend() => Invariant($"stopped after {Tally.Cases} cases: the output is incomplete");

    private void Send(ReadOnlySpan<byte> bytes, bool isLast = false)
    {
        isWriting = true;
        try
        {
            sink.Write(bytes);
            if (isLast)
            {
                sink.Finish();
            }
        }
        finally
        {
            isWriting = false;
        }
    }
}
