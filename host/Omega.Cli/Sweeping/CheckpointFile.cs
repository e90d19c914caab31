using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>The checkpoint beside an unfinished output. Missing one costs little, because the one before it still holds.</summary>
internal sealed class CheckpointFile(string partial, Terminal terminal)
{
    // One refusal, as by a scanner that has the file open, is not worth a word.
    private const int MissesToTell = 4;

    private readonly string path = PathOf(partial);
    private int missesInARow;
    private bool told;

    public static string PathOf(string partial) => Path.ChangeExtension(partial, ".checkpoint");

    /// <summary>Saves it if it can. Waiting for a file that is held pays only when no later checkpoint will follow.</summary>
    public void Save(Checkpoint checkpoint, bool patiently)
    {
        try
        {
            using StagedFile staged = new(path, checkpoint.ToText(), modeOf: partial);
            string closed = staged.Close(durable: false);
            Action rename = () => File.Move(closed, path, overwrite: true);
            (patiently ? () => Retry.WhileHeld(path, rename) : rename)();
            missesInARow = 0;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            if ((++missesInARow >= MissesToTell || patiently) && !told)
            {
                terminal.Tell($"'{Path.GetFileName(path)}' cannot be renewed, so resuming would repeat some cases: {failure.Message}");
                told = true;
            }
        }
    }

    public void Delete()
    {
        if (File.Exists(path))
        {
            Retry.Delete(path);
        }
    }
}
