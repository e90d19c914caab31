using Omega.Cli.Stacks;

namespace Omega.Cli.Solving;

/// <summary>What <c>omega solve</c> is asked: in SI units for real layers, and in the paper's for one of its cases.</summary>
/// <param name="Stack">The stack and its crack.</param>
/// <param name="DepthFromTop">The crack's depth below the top surface.</param>
/// <param name="UnitLength">The paper's unit of length: the top layer's thickness, or the crack's depth in a half-space.</param>
internal sealed record Problem(CrackedLayers Stack, double DepthFromTop, double UnitLength)
{
    /// <summary>The paper's case, if the stack is an isotropic film on a cracked substrate.</summary>
    public CrackCase? Case { get; private init; }

    /// <summary>The real layers, if there are any.</summary>
    public StackSpec? Spec { get; private init; }

    /// <summary>The loads, if there are any.</summary>
    public TipLoads? Loads { get; private init; }

    public double ReferenceLength { get; init; } = UnitLength;

    public bool HasUnits => Spec is not null;

    public static Problem Of(CrackCase crack, SupportCondition support, bool shear) =>
        new(new(crack) { Support = support, Shear = shear }, DepthFromTop: 1 + crack.Lambda, UnitLength: 1) { Case = crack };

    /// <summary>A real stack, cracked at <paramref name="depth"/> below its top and loaded by its misfit stresses.</summary>
    public static Problem Of(StackSpec spec, double depth, PlaneCondition plane, bool shear)
    {
        Wafer wafer = spec.Nominal;
        Layer[] layers = wafer.ElasticLayers();
        InputException.ThrowIfProblem(CrackedLayers.Problem(layers, depth) is { } outside ? $"{outside} (lengths in m)" : null);
        CrackedLayers stack = new(layers, depth, plane) { Support = wafer.Support, Shear = shear };
        double top = layers[0].Thickness;
        Problem problem = new(stack, depth, UnitLength: double.IsFinite(top) ? top : depth) { Spec = spec };
        if (layers is [{ Anisotropy: null } film, { Anisotropy: null } substrate] && stack.CrackedLayer == 1)
        {
            problem = problem with { Case = CrackCase.FromMaterials(film, substrate, stack.IsOnInterface ? 0 : depth - top, plane) };
        }

        (double p, double mc) = wafer.MisfitLoads(depth, plane);
        return wafer.HasStress ? problem.Plus(TipLoads.AboutCrackPlane(stack, p, mc)) : problem;
    }

    public Problem Plus(TipLoads loads) => this with { Loads = Loads.GetValueOrDefault() + loads };

    /// <summary>Why this is not one of the paper's cases that a method can solve, or null.</summary>
    public string? CaseProblem(SolveMethod method) =>
        Case is not { } crack ? "collocation needs one film on a substrate, with the crack in the substrate, and both isotropic"
        : crack.Problem(Stack.IsOnInterface ? SolveMethod.Collocation : method) is { } outside ? outside
        : Stack.IsPlain ? null
        : "collocation cannot take a support or a shear force; use wiener-hopf";
}
