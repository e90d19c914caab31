using Omega.Cli.Stacks;

namespace Omega.Cli.Solving;

/// <summary>What <c>omega solve</c> is asked: in SI units for real layers, and in the paper's for one of its cases.</summary>
/// <param name="Specimen">The stack, its crack and its loads.</param>
/// <param name="Loads">The applied loads, if there are any.</param>
/// <param name="UnitLength">The paper's unit of length: the top layer's thickness, or the crack's depth in a half-space.</param>
internal sealed record Problem(Specimen Specimen, AppliedLoads? Loads, double UnitLength)
{
    /// <summary>The paper's case, if the stack is an isotropic film on a cracked substrate.</summary>
    public CrackCase? Case { get; private init; }

    /// <summary>The real layers, if there are any.</summary>
    public StackSpec? Spec { get; private init; }

    public PlaneCondition Plane { get; private init; }

    /// <summary>The reference length, if one was given.</summary>
    public double? GivenReferenceLength { get; init; }

    public double ReferenceLength => GivenReferenceLength ?? UnitLength;

    public CrackedLayers Stack => Specimen.Stack;

    public bool HasUnits => Spec is not null;

    public static Problem Of(CrackCase crack, SupportCondition support, AppliedLoads? loads) =>
        new(new(crack, loads, support), loads, UnitLength: 1) { Case = crack };

    /// <summary>A real stack, cracked at <paramref name="depth"/> below its top.</summary>
    public static Problem Of(StackSpec spec, double depth, PlaneCondition plane, AppliedLoads? loads)
    {
        Layer[] layers = spec.Nominal.ElasticLayers();
        InputException.ThrowIfProblem(CrackedLayers.Problem(layers, depth) is { } outside ? $"{outside} (lengths in m)" : null);
        Specimen specimen = new(spec.Nominal, depth, loads, plane);

        // A beam of one material is often given as one layer, so the option holds inside a layer too.
        double? toughness = specimen.Toughness ?? spec.Settings[WaferProperty.InterfaceToughness]?.Value;
        specimen = specimen with { Toughness = toughness };
        CrackedLayers stack = specimen.Stack;
        double top = layers[0].Thickness;
        return new(specimen, loads, UnitLength: double.IsFinite(top) ? top : depth)
        {
            Spec = spec,
            Plane = plane,
            Case = layers is [{ Anisotropy: null } film, { Anisotropy: null } substrate] && stack.CrackedLayer == 1
                ? CrackCase.FromMaterials(film, substrate, stack.IsOnInterface ? 0 : depth - top, plane)
                : null,
        };
    }

    /// <summary>The library's warnings about an answer, and a line for each input that played no part in it.</summary>
    public List<string> Warnings(SpecimenResult found)
    {
        List<string> warnings =
            Spec?.Warnings(Spec.Nominal, found.Warnings) ?? [.. found.Warnings.Select(warning => warning.Message)];
        warnings.AddRange(Spec?.NotUsed("solve", LayerProperty.Toughness) ?? []);
        if (found.LoadFactor is null && Spec is not null
            && Spec.Nominal.Layers.Any(layer => layer.InterfaceToughness is not null))
        {
            warnings.Add("'solve' does not use Gc here: it gives a factor on applied loads, for a crack on that interface");
        }

        if (GivenReferenceLength is not null && !(Stack.IsOnInterface && Specimen.IsLoaded))
        {
            warnings.Add("--reference-length changes nothing here: it applies to K under a load on an interface crack");
        }

        return warnings;
    }

    /// <summary>Why this is not one of the paper's cases that a method can solve, or null.</summary>
    public string? CaseProblem(SolveMethod method) =>
        Case is not { } crack ? "collocation needs one film on a substrate, with the crack in the substrate, and both isotropic"
        : crack.Problem(Stack.IsOnInterface ? SolveMethod.Collocation : method) is { } outside ? outside
        : Stack.IsPlain ? null
        : "collocation cannot take a support or a shear force; use wiener-hopf";
}
