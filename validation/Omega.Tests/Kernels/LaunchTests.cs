using System.Runtime.CompilerServices;
using Omega.Gpu.Devices;
using Omega.Kernels;
using Omega.Kernels.Lanes;

[assembly: InternalsVisibleTo("ILGPURuntime")]

namespace Omega.Tests.Kernels;

/// <summary>Copies, launches and groups, on every device that is present.</summary>
public sealed class LaunchTests
{
    public static TheoryData<string> Devices => ["cpu", "ilgpu-cpu", "opencl", "cuda"];

    [Theory]
    [MemberData(nameof(Devices))]
    public void WhatIsWrittenSurvivesGrowthAndComesBack(string name)
    {
        using Device device = Optional.Open(name);
        using Workspace workspace = device.CreateWorkspace();
        float[] floats = [1.5f, -2, 3];
        int[][] blocks = [.. Enumerable.Range(0, 5).Select(block => Enumerable.Range(block << 20, 400_001).ToArray())];
        int first = workspace.Upload(floats);
        int[] offsets = [.. blocks.Select(block => workspace.Upload(block))];

        Assert.Equal(floats, workspace.Fetch<float>(first, floats.Length));
        Assert.All(blocks.Zip(offsets), each => Assert.True(workspace.Fetch<int>(each.Second, each.First.Length).SequenceEqual(each.First)));
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void ACostlyKernelIsSplitIntoLaunchesThatCoverEveryTile(string name)
    {
        const int Tiles = 11;
        using Device device = Optional.Open(name);
        using Workspace workspace = device.CreateWorkspace();
        double[] results = new double[(Tiles + 1) * workspace.Pitch];
        int offset = workspace.Upload(results);
        workspace.Launch(new PeakKernel(offset, 200), Tiles, flopsPerElement: 1e12);
        workspace.Read(offset, results);

        Assert.All(results[..^workspace.Pitch], sum => Solve.Near(12, sum, 1e-12));
        Assert.All(results[^workspace.Pitch..], beyond => Assert.Equal(0, beyond));
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void GroupsShareMemoryAndReduce(string name)
    {
        const int Groups = 6;
        using Device device = Optional.Open(name);
        using Workspace workspace = device.CreateWorkspace();
        foreach ((int threads, int length) in new[] { (32, 50), (96, 3000) })
        {
            Random random = new(length);
            double[][] rows = [.. Enumerable.Range(0, Groups).Select(_ => Enumerable.Range(0, length).Select(_ => (double)random.Next(-9000, 999)).ToArray())];
            ReversalKernel kernel = new(workspace.Upload<double>([.. rows.SelectMany(row => row)]), length, workspace.Allocate(2 * Groups));
            workspace.LaunchGroups(kernel, new(Groups, threads, length * sizeof(double), FlopsPerGroup: 1));

            Assert.Equal(rows.SelectMany(row => row.Reverse()), workspace.Fetch<double>(kernel.Rows, Groups * length).ToArray());
            Assert.Equal(rows.SelectMany(row => new[] { row.Sum(), row.Max() }), workspace.Fetch<double>(kernel.Totals, 2 * Groups).ToArray());
        }
    }

    /// <summary>Each group reverses a row through shared memory, and finds its sum and its largest value.</summary>
    internal readonly record struct ReversalKernel(int Rows, int Length, int Totals) : IGroupKernel
    {
        public void Run<T, TMemory, TGroup>(TGroup group, TMemory memory, TMemory shared)
            where T : unmanaged, ILane<T>
            where TMemory : struct, IMemory<TMemory>
            where TGroup : struct, IGroup
        {
            TMemory row = memory.Skip(Rows + (group.Index * Length));
            for (int i = group.Thread; i < Length; i += group.Threads)
            {
                shared[i] = row[i];
            }

            group.Barrier();
            double sum = 0.0, largest = double.MinValue;
            for (int i = group.Thread; i < Length; i += group.Threads)
            {
                row[i] = shared[Length - 1 - i];
                sum += row[i];
                largest = Math.Max(largest, row[i]);
            }

            sum = group.Sum(sum);
            largest = group.Max(largest);
            if (group.Thread == group.Threads - 1)
            {
                memory[Totals + (2 * group.Index)] = sum;
                memory[Totals + (2 * group.Index) + 1] = largest;
            }
        }
    }
}
