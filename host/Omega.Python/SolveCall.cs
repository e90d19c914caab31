namespace Omega.Python;

/// <summary>K and G of a crack at a given depth, under misfit and applied loads.</summary>
internal sealed class SolveCall
{
    private readonly Job job;
    private readonly Varying<Wafer> wafers;
    private readonly int blockSize;
    private readonly Varying<AppliedLoads>? loads;
    private readonly Values depth;
    private readonly Values? referenceLength, toughness;
    private readonly bool isFromTop;
    private readonly PlaneCondition plane;
    private readonly TextColumn warnings;
    private readonly Columns<(StackResult Stack, SpecimenResult Test)> numbers;

    private SolveCall(Job job)
    {
        (this.job, Fields request) = (job, job.Request);
        (wafers, blockSize) = WaferReader.Read(job);
        loads = request.Has("loads") ? ReadLoads(job, request.Child("loads")) : null;
        isFromTop = request.Has("depth_from_top");
        depth = request.Required(isFromTop ? "depth_from_top" : "depth");
        (referenceLength, toughness) = (request.Optional("reference_length"), request.Optional("Gc"));
        plane = request.Choice("plane", ("strain", PlaneCondition.Strain), ("stress", PlaneCondition.Stress));
        warnings = job.TextOutput("warnings");
        numbers = new(
            job,
            ("KI", found => found.Test.Tip.KI),
            ("KII", found => found.Test.Tip.KII),
            ("KIII", found => found.Test.Tip.KIII),
            ("G", found => found.Test.Tip.EnergyReleaseRate),
            ("phase_deg", found => found.Test.Tip.EnergyReleaseRate > 0 ? found.Test.Tip.PhaseDeg : null),
            ("GII_over_G", found => found.Stack.ModeIIFraction(found.Test.Tip)),
            ("omega_deg", found => found.Stack.Omega.OmegaDeg),
            ("error_deg", found => found.Stack.Omega.ErrorDeg),
            ("epsilon", found => found.Stack.Omega.Epsilon),
            ("force", found => found.Test.Force),
            ("opening", found => found.Test.Opening),
            ("compliance", found => found.Test.Compliance),
            ("load_factor", found => found.Test.LoadFactor));
    }

    public static DeviceInfo Run(Job job)
    {
        using OmegaSolver solver = new(job.Options, job.Devices.Owner);
        SolveCall call = new(job);
        foreach ((long first, int count) in job.Blocks(call.blockSize))
        {
            call.Solve(solver, first, count);
        }

        return solver.Device;
    }

    private static Varying<AppliedLoads> ReadLoads(Job job, Fields given)
    {
        Values? p = given.Optional("P"), m = given.Optional("M"), q = given.Optional("Q"), v = given.Optional("V");
        Values? p3 = given.Optional("P3"), m3 = given.Optional("M3"), f1 = given.Optional("F1"), f2 = given.Optional("F2");
        Values? opening = given.Optional("opening"), length = given.Optional("crack_length"), width = given.Optional("width");
        return new(job, given.Axes, i =>
        {
            AppliedLoads loads = new()
            {
                P = p?[i] ?? 0,
                M = m?[i] ?? 0,
                Q = q?[i] ?? 0,
                V = v?[i],
                P3 = p3?[i] ?? 0,
                M3 = m3?[i] ?? 0,
                F1 = f1?[i],
                F2 = f2?[i],
                Opening = opening?[i],
                CrackLength = length?[i],
                Width = width?[i],
            };
            return loads.Problem is { } problem ? throw new ArgumentException(problem) : loads;
        });
    }

    private void Solve(OmegaSolver solver, long first, int count)
    {
        numbers.Clear(first, count);
        Specimen?[] specimens = new Specimen?[count];
        job.ForEach(first, count, i => specimens[i] = SpecimenOf(first + i));

        // Cases that differ only in their loads share a solved stack.
        Dictionary<long, int> known = [];
        List<CrackedLayers> stacks = [];
        int[] places = new int[count];
        for (int i = 0; i < count; i++)
        {
            long alike = job.FirstAlike(first + i, wafers.Axes | depth.Axes);
            if (specimens[i] is { } specimen && !known.TryGetValue(alike, out places[i]))
            {
                known[alike] = places[i] = stacks.Count;
                stacks.Add(specimen.Stack);
            }
        }

        StackResult[] results = new StackResult[stacks.Count];
        solver.Solve([.. stacks], results, cancellation: job.Cancellation);
        job.ForEach(first, count, i =>
        {
            if (specimens[i] is { } specimen)
            {
                Write(first + i, specimen, results[places[i]]);
            }
        });
    }

    private Specimen SpecimenOf(long i)
    {
        Wafer wafer = wafers[i];
        Specimen specimen = new(wafer, (isFromTop ? 0 : wafer.TopOf(wafer.CrackedLayer)) + depth[i], loads?[i], plane);
        specimen = specimen with { Toughness = toughness?[i] ?? specimen.Toughness };
        Refusal.ThrowIf(specimen.Toughness <= 0, "a toughness must be positive");
        return specimen;
    }

    private void Write(long index, Specimen specimen, StackResult result)
    {
        if (result.Omega.Status != SolveStatus.Invalid)
        {
            result = referenceLength is null ? result : result.AtReferenceLength(referenceLength[index]);
            SpecimenResult test = specimen.Evaluate(result);
            numbers.Write(index, (result, test));
            job.Outcomes.Warn(index, warnings, test.Warnings.Select(warning => warning.Message).Concat(Unused(specimen, test)));
        }

        job.Outcomes.Judge(index, result.Omega);
    }

    private IEnumerable<string> Unused(Specimen specimen, SpecimenResult test)
    {
        if (referenceLength is not null && !specimen.Stack.IsOnInterface)
        {
            yield return "reference_length changes nothing here: it applies to a crack on an interface";
        }

        if (toughness is not null && test.LoadFactor is null)
        {
            yield return "Gc changes nothing here: it gives a factor on applied loads, and there are none";
        }
    }
}
