namespace Omega.Cli;

/// <summary>
/// Most of a short run is the JIT's. While the command line is parsed, spare cores compile the kernels that it is likely to need,
/// by solving small problems. A wrong guess costs only time.
/// </summary>
internal static class Preload
{
    private static readonly CrackCase Film = new(Alpha: 0.5, Beta: 0.1, Lambda0: 4, Lambda: 1);

    public static void Start(string[] arguments)
    {
        Action[] jobs = JobsFor(arguments);
        int taken = -1;
        void Work()
        {
            for (int job; (job = Interlocked.Increment(ref taken)) < jobs.Length;)
            {
                jobs[job]();
            }
        }

        for (int threads = Math.Min(jobs.Length, Environment.ProcessorCount - 1); threads > 0; threads--)
        {
            new Thread(Work) { IsBackground = true }.Start();
        }
    }

    private static Action[] JobsFor(string[] arguments)
    {
        bool Mentions(string word) => Array.Exists(arguments, argument => argument.Contains(word, StringComparison.Ordinal));

        return arguments switch
        {
            ["converge", ..] => [SolveExactly],
            ["solve" or "sweep", ..] when Mentions("collocation") || Mentions("--terms") => [SolveExactly],
            ["solve" or "sweep", ..] => [SolveFilm],
            ["window", ..] => [Mentions("along=") ? SolveLaminate : SolveFilm],
            ["spall", ..] => [SolveInterface],
            _ => [],
        };
    }

    private static void SolveFilm() => Solve(new(), solver => solver.Solve(Film));

    private static void SolveInterface() => Solve(new(), solver => solver.Solve(Film with { Lambda = 0 }));

    private static void SolveLaminate() =>
        Solve(new(), solver => solver.Solve(new CrackedLayers([new(1, 2, 0.3), new(4, 1, 0.3)], 2) { Support = SupportCondition.Flat }));

    private static void SolveExactly() =>
        Solve(new(), solver => solver.StudyConvergence(Film with { Lambda0 = 0.4, Lambda = 0.2 }, [2]));

    private static void Solve(SolverOptions options, Action<OmegaSolver> use)
    {
        using OmegaSolver solver = new(options);
        use(solver);
    }
}
