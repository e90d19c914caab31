using System.IO.Hashing;
using Microsoft.Win32.SafeHandles;

namespace Omega.Cli.Input;

/// <summary>A way to tell whether bytes have changed. It guards against accidents, not against forgery.</summary>
/// <param name="name">What records and checkpoints call it.</param>
/// <param name="start">Makes a running sum.</param>
internal sealed class Checksum(string name, Func<NonCryptographicHashAlgorithm> start)
{
    private const int BlockBytes = 1 << 16;

    /// <summary>XXH3 in 128 bits, as <c>xxh128sum</c> prints it.</summary>
    public static Checksum Current { get; } = new("xxh128", () => new XxHash128());

    /// <summary>That of format version 1.</summary>
    public static Checksum VersionOne { get; } = new("sha256", () => new Sha256());

    public string Name => name;

    public static string Text(NonCryptographicHashAlgorithm sum) => Convert.ToHexStringLower(sum.GetCurrentHash());

    /// <summary>Adds a file's first bytes to a running sum. Other threads may read the file meanwhile.</summary>
    public static void Append(NonCryptographicHashAlgorithm sum, SafeFileHandle file, long bytes = long.MaxValue)
    {
        byte[] block = new byte[BlockBytes];
        long offset = 0;
        for (int length = 1; length > 0 && offset < bytes; offset += length)
        {
            length = RandomAccess.Read(file, block.AsSpan(0, (int)Math.Min(block.Length, bytes - offset)), offset);
            sum.Append(block.AsSpan(0, length));
        }
    }

    public NonCryptographicHashAlgorithm Start() => start();

    public string Of(ReadOnlySpan<byte> bytes)
    {
        NonCryptographicHashAlgorithm sum = start();
        sum.Append(bytes);
        return Text(sum);
    }

    /// <summary>The sum of a file, or of its first bytes.</summary>
    public string Of(SafeFileHandle file, long bytes = long.MaxValue)
    {
        NonCryptographicHashAlgorithm sum = start();
        Append(sum, file, bytes);
        return Text(sum);
    }
}
