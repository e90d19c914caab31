using System.CommandLine;
using System.CommandLine.Help;
using Omega.Cli.Arguments;
using Omega.Cli.Converging;
using Omega.Cli.Hardware;
using Omega.Cli.Output;
using Omega.Cli.Reproducing;
using Omega.Cli.Solving;
using Omega.Cli.Spalling;
using Omega.Cli.Sweeping;

namespace Omega.Cli;

/// <summary>Parses a command line, runs its command, and turns every failure into one line and an exit code.</summary>
internal static class Tool
{
    private const string Guide = """
        Examples:
          omega solve --alpha 0.6 --beta 0 --lambda0 10 --lambda 0.1
          omega sweep --grid paper --method collocation --output grid.csv
          omega spall --layer Ni:6um:700MPa --substrate Si:525um
        Each command's --help has more.

        Exit codes:
          0    success
          1    a file could not be written, or a device could not be used
          2    bad input; nothing was computed
          3    the output is whole, but a case is invalid or unconverged, or a question has no answer
          4    --verify or --cross-check found a difference beyond the tolerance
          130  interrupted
          141  the reader of standard output closed it
        """;

    private static readonly (string Name, Func<ToolCommand> Create)[] Commands =
    [
        ("solve", () => new SolveCommand()),
        ("sweep", () => new SweepCommand()),
        ("converge", () => new ConvergeCommand()),
        ("spall", () => new SpallCommand()),
        ("window", () => new WindowCommand()),
        ("materials", () => new MaterialsCommand()),
        ("reproduce", () => new ReproduceCommand()),
        ("devices", () => new DevicesCommand()),
        ("bench", () => new BenchCommand()),
    ];

    public static ExitCode Run(string[] arguments, Terminal terminal)
    {
        try
        {
            return Dispatch(arguments, terminal);
        }
        catch (IOException failure) when (StandardOutput.IsClosedPipe(failure))
        {
            return ExitCode.ClosedPipe;
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception failure) when (failure.GetBaseException() is OutOfMemoryException)
        {
            terminal.Tell("out of memory; ask for fewer points, samples or --threads");
            return ExitCode.Failure;
        }
        catch (Exception failure) when (Refusal.Of(failure) is { } problem)
        {
            terminal.Tell(problem);
            return ExitCode.BadInput;
        }
        catch (Exception failure)
            when (failure is DeviceException or RunException or IOException or UnauthorizedAccessException)
        {
            terminal.Tell(failure.Message);
            return ExitCode.Failure;
        }
    }

    private static ExitCode Dispatch(string[] arguments, Terminal terminal)
    {
        // Building only the command that is asked for shortens the start.
        RootCommand root = new("Steady-state cracking beneath a film: the angle omega, stress intensity factors and spall depths.");
        bool known = arguments.Length > 0 && Array.Exists(Commands, command => command.Name == arguments[0]);
        foreach ((string name, Func<ToolCommand> create) in Commands)
        {
            if (!known || name == arguments[0])
            {
                root.Subcommands.Add(create());
            }
        }

        ParseResult line = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        ToolCommand? chosen = line.CommandResult.Command as ToolCommand;
        if (line.Errors.Count > 0)
        {
            throw new InputException(Complaint(line, chosen));
        }

        if (line.Action is null && chosen is not null)
        {
            return chosen.Run(line, terminal);
        }

        using StringWriter text = new() { NewLine = "\n" };
        line.Invoke(new() { Output = text, Error = terminal.Error });
        terminal.Print(line.Action is HelpAction ? $"{text}{chosen?.Guide ?? Guide}\n" : text.ToString());
        return ExitCode.Success;
    }

    private static string Complaint(ParseResult line, ToolCommand? chosen)
    {
        string help = $"; see 'omega {(chosen is null ? string.Empty : chosen.Name + " ")}--help'";
        if (line.UnmatchedTokens is not [string stray, ..])
        {
            return line.Errors[0].Message.TrimEnd('.') + help;
        }

        IEnumerable<string> known = chosen?.Options.Select(option => option.Name) ?? Commands.Select(command => command.Name);
        string suggestion = Suggestion.DidYouMean(stray.Split('=')[0], known);
        return $"unrecognized command or argument '{stray}'{(suggestion.Length > 0 ? suggestion : help)}";
    }
}
