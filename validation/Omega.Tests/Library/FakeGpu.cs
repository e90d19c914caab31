using System.Runtime.InteropServices;
using Omega.Gpu.Devices;
using Omega.Kernels.Lanes;

namespace Omega.Tests.Library;

/// <summary>The native path, posing as a GPU.</summary>
internal static class FakeGpu
{
    /// <summary>A card that computes correctly, and calls <paramref name="onRead"/> whenever its results are read.</summary>
    public static Candidate Sound(string id, Action? onRead = null) => Card(id, () => new WatchedWorkspace(onRead));

    /// <summary>A card that is slightly wrong: what is read from it keeps only 16 bits of each number.</summary>
    /// <param name="id">Its name.</param>
    /// <param name="fromBytes">The size from which a read is wrong.</param>
    public static Candidate Wrong(string id, int fromBytes = 0) => Card(id, () => new SloppyWorkspace(fromBytes));

    private static Candidate Card(string id, Func<Workspace> workspace) =>
        new(id, "a stand-in", IsGpu: true, Problem: null, () => new(id, id, new(WienerHopf: 64, Collocation: 4), 2, workspace));

    private sealed class WatchedWorkspace(Action? onRead) : NativeWorkspace<VectorLane>
    {
        protected override ReadOnlySpan<byte> FetchBytes(int offset, int bytes)
        {
            onRead?.Invoke();
            return base.FetchBytes(offset, bytes);
        }
    }

    private sealed class SloppyWorkspace(int fromBytes) : NativeWorkspace<VectorLane>
    {
        private const long KeptBits = -1L << 36;

        protected override ReadOnlySpan<byte> FetchBytes(int offset, int bytes)
        {
            double[] values = MemoryMarshal.Cast<byte, double>(base.FetchBytes(offset, bytes)).ToArray();
            foreach (ref double value in bytes < fromBytes ? [] : values.AsSpan())
            {
                value = double.IsInteger(value) ? value : BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value) & KeptBits);
            }

            return MemoryMarshal.AsBytes(values.AsSpan());
        }
    }
}
