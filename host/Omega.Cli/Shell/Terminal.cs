using System.Text;

namespace Omega.Cli.Shell;

/// <summary>Where a run's results and messages go.</summary>
/// <param name="Output">Standard output, for results alone, in UTF-8.</param>
/// <param name="Error">Standard error, for everything else, also in UTF-8.</param>
/// <param name="IsInteractive">Whether a person is watching standard error.</param>
internal sealed record Terminal(Stream Output, TextWriter Error, bool IsInteractive)
{
    private int writers;

    /// <summary>Whether a write to standard error is under way. On a full pipe it may never end.</summary>
    public bool IsWriting => Volatile.Read(ref writers) > 0;

    public void Print(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    /// <summary>One line on standard error, whatever a user's text in it holds.</summary>
    public void Tell(string message) =>
        Show("omega: " + string.Concat(message.Select(c => char.IsControl(c) ? ' ' : c)) + Error.NewLine);

    /// <summary>Writes to standard error, if that can be done.</summary>
    public void Show(string text)
    {
        Interlocked.Increment(ref writers);
        try
        {
            Error.Write(text);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // A log on a full disk is no reason to lose the work.
        }
        finally
        {
            Interlocked.Decrement(ref writers);
        }
    }
}
