using System.Globalization;

namespace Omega.Cli;

/// <summary>
/// Most of a short run is the JIT's. While the command line is parsed, a spare core compiles the kernels that it is likely to need,
/// by solving a small problem. A wrong guess costs only time.
/// </summary>
internal static class Preload
{
    private const double SingleToleranceDeg = 1e-3;

    private static readonly CrackCase Film = new(Alpha: 0.5, Beta: 0.1, Lambda0: 0.4, Lambda: 0.2);

    public static void Start(string[] arguments)
    {
        if (Environment.ProcessorCount > 1 && JobFor(arguments) is { } job)
        {
            new Thread(() => Run(job)) { IsBackground = true }.Start();
        }
    }

    private static Action? JobFor(string[] arguments)
    {
        bool Mentions(string word) => Array.Exists(arguments, argument => argument.Contains(word, StringComparison.Ordinal));

        return arguments switch
        {
            ["converge", ..] => Collocate,
            ["solve" or "sweep", ..] when Mentions("collocation") || Mentions("--terms") => Collocate,
            ["window", ..] when Mentions("along=") => () => SolveStack(SupportCondition.Flat, new()),
            ["solve" or "sweep" or "window", ..] => () => SolveStack(SupportCondition.Free, OptionsIn(arguments)),
            ["spall", ..] => SolveInterface,
            _ => null,
        };
    }

    // The tolerance chooses the last kernel's precision.
    private static SolverOptions OptionsIn(string[] arguments) =>
        Array.IndexOf(arguments, "--tolerance") + 1 is > 0 and var at
        && at < arguments.Length
        && double.TryParse(arguments[at], CultureInfo.InvariantCulture, out double toleranceDeg)
        && toleranceDeg >= SingleToleranceDeg
            ? new() { ToleranceDeg = SingleToleranceDeg }
            : new();

    // The main thread starts on collocation's kernels, so this starts on the refining one that checks its results.
    // So thin a ligament fits no certified grid.
    private static void Collocate()
    {
        using OmegaSolver solver = new();
        solver.Solve(Film with { Lambda0 = 1e6 + 1e-3, Lambda = 1e6 });
        solver.StudyConvergence(Film, [SolverOptions.MinTerms]);
    }

    // A stack goes straight to the kernels, and so leaves the films' host code for the main thread to compile meanwhile.
    private static void SolveStack(SupportCondition support, SolverOptions options)
    {
        using OmegaSolver solver = new(options);
        solver.Solve(new CrackedLayers(Film) { Support = support });
    }

    private static void SolveInterface()
    {
        using OmegaSolver solver = new();
        solver.Solve(Film with { Lambda = 0 });
    }

    private static void Run(Action job)
    {
        try
        {
            job();
        }
        catch (DeviceException)
        {
            // The linear solver is missing. The command says so, if it needs one.
        }
    }
}
