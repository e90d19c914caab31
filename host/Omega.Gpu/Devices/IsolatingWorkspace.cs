namespace Omega.Gpu.Devices;

/// <summary>
/// A workspace that finds which kernel is at fault. It waits for each launch, so that a driver's error belongs to that
/// launch. It can also leave one kernel alone on the device, and run the others on a copy of the memory elsewhere.
/// </summary>
internal sealed class IsolatingWorkspace(AcceleratorSession session) : AcceleratorWorkspace(session)
{
    private readonly List<Type> launched = [];

    /// <summary>The one kernel that stays on the device, and where the others run; null to run all on the device.</summary>
    public (Type Kernel, AcceleratorWorkspace Others)? Isolated { get; init; }

    /// <summary>Each kind of <see cref="IDeviceKernel"/> that was launched, in order.</summary>
    public IReadOnlyList<Type> Launched => launched;

    public override void LaunchOnDevice<TKernel>(TKernel kernel, LaunchShape shape)
    {
        if (!launched.Contains(typeof(TKernel)))
        {
            launched.Add(typeof(TKernel));
        }

        if (Isolated is var (alone, others) && alone != typeof(TKernel))
        {
            others.Release(0);
            others.Upload(Fetch<double>(0, Used));
            others.LaunchOnDevice(kernel, shape);
            Write(0, others.Fetch<double>(0, Used));
            return;
        }

        base.LaunchOnDevice(kernel, shape);
        try
        {
            Fetch<byte>(0, 0);
        }
        catch (DeviceException failure)
        {
            throw new DeviceException($"{failure.Message}, in the kernel {KernelName.Of(typeof(TKernel))}", failure);
        }
    }
}
