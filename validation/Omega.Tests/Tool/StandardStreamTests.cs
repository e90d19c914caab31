using System.Text;
using Omega.Cli.Output;

namespace Omega.Tests.Tool;

/// <summary>Pipes that are slow, full or closed. Windows's answers are injected.</summary>
public sealed class StandardStreamTests
{
    [Theory]
    [InlineData(109)]
    [InlineData(232)]
    [InlineData(233)]
    public void AClosedPipeOfWindowsEndsTheSweep(int error)
    {
        using StringWriter messages = new();
        using StandardOutput output = new(new NarrowPipe(closesAfter: 1000, unchecked((int)0x80070000) | error));
        ExitCode code = Cli.Tool.Run("sweep --alpha 0:0.9:1e-4 --lambda0 10 --lambda 1:9:1e-4 --quiet".Split(' '), new(output, messages, false));
        Assert.Equal((ExitCode.ClosedPipe, string.Empty), (code, messages.ToString()));
    }

    [Fact]
    public void AMissingLinearSolverDoesNotCrashASweepThatNeedsNone()
    {
        using Scratch scratch = new();
        const string Sweep = "omega sweep --alpha -0.5:0.5:0.002 --lambda0 4 --lambda 0.1:2:0.002 --quiet --output collocation.npy";
        Run run = Run.Shell($"OMEGA_LINEAR_SOLVER=nowhere {Sweep}", scratch.Folder);
        Assert.Equal((0, string.Empty), (run.Code, run.Error));
    }

    [Fact]
    public void APipeThatTakesLittleAtATimeGetsEveryByte()
    {
        NarrowPipe pipe = new(closesAfter: int.MaxValue, failureThen: 0);
        using StandardOutput output = new(pipe);
        Assert.Equal(ExitCode.Success, Cli.Tool.Run(["sweep", "--grid", "paper"], new(output, TextWriter.Null, false)));
        Assert.True(Run.Ok("sweep --grid paper").Output == Encoding.UTF8.GetString([.. pipe.Taken]));
    }

    [Fact]
    public void PipesThatDoNotBlockMayBeSlowAtBothEnds()
    {
        using Scratch scratch = new();
        scratch.Write("cases.csv", Run.Ok("sweep --grid paper").Output);
        string lines = Python.Ok(
            """
            import fcntl, os, struct, subprocess, termios, time
            (tool_in, feed), (drain, tool_out) = os.pipe(), os.pipe()
            os.set_blocking(tool_in, False)
            os.set_blocking(tool_out, False)
            tool = subprocess.Popen(["omega", "sweep", "--input", "-"], stdin=tool_in, stdout=tool_out)
            os.close(tool_out)

            def wait_until(done, pipe):
                while tool.poll() is None and not done(struct.unpack("i", fcntl.ioctl(pipe, termios.FIONREAD, bytes(4)))[0]):
                    time.sleep(0.01)
                time.sleep(0.1)

            cases = open("cases.csv", "rb").read()
            os.write(feed, cases[:100])
            wait_until(lambda unread: unread == 0, tool_in)
            os.close(tool_in)
            os.write(feed, cases[100:])
            os.close(feed)
            wait_until(lambda unread: unread > 8000, drain)
            print(len(os.fdopen(drain).readlines()), tool.wait())
            """,
            scratch);
        Assert.Equal("1561 0\n", lines);
    }

    // Takes a hundred bytes, and then none until it has been waited for.
    private sealed class NarrowPipe(int closesAfter, int failureThen) : IOutputPort
    {
        private int room;

        public List<byte> Taken { get; } = [];

        public int Write(ReadOnlySpan<byte> bytes, out int failure)
        {
            failure = Taken.Count >= closesAfter ? failureThen : 0;
            int count = Math.Min(room, bytes.Length);
            Taken.AddRange(bytes[..count]);
            room -= count;
            return count;
        }

        public void WaitForRoom() => room = 100;
    }
}
