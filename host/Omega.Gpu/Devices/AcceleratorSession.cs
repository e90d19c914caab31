using ILGPU;
using ILGPU.Runtime;
using ILGPU.Runtime.CPU;
using ILGPU.Runtime.OpenCL;
using Omega.Kernels;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.Devices;

/// <summary>A running ILGPU accelerator and its kernels, each compiled once, shared by the workspaces on it.</summary>
internal sealed class AcceleratorSession(string id, Context context, Accelerator accelerator) : IDisposable
{
    // Each worker has a stream of its own, so one's solves and output overlap another's kernels.
    private const int Workers = 8;

    private readonly Dictionary<Type, Delegate> launchers = [];

    public Accelerator Accelerator => accelerator;

    public static Device Open(string kind, int index, string id, string description)
    {
        Context? context = null;
        try
        {
            context = AcceleratorCatalog.CreateContext(kind);
            ILGPU.Runtime.Device found = AcceleratorCatalog.DevicesOf(context, kind)[index];
            if (found is CLDevice opencl && Pocl.Drives(opencl))
            {
                Pocl.Admit(opencl);
            }

            AcceleratorSession session = new(id, context, found.CreateAccelerator(context));

            // A workspace may reach 1.5 budgets and is copied as it grows; all of them together stay within the device's memory.
            bool onCpu = found is CPUDevice or CLDevice { DeviceType: CLDeviceType.CL_DEVICE_TYPE_CPU };
            int budget = (int)(Math.Min(found.MemorySize / (3 * Workers), onCpu ? 32L << 20 : 1L << 30) / sizeof(double));
            ChunkSizes chunks = onCpu ? new(4096, 8) : new(65536, 64);
            return new(id, description, chunks, Workers, () => new AcceleratorWorkspace(session, budget), session);
        }
        catch (Exception failure)
        {
            context?.Dispose();
            throw new DeviceException($"{id} will not load: {failure.GetBaseException().Message}", failure);
        }
    }

    public void Enqueue<TKernel>(AcceleratorStream stream, TKernel kernel, int firstTile, int tiles, ArrayView<double> memory)
        where TKernel : unmanaged, IKernel
    {
        // An OpenCL kernel object holds its arguments, so only one thread may launch it at a time.
        lock (launchers)
        {
            if (!launchers.TryGetValue(typeof(TKernel), out Delegate? launcher))
            {
                launchers[typeof(TKernel)] = launcher = accelerator.LoadAutoGroupedKernel<Index1D, int, TKernel, ArrayView<double>>(KernelEntry.Run);
            }

            ((Action<AcceleratorStream, Index1D, int, TKernel, ArrayView<double>>)launcher)(stream, tiles * ScalarLane.Pitch, firstTile, kernel, memory);
        }
    }

    public DeviceException Failed(Exception cause) => new($"{id} failed: {cause.GetBaseException().Message}", cause);

    public void Dispose()
    {
        accelerator.Dispose();
        context.Dispose();
    }
}
