using System.Text;

namespace Omega.Tests.Tool;

/// <summary>The status in a NumPy array, which has room only for the parameter at fault.</summary>
public sealed class ArrayStatusTests
{
    [Theory]
    [InlineData("2,0,4,,1", "", "invalid: alpha")]
    [InlineData("0.2,0.9,4,,1", "", "invalid: beta")]
    [InlineData("0.2,x,4,,1", "", "invalid: beta")]
    [InlineData("0.2,0,0.001,,0.0005", "", "invalid: lambda0")]
    [InlineData("0.2,0,,x,1", "", "invalid: lambda0")]
    [InlineData("0.2,0,4,0.5,1", "", "invalid: lambda0")]
    [InlineData("0.2,0,inf,,1", "--terms 8", "invalid: lambda0")]
    [InlineData("0.2,0,0.01,,5", "", "invalid: lambda")]
    [InlineData("0.2,0,4,,0", "--terms 8", "invalid: lambda")]
    [InlineData("0.2,0,1e9,,1", "--terms 8", "invalid")]
    [InlineData("0.2,0,4,,1,7", "", "invalid")]
    public void ItNamesTheParameterAtFault(string row, string options, string status)
    {
        const int StatusBytes = 16 * sizeof(int);
        using Scratch scratch = new();
        string cases = scratch.Write("cases.csv", $"alpha,beta,lambda0,1/lambda0,lambda\n{row}\n");
        Assert.Equal(3, Run.Tool($"sweep {options} --input", cases, "--output", scratch["out.npy"]).Code);

        byte[] array = File.ReadAllBytes(scratch["out.npy"]);
        int start = Array.IndexOf(array, (byte)'\n') + 1 + (6 * sizeof(double));
        Assert.Equal(status, Encoding.UTF32.GetString(array, start, StatusBytes).TrimEnd('\0'));
    }
}
