namespace Omega.Gpu.Solving;

/// <summary>Starts, checks and times each GPU on a thread of its own, since a driver cannot be interrupted when time runs out.</summary>
internal sealed class GpuTrial(IEnumerable<CheckedDevice> gpus, Demand demand, double cpuRate)
{
    private const double TrialSeconds = 0.05;

    // A short trial is not exact, and the CPU is the safer choice.
    private const double Margin = 1.2;
    private const double LongestWaitSeconds = 60;

    private readonly Lock gate = new();
    private readonly List<string> findings = [];
    private (CheckedDevice Device, Engine Engine)? fastest;
    private double rateToBeat = Margin * cpuRate;
    private string trying = "the search for a GPU";
    private bool isOver;

    public Outcome Run(double allowedSeconds)
    {
        double seconds = Math.Min(allowedSeconds, LongestWaitSeconds);
        using CancellationTokenSource late = new();
        CancellationToken cancellation = late.Token;
        Task work = Task.Factory.StartNew(() => TryAll(cancellation), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        bool isComplete = Task.WaitAny([work], TimeSpan.FromSeconds(seconds)) == 0;
        lock (gate)
        {
            isOver = true;
            late.Cancel();
            if (isComplete)
            {
                work.GetAwaiter().GetResult();
            }
            else
            {
                findings.Add(Invariant($"{trying} was not done in the {seconds:F1} s that this job can spare"));
            }

            return new(fastest, [.. findings], isComplete);
        }
    }

    private void TryAll(CancellationToken cancellation)
    {
        foreach (CheckedDevice gpu in gpus)
        {
            cancellation.ThrowIfCancellationRequested();
            trying = $"the trial of {gpu.Id}";
            CheckedDevice? spare = gpu.Hold();
            try
            {
                Engine engine = new(spare.For(demand), demand.Options);
                double rate = SpeedTrial.Run(engine, demand.Terms, TrialSeconds, cancellation).Rate;
                spare = KeepFaster(spare, engine, rate);
            }
            catch (DeviceException failure)
            {
                lock (gate)
                {
                    findings.Add(failure.Message);
                }
            }
            finally
            {
                spare?.Dispose();
            }
        }
    }

    // Returns the device that is not needed.
    private CheckedDevice? KeepFaster(CheckedDevice device, Engine engine, double rate)
    {
        lock (gate)
        {
            findings.Add(Invariant($"{device.Id} solves {rate:N0}"));
            if (isOver || rate <= rateToBeat)
            {
                return device;
            }

            CheckedDevice? beaten = fastest?.Device;
            fastest = (device, engine);
            rateToBeat = rate;
            return beaten;
        }
    }

    /// <param name="Fastest">The GPU that beat the CPU, if any did. The caller must dispose of it.</param>
    /// <param name="Findings">Each GPU's speed, or why it has none.</param>
    /// <param name="IsComplete">Whether every GPU was tried in time.</param>
    public sealed record Outcome((CheckedDevice Device, Engine Engine)? Fastest, string[] Findings, bool IsComplete);
}
