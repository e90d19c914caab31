using Omega.Gpu.Spalling;

namespace Omega.Gpu;

/// <summary>
/// A crack at a given depth, under misfit and applied loads. Solve its <see cref="Stack"/>, and pass the result to
/// <see cref="Evaluate"/>. Immutable.
/// </summary>
public sealed record Specimen
{
    private readonly StressedStack? uncracked;
    private readonly AppliedLoads? loads;
    private readonly TipLoads misfit;
    private readonly TipLoads applied;

    /// <summary>Real layers, in SI units.</summary>
    /// <param name="wafer">The layers, with their misfit and their support.</param>
    /// <param name="depthBelowTop">The crack's distance below the top surface.</param>
    /// <param name="loads">The applied loads, if there are any.</param>
    /// <param name="plane">Plane strain, or plane stress for a narrow strip.</param>
    /// <exception cref="ArgumentException">The stack, the depth or a load is refused; the message says why.</exception>
    public Specimen(
        Wafer wafer, double depthBelowTop, AppliedLoads? loads = null, PlaneCondition plane = PlaneCondition.Strain)
    {
        if ((wafer.Problem ?? loads?.Problem) is { } problem)
        {
            throw new ArgumentException(problem);
        }

        (uncracked, this.loads, DepthBelowTop) = (StressedStack.Of(wafer, plane), loads, depthBelowTop);
        Stack = new(uncracked.Layers, depthBelowTop, plane) { Support = wafer.Support, Shear = loads?.HasShear ?? false };
        misfit = uncracked.IsStressed ? AtTip(uncracked.LoadsAt(depthBelowTop)) : default;
        applied = AppliedAtTip();
        IsLoaded = loads is not null || wafer.HasStress;
        Toughness = Stack.IsOnInterface ? wafer.Layers[Stack.CrackedLayer - 1].InterfaceToughness : null;
    }

    /// <summary>One of the paper's cases: the film's thickness and the substrate's E′ are 1.</summary>
    /// <param name="crack">The case.</param>
    /// <param name="loads">The applied loads, if there are any.</param>
    /// <param name="support">What holds the bottom surface.</param>
    /// <exception cref="ArgumentException">The case or a load is refused; the message says why.</exception>
    public Specimen(CrackCase crack, AppliedLoads? loads, SupportCondition support = SupportCondition.Free)
    {
        this.loads = loads?.Problem is { } problem ? throw new ArgumentException(problem) : loads;
        Stack = new(crack) { Support = support, Shear = loads?.HasShear ?? false };
        (DepthBelowTop, IsLoaded) = (1 + crack.Lambda, loads is not null);
        applied = AppliedAtTip();
    }

    /// <summary>The stack and its crack, as a solver takes them.</summary>
    public CrackedLayers Stack { get; }

    /// <summary>The crack's distance below the top surface.</summary>
    public double DepthBelowTop { get; }

    /// <summary>Whether it has any applied load or misfit.</summary>
    public bool IsLoaded { get; }

    /// <summary>The G at which the crack grows. On an interface it starts as that interface's toughness.</summary>
    public double? Toughness { get; init; }

    private double Width => loads?.Width ?? 1;

    // A support takes the forces on the arms, which then do not reach the uncracked end.
    private double ForceOnEnd => Stack.Support == SupportCondition.Free ? (loads?.F1 ?? 0) + (loads?.F2 ?? 0) : 0;

    /// <summary>Puts the loads on the solved crack, and judges the answer.</summary>
    /// <param name="result">The result for <see cref="Stack"/>, at the reference length that is wanted.</param>
    /// <returns>The field at the tip, and what a test would measure.</returns>
    public SpecimenResult Evaluate(StackResult result)
    {
        (TipLoads steady, TipLoads scaled) = (misfit, applied);
        SpecimenResult beam = new();
        if (IsDoubleCantilever() && loads?.CrackLength is { } length)
        {
            DoubleCantilever arms = new(result, length);
            double compliance = arms.Compliance, curl = arms.OpeningUnder(misfit), force = (loads.F1 ?? 0) / Width;
            if (loads.Opening is { } held)
            {
                // The force closes the misfit's share of the opening, and that part does not grow with the load.
                (steady, scaled) = (misfit + (-curl / compliance * arms.UnitForce), held / compliance * arms.UnitForce);
                force = (held - curl) / compliance;
            }

            double opening = loads.Opening ?? (curl + (compliance * force));
            beam = new() { Force = loads.F1 ?? (force * Width), Opening = opening, Compliance = compliance / Width };
        }

        TipLoads total = steady + scaled;
        StressIntensity tip = result.ForLoads(total);
        StackStresses? stresses = uncracked is null ? null : StressesUnder(uncracked, total);
        return beam with
        {
            Loads = total,
            Tip = tip,
            LoadFactor =
                Toughness is { } toughness && loads is not null ? result.LoadFactor(steady, scaled, toughness) : null,
            Stresses = stresses,
            Warnings = [.. Judge(result, tip, stresses), .. DoubtsAboutLoads(beam.Force)],
        };
    }

