using System.CommandLine;

namespace Omega.Cli.Arguments;

/// <summary>One of the tool's commands.</summary>
/// <param name="name">What it is called.</param>
/// <param name="description">One line for the list of commands.</param>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>Notes and examples, printed after the options in its help.</summary>
    public abstract string Guide { get; }

    public abstract ExitCode Run(ParseResult line, Terminal terminal);
}
