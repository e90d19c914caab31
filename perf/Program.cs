using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Omega.Benchmarks;
using Perfolizer.Horology;

if (args is not [("quick" or "deep") and string set, .. string[] rest])
{
    Console.Error.WriteLine(
        "Usage: dotnet run -c Release --project perf -- quick|deep [BenchmarkDotNet options, such as --filter '*Kernel*']");
    return 2;
}

// In one process, each device starts once and its peak is measured beside its kernels.
Present.IsDeep = set == "deep";
Job job = Job.Default
    .WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(30), logOutput: false))
    .WithEvaluateOverhead(false)
    .WithUnrollFactor(1)
    .WithWarmupCount(Present.IsDeep ? 5 : 2)
    .WithIterationCount(Present.IsDeep ? 15 : 4)
    .WithIterationTime(TimeInterval.FromMilliseconds(Present.IsDeep ? 500 : 150));
IConfig config = DefaultConfig.Instance
    .AddJob(job)
    .AddDiagnoser(new MemoryDiagnoser(new(displayGenColumns: false)))
    .AddColumn(RateColumn.All)
    .HideColumns(Column.Error, Column.Median)
    .WithSummaryStyle(SummaryStyle.Default.WithMaxParameterColumnWidth(40))
    .WithOptions(ConfigOptions.DisableLogFile);
bool failed = BenchmarkSwitcher.FromAssembly(typeof(Present).Assembly)
    .Run(rest.Contains("--filter") ? rest : [.. rest, "--filter", "*"], config)
    .Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success));
return failed ? 1 : 0;
