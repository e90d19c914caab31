using System.Buffers.Binary;
using System.IO.Hashing;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Omega.Cli.Input;

/// <summary>
/// SHA-256 (FIPS 180-4), only to read what format version 1 stored. The runtime's own ends the process on a Linux that
/// has no libssl.
/// </summary>
internal sealed class Sha256() : NonCryptographicHashAlgorithm(StateWords * sizeof(uint))
{
    private const int StateWords = 8;
    private const int BlockBytes = 64;
    private const int Rounds = 64;

    private static readonly uint[] InitialState = RootFractions(StateWords, Math.Sqrt);
    private static readonly uint[] RoundConstants = RootFractions(Rounds, Math.Cbrt);

    private readonly uint[] state = [.. InitialState];
    private readonly byte[] pending = new byte[BlockBytes];
    private long length;

    public override void Append(ReadOnlySpan<byte> source)
    {
        while (!source.IsEmpty)
        {
            int filled = (int)(length % BlockBytes), taken = Math.Min(BlockBytes - filled, source.Length);
            source[..taken].CopyTo(pending.AsSpan(filled));
            source = source[taken..];
            length += taken;
            if (filled + taken == BlockBytes)
            {
                Compress(state, pending);
            }
        }
    }

    public override void Reset()
    {
        InitialState.CopyTo(state, 0);
        length = 0;
    }

    protected override void GetCurrentHashCore(Span<byte> destination)
    {
        // The padding is a one, zeros, and the length in bits. It goes into copies, so that more can be appended.
        int filled = (int)(length % BlockBytes);
        byte[] tail = new byte[filled + sizeof(long) < BlockBytes ? BlockBytes : 2 * BlockBytes];
        pending.AsSpan(0, filled).CopyTo(tail);
        tail[filled] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(tail.AsSpan(^sizeof(long)), 8 * length);
        uint[] final = [.. state];
        foreach (byte[] block in tail.Chunk(BlockBytes))
        {
            Compress(final, block);
        }

        for (int i = 0; i < StateWords; i++)
        {
            BinaryPrimitives.WriteUInt32BigEndian(destination[(i * sizeof(uint))..], final[i]);
        }
    }

    // The standard's constants: the first 32 bits after the point, in a root of each of the first primes.
    private static uint[] RootFractions(int count, Func<double, double> root) =>
    [
        .. Enumerable.Range(2, 1000)
            .Where(number => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0))
            .Take(count)
            .Select(prime => (uint)Math.ScaleB(root(prime) % 1, 32)),
    ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Compress(uint[] state, ReadOnlySpan<byte> block)
    {
        Span<uint> w = stackalloc uint[Rounds];
        for (int t = 0; t < 16; t++)
        {
            w[t] = BinaryPrimitives.ReadUInt32BigEndian(block[(t * sizeof(uint))..]);
        }

        for (int t = 16; t < Rounds; t++)
        {
            uint sigma0 = Rotations(w[t - 15], 7, 18) ^ (w[t - 15] >> 3);
            uint sigma1 = Rotations(w[t - 2], 17, 19) ^ (w[t - 2] >> 10);
            w[t] = sigma1 + w[t - 7] + sigma0 + w[t - 16];
        }

        (uint a, uint b, uint c, uint d) = (state[0], state[1], state[2], state[3]);
        (uint e, uint f, uint g, uint h) = (state[4], state[5], state[6], state[7]);
        for (int t = 0; t < Rounds; t++)
        {
            uint choice = (e & f) ^ (~e & g), majority = (a & b) ^ (a & c) ^ (b & c);
            uint t1 = h + (Rotations(e, 6, 11) ^ BitOperations.RotateRight(e, 25)) + choice + RoundConstants[t] + w[t];
            uint t2 = (Rotations(a, 2, 13) ^ BitOperations.RotateRight(a, 22)) + majority;
            (h, g, f, e, d, c, b, a) = (g, f, e, d + t1, c, b, a, t1 + t2);
        }

        ReadOnlySpan<uint> sums = [a, b, c, d, e, f, g, h];
        for (int i = 0; i < StateWords; i++)
        {
            state[i] += sums[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Rotations(uint word, int first, int second) =>
        BitOperations.RotateRight(word, first) ^ BitOperations.RotateRight(word, second);
}
