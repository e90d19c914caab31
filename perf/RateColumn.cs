using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace Omega.Benchmarks;

/// <summary>A column computed from a benchmark's mean time in seconds.</summary>
internal sealed class RateColumn(string name, string legend, bool forKernels, Func<BenchmarkCase, double, string> value) : IColumn
{
    public static IColumn[] All { get; } =
    [
        new RateColumn("GFLOP/s", "Counted flops over the mean time", true, (run, seconds) => Invariant($"{Flops(run) / seconds / 1e9:F1}")),
        new RateColumn("Peak", "The FMA peak in GFLOP/s, measured in this run", true, (run, _) => Invariant($"{Peak(run) / 1e9:F1}")),
        new RateColumn("Of peak", "GFLOP/s over the peak", true, (run, seconds) => Invariant($"{Flops(run) / seconds / Peak(run):0%}")),
        new RateColumn("Cases/s", "Cases solved each second", false, (run, seconds) => Invariant($"{((Workload)run.Parameters["Work"]).Count / seconds:N0}")),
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
        Applies(benchmarkCase) && summary[benchmarkCase]?.ResultStatistics is { } statistics ? value(benchmarkCase, statistics.Mean / 1e9) : "-";

    public string GetValue(Summary summary, BenchmarkCase benchmarkCase, SummaryStyle style) => GetValue(summary, benchmarkCase);

    private static double Flops(BenchmarkCase run) => KernelBenchmarks.CountedFlops[((string)run.Parameters["Device"], (string)run.Parameters["Kernel"])];

    private static double Peak(BenchmarkCase run) => Present.PeakFlops((string)run.Parameters["Device"]);

    private bool Applies(BenchmarkCase run) => run.Parameters.Items.Any(item => item.Name == (forKernels ? "Kernel" : "Work"));
}
