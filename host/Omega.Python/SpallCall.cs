namespace Omega.Python;

/// <summary>The spall of each wafer, with the library's verdict and warnings.</summary>
internal sealed unsafe class SpallCall(Job job)
{
    private readonly Columns<SpallAssessment> numbers = new(
        job,
        ("depth", found => found.Result.Spall?.Depth),
        ("KI", found => found.Result.Spall?.Tip.KI),
        ("KIII", found => found.Result.Spall?.Tip.KIII),
        ("G", found => found.Result.Spall?.Tip.EnergyReleaseRate),
        ("KI_over_KIc", found => found.Result.Spall?.ToughnessRatio),
        ("pulled_depth", found => Pulled(found)?.Depth),
        ("pull_moment", found => Pulled(found)?.PullMoment),
        ("foil_radius", found => found.Result.Spall is { } spall ? found.Wafer.FoilRadius(spall) : null),
        ("curvature", found => found.Wafer.Curvature));

    private readonly bool* spontaneous = job.Output<bool>("spontaneous");
    private readonly bool* outsideModel = job.Output<bool>("outside_model");
    private readonly TextColumn verdicts = job.TextOutput("verdict");
    private readonly TextColumn warnings = job.TextOutput("warnings");

    public static DeviceInfo Run(Job job)
    {
        using SpallSolver solver = new(job.Options, job.Devices.Owner);
        (Varying<Wafer> wafers, int blockSize) = WaferReader.Read(job);
        SpallCall call = new(job);
        foreach ((long first, int count) in job.Blocks(blockSize))
        {
            call.numbers.Clear(first, count);
            Wafer?[] block = new Wafer?[count];
            job.ForEach(first, count, i => block[i] = Checked(wafers[first + i]));
            SpallAssessment?[] found = new SpallAssessment?[count];
            call.Assess(solver, first, block, [.. Enumerable.Range(0, count).Where(i => block[i] is not null)], found);
            job.ForEach(first, count, i => call.Write(first + i, found[i]));
        }

        return solver.Device;
    }

    private static Wafer Checked(Wafer wafer) =>
        SpallSolver.Problem(wafer) is { } problem ? throw new ArgumentException(problem) : wafer;

    private static Crack? Pulled(SpallAssessment found) => found.Wafer.IsPulled ? found.Result.Spall : found.IfPulled?.Spall;

    // A few wafers are refused only as they are solved. Halving finds them, so that they cost only themselves.
    private void Assess(SpallSolver solver, long first, Wafer?[] block, int[] places, SpallAssessment?[] found)
    {
        try
        {
            IReadOnlyList<SpallAssessment> all = solver.AssessMany(Array.ConvertAll(places, i => block[i]!), job.Cancellation);
            for (int i = 0; i < places.Length; i++)
            {
                found[places[i]] = all[i];
            }
        }
        catch (ArgumentException refusal) when (Refusal.Is(refusal) && places.Length == 1)
        {
            job.Outcomes.Refuse(first + places[0], Refusal.Cause(refusal));
        }
        catch (ArgumentException refusal) when (Refusal.Is(refusal) && places.Length > 1)
        {
            Assess(solver, first, block, places[..(places.Length / 2)], found);
            Assess(solver, first, block, places[(places.Length / 2)..], found);
        }
    }

    private void Write(long index, SpallAssessment? found)
    {
        if (found is not { Result: var result, Wafer: var wafer })
        {
            return;
        }

        numbers.Write(index, found);
        (spontaneous[index], outsideModel[index]) = (result.Spall?.RunsByItself is true, found.IsOutsideModel);
        verdicts.Set(index, found.Verdict);
        job.Outcomes.Warn(index, warnings, found.Warnings.Select(warning => warning.Message));
        if (result.Outcome == SpallOutcome.Unconverged || (result.Spall is null && !result.IsConverged))
        {
            job.Outcomes.MissTolerance(index, result.Reason(wafer) ?? string.Empty);
        }
        else
        {
            job.Outcomes.Set(index, result.Spall is null ? "no-depth" : "ok", result.Reason(wafer) ?? result.Others(wafer));
        }
    }
}
