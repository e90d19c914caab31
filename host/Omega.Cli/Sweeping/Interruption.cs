using System.Runtime.InteropServices;

namespace Omega.Cli.Sweeping;

/// <summary>
/// Turns the first Ctrl-C or request to terminate into a cancellation. A second one ends the process at once. So does
/// the first, soon after, if the sweep is waiting on a full pipe: nothing can cancel that write.
/// </summary>
internal sealed class Interruption : IDisposable
{
    // How long a slow reader has to take the rest of the rows that are on their way.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private readonly IDestination destination;
    private readonly Terminal terminal;

    public Interruption(IDestination destination, Terminal terminal)
    {
        (this.destination, this.terminal) = (destination, terminal);
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
        ];
    }

    public CancellationToken Token => source.Token;

    // The source holds no resource, and a signal that is already on its way may still use it.
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private void Handle(PosixSignalContext context)
    {
        context.Cancel = !source.IsCancellationRequested;
        source.Cancel();
        new Thread(ExitIfBlocked) { IsBackground = true }.Start();
    }

    private void ExitIfBlocked()
    {
        bool wasWriting = false;
        while (true)
        {
            bool isWriting = destination.IsWaitingForReader || terminal.IsWriting;
            if (wasWriting && isWriting)
            {
                break;
            }

            wasWriting = isWriting;
            Thread.Sleep(Grace);
        }

        if (!terminal.IsWriting)
        {
            // Standard error may be the same full pipe.
            Task.Run(() => terminal.Tell(destination.Suspend())).Wait(Grace);
        }

        Environment.Exit((int)ExitCode.Interrupted);
    }
}
