using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using Omega.Cli.Arguments;
using Omega.Cli.Input;
using Omega.Cli.Jobs;
using Omega.Cli.Output;
using Omega.Cli.Sweeping;

namespace Omega.Cli.Reproducing;

internal sealed class ReproduceCommand : ToolCommand
{
    private const string ReportName = "report.html";

    private readonly Option<string> output;
    private readonly DeviceArguments device;

    public ReproduceCommand()
        : base("reproduce", "Redo the whole paper, and compare it with converged values.")
    {
        output = this.AddText("--output", "folder", "The folder for report.html and its CSV, SVG and LaTeX files.", "-o");
        device = new(this);
    }

    public override string Guide => """
        Example:
          omega reproduce --output paper
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        string folder = line.Required(output);
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            throw new InputException($"{output.Name} '{folder}' is not a folder");
        }

        SolverOptions options = device.Read(line, terminal);
        Directory.CreateDirectory(folder);
        string reportPath = Path.Combine(folder, ReportName);
        Permissions.RequireWritable(reportPath);

        Study study = new(options, terminal);
        Findings findings = new(study);
        ReportPage report = new(findings, study);
        OrderedDictionary<string, string> files = new(Tables(findings, options, terminal));
        foreach (ReportFigure figure in report.ConvergenceFigures.Concat(report.OmegaFigures))
        {
            files[figure.FileName] = figure.Svg;
        }

        files[ReportName] = report.Render();

        // Nothing is written until everything is computed, and the record comes last.
        JsonObject sums = [];
        foreach ((string name, string text) in files)
        {
            OutputFile.Replace(Path.Combine(folder, name), text);
            sums[name] = Checksum.Current.Of(Encoding.UTF8.GetBytes(text));
        }

        Job job = new(options with { Method = SolveMethod.Collocation }, Procedure.Terms, Verified: 0, CrossCheck: true);
        KeyValuePair<string, JsonNode?> fact = new(Checksum.Current.Name, sums);
        string record = new RunRecord(line, study.Device, job.Describe()).Describe(fact);
        OutputFile.Replace(Path.Combine(folder, "reproduce" + RunRecord.Suffix), record);
        terminal.Print($"{string.Join("\n\n", Headlines.Of(findings))}\n\nThe report is {reportPath}\n");
        return findings.Collocation.Errors.Worst <= options.ToleranceDeg ? ExitCode.Success : ExitCode.CheckFailed;
    }

    private static IEnumerable<KeyValuePair<string, string>> Tables(
        Findings findings, SolverOptions options, Terminal terminal)
    {
        static KeyValuePair<string, string> Csv(string name, ResultTable table) =>
            new(name + ".csv", table.Render(OutputFormat.Csv));

        SolverOptions tightest = options with { ToleranceDeg = SolverOptions.TightestTolerance };
        PaperTable[] tables = [.. findings.Tables.Tables()];
        return
        [
            new("omega_converged.csv", SweepStream.Csv(PaperGrid.Cases(), tightest, terminal)),
            new("omega_infinite.csv", SweepStream.Csv(ConvergedTables.InfiniteCases, tightest, terminal)),
            new("tables.tex", ConvergedTables.Latex(tables)),
            .. tables.Select(table => Csv(table.Name, table.Values)),
            .. findings.Agreements.Select(agreement => Csv(agreement.Name, agreement.Tabulate())),
            Csv("comparison_summary", Agreement.Summarise(findings.Agreements)),
            Csv("procedure_paper_numerics", Procedure.Tabulate(findings.AsPublished, findings.Omega)),
            Csv("procedure_full_numerics", Procedure.Tabulate(findings.WithFullNumerics, findings.Omega)),
            Csv("convergence", findings.Convergence.Tabulate()),
        ];
    }
}
