namespace Omega.Gpu.Spalling;

/// <summary>
/// Finds the spall of every sample: from a forecast and a few solves where that is safe, and otherwise by a whole scan.
/// </summary>
internal sealed class MonteCarlo(DepthFinder finder, SampledWafers samples)
{
    // Samples whose solves go to the device together.
    private const int Batch = 512;

    public SampleOutcome[] Run(IProgress<int>? progress)
    {
        // A trial costs a scan, and the fit has two terms for each input.
        int ordinary = 4 + samples.Inputs;
        int[] trials = [.. samples.Extremes(farthest: 8 + (2 * samples.Inputs)).Union(Enumerable.Range(0, ordinary))];
        bool isWorthIt = samples.Inputs > 0 && samples.Count > 2 * trials.Length;
        RootForecast? forecast = isWorthIt ? new(finder, samples, trials) : null;
        SampleOutcome[] outcomes = new SampleOutcome[samples.Count];
        Lock reporting = new();
        int done = 0;
        finder.InParallel((samples.Count + Batch - 1) / Batch, batch =>
        {
            int first = batch * Batch, count = Math.Min(Batch, samples.Count - first);
            Solve(forecast, first, outcomes.AsSpan(first, count));
            lock (reporting)
            {
                done += count;
                progress?.Report(done);
            }
        });
        return outcomes;
    }

    private void Solve(RootForecast? forecast, int first, Span<SampleOutcome> outcomes)
    {
        RootTrack?[] tracks = new RootTrack?[outcomes.Length];
        for (int i = 0; i < outcomes.Length; i++)
        {
            StressedStack stack = samples[first + i];
            RootStart? start = null;
            bool isForecast = forecast is not null && forecast.TryForecast(stack, ForecastFit.Terms(samples, first + i), out start);
            tracks[i] = start is { } near ? new(stack, near) : null;
            outcomes[i] = isForecast ? new(double.NaN) : Scan(stack);
        }

        for (RootTrack[] open = [.. tracks.OfType<RootTrack>()]; open.Length > 0;)
        {
            StackResult[] results = finder.Solve(Array.ConvertAll(open, track => track.Stack.Cracked(track.Next.BelowTop)));
            open = [.. open.Where((track, i) => track.Advance(results[i]))];
        }

        for (int i = 0; i < outcomes.Length; i++)
        {
            if (tracks[i] is { } track)
            {
                outcomes[i] = track.Outcome ?? Scan(track.Stack);
            }
        }
    }

    private SampleOutcome Scan(StressedStack stack) => SampleOutcome.Of(finder.FindSpall(stack));
}
