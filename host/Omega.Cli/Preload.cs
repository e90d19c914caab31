namespace Omega.Cli;

/// <summary>
/// Most of a short run is the JIT's. While the command line is parsed, a spare core compiles the kernels that it is likely to need,
/// by solving a small problem. A wrong guess costs only time.
/// </summary>
internal static class Preload
{
    private static readonly CrackCase Film = new(Alpha: 0.5, Beta: 0.1, Lambda0: 0.4, Lambda: 0.2);

    public static void Start(string[] arguments)
    {
        if (Environment.ProcessorCount > 1 && JobFor(arguments) is { } job)
        {
            new Thread(() => Run(job)) { IsBackground = true }.Start();
        }
    }

    private static Action<OmegaSolver>? JobFor(string[] arguments)
    {
        bool Mentions(string word) => Array.Exists(arguments, argument => argument.Contains(word, StringComparison.Ordinal));

        return arguments switch
        {
            ["converge", ..] => Collocate,
            ["solve" or "sweep", ..] when Mentions("collocation") || Mentions("--terms") => Collocate,
            ["window", ..] when Mentions("along=") => SolveLaminate,
            ["solve" or "sweep" or "window", ..] => solver => solver.Solve(Film),
            ["spall", ..] => solver => solver.Solve(Film with { Lambda = 0 }),
            _ => null,
        };
    }

    private static void Collocate(OmegaSolver solver) => solver.StudyConvergence(Film, [SolverOptions.MinTerms]);

    private static void SolveLaminate(OmegaSolver solver) =>
        solver.Solve(new CrackedLayers(Film) { Support = SupportCondition.Flat });

    private static void Run(Action<OmegaSolver> job)
    {
        using OmegaSolver solver = new();
        try
        {
            job(solver);
        }
        catch (DeviceException)
        {
            // The linear solver is missing. The command says so, if it needs one.
        }
    }
}
