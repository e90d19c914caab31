using Omega.Cli.Output;

namespace Omega.Cli.Reproducing;

/// <summary>Values set beside the converged ones, point by point.</summary>
/// <param name="Name">Its file's name, without the extension.</param>
/// <param name="Title">What the values are.</param>
/// <param name="Points">The cases and both values.</param>
internal sealed record Agreement(string Name, string Title, (CrackCase Case, double Value, double Converged)[] Points)
{
    public double Rms => Math.Sqrt(Points.Average(point => Math.Pow(point.Value - point.Converged, 2)));

    public (CrackCase Case, double Value, double Converged) WorstPoint => Points.MaxBy(point => Math.Abs(point.Value - point.Converged));

    public double Worst => Math.Abs(WorstPoint.Value - WorstPoint.Converged);

    /// <summary>The rms and the worst difference of each agreement, in all and, if asked, for each λ0.</summary>
    public static ResultTable Summarise(IEnumerable<Agreement> agreements, bool byLambda0)
    {
        ResultTable table = new(Column.Text("values"), Column.Text("lambda0"), new("points"), new("rms_deg", "G3"), new("worst_deg", "G3"), Column.Text("worst_at"));
        foreach (Agreement all in agreements)
        {
            IEnumerable<(string, Agreement)> parts = byLambda0
                ? all.Points.GroupBy(point => point.Case.Lambda0).Select(group => (ConvergedTables.NameOf(group.Key), all with { Points = [.. group] }))
                : [];
            foreach ((string lambda0, Agreement part) in parts.Prepend(("all", all)))
            {
                table.Add(all.Title, lambda0, part.Points.Length, part.Rms, part.Worst, Describe(part.WorstPoint.Case));
            }
        }

        return table;
    }

    public static string Describe(CrackCase crack) =>
        Invariant($"α = {crack.Alpha}, β = {crack.Beta:G4}, λ₀ = {ConvergedTables.NameOf(crack.Lambda0)}, λ = {crack.Lambda}");

    public ResultTable Tabulate()
    {
        ResultTable table = new(new("alpha"), new("beta"), new("lambda0"), new("lambda"), new("value_deg"), new("converged_deg"), new("difference_deg"));
        foreach ((CrackCase crack, double value, double converged) in Points)
        {
            table.Add(crack.Alpha, crack.Beta, crack.Lambda0, crack.Lambda, value, converged, value - converged);
        }

        return table;
    }
}
