using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Output;

namespace Omega.Cli.Hardware;

internal sealed class DevicesCommand : ToolCommand
{
    private readonly Option<bool> check;

    public DevicesCommand()
        : base("devices", "List the devices, why any is unusable, and the linear solver in use.") =>
        check = this.AddFlag("--check", "Also start each device and have it solve a few cases beside the CPU reference.");

    public override string Guide => """
        Examples:
          omega devices
          omega devices --check
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        ResultTable table = new(Column.Text("device"), Column.Text("state"), Column.Text("description"));
        foreach (DeviceInfo device in DeviceInfo.List(line.Has(check)))
        {
            table.Add(device.Id, device.State.ToString().ToLowerInvariant(), Describe(device));
        }

        terminal.Print($"{table.Render(OutputFormat.Table)}\n{DescribeLinearSolver()}");
        return ExitCode.Success;
    }

    private static string Describe(DeviceInfo device) => device switch
    {
        _ when device == DeviceInfo.Cpu => Invariant($"{device.Description}, {Environment.ProcessorCount} cores"),
        { Problem: null } => device.Description,
        { Description: "" } => device.Problem,
        _ => $"{device.Description}: {device.Problem}",
    };

    private static string DescribeLinearSolver()
    {
        string file = LinearSolverInfo.File is null ? string.Empty : $"Loaded from: {LinearSolverInfo.File}\n";
        string problem = LinearSolverInfo.Problem is null ? string.Empty : $"{LinearSolverInfo.Problem}\n";
        return $"Linear solver: {LinearSolverInfo.Name}\n{file}{problem}";
    }
}
