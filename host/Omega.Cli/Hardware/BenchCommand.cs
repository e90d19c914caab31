using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Output;

namespace Omega.Cli.Hardware;

internal sealed class BenchCommand : ToolCommand
{
    // Shared among the devices, so that a machine with many still finishes within a minute.
    private const double SecondsEachFigure = 1.8;

    // The N of the paper's procedure.
    private static readonly int[] PaperTerms = [6, 8, 10, 12, 14, 16];

    private readonly DeviceArguments device;
    private readonly OutputArguments output;

    public BenchCommand()
        : base("bench", "Measure this machine's devices, in under a minute.")
    {
        device = new(this, "every usable one but ilgpu-cpu");
        output = new(this, OutputFormat.Table);
    }

    public override string Guide => """
        Rates are cases a second inside the process, after start-up: Wiener-Hopf on random cases in the paper's range,
        collocation on an even sample of the paper's grid. The table is Markdown, to paste into a report.

        Examples:
          omega bench
          omega bench --device cpu --format json
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        SolverOptions options = device.Read(line, terminal);
        OutputTarget target = output.Read(line);
        string[] names = device.NamesDevice(line) ? [options.Device] : UsableDevices();
        TimeSpan each = TimeSpan.FromSeconds(SecondsEachFigure / Math.Max(3, names.Length));
        ResultTable table = new(
            Column.Text("device"),
            Column.Text("description"),
            new("startup_s", "F1"),
            new("peak_gflops", "F0"),
            new("wiener_hopf_1e-3_per_s", "N0"),
            new("wiener_hopf_1e-6_per_s", "N0"),
            new("collocation_6_16_per_s", "N1"),
            new("collocation_1e-4_per_s", "N1"));
        ExitCode code = ExitCode.Success;
        foreach (string name in names)
        {
            terminal.Tell($"measuring {name}");
            try
            {
                table.Add(Measure(options with { Device = name }, each));
            }
            catch (DeviceException failure) when (names.Length > 1)
            {
                terminal.Tell(failure.Message);
                code = ExitCode.Failure;
            }
        }

        RunRecord Record() => new(line, DeviceInfo.Cpu, []);
        if (target.Format == OutputFormat.Table)
        {
            target.Write(Markdown(table, options), terminal, Record);
        }
        else
        {
            target.Write(table, terminal, Record);
        }

        return code;
    }

    private static string[] UsableDevices() =>
        [.. DeviceInfo.List().Where(found => found.State != DeviceState.Unusable && found.Id != "ilgpu-cpu").Select(found => found.Id)];

    private static object[] Measure(SolverOptions options, TimeSpan each)
    {
        using DeviceBench bench = new(options);
        return
        [
            bench.Device.Id,
            bench.Device.Description,
            bench.StartUp.TotalSeconds,
            bench.PeakFlops() / 1e9,
            bench.CasesPerSecond(SolveMethod.WienerHopf, 1e-3, each),
            bench.CasesPerSecond(SolveMethod.WienerHopf, 1e-6, each),
            bench.CasesPerSecond(SolveMethod.Collocation, 1e-4, each, PaperTerms),
            bench.CasesPerSecond(SolveMethod.Collocation, 1e-4, each),
        ];
    }

    private static string Markdown(ResultTable table, SolverOptions options) => string.Join('\n',
    [
        $"omega {RunRecord.Version.Split('+')[0]} on {Machine.Description}; "
            + Invariant($"{options.Threads} threads; linear solver {LinearSolverInfo.Name}"),
        string.Empty,
        "| Device | What it is | Start-up (s) | FMA peak (GFLOP/s) | Wiener-Hopf to 1e-3° (cases/s) | To 1e-6° "
            + "| Collocation, N = 6 to 16 (cases/s) | To 1e-4° |",
        "|---|---|--:|--:|--:|--:|--:|--:|",
        .. table.Rows.Select(row => $"| {string.Join(" | ", row.Zip(table.Columns, ResultTable.Display))} |"),
        string.Empty,
    ]);
}
