using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace Omega.Tests.Support;

/// <summary>What a run of the tool did.</summary>
internal sealed record Run(int Code, string Output, string Error)
{
    public static string ToolPath => Path.Combine(AppContext.BaseDirectory, "omega.dll");

    public List<Dictionary<string, string>> Rows => TestData.Rows(Output);

    public JsonNode Json => JsonNode.Parse(Output)!;

    /// <summary>Runs the tool in this process. <paramref name="words"/> is split at spaces; <paramref name="more"/> is not.</summary>
    public static Run Tool(string words, params string[] more)
    {
        using MemoryStream output = new();
        using StringWriter error = new();
        ExitCode code = Cli.Tool.Run([.. words.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more], new(output, error, IsInteractive: false));
        return new((int)code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    /// <summary>As <see cref="Tool"/>, and asserts success.</summary>
    public static Run Ok(string words, params string[] more)
    {
        Run run = Tool(words, more);
        Assert.True(run.Code == 0, Invariant($"exit code {run.Code}: {run.Error}"));
        return run;
    }

    public static Process Start(
        string program, IEnumerable<string> arguments, string folder, params (string Name, string Value)[] variables)
    {
        ProcessStartInfo start = new(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };
        foreach ((string name, string value) in variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    /// <summary>Waits for a process and disposes of it.</summary>
    public static Run Finish(Process process)
    {
        using (process)
        {
            Task<string> error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new(process.ExitCode, output, error.GetAwaiter().GetResult());
        }
    }

    /// <summary>Runs a shell script in which <c>omega</c> is the tool.</summary>
    public static Run Shell(string script, string folder)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "needs a POSIX shell");
        return Finish(Start("bash", ["-c", $"omega() {{ dotnet \"$TOOL\" \"$@\"; }}; {script}"], folder, ("TOOL", ToolPath)));
    }

    /// <summary>Asserts a refusal: exit code 2, no output, and one line that holds every fragment.</summary>
    public void Refused(params string[] fragments)
    {
        Assert.Equal((2, string.Empty), (Code, Output));
        string line = Assert.Single(Error.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        Assert.All(fragments, fragment => Assert.Contains(fragment, line, StringComparison.Ordinal));
    }
}
