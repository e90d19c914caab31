using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Output;
using Omega.Gpu.Devices;
using Omega.Gpu.LinearAlgebra;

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
        using Device cpu = Device.Cpu(), reference = Device.Reference();
        table.Add(cpu.Id, "usable", Invariant($"{cpu.Description}, {Environment.ProcessorCount} cores"));
        foreach (Candidate candidate in AcceleratorCatalog.All())
        {
            string? problem = candidate.Problem ?? (line.Has(check) ? FailedCheck(candidate) : null);
            table.Add(
                candidate.Id,
                problem is not null ? "unusable" : line.Has(check) ? "checked" : "usable",
                problem is null ? candidate.Description : candidate.Description.Length == 0 ? problem : $"{candidate.Description}: {problem}");
        }

        table.Add(reference.Id, "usable", reference.Description);
        terminal.Print($"{table.Render(OutputFormat.Table)}\nLinear solver: {LinearSolver.Best.Name}\n");
        return ExitCode.Success;
    }

    private static string? FailedCheck(Candidate candidate)
    {
        try
        {
            foreach (SolveMethod method in Enum.GetValues<SolveMethod>())
            {
                DeviceSelector.Trusted(candidate, method).Dispose();
            }

            return null;
        }
        catch (DeviceException failure)
        {
            return failure.Message;
        }
    }
}
