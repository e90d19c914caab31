using System.Text;
using Omega.Cli.Output;

namespace Omega.Cli.Reproducing;

/// <summary>A table in the paper's layout: a row for each λ and a column for each α.</summary>
/// <param name="Name">Its file's name, without the extension.</param>
/// <param name="Caption">What it holds, for HTML.</param>
/// <param name="LatexCaption">The same for LaTeX.</param>
/// <param name="Values">Its cells.</param>
internal sealed record PaperTable(string Name, string Caption, string LatexCaption, ResultTable Values);

/// <summary>The converged ω and β-correction factors, for the paper's substrates and an infinite one.</summary>
internal sealed class ConvergedTables(IReadOnlyDictionary<CrackCase, double> omega)
{
    private static readonly double[] BetaShares = [0.25, 0.5, 0.75];

    public static double[] Lambda0s { get; } = [.. PaperGrid.Lambda0s, double.PositiveInfinity];

    public static CrackCase[] InfiniteCases { get; } =
        [.. PaperGrid.CasesAt(double.PositiveInfinity, PaperGrid.Lambdas(double.PositiveInfinity))];

    /// <summary>The cases at the limits of β, and at 0.</summary>
    public static CrackCase[] TableCases { get; } = [.. PaperGrid.Cases(), .. InfiniteCases];

    /// <summary>Every case that the tables need.</summary>
    public static IEnumerable<CrackCase> Cases =>
        TableCases.Concat(TableCases.Where(crack => crack.Beta != 0).SelectMany(Between));

    public static string NameOf(double lambda0) => double.IsInfinity(lambda0) ? "inf" : Invariant($"{lambda0}");

    public static string Latex(IEnumerable<PaperTable> tables)
    {
        StringBuilder text = new("\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\begin{document}\n");
        foreach ((_, _, string caption, ResultTable values) in tables)
        {
            text.Append("\n\\begin{table}[p]\n\\centering\n\\caption{").Append(caption).Append("}\n");
            text.Append("\\begin{tabular}{|c|c|c|c|c|c|c|c|c|}\n\\hline\n");
            text.Append("$\\lambda \\downarrow$, $\\alpha \\rightarrow$ & ");
            text.AppendJoin(" & ", PaperGrid.Alphas.Select(alpha => Invariant($"${alpha:F2}$"))).Append(" \\\\\n\\hline\n");
            foreach (object?[] row in values.Rows)
            {
                IEnumerable<string> cells = row.Zip(values.Columns, (cell, column) => $"${ResultTable.Display(cell, column)}$");
                text.AppendJoin(" & ", cells).Append(" \\\\\n");
            }

            text.Append("\\hline\n\\end{tabular}\n\\end{table}\n");
        }

        return text.Append("\n\\end{document}\n").ToString();
    }

    /// <summary>c = (ω(β) − ω(0))/β, with β at its least (<paramref name="side"/> −1) or its greatest (+1).</summary>
    public double Factor(CrackCase crack, int side)
    {
        CrackCase limit = crack with { Beta = PaperGrid.BetaLimit(crack.Alpha, side) };
        return (omega[limit] - omega[crack with { Beta = 0 }]) / limit.Beta;
    }

    public IEnumerable<PaperTable> Tables() => Lambda0s.SelectMany(lambda0 => new[]
    {
        Table("omega", "ω in degrees at β = 0", "$\\omega$ in degrees at $\\beta = 0$", lambda0, crack => omega[crack]),
        Table("c_negative", "c in degrees for β < 0", "$c$ in degrees for $\\beta < 0$", lambda0, crack => Factor(crack, -1)),
        Table("c_positive", "c in degrees for β > 0", "$c$ in degrees for $\\beta > 0$", lambda0, crack => Factor(crack, 1)),
    });

    /// <summary>ω(0) + cβ beside the true ω, at a quarter, half and three quarters of the way to each limit of β.</summary>
    public Agreement Linearity() => new(
        "beta_linearity",
        "ω(0) + cβ, the paper's linear correction",
        [
            .. from limit in TableCases
               where limit.Beta != 0
               from crack in Between(limit)
               let linear = omega[crack with { Beta = 0 }] + (Factor(crack, Math.Sign(limit.Beta)) * crack.Beta)
               select new ComparedPoint(crack, linear, omega[crack]),
        ]);

    private static IEnumerable<CrackCase> Between(CrackCase limit) =>
        BetaShares.Select(share => limit with { Beta = share * limit.Beta });

    private static PaperTable Table(string name, string caption, string latex, double lambda0, Func<CrackCase, double> value)
    {
        ResultTable table = new([new("lambda", "F2"), .. PaperGrid.Alphas.Select(alpha => new Column(Invariant($"alpha={alpha}"), "F4"))]);
        foreach (double lambda in PaperGrid.Lambdas(lambda0))
        {
            table.Add([lambda, .. PaperGrid.Alphas.Select(alpha => (object)value(new(alpha, 0, lambda0, lambda)))]);
        }

        bool infinite = double.IsInfinity(lambda0);
        return new(
            $"{name}_lambda0_{NameOf(lambda0)}",
            $"{caption}, λ₀ = {(infinite ? "∞" : NameOf(lambda0))}",
            $"{latex}, $\\lambda_0 = {(infinite ? "\\infty" : NameOf(lambda0))}$.",
            table);
    }
}
