using Omega.Cli.Figures;

namespace Omega.Cli.Reproducing;

/// <summary>A figure of the report, which is also a file of its own.</summary>
internal sealed record ReportFigure(string FileName, string Svg, string Caption)
{
    public static ReportFigure[] OfConvergence(Findings findings) =>
    [
        Convergence(findings, "convergence_example.svg", Findings.PaperExample, "the case whose scatter the paper shows"),
        Convergence(findings, "convergence_disputed.svg", Findings.Disputed, "where the paper differs most from Suo and Hutchinson"),
    ];

    public static ReportFigure[] OfOmega(Findings findings) =>
    [
        .. from lambda0 in ConvergedTables.Lambda0s
           select new ReportFigure(
               $"omega_lambda0_{ConvergedTables.NameOf(lambda0)}.svg",
               OmegaFigure.Draw(lambda0, findings.Omega),
               $"ω against the crack's depth λ, for λ₀ = {Prose.Exact(lambda0)} and β = 0. "
                   + (OmegaFigure.HasPublishedPoints(lambda0)
                       ? "Lines are converged values; marks are published ones, in the colour of their α."
                       : "Lines are converged values. The paper has none for this λ₀ to compare them with.")),
    ];

    private static ReportFigure Convergence(Findings findings, string fileName, CrackCase crack, string role) => new(
        fileName,
        ConvergenceFigure.Draw(crack, findings.Omega[crack], StudyAxis.Terms, findings.Convergence.CurvesOf(crack)),
        $"Collocation against N at {Prose.Case(crack)}, {role}. "
            + "(a) ω, with the Wiener-Hopf value dashed. (b) The distance from that value.");
}
