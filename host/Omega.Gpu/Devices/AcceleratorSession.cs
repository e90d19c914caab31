using ILGPU;
using ILGPU.Runtime;
using ILGPU.Runtime.CPU;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;

namespace Omega.Gpu.Devices;

/// <summary>A running ILGPU accelerator and its kernels, each loaded once, shared by the workspaces on it.</summary>
internal sealed class AcceleratorSession(string id, Accelerator accelerator, MemoryPlan memory) : IDisposable
{
    // A tenth of a second at a consumer card's fp64 rate, where a display's watchdog allows two seconds.
    private const double FlopsPerMultiprocessor = 5e8;

    private static readonly Lazy<Task<Context>> SharedContext = new(() =>
        Task.Factory.StartNew(() => KernelCompiler.CreateContext(), default, TaskCreationOptions.LongRunning, TaskScheduler.Default));

    private readonly Dictionary<Type, LoadedKernel> kernels = [];
    private readonly KernelLoader loader = new(accelerator, KernelCache.ForUser());

    public string Id => id;

    public Accelerator Accelerator => accelerator;

    public MemoryPlan Memory => memory;

    public bool HasDoubles => accelerator is not CLAccelerator { Capabilities.Float64: false };

    /// <summary>
    /// The block of a kernel whose tiles are independent: small, so that a short launch still reaches every
    /// multiprocessor.
    /// </summary>
    public int TileThreads => accelerator is CPUAccelerator ? 2 : 64;

    public double FlopsPerLaunch => FlopsPerMultiprocessor * accelerator.NumMultiprocessors;

    /// <summary>The <see cref="IDeviceKernel"/> types that have been launched. Read it while nothing runs.</summary>
    public IEnumerable<Type> Loaded => kernels.Keys;

    /// <summary>Starts ILGPU on another core, which takes about as long as a driver does to list its devices.</summary>
    public static void Prepare() => _ = SharedContext.Value;

    /// <summary>Starts a device.</summary>
    /// <param name="found">What ILGPU found.</param>
    /// <param name="id">What <c>--device</c> calls it.</param>
    /// <param name="description">What it is, in words.</param>
    /// <param name="memory">How to divide its memory; null for all that is free.</param>
    public static Device Open(ILGPU.Runtime.Device found, string id, string description, MemoryPlan? memory = null)
    {
        Accelerator? accelerator = null;
        try
        {
            if (found is CLDevice opencl && Pocl.Drives(opencl))
            {
                Pocl.DeclareGenericAddressSpace(opencl);
            }

            Context context = SharedContext.Value.GetAwaiter().GetResult();

            // By default CUDA spins while it waits, on cores that other workers need.
            accelerator = found is CudaDevice cuda
                ? cuda.CreateCudaAccelerator(context, CudaAcceleratorFlags.ScheduleBlockingSync)
                : found.CreateAccelerator(context);
            AcceleratorSession session = new(id, accelerator, memory ?? PlanMemory(accelerator));
            ChunkSizes chunks = AcceleratorCatalog.IsGpu(found)
                ? new(WienerHopf: 65536, Collocation: 64)
                : new(WienerHopf: 4096, Collocation: 8);
            Device device = new(id, description, chunks, session.Memory.Workers, () => new AcceleratorWorkspace(session));
            device.Own(session);
            return device;
        }
        catch (Exception failure)
        {
            DriverFailure.Free(accelerator);
            throw new DeviceException($"{id} will not load: {DriverFailure.Describe(failure)}", failure);
        }
    }

    public void Enqueue<TKernel>(
        AcceleratorStream stream, ArrayView<float> view, TKernel kernel, int firstGroup, LaunchShape shape)
        where TKernel : unmanaged, IDeviceKernel
    {
        // An OpenCL kernel object holds its arguments, so only one thread may launch it at a time.
        lock (kernels)
        {
            if (!kernels.TryGetValue(typeof(TKernel), out LoadedKernel? loaded))
            {
                Kernel code = loader.Load(typeof(TKernel));
                kernels[typeof(TKernel)] = loaded = new(code, code.CreateLauncherDelegate<Launcher<TKernel>>());
            }

            SharedMemoryConfig shared = KernelCompiler.EntryOf(loaded.Code.CompiledKernel).SharedMemory.HasDynamicMemory
                ? SharedMemoryConfig.RequestDynamic<byte>(Math.Max(shape.SharedBytes, sizeof(double)))
                : default;
            ((Launcher<TKernel>)loaded.Launch)(stream, new(shape.Groups, shape.Threads, shared), view, kernel, firstGroup);
        }
    }

    public DeviceException Failed(Exception cause) => new($"{id} failed: {DriverFailure.Describe(cause)}", cause);

    public void Dispose()
    {
        foreach (LoadedKernel kernel in kernels.Values)
        {
            DriverFailure.Free(kernel.Code);
        }

        loader.Dispose();
        DriverFailure.Free(accelerator);
    }

    private static MemoryPlan PlanMemory(Accelerator accelerator)
    {
        long batch = AcceleratorCatalog.IsGpu(accelerator.Device) ? 1L << 30 : 32L << 20;
        return accelerator switch
        {
            CudaAccelerator cuda => new(cuda.GetFreeMemory(), long.MaxValue, batch),

            // OpenCL does not tell what is free.
            CLAccelerator opencl => new(opencl.MemorySize, LargestArray(opencl), batch),
            _ => new(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, long.MaxValue, batch),
        };
    }

    private static long LargestArray(CLAccelerator opencl) =>
        CLAPI.CurrentAPI.GetDeviceInfo<long>(opencl.DeviceId, CLDeviceInfoType.CL_DEVICE_MAX_MEM_ALLOC_SIZE);

    private delegate void Launcher<TKernel>(AcceleratorStream stream, KernelConfig shape, ArrayView<float> view, TKernel kernel, int first);

    private sealed record LoadedKernel(Kernel Code, Delegate Launch);
}
