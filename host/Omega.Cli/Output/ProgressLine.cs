using System.Diagnostics;

namespace Omega.Cli.Output;

/// <summary>Progress and time left on standard error: one line that updates for a person, a line now and then for a log.</summary>
internal sealed class ProgressLine(Terminal terminal, long total, long start) : IDisposable
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private double nextSeconds = terminal.IsInteractive ? 0.3 : 1;
    private int shown;

    public static string Duration(double seconds) => seconds switch
    {
        < 10 => Invariant($"{seconds:F1} s"),
        < 120 => Invariant($"{seconds:F0} s"),
        < 7200 => Invariant($"{seconds / 60:F0} min"),
        _ => Invariant($"{seconds / 3600:F1} h"),
    };

    public void Report(long done)
    {
        double seconds = clock.Elapsed.TotalSeconds;
        if (seconds < nextSeconds || done == start || done == total)
        {
            return;
        }

        string text = Invariant($"{done} of {total} cases ({100 * done / total}%), {Duration(seconds * (total - done) / (done - start))} left");
        if (terminal.IsInteractive)
        {
            terminal.Error.Write("\r" + text.PadRight(shown));
            (shown, nextSeconds) = (text.Length, seconds + 0.2);
        }
        else
        {
            terminal.Tell(text);
            nextSeconds = seconds + Math.Clamp(seconds / 2, 2, 60);
        }
    }

    public void Dispose()
    {
        if (shown > 0)
        {
            terminal.Error.Write($"\r{new string(' ', shown)}\r");
        }
    }
}
