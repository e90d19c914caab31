using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;

namespace Omega.Python;

/// <summary>One request in JSON, the thread that answers it, and its reply in JSON.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A source with no timer and no link holds nothing to free.")]
internal sealed class Call
{
    private const int StackBytes = 8 << 20;

    private static readonly byte[] NoMemory = """{"error":"memory","message":"the solver ran out of memory"}"""u8.ToArray();

    private readonly CancellationTokenSource stop = new();
    private readonly Thread thread;
    private byte[] reply = NoMemory;

    public Call(byte[] request) => thread = new(() => Run(request), StackBytes) { IsBackground = true };

    public void Start() => thread.Start();

    /// <summary>The reply; null if it is not ready in time.</summary>
    public byte[]? Wait(int milliseconds) => thread.Join(milliseconds) ? reply : null;

    /// <summary>Cancels the call, and says whether it ended in time.</summary>
    public bool Stop(int milliseconds)
    {
        stop.Cancel();
        return thread.Join(milliseconds);
    }

    private static byte[] Written(Action<Utf8JsonWriter> write)
    {
        ArrayBufferWriter<byte> buffer = new();
        using (Utf8JsonWriter json = new(buffer))
        {
            json.WriteStartObject();
            write(json);
            json.WriteEndObject();
        }

        return buffer.WrittenSpan.ToArray();
    }

    private static void WriteFailure(Utf8JsonWriter json, Exception failure)
    {
        (string kind, string message) = failure switch
        {
            ArgumentException refusal when Refusal.Is(refusal) => ("value", Refusal.Cause(refusal)),
            DeviceException => ("device", failure.Message),
            OutOfMemoryException => ("memory", failure.Message),
            _ => ("fault", failure.ToString()),
        };
        json.WriteString("error", kind);
        json.WriteString("message", message);
    }

    private void Run(byte[] request)
    {
        try
        {
            try
            {
                using JsonDocument document = JsonDocument.Parse(request);
                reply = Written(json => Answer(document.RootElement, json));
            }
            catch (Exception failure)
            {
                reply = Written(json => WriteFailure(json, failure));
            }
        }
        catch (OutOfMemoryException)
        {
            reply = NoMemory;
        }
    }

    private void Answer(JsonElement request, Utf8JsonWriter json)
    {
        string? name = request.GetProperty("call").GetString();
        if (name is "omega" or "spall" or "solve")
        {
            Job job = new(request, stop.Token);
            job.WriteReply(json, name switch
            {
                "omega" => OmegaCall.Run(job),
                "spall" => SpallCall.Run(job),
                _ => SolveCall.Run(job),
            });
        }
        else
        {
            Listings.Write(name, request, json);
        }
    }
}
