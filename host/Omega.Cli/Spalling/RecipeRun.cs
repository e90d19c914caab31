using System.Runtime.ExceptionServices;
using Omega.Cli.Figures;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>Answers a sheet of recipes: a row of results for each, after its own cells.</summary>
internal sealed class RecipeRun
{
    // Whichever row has them first, these follow the columns of earlier releases.
    private static readonly string[] LastColumns =
        ["KIII_MPa_sqrt_m", "GIII_over_G", "rough_surface", "foil_top_strain", "foil_bottom_strain"];

    private readonly RecipeFile file;
    private readonly Row[] rows;

    public RecipeRun(RecipeFile file, SpallQuestion question, SpallContext context, Terminal terminal)
    {
        this.file = file;
        rows = new Row[file.Recipes.Count];
        using ProgressLine progress = new(terminal, rows.Length, "recipes");

        // An inverse question or a spread already keeps every thread busy.
        bool isHeavy = question.Inverse is not null || file.Recipes.Any(recipe => recipe.Stack is { HasTolerance: true });
        int done = 0;
        try
        {
            Parallel.For(0, rows.Length, new() { MaxDegreeOfParallelism = isHeavy ? 1 : context.Threads }, i =>
            {
                rows[i] = Solve(file.Recipes[i], question, context);
                progress.Report(Interlocked.Increment(ref done));
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        Pairs = [.. rows.Select(row => row.Pair).OfType<(double, double)>()];
    }

    /// <summary>The depths of the rows that have both.</summary>
    public (double Measured, double Computed)[] Pairs { get; }

    public double? Rms =>
        Pairs.Length > 0 ? Math.Sqrt(Pairs.Average(pair => Math.Pow(pair.Measured - pair.Computed, 2))) : null;

    public bool IsComplete => rows.All(row => row.IsComplete);

    public string ParityPlot() => ParityFigure.Draw(
        FigureTitle.OfMany(file.Recipes.Where((_, i) => rows[i].Pair is not null).Select(recipe => recipe.Stack!.Nominal)),
        Pairs);

    /// <summary>
    /// The inputs, then every result that a row has. An input that is called like a result gets "input_" in front.
    /// </summary>
    public ResultTable Tabulate(OutputFormat format)
    {
        string[] first = file.HasMeasuredDepths ? ["status", "depth_um", "residual_um"] : ["status", "depth_um"];
        IEnumerable<string> names = first.Concat(rows.SelectMany(row => row.Cells.Keys)).Distinct();
        string[] results = [.. names.OrderBy(name => Array.IndexOf(LastColumns, name))];
        HashSet<string> taken = [.. results];
        string Unique(string name) => taken.Add(name) ? name : Unique("input_" + name);

        Column[] inputs = [.. file.Columns.Select(name => Column.Text(Unique(name)))];
        bool IsText(string name) => rows.Any(row => row.Cells.GetValueOrDefault(name) is string);
        ResultTable table = new([.. inputs, .. results.Select(name => new Column(name) { IsText = IsText(name) })]);

        // Where cells have types a quantity stays a number, and elsewhere it keeps its digits.
        bool hasTypes = format is OutputFormat.Xlsx or OutputFormat.Json;
        foreach ((Recipe recipe, Row row) in file.Recipes.Zip(rows))
        {
            IEnumerable<object> own = recipe.Cells.Select(
                cell => hasTypes && cell.Number is { } number ? number : (object)cell.Text);
            table.Add([.. own, .. results.Select(name => row.Cells.GetValueOrDefault(name))]);
        }

        return table;
    }

    /// <summary>What a reader of the rows alone might miss.</summary>
    public void Summarise(Terminal terminal)
    {
        Row[] invalid = Array.FindAll(rows, row => row.Problem is not null), warned = Array.FindAll(
            rows, row => row.Warning is not null);
        if (invalid.Length > 0)
        {
            terminal.Tell(Invariant($"{invalid.Length} of {rows.Length} recipes are invalid; the first: {invalid[0].Problem}"));
        }

        if (warned.Length > 0)
        {
            terminal.Tell(
                Invariant($"warning: {warned.Length} of {rows.Length} recipes have warnings; the first: {warned[0].Warning}"));
        }

        if (file.HasMeasuredDepths && Rms is null)
        {
            terminal.Tell("there are no residuals: they need a measured depth, and a computed one for that same wafer");
        }

        if (Rms is { } rms)
        {
            double mean = Pairs.Average(pair => pair.Measured - pair.Computed);
            string count = Invariant($"{Pairs.Length} of {rows.Length} recipes");
            terminal.Tell(
                Invariant($"measured minus computed depth: rms {rms * 1e6:G4} um, mean {mean * 1e6:G4} um, over {count}"));
        }
    }

    private static Row Invalid(Recipe recipe, string problem)
    {
        string placed = problem.StartsWith(recipe.Place, StringComparison.Ordinal) ? problem : $"{recipe.Place}: {problem}";
        return new(new() { ["status"] = $"invalid: {placed}" }) { Problem = placed };
    }

    private Row Solve(Recipe recipe, SpallQuestion question, SpallContext context)
    {
        if (recipe.Stack is not { } spec)
        {
            return Invalid(recipe, recipe.Problem ?? string.Empty);
        }

        try
        {
            return Describe(recipe, spec, question.Ask(context, spec, progress: null));
        }
        catch (Exception failure) when (Refusal.Of(failure) is { } problem)
        {
            return Invalid(recipe, problem);
        }
    }

    private Row Describe(Recipe recipe, StackSpec spec, SpallAnswer answer)
    {
        // An inverse question's answer is not the wafer that was measured.
        double? measured = spec.Settings[WaferProperty.MeasuredDepth]?.Value;
        double? computed = answer.Wafer.Layers.SequenceEqual(spec.Nominal.Layers) ? answer.Result?.Spall?.Depth : null;
        int stressor = spec.Stressor.Layer;
        answer.Report.AddLast("deposited_stress_MPa", null, StackReport.Scaled(answer.Wafer.Layers[stressor].Stress / 1e6));
        answer.Report.AddLast("thermal_stress_MPa", null, StackReport.Scaled(answer.Wafer.ThermalStress(stressor) / 1e6));
        answer.Report.AddLast("total_stress_MPa", null, StackReport.Scaled(answer.Wafer.TotalStress(stressor) / 1e6));
        ResultTable fields = Report.Tabulate([answer.Report]);
        IEnumerable<string> names = fields.Columns.Select(column => column.Name);
        OrderedDictionary<string, object?> cells = new(names.Zip(fields.Rows[0], KeyValuePair.Create))
        {
            ["status"] = answer.Result is { } result ? SpallText.Status(result) : "no-answer",
        };
        if (file.HasMeasuredDepths)
        {
            cells["residual_um"] = (measured - computed) * 1e6;
        }

        string? warning = answer.Warnings.Count > 0 ? $"{recipe.Place}: {answer.Warnings[0]}" : null;
        (double, double)? pair = (measured, computed) is ({ } seen, { } found) ? (seen, found) : null;
        return new(cells) { Pair = pair, Warning = warning, IsComplete = answer.IsComplete };
    }

    private sealed record Row(OrderedDictionary<string, object?> Cells)
    {
        public (double Measured, double Computed)? Pair { get; init; }

        public string? Problem { get; init; }

        public string? Warning { get; init; }

        public bool IsComplete { get; init; }
    }
}
