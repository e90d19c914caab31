using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace Omega.Python;

/// <summary>
/// What Python calls, in the one signature that the runtime's host offers. A call runs on a thread of its own while
/// Python waits in short turns, between which it sees Ctrl-C. An exception here would end the process, so none escapes.
/// </summary>
public static unsafe class Exports
{
    private static readonly ConcurrentDictionary<long, Call> Calls = [];

    /// <summary>Copies the ticket's request, and starts on it.</summary>
    /// <returns>0, or -1 if there is no memory or thread for it.</returns>
    public static int Start(nint ticket, int size) => Guarded(ticket, size, ticket =>
    {
        Call call = new(new ReadOnlySpan<byte>((void*)ticket->Address, (int)ticket->Length).ToArray());
        call.Start();
        Calls[ticket->Id] = call;
        return 0;
    });

    /// <summary>Waits for up to the ticket's length in milliseconds.</summary>
    /// <returns>The length of the reply; 0 while the call runs.</returns>
    public static int Wait(nint ticket, int size) =>
        Guarded(ticket, size, ticket => Calls[ticket->Id].Wait((int)ticket->Length)?.Length ?? 0);

    /// <summary>Copies the reply of a call that has ended to the ticket's address.</summary>
    /// <returns>0.</returns>
    public static int Read(nint ticket, int size) => Guarded(ticket, size, ticket =>
    {
        Calls[ticket->Id].Wait(0).CopyTo(new Span<byte>((void*)ticket->Address, (int)ticket->Length));
        return 0;
    });

    /// <summary>Cancels a call, waits for up to the ticket's length in milliseconds, and forgets it if it has ended.</summary>
    /// <returns>0 once the call no longer touches Python's arrays; otherwise 1.</returns>
    public static int Close(nint ticket, int size) => Guarded(ticket, size, ticket =>
    {
        if (Calls.TryGetValue(ticket->Id, out Call? call) && !call.Stop((int)ticket->Length))
        {
            return 1;
        }

        Calls.TryRemove(ticket->Id, out _);
        return 0;
    });

    private static int Guarded(nint ticket, int size, Step step)
    {
        try
        {
            return size == sizeof(Ticket) ? step((Ticket*)ticket) : -1;
        }
        catch (Exception)
        {
            return -1;
        }
    }

    private delegate int Step(Ticket* ticket);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Ticket(long Id, long Address, long Length);
}
