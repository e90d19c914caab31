using System.Runtime.ExceptionServices;
using System.Text.Json;

namespace Omega.Python;

/// <summary>A request for an array of cases: its shape, its settings, and the arrays that take its results.</summary>
internal sealed class Job
{
    private readonly long[] shape;
    private readonly JsonElement outputs;
    private readonly Dictionary<string, TextColumn> texts = [];

    public Job(JsonElement request, CancellationToken cancellation)
    {
        (shape, outputs) = (Fields.Longs(request.GetProperty("shape")), request.GetProperty("outputs"));
        (Request, Cancellation, Count) = (new(request, shape), cancellation, CountAlong(ulong.MaxValue));
        Options = new() { Device = Request.Text("device") ?? string.Empty };
        Options = Options with
        {
            Threads = Request.Integer("threads") ?? Options.Threads,
            ToleranceDeg = Request.Has("tolerance") ? Request.Number("tolerance") : Options.ToleranceDeg,
        };
        Devices = KeptDevices.Named(Options.Device);
        Outcomes = new(this);
    }

    public Fields Request { get; }

    public CancellationToken Cancellation { get; }

    public long Count { get; }

    public SolverOptions Options { get; }

    public KeptDevices Devices { get; }

    public Outcomes Outcomes { get; }

    /// <summary>Where Python wants a result, for each case in C order.</summary>
    public unsafe T* Output<T>(string name)
        where T : unmanaged => (T*)outputs.GetProperty(name).GetInt64();

    public unsafe TextColumn TextOutput(string name, string usual = "") => texts[name] = new(Output<ushort>(name), usual);

    /// <summary>How many cases differ along these axes.</summary>
    public long CountAlong(ulong axes)
    {
        long count = 1;
        for (int axis = 0; axis < shape.Length; axis++)
        {
            count *= (axes >> axis & 1) == 1 ? shape[axis] : 1;
        }

        return count;
    }

    /// <summary>The first case that lies at the same place as this one along the given axes.</summary>
    public long FirstAlike(long index, ulong axes)
    {
        long first = 0, stride = 1;
        for (int axis = shape.Length - 1; axis >= 0; stride *= shape[axis--])
        {
            (index, long along) = Math.DivRem(index, shape[axis]);
            first += (axes >> axis & 1) == 1 ? along * stride : 0;
        }

        return first;
    }

    /// <summary>Runs of consecutive cases, short enough that memory does not grow with the job.</summary>
    public IEnumerable<(long First, int Count)> Blocks(int most)
    {
        for (long first = 0; first < Count; first += most)
        {
            yield return (first, (int)Math.Min(most, Count - first));
        }
    }

    /// <summary>Does a step for each case of a block, in parallel. A case that is refused costs only itself.</summary>
    public void ForEach(long first, int count, Action<int> step)
    {
        ParallelOptions parallel = new() { MaxDegreeOfParallelism = Options.Threads, CancellationToken = Cancellation };
        try
        {
            Parallel.For(0, count, parallel, i =>
            {
                try
                {
                    step(i);
                }
                catch (ArgumentException refusal) when (Refusal.Is(refusal))
                {
                    Outcomes.Refuse(first + i, Refusal.Cause(refusal));
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    public void WriteReply(Utf8JsonWriter json, DeviceInfo device)
    {
        json.WriteString("device", device.Id);
        json.WriteStartObject("texts");
        foreach ((string name, TextColumn column) in texts)
        {
            json.WriteTexts(name, column.Lines);
        }

        json.WriteEndObject();
        json.WriteTexts("notices", Devices.TakeNotices());
        Outcomes.Write(json);
    }
}
