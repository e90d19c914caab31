using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>Where a sweep's bytes go.</summary>
internal interface IDestination : IDisposable
{
    /// <summary>The cases written so far, by this run and by the one that it resumes.</summary>
    Tally Tally { get; }

    /// <summary>Writes the header, unless an earlier run has.</summary>
    void Begin(ReadOnlySpan<byte> header);

    void Write(ReadOnlySpan<byte> rows, Tally cases);

    void Complete(ReadOnlySpan<byte> footer);

    /// <summary>Keeps what it can of a run that stopped early. Returns what to tell the user.</summary>
    string Suspend();
}

/// <summary>Standard output, a pipe or a device, none of which can be resumed.</summary>
internal sealed class StreamDestination(Stream stream, string name, bool owned) : IDestination
{
    public Tally Tally { get; private set; }

    public void Begin(ReadOnlySpan<byte> header) => new Sink(stream, name).Write(header);

    public void Write(ReadOnlySpan<byte> rows, Tally cases)
    {
        new Sink(stream, name).Write(rows);
        Tally += cases;
    }

    public void Complete(ReadOnlySpan<byte> footer) => new Sink(stream, name).Write(footer);

    public string Suspend() => Invariant($"stopped after {Tally.Cases} cases: the output is incomplete");

    public void Dispose()
    {
        if (owned)
        {
            stream.Dispose();
        }
    }
}
