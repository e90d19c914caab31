using Omega.Gpu.Spalling;

namespace Omega.Gpu;

/// <summary>A wafer's spall, with its verdict and all that a user should know before trusting it.</summary>
public sealed class SpallAssessment
{
    private readonly StressedStack stack;

    internal SpallAssessment(StressedStack stack, SpallResult result, SpallExtras extras)
    {
        (this.stack, Result) = (stack, result);
        (IfPulled, Interfaces, MainDirections) = (extras.IfPulled, extras.Interfaces, extras.MainDirections);
        List<ModelWarning> warnings = [.. extras.Warnings];
        warnings.AddRange(result.Spall is { } spall
            ? ModelLimits.Judge(stack, spall)
            : ModelLimits.Judge(Wafer, new StackStresses(stack), crack: default, plateDifference: 0));
        IsOutsideModel = warnings.Exists(warning => warning.IsOutsideModel);
        Verdict = result.Spall is null ? null : Verdicts.Of(result.Spall, IsOutsideModel);
        if (Verdicts.OfCrystal(result, MainDirections) is { } real)
        {
            Verdict = $"{Verdict ?? "there is no steady depth"}; but that takes the crystal as isotropic: {real}";
            string crystal = Wafer.Title(Wafer.CrackedLayer);
            warnings.Add(new(
                ModelWarningKind.CrystalDiffers, $"{crystal} is taken as isotropic, which changes the verdict: {real}"));
        }

        foreach (ModelWarning pulled in IfPulled?.Spall is { } crack ? ModelLimits.Judge(stack, crack) : [])
        {
            if (pulled.IsOutsideModel && !warnings.Exists(warning => warning.Kind == pulled.Kind))
            {
                warnings.Add(pulled with { Message = $"under a pull, {pulled.Message}" });
            }
        }

        AddOtherCracks(warnings);
        AddInterfaces(warnings);
        Warnings = warnings;
    }

    /// <summary>The wafer.</summary>
    public Wafer Wafer => stack.Wafer;

    /// <summary>Its steady depths.</summary>
    public SpallResult Result { get; }

    /// <summary>
    /// Its steady depths under a pull, if the spall needs one and the wafer has none; otherwise null.
    /// </summary>
    public SpallResult? IfPulled { get; }

    /// <summary>
    /// A crack on each interface, as <see cref="SpallSolver.Interfaces"/> gives it for the pull that the spall needs.
    /// </summary>
    public IReadOnlyList<InterfaceCrack> Interfaces { get; }

    /// <summary>
    /// Where the layer that is to crack is a crystal taken as isotropic, its spall along each real direction.
    /// </summary>
    public IReadOnlyList<(MainDirection Direction, SpallResult Result)> MainDirections { get; }

    /// <summary>Whether the spall runs by itself, in one line; null with no spall or no toughness.</summary>
    public string? Verdict { get; }

    /// <summary>Whether the spall, or the uncracked stack, lies outside the <see cref="ModelLimits"/>.</summary>
    public bool IsOutsideModel { get; }

    /// <summary>The warnings.</summary>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    /// <summary>Whether any interface would peel; null if that is not known of them all.</summary>
    public bool? Peels => Interfaces.Any(crack => crack.WouldPeel is true) ? true
        : Interfaces.Count > 0 && Interfaces.All(crack => crack.WouldPeel is false) ? false
        : null;

    /// <summary>The verdict on any of the steady cracks.</summary>
    /// <param name="crack">One of <see cref="SpallResult.SteadyCracks"/>.</param>
    /// <returns>One line; null with no toughness.</returns>
    public string? VerdictOn(Crack crack) => crack == Result.Spall
        ? Verdict
        : Verdicts.Of(crack, ModelLimits.Judge(stack, crack).Exists(warning => warning.IsOutsideModel));

    private void AddOtherCracks(List<ModelWarning> warnings)
    {
        string Place(Crack crack) => Invariant($"{crack.DepthInLayer * 1e6:G5} um into {Wafer.Title(crack.Layer)}");

        int told = -1;
        foreach (Crack crack in Result.SteadyCracks)
        {
            if (crack.IsConverged && crack.Layer < Wafer.CrackedLayer && crack.Layer > told)
            {
                told = crack.Layer;
                string body = Wafer.CrackedLayer == Wafer.Layers.Count - 1 ? "substrate" : "wafer";
                string message =
                    $"a steady depth lies above the {body}, {Place(crack)}, and a crack from above meets it first";
                warnings.Add(new(ModelWarningKind.SettlesAbove, message) { Layer = crack.Layer });
            }
        }

        if (Result.Spall?.RunsByItself is not true && Result.MostDrivenOther is { RunsByItself: true } other)
        {
            string message = Invariant($"a crack runs by itself {Place(other)}, with K_I / K_Ic {other.ToughnessRatio:G4}");
            warnings.Add(new(ModelWarningKind.RunsElsewhere, message) { Layer = other.Layer });
        }
    }

    private void AddInterfaces(List<ModelWarning> warnings)
    {
        foreach (InterfaceCrack crack in Interfaces)
        {
            if (crack.WouldPeel is true)
            {
                string message = $"at the {crack.Name} interface {crack.Verdict}";
                warnings.Add(new(ModelWarningKind.Peels, message) { Layer = crack.LayerAbove });
            }
            else if (crack is { Toughness: not null, PulledStrain: > ModelLimits.LargestStrain })
            {
                string message = $"at the {crack.Name} interface {crack.PullOutsideModel}";
                warnings.Add(new(ModelWarningKind.Unsolved, message) { Layer = crack.LayerAbove });
            }
        }
    }
}

/// <summary>What was solved beside a wafer's own steady depths, and what was found amiss on the way.</summary>
internal sealed record SpallExtras(
    IReadOnlyList<(MainDirection, SpallResult)> MainDirections, IReadOnlyList<ModelWarning> Warnings)
{
    public SpallResult? IfPulled { get; init; }

    public IReadOnlyList<InterfaceCrack> Interfaces { get; init; } = [];
}
