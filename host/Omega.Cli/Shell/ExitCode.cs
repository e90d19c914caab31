namespace Omega.Cli.Shell;

internal enum ExitCode
{
    Success = 0,

    /// <summary>A file could not be written, or a device could not be used.</summary>
    Failure = 1,

    /// <summary>The command line or an input file is wrong, and nothing was computed.</summary>
    BadInput = 2,

    /// <summary>The output is whole, but some case in it is invalid or unconverged, or the question has no answer.</summary>
    Incomplete = 3,

    /// <summary><c>--verify</c> or <c>--cross-check</c> found a difference beyond the tolerance.</summary>
    CheckFailed = 4,

    Interrupted = 130,
    ClosedPipe = 141,
}
