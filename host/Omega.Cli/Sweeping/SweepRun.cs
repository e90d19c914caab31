using System.CommandLine;
using Omega.Cli.Input;
using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>
/// One run of a sweep: finds what an earlier run left, keeps to that one's device and columns, and solves the rest.
/// </summary>
internal sealed class SweepRun(ParseResult line, Job job, ICaseSource source, Shard part, Terminal terminal) : IDisposable
{
    private Sweep sweep = job.Start(part.Size(source.Count));

    public long Count => part.Size(source.Count);

    public string DeviceId => sweep.Device.Id;

    /// <summary>Whether to show no progress.</summary>
    public bool Silent { get; init; }

    /// <summary>Whether to refuse to start afresh where another sweep was begun.</summary>
    public bool Resumes { get; init; }

    /// <summary>Whether the user gave the format, and not only a file's name.</summary>
    public bool NamesFormat { get; init; }

    /// <summary>Sweeps into something that cannot be resumed.</summary>
    public SweepTally ToStream(Stream stream, OutputTarget target)
    {
        // A device that cannot start must fail before anything is written.
        _ = sweep.Device;
        SweepRows rows = Rows(target, source.HasInterfaceCrack());
        return Solve(rows, new StreamDestination(stream, target));
    }

    /// <summary>Sweeps into a file. <paramref name="wasFinished"/> tells that there was nothing left to do.</summary>
    public SweepTally ToFile(string path, OutputFormat format, out bool wasFinished)
    {
        string? namedDevice = job.Options.Device == "auto" ? null : DeviceId;
        bool hasEpsilon = source.HasInterfaceCrack();
        SweepSettings settings = new(job, source, part, format, hasEpsilon, namedDevice);
        EarlierSweeps earlier = new(path);
        Checkpoint? finished = Resumes ? earlier.Finished(settings) : null;
        wasFinished = finished is not null;
        if (finished is not null)
        {
            return finished.Tally;
        }

        Unfinished? begun = earlier.Resumable(settings) ?? BegunAsCsv(earlier, path, ref settings);
        if (begun?.Checkpoint is { } checkpoint)
        {
            settings = settings.Continuing(checkpoint);
            if (settings.TotalsAreCases)
            {
                CountTotalsAsCases();
            }

            if (namedDevice is null)
            {
                KeepDevice(checkpoint);
            }
        }

        SweepRows rows = Rows(new(path, settings.Format), settings.HasEpsilon);
        RunRecord Describe() =>
            new(line, sweep.Device, settings.Describe(sweep.Device.Description, Checksum.Current));
        RunRecord record = Describe();
        string partial = begun?.Partial ?? earlier.Fresh(settings, record, Resumes, terminal);
        using ResumableFile file = new(path, settings.Format, partial, Describe, terminal);
        if (file.Tally.Cases > 0 && begun?.Checkpoint is { } kept && SweepSettings.ChangedRounding(kept, record) is { } maker)
        {
            terminal.Tell($"those rows are kept as they were computed, by {maker}; the rest may round otherwise");
        }

        return Solve(rows, file);
    }

    public void Dispose() => sweep.Dispose();

    // Version 1.0.0 wrote CSV under every name but .json, and its command must still finish what it began.
    private Unfinished? BegunAsCsv(EarlierSweeps earlier, string path, ref SweepSettings settings)
    {
        SweepSettings asCsv = settings with { Format = OutputFormat.Csv };
        if (!Resumes || NamesFormat || settings.Format == OutputFormat.Json || earlier.Resumable(asCsv) is not { } begun)
        {
            return null;
        }

        terminal.Tell($"'{path}' was begun as CSV, and is finished as CSV");
        settings = asCsv;
        return begun;
    }

    // The rows that are kept are found by their number, and an array's header holds the count.
    private void CountTotalsAsCases()
    {
        long without = source.Count;
        source.CountTotalsAsCases();
        if (source.Count != without)
        {
            terminal.Tell("this sweep was begun with a row for each total or note, so it goes on without skipping them");
            sweep.Dispose();
            sweep = job.Start(Count);
        }
    }

    // Devices round differently, and `auto` may not choose the same one twice.
    private void KeepDevice(Checkpoint checkpoint)
    {
        string? id = EarlierDevice.Find(checkpoint);
        if (SwitchTo(id) is { } problem)
        {
            string device = id ?? EarlierDevice.Description(checkpoint);
            terminal.Tell($"the sweep began on {device}, but {problem}; it goes on with {DeviceId}");
        }
    }

    // Returns why the device cannot be used, or null.
    private string? SwitchTo(string? id)
    {
        SolverOptions options = job.Options with { Device = id ?? string.Empty, FallsBackToCpu = true };
        if (options.Problem is not null)
        {
            return "this machine does not have it";
        }

        Sweep other = (job with { Options = options }).Start(Count);
        try
        {
            _ = other.Device;
            (sweep, other) = (other, sweep);
            return null;
        }
        catch (DeviceException failure)
        {
            return failure.Message;
        }
        finally
        {
            other.Dispose();
        }
    }

    private SweepRows Rows(OutputTarget target, bool hasEpsilon)
    {
        SweepRows rows = new(job, target.Format, source.Carried, hasEpsilon);
        target.RequireRoom(Count * job.RowsPerCase, rows.Columns.Length);
        return rows;
    }

    private SweepTally Solve(SweepRows rows, IDestination destination)
    {
        source.Skip(part.First(source.Count) + destination.Tally.Cases);
        new SweepStream(source, Count, rows, destination).Run(sweep, terminal, Silent);
        return destination.Tally;
    }
}
