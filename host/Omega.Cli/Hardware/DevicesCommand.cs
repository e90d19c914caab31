using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Output;

namespace Omega.Cli.Hardware;

internal sealed class DevicesCommand : ToolCommand
{
    private readonly Option<bool> check;

    public DevicesCommand()
        : base("devices", "List the devices, why any is unusable, and the linear solver in use.") =>
        check = this.AddFlag("--check", "Also start each device and run every kernel on it beside the CPU reference.");

    public override string Guide => """
        Examples:
          omega devices
          omega devices --check
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        ResultTable table = new(Column.Text("device"), Column.Text("state"), Column.Text("description"));
        string logs = string.Empty;
        foreach (DeviceInfo device in DeviceInfo.List(line.Has(check)))
        {
            // A compiler's log has many lines, so it follows the table.
            string[] parts = Describe(device).Split('\n', 2);
            table.Add(device.Id, device.State.ToString().ToLowerInvariant(), parts[0]);
            logs += parts is [_, string log] ? $"The log of {device.Id}:\n{log}\n\n" : string.Empty;
        }

        terminal.Print($"{table.Render(OutputFormat.Table)}\n{logs}{DescribeLinearSolver()}");
        return ExitCode.Success;
    }

    private static string Describe(DeviceInfo device) => device switch
    {
        _ when device == DeviceInfo.Cpu => Invariant($"{device.Description}, {Environment.ProcessorCount} cores"),
        { Problem: null, KernelsChecked: > 0 } => Invariant($"{device.Description}: {device.KernelsChecked} kernels agree"),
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
