namespace Omega.Cli.Shell;

/// <summary>Tells a refused input from a fault in the program.</summary>
internal static class Refusal
{
    /// <summary>
    /// The line that names the cause, if the tool or the library refused an input; otherwise null. The library refuses
    /// with a plain <see cref="ArgumentException"/>. Its subclasses, such as an index out of range, are faults.
    /// </summary>
    public static string? Of(Exception failure) =>
        failure is InputException || failure.GetType() == typeof(ArgumentException) ? failure.Message : null;
}
