using ILGPU;
using ILGPU.Backends;
using ILGPU.Runtime;
using ILGPU.Runtime.CPU;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;

namespace Omega.Gpu.Devices;

/// <summary>A running ILGPU accelerator and its kernels, each compiled once, shared by the workspaces on it.</summary>
internal sealed class AcceleratorSession(string id, Context context, Accelerator accelerator, MemoryPlan memory) : IDisposable
{
    // A tenth of a second at a consumer card's fp64 rate, where a display's watchdog allows two seconds.
    private const double FlopsPerMultiprocessor = 5e8;

    // Left for the reductions' own arrays.
    private const int StaticSharedBytes = 4 << 10;

    private readonly Dictionary<Type, (Kernel Kernel, Delegate Launch)> kernels = [];

    public string Id => id;

    public Accelerator Accelerator => accelerator;

    public MemoryPlan Memory => memory;

    public bool HasDoubles => accelerator is not CLAccelerator { Capabilities.Float64: false };

    public int MaxSharedBytes => accelerator.MaxSharedMemoryPerGroup - StaticSharedBytes;

    /// <summary>The block of a kernel whose tiles are independent: small, so that a short launch still reaches every multiprocessor.</summary>
    public int TileThreads => accelerator is CPUAccelerator ? 2 : 64;

    public double FlopsPerLaunch => FlopsPerMultiprocessor * accelerator.NumMultiprocessors;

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

            Accelerator accelerator = found.CreateAccelerator(context);
            bool onCpu = found is CPUDevice or CLDevice { DeviceType: CLDeviceType.CL_DEVICE_TYPE_CPU };
            long free = accelerator is CudaAccelerator cuda ? cuda.GetFreeMemory() : found.MemorySize;
            MemoryPlan memory = new(free, free, onCpu ? 32L << 20 : 1L << 30);
            AcceleratorSession session = new(id, context, accelerator, memory);
            ChunkSizes chunks = onCpu ? new(4096, 8) : new(65536, 64);
            Device device = new(id, description, chunks, memory.Workers, () => new AcceleratorWorkspace(session));
            device.Own(session);
            return device;
        }
        catch (Exception failure)
        {
            context?.Dispose();
            throw new DeviceException($"{id} will not load: {DriverFailure.Describe(failure)}", failure);
        }
    }

    public void Enqueue<TKernel>(AcceleratorStream stream, ArrayView<float> view, TKernel kernel, int firstGroup, LaunchShape shape)
        where TKernel : unmanaged, IDeviceKernel
    {
        // An OpenCL kernel object holds its arguments, so only one thread may launch it at a time.
        lock (kernels)
        {
            if (!kernels.TryGetValue(typeof(TKernel), out (Kernel Kernel, Delegate Launch) loaded))
            {
                loaded.Kernel = accelerator.LoadKernel(KernelCompiler.Compile(accelerator.GetBackend(), typeof(TKernel)));
                loaded.Launch = loaded.Kernel.CreateLauncherDelegate<Action<AcceleratorStream, KernelConfig, ArrayView<float>, TKernel, int>>();
                kernels[typeof(TKernel)] = loaded;
            }

            SharedMemoryConfig shared = KernelCompiler.EntryOf(loaded.Kernel.CompiledKernel).SharedMemory.HasDynamicMemory
                ? SharedMemoryConfig.RequestDynamic<byte>(Math.Max(shape.SharedBytes, sizeof(double)))
                : default;
            var launch = (Action<AcceleratorStream, KernelConfig, ArrayView<float>, TKernel, int>)loaded.Launch;
            launch(stream, new(shape.Groups, shape.Threads, shared), view, kernel, firstGroup);
        }
    }

    public DeviceException Failed(Exception cause) => new($"{id} failed: {DriverFailure.Describe(cause)}", cause);

    public void Dispose()
    {
        foreach ((Kernel kernel, _) in kernels.Values)
        {
            DriverFailure.Free(kernel);
        }

        DriverFailure.Free(accelerator);
        context.Dispose();
    }
}
