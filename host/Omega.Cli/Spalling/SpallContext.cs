using System.CommandLine;
using Omega.Cli.Output;
using Omega.Cli.Stacks;
using Omega.Gpu.Devices;
using Omega.Gpu.Solving;
using Omega.Gpu.Spalling;

namespace Omega.Cli.Spalling;

/// <summary>The solver that the spalling commands share. Their many small, dependent solves suit the CPU.</summary>
internal sealed class SpallContext : IDisposable
{
    private readonly Device device = Device.Cpu();

    public SpallContext() => Solver = new(new Engine(device, new() { ToleranceDeg = SpallSolver.ToleranceDeg }));

    public SpallSolver Solver { get; }

    public RunRecord Record(ParseResult line, StackSpec spec, Wafer wafer) => new(line, device, new()
    {
        ["method"] = "wiener-hopf",
        ["tolerance_deg"] = SpallSolver.ToleranceDeg,
        ["layers"] = StackReport.ToJson(spec, wafer),
    });

    public void Dispose() => device.Dispose();
}
