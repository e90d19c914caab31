using System.CommandLine;
using System.Text.Json.Nodes;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>The solver of one run of a spalling command, and the record of that run.</summary>
internal sealed class SpallContext(ParseResult line, SolverOptions options) : IDisposable
{
    public SpallSolver Solver { get; } = new(options);

    public int Threads => options.Threads;

    public RunRecord Record(StackSpec spec, Wafer wafer) => Record(new()
    {
        ["layers"] = StackReport.ToJson(spec, wafer),
        ["wafer_layer"] = wafer.CrackedLayer + 1,
        ["support"] = WaferSettings.Name(wafer.Support),
        ["pull"] = wafer.IsPulled,
        ["uncracked"] = wafer.Uncracked == UncrackedCondition.Plate ? "plate" : "plane-strain",
    });

    public RunRecord Record(JsonObject settings)
    {
        settings.Insert(0, "method", "wiener-hopf");
        settings.Insert(1, "tolerance_deg", SpallSolver.ToleranceDeg);
        return new(line, Solver.Device, settings);
    }

    public void Dispose() => Solver.Dispose();
}
