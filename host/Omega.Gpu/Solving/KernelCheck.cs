using Omega.Gpu.Devices;

namespace Omega.Gpu.Solving;

/// <summary>What came of running every kernel on an accelerator beside the CPU reference.</summary>
/// <param name="Kernels">The <see cref="IDeviceKernel"/> types that ran.</param>
/// <param name="Problem">Which of them are wrong, or why the check could not finish; otherwise null.</param>
internal sealed record KernelCheck(Type[] Kernels, string? Problem)
{
    /// <summary>Starts a device that has no known problem, checks it and frees it.</summary>
    public static KernelCheck Run(Candidate candidate)
    {
        try
        {
            using Device device = candidate.Open();
            return Run(device);
        }
        catch (DeviceException failure)
        {
            return new([], failure.Message);
        }
    }

    /// <exception cref="DeviceException">A kernel will not build, or its launch failed.</exception>
    public static KernelCheck Run(Device accelerator)
    {
        using var first = (AcceleratorWorkspace)accelerator.CreateWorkspace();
        List<Type> kernels = [];
        OrderedDictionary<string, string> faults = [];
        foreach (KernelSamples.Sample sample in KernelSamples.For(first.HasDoubles))
        {
            IReadOnlyList<Type> launched;
            string? problem;
            using (IsolatingWorkspace workspace = new(first.Session))
            {
                (problem, launched) = (Try(sample, workspace), workspace.Launched);
            }

            kernels.AddRange(launched);
            foreach ((string name, string fault) in problem is null ? [] : Blame(first.Session, sample, launched, problem))
            {
                faults.TryAdd(name, fault);
            }
        }

        string all = string.Join("; ", faults.Select(fault => $"the kernel {fault.Key} {fault.Value}"));
        return new([.. kernels.Distinct()], faults.Count == 0 ? null : $"{accelerator.Id} failed its check: {all}");
    }

    // A wrong kernel can leave lengths and offsets that the host then trips over.
    private static string? Try(KernelSamples.Sample sample, Workspace workspace)
    {
        try
        {
            return sample(workspace);
        }
        catch (Exception failure) when (failure is ArgumentException or ArithmeticException or IndexOutOfRangeException)
        {
            return "gives values that the host cannot use";
        }
    }

    // Runs the job again for each of its kernels, with the others on ILGPU's CPU accelerator.
    private static List<(string Name, string Fault)> Blame(
        AcceleratorSession session, KernelSamples.Sample sample, IReadOnlyList<Type> launched, string problem)
    {
        List<(string, string)> faults = [];
        if (launched.Count > 1)
        {
            using Device host = AcceleratorCatalog.Find(DeviceName.IlgpuCpu)[0].Open();
            using var others = (AcceleratorWorkspace)host.CreateWorkspace();
            foreach (Type kernel in launched)
            {
                using IsolatingWorkspace workspace = new(session) { Isolated = (kernel, others) };
                if (Try(sample, workspace) is { } fault)
                {
                    faults.Add((KernelName.Of(kernel), fault));
                }
            }
        }

        return faults.Count > 0 ? faults : [(string.Join(" or ", launched.Select(KernelName.Of)), problem)];
    }
}
