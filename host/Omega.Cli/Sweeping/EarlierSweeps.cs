using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>
/// What earlier sweeps left under an output's name. Unfinished ones carry a hash of their settings in their names,
/// so a sweep with other settings never writes over one.
/// </summary>
internal sealed class EarlierSweeps(string path, JsonObject settings)
{
    private const string PartialSuffix = ".partial";
    private const string CheckpointSuffix = ".checkpoint";

    public static string CheckpointOf(string partial) => Path.ChangeExtension(partial, CheckpointSuffix);

    /// <summary>The finished sweep with these settings, if the output still is what its record says.</summary>
    public Checkpoint? Finished()
    {
        if (!File.Exists(path) || Checkpoint.Read(path + RunRecord.Suffix) is not { } record || record.Difference(settings) is not null)
        {
            return null;
        }

        using FileStream output = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(output)) == record.Sha256 ? record : null;
    }

    /// <summary>The unfinished file with these settings, which may not exist yet. Resuming is refused if only other sweeps are found.</summary>
    public string ChoosePartial(bool resume, Terminal terminal)
    {
        string target = OutputFile.Resolve(path), prefix = Path.GetFileName(target) + ".";
        string fresh = $"{target}.{OutputFile.Hash(Encoding.UTF8.GetBytes(settings.ToJsonString()))[..8]}{PartialSuffix}";
        (string Partial, Checkpoint? Checkpoint)[] found =
        [
            .. Directory.EnumerateFiles(Path.GetDirectoryName(target) ?? ".", "*" + PartialSuffix)
                .Where(file => Path.GetFileName(file).StartsWith(prefix, StringComparison.Ordinal) && Path.GetFileName(file).Length == Path.GetFileName(fresh).Length)
                .Order(StringComparer.Ordinal)
                .Select(file => (file, Checkpoint.Read(CheckpointOf(file)))),
        ];
        foreach ((string partial, Checkpoint? checkpoint) in found)
        {
            if (checkpoint is null ? partial == fresh : checkpoint.Difference(settings) is null)
            {
                return partial;
            }
        }

        foreach ((string partial, Checkpoint? checkpoint) in found)
        {
            string difference = checkpoint?.Difference(settings) ?? "its checkpoint is missing";
            if (resume)
            {
                throw new InputException($"cannot resume '{path}': {difference}; repeat the earlier command, or leave out --resume to start afresh");
            }

            terminal.Tell($"'{Path.GetFileName(partial)}' is another unfinished sweep ({difference}), and is left as it is");
        }

        if (resume && File.Exists(path) && Checkpoint.Read(path + RunRecord.Suffix)?.Difference(settings) is { } changed)
        {
            throw new InputException($"cannot resume '{path}', which is finished: {changed}; leave out --resume to replace it");
        }

        return fresh;
    }
}
