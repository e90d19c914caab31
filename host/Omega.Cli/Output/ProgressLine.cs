using System.Diagnostics;

namespace Omega.Cli.Output;

/// <summary>Progress and time left on standard error: one line that updates for a person, a line now and then for a log.</summary>
/// <param name="terminal">Where it shows. Work that is soon done shows nothing.</param>
/// <param name="total">How much work there is.</param>
/// <param name="unit">What is counted, in the plural.</param>
/// <param name="start">How much was done before this run.</param>
internal sealed class ProgressLine(Terminal terminal, long total, string unit, long start = 0)
    : IProgress<long>, IProgress<int>, IDisposable
{
    private readonly Lock showing = new();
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

    /// <summary>Takes the amount done so far, from any thread.</summary>
    public void Report(long done)
    {
        lock (showing)
        {
            Show(done);
        }
    }

    void IProgress<int>.Report(int done) => Report(done);

    public void Dispose()
    {
        if (shown > 0)
        {
            terminal.Show($"\r{new string(' ', shown)}\r");
        }
    }

    private void Show(long done)
    {
        double seconds = clock.Elapsed.TotalSeconds;
        if (seconds < nextSeconds || done <= start || done >= total)
        {
            return;
        }

        double secondsLeft = seconds * (total - done) / (done - start);
        string text = Invariant($"{done} of {total} {unit} ({100 * done / total}%), {Duration(secondsLeft)} left");
        if (terminal.IsInteractive)
        {
            terminal.Show("\r" + text.PadRight(shown));
            (shown, nextSeconds) = (text.Length, seconds + 0.2);
        }
        else
        {
            terminal.Tell(text);
            nextSeconds = seconds + Math.Clamp(seconds / 2, 2, 60);
        }
    }
}
