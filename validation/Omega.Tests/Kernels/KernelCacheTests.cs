using Omega.Gpu.Devices;
using Omega.Kernels;

namespace Omega.Tests.Kernels;

/// <summary>Compiled kernels, kept between runs.</summary>
public sealed class KernelCacheTests : IDisposable
{
    private static readonly KernelCode Code = new(string.Concat(Enumerable.Repeat("add.f64 %fd1;\n", 20_000)), new(256, true));

    private readonly Scratch scratch = new();
    private int compiled;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void AKernelIsCompiledOnceForEachKey()
    {
        Assert.All([Get("a"), Get("a"), Get("b"), Get("a")], code => Assert.Equal(Code, code));
        Assert.Equal((2, 2), (compiled, scratch.Names.Length));
    }

    [Fact]
    public void TheKeyHoldsTheKernelTheTargetAndEveryBuildThatIsInlined()
    {
        string key = KernelCache.KeyFor(typeof(GroupLoop<RaceTests.RacyKernel>), "sm_89");
        Type[] builds = [typeof(RaceTests), typeof(IKernel), typeof(OmegaSolver), typeof(ILGPU.Context), typeof(Math)];
        string[] parts = ["RacyKernel", "sm_89", "Algorithms, Version", .. builds.Select(type => type.Module.ModuleVersionId.ToString())];

        Assert.All(parts, part => Assert.Contains(part, key, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("empty")]
    [InlineData("cut")]
    [InlineData("flipped")]
    [InlineData("another kernel's")]
    public void ADamagedFileIsReplaced(string damage)
    {
        Get("b");
        string other = Assert.Single(scratch.Names);
        Get("a");
        string name = Assert.Single(scratch.Names, name => name != other);
        byte[] bytes = File.ReadAllBytes(scratch[damage == "another kernel's" ? other : name]);
        bytes[1000] ^= (byte)(damage == "flipped" ? 1 : 0);
        scratch.Write(name, damage == "empty" ? [] : damage == "cut" ? bytes[..^100] : bytes);

        Assert.Equal([Code, Code], [Get("a"), Get("a")]);
        Assert.Equal(3, compiled);
    }

    [Fact]
    public void AFolderThatCannotBeWrittenCostsOnlyTime()
    {
        string beneathAFile = Path.Combine(scratch.Write("file", "text"), "cache");

        Assert.Equal([Code, Code], [Get("a", beneathAFile), Get("a", beneathAFile)]);
        Assert.Equal(2, compiled);
    }

    [Fact]
    public void WritersAtOnceLeaveOneWholeFile()
    {
        Parallel.For(0, 64, i => Assert.Equal(Code, Get(Invariant($"{i / 8}"))));
        int before = compiled;

        Assert.All(Enumerable.Range(0, 8), i => Assert.Equal(Code, Get(Invariant($"{i}"))));
        Assert.Equal((before, 8), (compiled, scratch.Names.Length));
    }

    [Fact]
    public void OnlyItsOwnOldFilesAreDeleted()
    {
        Get("old");
        string old = Assert.Single(scratch.Names);
        scratch.Write("notes.txt", "the user's");
        Array.ForEach(scratch.Names, name => File.SetLastWriteTimeUtc(scratch[name], DateTime.UtcNow.AddDays(-40)));
        Get("new");

        Assert.DoesNotContain(old, scratch.Names);
        Assert.Equal(("the user's", 2), (scratch.Read("notes.txt"), scratch.Names.Length));
    }

    private KernelCode Get(string key, string? folder = null) => new KernelCache(folder ?? scratch.Folder).GetOrAdd(key, () =>
    {
        Interlocked.Increment(ref compiled);
        return Code;
    });
}
