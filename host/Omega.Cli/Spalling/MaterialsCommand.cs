using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Output;
using Omega.Cli.Stacks;
using Omega.Gpu.Devices;
using Omega.Gpu.Spalling;

namespace Omega.Cli.Spalling;

internal sealed class MaterialsCommand : ToolCommand
{
    private readonly OutputArguments output;

    public MaterialsCommand()
        : base("materials", "List the built-in materials, their constants and the sources.") => output = new(this, OutputFormat.Table);

    public override string Guide => """
        Values are for room temperature. A crystal's E and nu lie in the wafer's plane and come from its elastic constants, in GPa.
        Si means Si(100), and Si111 means Si(111). Any constant can be overridden, as in --substrate Ge:175um:KIc=0.6MPa.m^0.5.

        Examples:
          omega materials
          omega materials --format csv
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        ResultTable table = new(Column.Text("material"), new("E_GPa", "F1"), new("nu", "F3"), new("expansion_ppm_per_K"), new("KIc_MPa_sqrt_m"), Column.Text("source"));
        foreach (Material material in Materials.All)
        {
            table.Add(material.Name, material.YoungsModulus / 1e9, material.PoissonsRatio, StackReport.Scaled(material.Expansion * 1e6), material.Toughness / 1e6, material.Source);
        }

        OutputTarget target = output.Read(line);
        using Device cpu = Device.Cpu();
        target.Write(table.Render(target.Format), terminal, () => new(line, cpu, []));
        return ExitCode.Success;
    }
}
