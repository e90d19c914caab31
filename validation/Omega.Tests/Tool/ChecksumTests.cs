using System.IO.Hashing;
using System.Security.Cryptography;
using Omega.Cli.Input;

namespace Omega.Tests.Tool;

public sealed class ChecksumTests
{
    [Fact]
    public void TheSumOfVersionOneIsTheRuntimesSha256AtEveryLengthAndInAnyPieces()
    {
        Random random = new(1);
        byte[] bytes = new byte[1000];
        random.NextBytes(bytes);
        NonCryptographicHashAlgorithm running = Checksum.VersionOne.Start();
        for (int length = 0, piece; length < 900; length += piece)
        {
            Assert.Equal(SHA256.HashData(bytes.AsSpan(0, length)), running.GetCurrentHash());
            piece = length < 200 ? 1 : random.Next(100);
            running.Append(bytes.AsSpan(length, piece));
        }
    }

    // The value is that of xxh128sum 0.8.1.
    [Fact]
    public void TheCurrentSumIsThatOfXxh128sum() => Assert.Equal("998b159d9d1bfc1b581ef8c833d237bb", Checksum.Current.Of("omega"u8));
}
