using System.IO.Hashing;
using System.Text;

namespace Omega.Gpu.Devices;

/// <summary>
/// Keeps compiled kernels between runs, a file each. A file is named by the hash of all that its code depends on, appears whole
/// or not at all, and ends in a checksum. Whatever goes wrong with it costs only the time to compile again.
/// </summary>
/// <param name="folder">Where the files lie; null to keep none.</param>
internal sealed class KernelCache(string? folder)
{
    /// <summary>The environment variable that names the folder, or is <c>off</c>.</summary>
    public const string Variable = "OMEGA_CACHE";

    private const string Extension = ".omega-kernel";
    private const int HashBytes = 16;
    private const int LargestFile = 64 << 20;
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(30);

    public static KernelCache ForUser() => new(Environment.GetEnvironmentVariable(Variable) switch
    {
        "off" => null,
        null or "" => UsersFolder(),
        string named => named,
    });

    /// <summary>
    /// Names a kernel's code. A module's id changes whenever its code does, so no other build can be mistaken for this
    /// one.
    /// </summary>
    public static string KeyFor(Type kernel, string target)
    {
        Type[] inlined = [typeof(KernelEntry), typeof(Kernels.IKernel), typeof(ILGPU.Context), typeof(object), .. PartsOf(kernel)];
        System.Reflection.AssemblyName[] references = typeof(KernelEntry).Assembly.GetReferencedAssemblies();
        string algorithms = Array.Find(references, name => name.Name == "ILGPU.Algorithms")!.FullName;
        return $"{kernel}\n{target}\n{algorithms}\n{string.Join(' ', inlined.Select(type => type.Module.ModuleVersionId.ToString()))}";
    }

    public KernelCode GetOrAdd(string key, Func<KernelCode> compile)
    {
        if (folder is null)
        {
            return compile();
        }

        string path = Path.Combine(folder, Convert.ToHexString(XxHash128.Hash(Encoding.UTF8.GetBytes(key))) + Extension);
        KernelCode? code = null;
        Attempt(() => code = Read(path, key));
        if (code is null)
        {
            code = compile();
            Attempt(() => Write(path, key, code));
            Attempt(() => DeleteOld(folder));
        }

        return code;
    }

    private static string? UsersFolder()
    {
        static string Special(Environment.SpecialFolder folder) => Environment.GetFolderPath(folder);

        string? root = OperatingSystem.IsWindows() ? Special(Environment.SpecialFolder.LocalApplicationData)
            : Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } named ? named
            : Path.Combine(Special(Environment.SpecialFolder.UserProfile), ".cache");

        // A user with no home would otherwise get a cache in whatever folder the program runs in.
        return Path.IsPathRooted(root) ? Path.Combine(root, "omega") : null;
    }

    private static IEnumerable<Type> PartsOf(Type type) => type.GenericTypeArguments.SelectMany(PartsOf).Append(type);

    private static KernelCode? Read(string path, string key)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > HashBytes and < LargestFile })
        {
            return null;
        }

        byte[] bytes = File.ReadAllBytes(path);
        int length = Math.Max(0, bytes.Length - HashBytes);
        if (!XxHash128.Hash(bytes.AsSpan(0, length)).AsSpan().SequenceEqual(bytes.AsSpan(length)))
        {
            return null;
        }

        using BinaryReader reader = new(new MemoryStream(bytes));
        return reader.ReadString() == key ? new(reader.ReadString(), new(reader.ReadInt32(), reader.ReadBoolean())) : null;
    }

    private static void Write(string path, string key, KernelCode code)
    {
        using MemoryStream bytes = new();
        using BinaryWriter writer = new(bytes);
        writer.Write(key);
        writer.Write(code.Source);
        writer.Write(code.Shared.StaticSize);
        writer.Write(code.Shared.HasDynamicMemory);
        writer.Write(XxHash128.Hash(bytes.ToArray()));

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        string draft = Path.ChangeExtension(path, Path.GetRandomFileName() + Extension);
        try
        {
            File.WriteAllBytes(draft, bytes.ToArray());
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    // Other versions' files would otherwise pile up.
    private static void DeleteOld(string folder)
    {
        foreach (FileInfo file in new DirectoryInfo(folder).EnumerateFiles("*" + Extension))
        {
            if (DateTime.UtcNow - file.LastWriteTimeUtc > Lifetime)
            {
                file.Delete();
            }
        }
    }

    private static void Attempt(Action use)
    {
        try
        {
            use();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // A cache is never worth an error.
        }
    }
}
