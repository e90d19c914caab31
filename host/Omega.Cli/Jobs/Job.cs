using System.Text.Json.Nodes;
using Omega.Gpu.LinearAlgebra;

namespace Omega.Cli.Jobs;

/// <summary>How the cases of a run are to be solved and checked.</summary>
/// <param name="Options">The solver's settings.</param>
/// <param name="Terms">The N to solve at; empty to meet the tolerance.</param>
/// <param name="Verified">How many cases to compare with the CPU reference.</param>
/// <param name="CrossCheck">Whether to run the other method too.</param>
internal sealed record Job(SolverOptions Options, int[] Terms, long Verified, bool CrossCheck)
{
    public int RowsPerCase => Math.Max(1, Terms.Length);

    public bool IsCollocation => Options.Method == SolveMethod.Collocation;

    public static string NameOf(SolveMethod method) => method == SolveMethod.Collocation ? "collocation" : "wiener-hopf";

    /// <summary>Every setting that bears on the results.</summary>
    public JsonObject Describe()
    {
        JsonObject settings = new()
        {
            ["method"] = NameOf(Options.Method),
            ["tolerance_deg"] = Options.ToleranceDeg,
            ["verify"] = Verified == long.MaxValue ? "all" : Invariant($"{Verified}"),
            ["cross_check"] = CrossCheck,
        };
        if (IsCollocation || CrossCheck)
        {
            settings["terms"] = string.Join(',', Terms);
            settings["nodes"] = Options.Nodes;
            settings["fine_step"] = Options.FineStep;
            settings["coarse_step"] = Options.CoarseStep;
            settings["paper_numerics"] = Options.PaperNumerics;
            settings["linear_solver"] = LinearSolver.Best.Name;
        }

        return settings;
    }
}
