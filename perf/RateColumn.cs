using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace Omega.Benchmarks;

/// <summary>A column computed from a benchmark's mean time in seconds.</summary>
internal sealed class RateColumn(string name, string legend, bool forKernels, Func<BenchmarkCase, double, string> value) : IColumn
{
    public static IColumn[] All { get; } =
    [
        new RateColumn("GFLOP/s", "Counted flops over the mean time", forKernels: true, (run, seconds) =>
            Invariant($"{Flops(run) / seconds / 1e9:F1}")),
        new RateColumn("Peak", "The FMA peak in GFLOP/s, in the kernel's precision", forKernels: true, (run, _) =>
            Invariant($"{Peak(run) / 1e9:F1}")),
        new RateColumn("Of peak", "GFLOP/s over the peak", forKernels: true, (run, seconds) =>
            Invariant($"{Flops(run) / seconds / Peak(run):0%}")),
        new RateColumn("Cases/s", "Cases solved each second", forKernels: false, (run, seconds) =>
            Invariant($"{((Workload)run.Parameters["Work"]).Count / seconds:N0}")),
    ];

    public string Id => name;

    public string ColumnName => name;

    public string Legend => legend;

    public bool AlwaysShow => true;

    public ColumnCategory Category => ColumnCategory.Custom;

    public int PriorityInCategory => Array.IndexOf(All, this);

    public bool IsNumeric => true;

    public UnitType UnitType => UnitType.Dimensionless;

    public bool IsAvailable(Summary summary) => summary.BenchmarksCases.Any(Applies);

    public bool IsDefault(Summary summary, BenchmarkCase benchmarkCase) => false;

    public string GetValue(Summary summary, BenchmarkCase benchmarkCase) =>
        Applies(benchmarkCase) && summary[benchmarkCase]?.ResultStatistics is { } statistics
            ? value(benchmarkCase, statistics.Mean / 1e9)
            : "-";

    public string GetValue(Summary summary, BenchmarkCase benchmarkCase, SummaryStyle style) =>
        GetValue(summary, benchmarkCase);

    private static double Flops(BenchmarkCase run) =>
        KernelBenchmarks.CountedFlops[((string)run.Parameters["Device"], (string)run.Parameters["Kernel"])];

    // A CPU's vectors hold twice as many floats. A GPU's ratio is anything from 2 to 64, and is not measured.
    private static double Peak(BenchmarkCase run)
    {
        string device = (string)run.Parameters["Device"];
        bool isSingle = KernelBenchmarks.InSingle.Contains((string)run.Parameters["Kernel"]);
        return Present.PeakFlops(device) * (!isSingle ? 1 : Present.IsGpu(device) ? double.NaN : 2);
    }

    private bool Applies(BenchmarkCase run) =>
        run.Parameters.Items.Any(item => item.Name == (forKernels ? "Kernel" : "Work"));
}
