using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>Where a sweep's bytes go.</summary>
internal interface IDestination
{
    /// <summary>The cases written so far, by this run and by the one that it resumes.</summary>
    SweepTally Tally { get; }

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

    public SweepTally Tally { get; private set; }

    public void Begin(ReadOnlySpan<byte> header) => sink.Write(header);

    public void Write(ReadOnlySpan<byte> rows, SweepTally cases)
    {
        sink.Write(rows);
        Tally += cases;
    }

    public void Complete(ReadOnlySpan<byte> footer)
    {
        sink.Write(footer);
        sink.Finish();
    }

    public string Suspend() => Invariant($"stopped after {Tally.Cases} cases: the output is incomplete");
}
