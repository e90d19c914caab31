using Omega.Cli.Figures;
using Omega.Cli.Jobs;
using Omega.Cli.Output;
using Omega.Cli.Statistics;
using OxyPlot;

namespace Omega.Cli.Converging;

/// <summary>A study as a table and as a figure: of one case, or of the errors over many.</summary>
internal static class StudyViews
{
    private const string ErrorFormat = "0.0e0";

    public static ResultTable CaseTable(StudyResults study)
    {
        (StudyPlan plan, (CrackCase crack, OmegaResult[] results)) = (study.Plan, study.Cases[0]);
        ResultTable table = new(
        [
            new("alpha"), new("beta"), new("lambda0"), new("lambda"), new("terms"),
            new("omega_deg", "F8"), new("error_deg", ErrorFormat), Column.Text("status"),
            .. OtherColumn(plan),
        ]);
        foreach ((OmegaResult result, double setting) in results.Zip(plan.Settings))
        {
            table.Add(
            [
                crack.Alpha, crack.Beta, crack.Lambda0, crack.Lambda, result.Terms,
                result.OmegaDeg, ResultText.Error(result, plan.Options.ToleranceDeg), ResultText.Status(result),
                .. OtherColumn(plan).Select(_ => setting),
            ]);
        }

        return table;
    }

    public static ResultTable SummaryTable(StudyResults study)
    {
        StudyPlan plan = study.Plan;
        ResultTable table = new(
        [
            new("terms"), .. OtherColumn(plan), new("cases"), new("within_tolerance"),
            new("median_error_deg", ErrorFormat), new("rms_error_deg", ErrorFormat), new("worst_error_deg", ErrorFormat),
            new("worst_alpha"), new("worst_beta"), new("worst_lambda0"), new("worst_lambda"),
            new("median_rate", "G3"), new("rms_rate", "G3"), .. FitColumns("median_rate"), .. FitColumns("rms_rate"),
        ]);
        foreach ((int index, ErrorSummary errors) in study.Errors.Index())
        {
            (CrackCase worst, OmegaResult[] results) = study.Cases[errors.WorstIndex];
            int within = study.Cases.Count(entry => entry.Results[index].Status == SolveStatus.Converged);
            table.Add(
            [
                results[index].Terms, .. OtherColumn(plan).Select(_ => plan.Settings[index]), study.Cases.Length, within,
                errors.Median, errors.Rms, errors.Worst,
                worst.Alpha, worst.Beta, worst.Lambda0, worst.Lambda,
                study.MedianRate?.Value, study.RmsRate?.Value, .. FitCells(study.MedianRate), .. FitCells(study.RmsRate),
            ]);
        }

        return table;
    }

    public static string CaseFigure(StudyResults study)
    {
        (StudyPlan plan, (CrackCase crack, OmegaResult[] results)) = (study.Plan, study.Cases[0]);
        using OmegaSolver exact = new(new() { ToleranceDeg = SolverOptions.TightestTolerance, Device = "cpu" });
        ConvergenceCurve curve = new(Numerics(plan), [.. plan.Settings.Zip(results)]);
        return ConvergenceFigure.Draw(crack, exact.Solve(crack).OmegaDeg, plan.Variable.Axis, curve);
    }

    public static string SummaryFigure(StudyResults study)
    {
        StudyPlan plan = study.Plan;
        PlotModel panel = ConvergenceFigure.ErrorPanel(plan.Variable.Axis);
        (string Name, Func<ErrorSummary, double> Value)[] statistics =
            [("median", errors => errors.Median), ("rms", errors => errors.Rms), ("worst", errors => errors.Worst)];
        foreach ((int index, (string name, Func<ErrorSummary, double> value)) in statistics.Index())
        {
            IEnumerable<DataPoint> points = plan.Settings.Zip(study.Errors, (setting, errors) => new DataPoint(setting, value(errors)));
            panel.AddLine(name, Figure.Colours[index], points.OrderBy(point => point.X), Figure.Markers[index]);
        }

        if ((study.MedianRate ?? study.RmsRate) is { } rate)
        {
            string law = plan.Variable.IsStep
                ? "step" + Markup.Sup(Markup.Number(rate.Value))
                : "10" + Markup.Sup($"{Markup.Number(-rate.Value)} {plan.Variable.Symbol}");
            DataPoint On(double setting) => new(setting, rate.ErrorAt(setting));
            string fitted = study.MedianRate is null ? "rms" : "median";
            string quality = Invariant($"R{Markup.Sup("2")} = {rate.RSquared:F3}");
            panel.AddGuide($"fit to the {fitted}, {law}, {quality}", On(rate.Coarsest), On(rate.Finest));
        }

        string cases = study.Cases.Length == 1 ? "1 case" : Invariant($"{study.Cases.Length:N0} cases");
        return Sheet.Compose($"Collocation against Wiener-Hopf over {cases}: {Numerics(plan)}", 460, panel);
    }

    private static Column[] FitColumns(string rate) =>
        [new($"{rate}_from"), new($"{rate}_to"), new($"{rate}_r2", "F3")];

    private static object?[] FitCells(Rate? rate) => [rate?.Coarsest, rate?.Finest, rate?.RSquared];

    private static Column[] OtherColumn(StudyPlan plan) =>
        plan.Variable == Variable.Terms ? [] : [new(plan.Variable.Column)];

    private static string Numerics(StudyPlan plan)
    {
        string name = plan.Options.PaperNumerics ? ConvergenceFigure.PaperName : ConvergenceFigure.FullName;
        return plan.Variable == Variable.Terms ? name : Invariant($"{name}, N = {plan.Jobs[0].Terms[0]}");
    }
}
