using Omega.Gpu.Devices;
using Omega.Gpu.Solving;

namespace Omega.Gpu;

/// <summary>What is known of a device's health.</summary>
public enum DeviceState
{
    /// <summary>It is missing, will not start, or failed its check.</summary>
    Unusable,

    /// <summary>Nothing is known against it.</summary>
    Usable,

    /// <summary>It has solved a few cases, and agreed with the CPU reference.</summary>
    Checked,
}

/// <summary>A place where a solver can run, or several that share a job.</summary>
public sealed record DeviceInfo
{
    internal DeviceInfo(string id, string description) => (Id, Description) = (id, description);

    /// <summary>The native path on this machine's processor.</summary>
    public static DeviceInfo Cpu { get; } = Of(Device.Cpu());

    /// <summary>Its name for <see cref="SolverOptions.Device"/>, such as <c>cuda:0</c> or <c>cuda:0,cpu</c>.</summary>
    public string Id { get; }

    /// <summary>What it is, in words; empty for a kind of device that was not found.</summary>
    public string Description { get; }

    /// <summary>Whether it can be used.</summary>
    public DeviceState State { get; internal init; } = DeviceState.Usable;

    /// <summary>Why it is unusable; otherwise null.</summary>
    public string? Problem { get; internal init; }

    /// <summary>How many kernels <see cref="List"/> ran on it beside the CPU reference; 0 if it finished no check.</summary>
    public int KernelsChecked { get; private init; }

    /// <summary>Lists this machine's devices, with an unusable entry for each kind that it lacks.</summary>
    /// <param name="check">Whether to start each accelerator, and run every kernel on it beside the CPU reference.</param>
    /// <returns>The CPU, the accelerators, and the CPU reference.</returns>
    public static IReadOnlyList<DeviceInfo> List(bool check = false) =>
        [Cpu, .. AcceleratorCatalog.All().Select(candidate => Of(candidate, check)), Of(Device.Reference())];

    internal static DeviceInfo Of(Device device) => new(device.Id, device.Description)
    {
        State = device.Id is DeviceName.Cpu or DeviceName.Reference ? DeviceState.Usable : DeviceState.Checked,
    };

    internal static DeviceInfo Sharing(DeviceInfo[] devices) =>
        new(string.Join(',', devices.Select(device => device.Id)), string.Join("; ", devices.Select(device => device.Description)));

    private static DeviceInfo Of(Candidate candidate, bool check)
    {
        KernelCheck? outcome = check && candidate.Problem is null ? KernelCheck.Run(candidate) : null;
        string? problem = candidate.Problem ?? outcome?.Problem;
        return new(candidate.Id, candidate.Description)
        {
            State = problem is not null ? DeviceState.Unusable : check ? DeviceState.Checked : DeviceState.Usable,
            Problem = problem,
            KernelsChecked = outcome?.Kernels.Length ?? 0,
        };
    }
}