    private static double Size(StressIntensity k) => Math.Sqrt((k.KI * k.KI) + (k.KII * k.KII) + (k.KIII * k.KIII));

    private TipLoads AtTip(ArmLoads arm) => TipLoads.AboutCrackPlane(Stack, arm.P, arm.Mc) with { Q = arm.Q };

    private bool IsDoubleCantilever() =>
        loads is { P: 0, M: 0, Q: 0, P3: 0, M3: 0, V: null or 0, CrackLength: not null }
        && Math.Abs(ForceOnEnd) <= 1e-12 * Math.Abs(loads.F1 ?? 0);

    private TipLoads AppliedAtTip()
    {
        if (loads is null)
        {
            return default;
        }

        TipLoads sum = new(P: 0, M: 0, loads.V ?? 0) { Q = loads.Q };
        sum += TipLoads.OnEdges(Stack, loads.P, loads.P3, loads.M, loads.M3);
        sum += loads is { CrackLength: { } length, Opening: null }
            ? TipLoads.OnArms(Stack, loads.F1 ?? 0, loads.F2 ?? 0, length)
            : default;
        return 1 / Width * sum;
    }

    private double DepthInLayer(StressedStack stack) =>
        Stack.IsOnInterface ? 0 : DepthBelowTop - stack.TopOf(Stack.CrackedLayer);

    private StackStresses StressesUnder(StressedStack stack, TipLoads total)
    {
        double endMoment = (loads?.M3 ?? 0) + (ForceOnEnd * (loads?.CrackLength ?? 0));
        EndLoads onEnd = new((loads?.P3 ?? 0) / Width, endMoment / Width);
        ArmLoads released = new(total.P, total.M + (total.P * Stack.Beams.Delta), total.Q);
        return new(stack, Stack.CrackedLayer, DepthInLayer(stack), released, onEnd);
    }

    private List<ModelWarning> Judge(StackResult result, StressIntensity tip, StackStresses? stresses)
    {
        if (uncracked is not { Wafer: var wafer } || stresses is null)
        {
            return [];
        }

        double plateDifference = ModelLimits.ChangeAsPlate(uncracked, DepthBelowTop) is { } change && Size(tip) > 0
            ? Size(result.ForLoads(AtTip(change))) / Size(tip)
            : 0;
        List<ModelWarning> warnings = Plausibility.Judge(wafer);
        warnings.AddRange(ModelLimits.Judge(wafer, stresses, (Stack.CrackedLayer, DepthInLayer(uncracked)), plateDifference));
        if (uncracked.Plane == PlaneCondition.Stress && wafer.Uncracked == UncrackedCondition.Plate)
        {
            warnings.Add(new(
                ModelWarningKind.Input, "in plane stress the uncracked stack is a narrow strip, and not a plate"));
        }

        return warnings;
    }

    private IEnumerable<ModelWarning> DoubtsAboutLoads(double? force)
    {
        if (loads?.CrackLength < 2 * DepthBelowTop)
        {
            yield return new(
                ModelWarningKind.ShortCrack,
                "the crack length is less than twice the upper arm's thickness, and K is that of a long crack");
        }

        if (Stack.Support != SupportCondition.Free && loads is { F2: { } lower and not 0 } && lower != -loads.F1)
        {
            yield return new(ModelWarningKind.Input, "F2 has no effect: the support takes it");
        }

        if (loads?.Opening is not null && force < 0)
        {
            yield return new(
                ModelWarningKind.Input,
                "the misfit alone curls the arms further apart than the opening, so a blade would lie loose between them");
        }
    }
}
