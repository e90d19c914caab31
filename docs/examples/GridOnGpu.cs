// The paper's 1,560 cases on a GPU, beside the CPU. The argument is a device as `omega devices` lists it.
//
//     dotnet run -c Release GridOnGpu.cs cuda
#:project ../../host/Omega.Gpu
#:property PublishAot=false

using System.Diagnostics;
using Omega.Gpu;

const double ToleranceDeg = 1e-6;
CrackCase[] cases = [.. PaperGrid.Cases()];

try
{
    OmegaResult[] onGpu = Solve(args is [string device] ? device : "cuda"), onCpu = Solve("cpu");
    double apart = onGpu.Zip(onCpu, (one, other) => Math.Abs(one.OmegaDeg - other.OmegaDeg)).Max();
    bool agree = apart <= 2 * ToleranceDeg;
    Console.WriteLine(agree ? "They agree within the tolerance." : $"They differ by up to {apart:G2} deg.");
    return agree ? 0 : 1;
}
catch (DeviceException failure)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}

OmegaResult[] Solve(string device)
{
    using OmegaSolver solver = new(new SolverOptions { Device = device, ToleranceDeg = ToleranceDeg });
    OmegaResult[] results = new OmegaResult[cases.Length];

    // The first call opens the device and compiles the kernels, so the second is timed.
    solver.Solve(cases, results);
    Stopwatch clock = Stopwatch.StartNew();
    solver.Solve(cases, results);
    TimeSpan time = clock.Elapsed;

    int converged = results.Count(result => result.Status == SolveStatus.Converged);
    Console.WriteLine($"{solver.Device.Id}: {converged} of {cases.Length} cases in {time.TotalMilliseconds:F1} ms");
    return results;
}
