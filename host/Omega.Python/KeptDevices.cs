using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace Omega.Python;

/// <summary>The devices of one name. They start once, and serve every call until the process ends.</summary>
[SuppressMessage("Design", "CA1001", Justification = "It lives as long as the process.")]
internal sealed class KeptDevices
{
    private static readonly ConcurrentDictionary<string, KeptDevices> All = [];

    private readonly ConcurrentQueue<string> notices = [];

    private KeptDevices(string name) => Owner = new(new() { Device = name, Notice = notices.Enqueue });

    public OmegaSolver Owner { get; }

    public static KeptDevices Named(string name) => All.GetOrAdd(name, name => new(name));

    /// <summary>What the library has said of these devices since it was last asked.</summary>
    public IEnumerable<string> TakeNotices()
    {
        while (notices.TryDequeue(out string? notice))
        {
            yield return notice;
        }
    }
}
