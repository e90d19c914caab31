namespace Omega.Cli.Shell;

/// <summary>A user's mistake. The message is one line that names the cause.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    public static void ThrowIfProblem(string? problem)
    {
        if (problem is not null)
        {
            throw new InputException(problem);
        }
    }
}
