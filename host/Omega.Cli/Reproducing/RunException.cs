namespace Omega.Cli.Reproducing;

/// <summary>A stage of the reproduction could not give the values that the report needs.</summary>
internal sealed class RunException(string message) : Exception(message);
