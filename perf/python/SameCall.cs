// What benchmark.py compares with: the median seconds of OmegaSolver.Solve, on a file of cases as raw doubles.
#:project ../../host/Omega.Gpu
#:property PublishAot=false
#:property TieredPGO=false
#:property ConcurrentGarbageCollection=false

using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using Omega.Gpu;

CrackCase[] cases = MemoryMarshal.Cast<byte, CrackCase>(File.ReadAllBytes(args[0])).ToArray();
using OmegaSolver solver = new(new SolverOptions { Device = args[1], ToleranceDeg = double.Parse(args[2], CultureInfo.InvariantCulture) });
OmegaResult[] results = new OmegaResult[cases.Length];
double[] seconds = new double[int.Parse(args[3], CultureInfo.InvariantCulture)];
for (int i = -seconds.Length; i < seconds.Length; i++)
{
    long start = Stopwatch.GetTimestamp();
    solver.Solve(cases, results);
    seconds[Math.Max(i, 0)] = Stopwatch.GetElapsedTime(start).TotalSeconds;
}

Array.Sort(seconds);
Console.WriteLine(seconds[seconds.Length / 2].ToString(CultureInfo.InvariantCulture));
