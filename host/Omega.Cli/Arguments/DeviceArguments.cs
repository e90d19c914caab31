using System.CommandLine;

namespace Omega.Cli.Arguments;

/// <summary>The options that say where the work runs.</summary>
internal sealed class DeviceArguments(Command command, string usual = "auto")
{
    private readonly Option<string> device = command.AddText(
        "--device",
        "name",
        $"auto, cpu, cuda[:i], opencl[:i], ilgpu-cpu or reference; or several to share the work, as in cuda:0,cpu. [default: {usual}]");

    private readonly Option<string> threads =
        command.AddText("--threads", "n", "Threads to use. Results do not depend on it. [default: every core]");

    public bool NamesDevice(ParseResult line) => line.Has(device);

    /// <summary>The default settings, on the chosen device and threads.</summary>
    public SolverOptions Read(ParseResult line, Terminal terminal)
    {
        SolverOptions options = new() { Notice = terminal.Tell };
        options = options with
        {
            Device = line.GetValue(device)?.ToLowerInvariant() ?? options.Device,
            Threads = line.Integer(threads) ?? options.Threads,
        };
        InputException.ThrowIfProblem(options.Problem);
        return options;
    }
}
