using System.Globalization;
using System.Runtime.InteropServices;

namespace Omega.Gpu.LinearAlgebra;

/// <summary>Where native LAPACK libraries are sought, and which file the system's loader took.</summary>
internal static unsafe partial class LapackFiles
{
    // The loader cannot be asked for "any version", so it is asked for each. MKL 2021 is 1, 2022 to 2025 are 2, and 2026 is 3.
    private const int NewestMklAskedFor = 9;

    // The layouts of oneAPI, of its older releases, and of conda on Windows.
    private static readonly string[] Subfolders = ["lib", "bin", "lib/intel64", "bin/intel64", "redist/intel64", "Library/bin"];

    private static readonly EnumerationOptions SkipUnreadable = new() { IgnoreInaccessible = true };

    public static OSPlatform ThisPlatform =>
        OperatingSystem.IsWindows() ? OSPlatform.Windows : OperatingSystem.IsMacOS() ? OSPlatform.OSX : OSPlatform.Linux;

    /// <summary>What to try for MKL, in order: under MKLROOT, on the library path, then in the active conda environment.</summary>
    public static IEnumerable<string> Mkl(OSPlatform platform, Func<string, string?> environment)
    {
        foreach (string file in MklUnder(environment("MKLROOT"), platform))
        {
            yield return file;
        }

        for (int version = NewestMklAskedFor; version > 0; version--)
        {
            yield return MklName(platform, Invariant($".{version}"));
        }

        yield return MklName(platform, string.Empty);
        foreach (string file in MklUnder(environment("CONDA_PREFIX"), platform))
        {
            yield return file;
        }
    }

    public static string[] OpenBlas(OSPlatform platform) =>
        platform == OSPlatform.Windows ? ["libopenblas.dll", "openblas.dll"]
        : platform == OSPlatform.OSX ? ["libopenblas.dylib"]
        : ["libopenblas.so.0", "libopenblas.so"];

    /// <summary>The file behind a loaded library, with links followed; null if the system will not say.</summary>
    public static string? Loaded(nint library, nint function)
    {
        string? path = OperatingSystem.IsWindows() ? ModuleFile(library) : FileHolding(function);
        return File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path : path;
    }

    private static string MklName(OSPlatform platform, string version) =>
        platform == OSPlatform.Windows ? $"mkl_rt{version}.dll"
        : platform == OSPlatform.OSX ? $"libmkl_rt{version}.dylib"
        : $"libmkl_rt.so{version}";

    // The newest version first.
    private static IEnumerable<string> MklUnder(string? prefix, OSPlatform platform) => string.IsNullOrEmpty(prefix) ? [] : Subfolders
        .Select(subfolder => Path.GetFullPath(Path.Combine(prefix, subfolder)))
        .Where(Directory.Exists)
        .SelectMany(folder => Directory.EnumerateFiles(folder, MklName(platform, "*"), SkipUnreadable))
        .OrderByDescending(Version);

    private static int Version(string file) => Path.GetFileName(file)
        .Split('.')
        .Max(part => int.TryParse(part, CultureInfo.InvariantCulture, out int number) ? number : 0);

    private static string? FileHolding(nint address)
    {
        // Dl_info is four pointers, of which the first is the file's name.
        nint* info = stackalloc nint[4];
        bool found = NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "dladdr", out nint dladdr)
            && ((delegate* unmanaged[Cdecl]<nint, nint*, int>)dladdr)(address, info) != 0;
        return found ? Marshal.PtrToStringUTF8(*info) : null;
    }

    private static string? ModuleFile(nint module)
    {
        const int Longest = 32768;
        fixed (char* name = new char[Longest])
        {
            int length = GetModuleFileNameW(module, name, Longest);
            return length > 0 ? new(name, 0, length) : null;
        }
    }

    [LibraryImport("kernel32")]
    private static partial int GetModuleFileNameW(nint module, char* name, int length);
}
