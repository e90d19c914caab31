namespace Omega.Cli.Output;

/// <summary>
/// On Windows a scanner, an indexer or a sync client opens each new file for a moment, and until then nothing can replace it.
/// </summary>
internal static class Retry
{
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int FirstWaitMilliseconds = 10;

    // The waits double, and add up to 2.5 s.
    private const int Attempts = 9;

    /// <summary>
    /// Tries again for as long as such a program may need, and then fails with a message that names <paramref name="path"/>.
    /// </summary>
    public static T WhileHeld<T>(string path, Func<T> attempt, Action<int>? wait = null)
    {
        for (int tried = 1; ; tried++)
        {
            try
            {
                return attempt();
            }
            catch (Exception failure) when (IsHeld(failure))
            {
                if (tried == Attempts)
                {
                    throw new IOException($"cannot write '{path}': another program has it open, or you may not change it", failure);
                }

                (wait ?? Thread.Sleep)(FirstWaitMilliseconds << (tried - 1));
            }
        }
    }

    public static void WhileHeld(string path, Action attempt) => WhileHeld(path, () =>
    {
        attempt();
        return true;
    });

    /// <summary>Deletes a working file. One that cannot be deleted does no harm, so that is no failure.</summary>
    public static void Delete(string path)
    {
        try
        {
            WhileHeld(path, () => File.Delete(path));
        }
        catch (IOException)
        {
            // It stays behind.
        }
    }

    private static bool IsHeld(Exception failure) =>
        failure is UnauthorizedAccessException
        || (failure is IOException && (failure.HResult is SharingViolation or LockViolation || failure.HResult == Errno.WouldBlock));
}
