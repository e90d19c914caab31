namespace Omega.Tests.Tool;

/// <summary>Sweeps whose reader has stopped reading.</summary>
public sealed class BlockedSweepTests
{
    [Theory]
    [InlineData("--quiet", "stdout=feed, stderr=subprocess.PIPE", "the output is incomplete")]
    [InlineData("--output pipe", "stderr=subprocess.PIPE", "the output is incomplete")]
    [InlineData("--format xlsx", "stdout=feed, stderr=feed", "None")]
    public void OneOnAFullPipeEndsAtTheFirstRequestToTerminate(string options, string streams, string message)
    {
        using Scratch scratch = new();
        string outcome = Python.Ok(
            $"""
            import os, select, subprocess, time
            os.mkfifo("pipe")
            unread = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
            feed = os.open("pipe", os.O_WRONLY)
            words = "omega sweep --alpha 0:0.9:1e-3 --lambda0 10 --lambda 1:9:1e-2 {options}".split()
            tool = subprocess.Popen(words, {streams})
            while tool.poll() is None and select.select([], [feed], [], 0)[1]:
                time.sleep(0.01)
            time.sleep(0.3)
            tool.terminate()
            try:
                print(tool.communicate(timeout=30)[1], tool.returncode)
            finally:
                tool.kill()
            """,
            scratch);

        Assert.EndsWith(" 130\n", outcome, StringComparison.Ordinal);
        Assert.Contains(message, outcome, StringComparison.Ordinal);
    }
}
