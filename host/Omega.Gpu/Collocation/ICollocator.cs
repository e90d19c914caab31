namespace Omega.Gpu.Collocation;

/// <summary>Builds the tables of some cases, then solves them at any N. An instance serves one thread.</summary>
internal interface ICollocator
{
    /// <summary>Returns how many leading cases it loaded, at least one. A table too large sets its case's problem.</summary>
    int Load(ReadOnlySpan<CrackCase> cases, SolverOptions options, Span<string?> problems);

    /// <summary>Writes ω in degrees for each of the loaded cases listed in <paramref name="active"/>.</summary>
    void Solve(ReadOnlySpan<int> active, int terms, Span<double> omegas);
}
