using Omega.Cli.Jobs;
using Omega.Cli.Output;
using Omega.Cli.Statistics;

namespace Omega.Cli.Converging;

/// <summary>A study's results. Only cases that every setting could solve are kept, so that all statistics are of the same cases.</summary>
/// <param name="Plan">The settings.</param>
/// <param name="Cases">Each case, with its result at each setting.</param>
/// <param name="Problems">Why each other case was left out.</param>
/// <param name="Checks">What the checks found.</param>
/// <param name="Device">Where it ran.</param>
internal sealed record StudyResults(
    StudyPlan Plan, (CrackCase Case, OmegaResult[] Results)[] Cases, string[] Problems, SweepTally Checks, DeviceInfo Device)
{
    /// <summary>The errors over the cases, at each setting.</summary>
    public ErrorSummary[] Errors => field ??=
        [.. Plan.Settings.Select((_, setting) => ErrorSummary.Of(Cases.Select(entry => entry.Results[setting].ErrorDeg)))];

    public double[] Medians => Array.ConvertAll(Errors, errors => errors.Median);

    public double[] RmsErrors => Array.ConvertAll(Errors, errors => errors.Rms);

    public Rate? MedianRate => Rate.Fit(Plan.Variable, Plan.Settings, Medians);

    public Rate? RmsRate => Rate.Fit(Plan.Variable, Plan.Settings, RmsErrors);

    /// <summary>A case that comes with a problem is not solved.</summary>
    public static StudyResults Run(StudyPlan plan, (CrackCase Case, string? Problem)[] given, Terminal terminal)
    {
        CrackCase[] cases = [.. given.Where(entry => entry.Problem is null).Select(entry => entry.Case)];
        List<OmegaResult>[] results = Array.ConvertAll(cases, _ => new List<OmegaResult>(plan.Settings.Length));
        using ProgressLine progress = new(terminal, (long)cases.Length * plan.Settings.Length, "results");
        SweepTally checks = default;
        DeviceInfo device = DeviceInfo.Cpu;
        foreach ((int finished, Job job) in plan.Jobs.Index())
        {
            using Sweep sweep = job.Start(cases.Length);
            foreach ((int index, SweepRow row) in sweep.Solve(cases).Index())
            {
                results[index / job.RowsPerCase].Add(row.Result);
                progress.Report((((long)finished * cases.Length) + sweep.Tally.Cases) * job.RowsPerCase);
            }

            checks += new SweepTally { Verified = sweep.Tally.Verified, CrossChecked = sweep.Tally.CrossChecked };
            device = sweep.Device;
        }

        string?[] refusals = Array.ConvertAll(results, rows => rows.Find(result => result.Problem is not null).Problem);
        return new(
            plan,
            [.. cases.Zip(results, (crack, rows) => (crack, rows.ToArray())).Where((_, i) => refusals[i] is null)],
            [.. given.Select(entry => entry.Problem).Concat(refusals).OfType<string>()],
            checks,
            device);
    }
}
