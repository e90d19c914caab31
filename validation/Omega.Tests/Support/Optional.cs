using Omega.Gpu.Devices;
using Omega.Kernels.Lanes;

namespace Omega.Tests.Support;

/// <summary>What a machine may lack. A test that needs it is skipped, unless OMEGA_REQUIRE lists it, and then fails.</summary>
internal static class Optional
{
    public static void Need(string name, bool present, string why)
    {
        bool required = (Environment.GetEnvironmentVariable("OMEGA_REQUIRE") ?? string.Empty).Split(',').Contains(name);
        Assert.False(required && !present, $"{name} is required, but {why}");
        Assert.SkipUnless(present, $"{name}: {why}");
    }

    /// <summary>Needs a program on the path, under Linux.</summary>
    public static void NeedProgram(string name)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? string.Empty).Split(Path.PathSeparator);
        Need(name, OperatingSystem.IsLinux() && folders.Any(folder => File.Exists(Path.Combine(folder, name))), "it is not installed");
    }

    /// <summary>Opens a device without the start-up check, so that a fault shows in the test that meets it.</summary>
    public static Device Open(string name)
    {
        if (name == "cpu")
        {
            return Device.Cpu();
        }

        if (name == "cpu-512")
        {
            // Without AVX-512 the runtime emulates these vectors, which still tests the lane.
            return new(name, name, new(64, 1), 8, () => new NativeWorkspace<Vector512Lane>());
        }

        Candidate candidate = AcceleratorCatalog.Find(name).OrderBy(found => found.Problem is not null).First();
        Need(name, candidate.Problem is null, candidate.Problem ?? string.Empty);
        return candidate.Open();
    }
}
