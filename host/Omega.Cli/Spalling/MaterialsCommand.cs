using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

internal sealed class MaterialsCommand : ToolCommand
{
    private readonly OutputArguments output;

    public MaterialsCommand()
        : base("materials", "List the built-in materials, their constants and the sources.") => output = new(
            this, OutputFormat.Table);

    public override string Guide => """
        Values are for room temperature, but for an expansion whose range says otherwise.
        A crystal's E and nu lie in the wafer's plane and come from its elastic constants, in GPa; along lists its main directions.
        Si means Si(100), and Si111 means Si(111). Any other plane works too, such as GaAs(211) or GaN(20-21).
        Any constant can be overridden, as in --substrate Ge:175um:KIc=0.6MPa.m^0.5.

        Examples:
          omega materials
          omega materials --format csv
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        OutputTarget target = output.Read(line);
        ResultTable table = new(
            Column.Text("material"),
            new("E_GPa", "F1"),
            new("nu", "F3"),
            new("expansion_ppm_per_K"),
            new("KIc_MPa_sqrt_m"),
            Column.Text("source"),
            Column.Text("expansion_range"),
            Column.Text("along"),
            Column.Text("other_names"));
        foreach (Material material in Material.BuiltIn)
        {
            table.Add(
                material.Name,
                material.YoungsModulus / 1e9,
                material.PoissonsRatio,
                material.Expansions is [var first, ..] ? StackReport.Scaled(first.Coefficient * 1e6) : null,
                material.Toughness / 1e6,
                material.Source,
                string.Join("; ", material.Expansions.Select(Range)),
                string.Join(' ', material.MainDirections.Select(direction => $"[{direction}]")),
                string.Join(", ", material.OtherNames));
        }

        target.Write(table, terminal, () => new(line, DeviceInfo.Cpu, []));
        return ExitCode.Success;
    }

    private static string Range(ThermalExpansion figure) =>
        Invariant($"{figure.Coefficient * 1e6:G3} for changes of {figure.LeastChange} to {figure.MostChange} K");
}
