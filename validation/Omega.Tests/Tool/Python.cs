using System.ComponentModel;

namespace Omega.Tests.Tool;

/// <summary>Runs Python with numpy and pandas, where <c>omega</c> is the tool.</summary>
internal static class Python
{
    // Debian's packages serve its own Python, which need not be the first on the path.
    private static readonly Lazy<string?> Program = new(() => Array.Find(["/usr/bin/python3", "python3"], HasNumpy));

    /// <summary>Runs a script in the folder, and asserts that it succeeds.</summary>
    public static string Ok(string script, Scratch scratch)
    {
        Optional.Need("numpy", !OperatingSystem.IsWindows() && Program.Value is not null, "no Python here has numpy and pandas");
        using Scratch bin = new();
        string launcher = bin.Write("omega", $"#!/bin/sh\nexec dotnet '{Run.ToolPath}' \"$@\"\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(launcher, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        string path = $"{bin.Folder}:{Environment.GetEnvironmentVariable("PATH")}";
        Run run = Run.Finish(Run.Start(Program.Value!, ["-c", script], scratch.Folder, ("PATH", path), ("OMP_NUM_THREADS", "1")));
        Assert.True(run.Code == 0, run.Error);
        return run.Output;
    }

    private static bool HasNumpy(string program)
    {
        const string Probe = "from importlib.util import find_spec as f; exit(not (f('numpy') and f('pandas')))";
        try
        {
            return Run.Finish(Run.Start(program, ["-c", Probe], ".")).Code == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
