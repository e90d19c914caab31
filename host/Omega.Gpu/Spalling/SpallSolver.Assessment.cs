using Omega.Gpu.Spalling;

namespace Omega.Gpu;

// One wafer's whole answer.
public sealed partial class SpallSolver
{
    /// <summary>
    /// Finds the spall and judges it: against the model's limits, the real crystal, the other layers and the interfaces.
    /// </summary>
    /// <param name="wafer">The wafer.</param>
    /// <param name="referenceLength">Where an interface's phase is taken; null for the top layer's thickness.</param>
    /// <returns>All that <c>omega spall</c> reports.</returns>
    public SpallAssessment Assess(Wafer wafer, double? referenceLength = null)
    {
        StressedStack stack = Checked(wafer);
        List<ModelWarning> warnings = Plausibility.Judge(wafer);
        warnings.AddRange(Shortlist.IsPartial(wafer) ? [Shortlist.Warning] : []);

        // On another core, the anisotropic kernels compile while the isotropic ones do.
        Task<List<(MainDirection, SpallResult)>> crystal = new(() => InRealCrystal(wafer, warnings));
        if (threads > 1 && MainDirection.Of(wafer).Length > 0)
        {
            crystal.Start();
        }
        else
        {
            crystal.RunSynchronously();
        }

        try
        {
            SpallResult result = Solve(wafer);
            bool needsPull = !wafer.IsPulled && result.Spall?.RunsByItself is false;
            SpallResult? ifPulled = needsPull ? Solve(wafer with { IsPulled = true }) : null;
            double pull = (ifPulled?.Spall ?? result.Spall)?.PullMoment ?? 0;
            IReadOnlyList<InterfaceCrack> interfaces = Interfaces(wafer, pull, referenceLength);
            return new(
                stack, result,
                new(crystal.GetAwaiter().GetResult(), warnings) { IfPulled = ifPulled, Interfaces = interfaces });
        }
        finally
        {
            // After a failure too, the task must end before the caller can dispose of the solver.
            ((Task)crystal).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }

    // Nobody asked for these directions, so one that is out of range costs only a warning.
    private static List<(MainDirection Direction, Wafer Wafer)> Orientations(Wafer wafer, List<ModelWarning> warnings)
    {
        List<(MainDirection, Wafer)> solvable = [];
        foreach (MainDirection direction in MainDirection.Of(wafer))
        {
            Wafer oriented = direction.Orient(wafer);
            if (Problem(oriented) is { } problem)
            {
                warnings.Add(direction.LeftOut(problem));
            }
            else
            {
                solvable.Add((direction, oriented));
            }
        }

        return solvable;
    }

    private List<(MainDirection Direction, SpallResult Result)> InRealCrystal(Wafer wafer, List<ModelWarning> warnings) =>
        Orientations(wafer, warnings).ConvertAll(
            real => (real.Direction, Finder(SolvesPerScan).FindSpall(StressedStack.Of(real.Wafer))));
}
