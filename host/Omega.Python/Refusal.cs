namespace Omega.Python;

/// <summary>The library refuses an input with a plain <see cref="ArgumentException"/>. Its subclasses are faults.</summary>
internal static class Refusal
{
    public static bool Is(ArgumentException failure) => failure.GetType() == typeof(ArgumentException);

    /// <summary>The message, without the name of a parameter that Python does not have.</summary>
    public static string Cause(ArgumentException refusal) =>
        refusal.Message.Replace($" (Parameter '{refusal.ParamName}')", string.Empty, StringComparison.Ordinal);

    public static void ThrowIf(bool isRefused, string cause)
    {
        if (isRefused)
        {
            throw new ArgumentException(cause);
        }
    }
}
