using Omega.Cli.Output;
using Omega.Cli.Statistics;

namespace Omega.Cli.Reproducing;

/// <summary>A value beside the converged one.</summary>
internal readonly record struct ComparedPoint(CrackCase Case, double Value, double Converged)
{
    public double Difference => Angle.WrapDeg(Value - Converged);
}

/// <summary>Values set beside the converged ones, point by point.</summary>
/// <param name="Name">Its file's name, without the extension.</param>
/// <param name="Title">What the values are.</param>
/// <param name="Points">The cases and both values.</param>
internal sealed record Agreement(string Name, string Title, ComparedPoint[] Points)
{
    public ErrorSummary Errors => ErrorSummary.Of(Points.Select(point => point.Difference));

    public CrackCase WorstCase => Points[Errors.WorstIndex].Case;

    /// <summary>The part for each λ0.</summary>
    public IEnumerable<(double Lambda0, Agreement Part)> Parts =>
        Points.GroupBy(point => point.Case.Lambda0).Select(group => (group.Key, this with { Points = [.. group] }));

    /// <summary>The errors of each agreement, in all and for each λ0.</summary>
    public static ResultTable Summarise(IEnumerable<Agreement> agreements)
    {
        ResultTable table = new(
            Column.Text("values"), Column.Text("lambda0"), new("points"), new("rms_deg"), new("worst_deg"), Column.Text("worst_at"),
            new("median_deg"));
        void Add(string lambda0, Agreement part)
        {
            (ErrorSummary errors, CrackCase worst) = (part.Errors, part.WorstCase);
            string substrate = ConvergedTables.NameOf(worst.Lambda0);
            string place = Invariant($"α = {worst.Alpha}, β = {worst.Beta:G4}, λ₀ = {substrate}, λ = {worst.Lambda}");
            table.Add(part.Title, lambda0, part.Points.Length, errors.Rms, errors.Worst, place, errors.Median);
        }

        foreach (Agreement all in agreements)
        {
            Add("all", all);
            foreach ((double lambda0, Agreement part) in all.Parts)
            {
                Add(ConvergedTables.NameOf(lambda0), part);
            }
        }

        return table;
    }

    public ResultTable Tabulate()
    {
        ResultTable table = new(
            new("alpha"), new("beta"), new("lambda0"), new("lambda"), new("value_deg"), new("converged_deg"), new("difference_deg"));
        foreach (ComparedPoint point in Points)
        {
            CrackCase crack = point.Case;
            table.Add(crack.Alpha, crack.Beta, crack.Lambda0, crack.Lambda, point.Value, point.Converged, point.Difference);
        }

        return table;
    }
}
