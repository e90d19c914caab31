using System.Text;
using Microsoft.Win32.SafeHandles;
using Omega.Cli.Input;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>An output that is not whole yet, and its checkpoint if that can be read.</summary>
internal sealed record Unfinished(string Partial, Checkpoint? Checkpoint);

/// <summary>
/// What earlier sweeps left under an output's name. Unfinished ones carry a hash of their settings in their names,
/// so a sweep with other settings never writes over one.
/// </summary>
internal sealed class EarlierSweeps
{
    private const string PartialSuffix = ".partial";
    private const int HashDigits = 8;

    private readonly string path;
    private readonly string target;
    private readonly Unfinished[] unfinished;

    public EarlierSweeps(string path)
    {
        this.path = path;
        target = OutputFile.Resolve(path);
        string prefix = target + ".";
        StringComparison names = OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        string[] partials = Array.FindAll(
            Directory.GetFiles(Path.GetDirectoryName(target) ?? ".", "*" + PartialSuffix),
            file => file.StartsWith(prefix, names) && file.Length == prefix.Length + HashDigits + PartialSuffix.Length);
        Array.Sort(partials, StringComparer.Ordinal);
        unfinished = Array.ConvertAll(partials, file => new Unfinished(file, Checkpoint.Read(CheckpointFile.PathOf(file))));
    }

    /// <summary>The finished sweep with these settings, if the output still is what its record says.</summary>
    public Checkpoint? Finished(SweepSettings settings)
    {
        if (Record() is not { } record || settings.Difference(record) is not null)
        {
            return null;
        }

        using SafeFileHandle output = File.OpenHandle(path);
        return record.Checksum.Of(output) == record.Sum ? record : null;
    }

    /// <summary>
    /// Of the unfinished sweeps with these settings, which can differ in their devices, the one that has come furthest.
    /// </summary>
    public Unfinished? Resumable(SweepSettings settings) => unfinished
        .Where(each => each.Checkpoint is not null && settings.Difference(each.Checkpoint) is null)
        .MaxBy(each => each.Checkpoint?.Tally.Cases);

    /// <summary>The name under which a sweep starts afresh. Resuming is refused if other sweeps were found.</summary>
    public string Fresh(SweepSettings settings, RunRecord record, bool resume, Terminal terminal)
    {
        string hash = Checksum.Current.Of(Encoding.UTF8.GetBytes(record.Settings.ToJsonString() + record.DeviceId));
        string fresh = $"{target}.{hash[..HashDigits]}{PartialSuffix}";
        if (Array.Exists(unfinished, each => each.Partial == fresh && each.Checkpoint is null))
        {
            return fresh;
        }

        foreach ((string partial, Checkpoint? checkpoint) in unfinished)
        {
            string? difference = checkpoint is null ? "its checkpoint is missing" : settings.Difference(checkpoint);
            if (resume)
            {
                throw new InputException(
                    $"cannot resume '{path}': {difference}; repeat the earlier command, or leave out --resume to start afresh");
            }

            terminal.Tell($"'{Path.GetFileName(partial)}' is another unfinished sweep ({difference}), and is left as it is");
        }

        return resume && Record() is { } finished && settings.Difference(finished) is { } changed
            ? throw new InputException($"cannot resume '{path}', which is finished: {changed}; leave out --resume to replace it")
            : fresh;
    }

    private Checkpoint? Record() => File.Exists(path) ? Checkpoint.Read(path + RunRecord.Suffix) : null;
}
