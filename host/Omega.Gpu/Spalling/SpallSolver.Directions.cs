using Omega.Gpu.Spalling;

namespace Omega.Gpu;

/// <summary>The spall of a crack that runs in one direction across a wafer.</summary>
/// <param name="AngleDeg">Anticlockwise, seen from above, from the direction that the wafer was given with.</param>
/// <param name="Equivalent">The crystal's main direction that is the same as this one by symmetry, if any is.</param>
/// <param name="Assessment">
/// The spall, in the turned wafer. It has no interfaces, and no cracks in other layers.
/// </param>
public sealed record DirectionalSpall(double AngleDeg, MainDirection? Equivalent, SpallAssessment Assessment);

// The spall all around a wafer.
public sealed partial class SpallSolver
{
    /// <summary>
    /// Turns every layer about the wafer's normal. If the layer that is to crack is a crystal with no direction, the angles
    /// count from the first of its <see cref="Material.MainDirections"/>.
    /// </summary>
    /// <param name="wafer">A wafer with a crystal or a ply.</param>
    /// <param name="anglesDeg">The crack's directions; see <see cref="DirectionalSpall.AngleDeg"/>.</param>
    /// <param name="cancellation">Stops the call.</param>
    /// <returns>A spall for each angle.</returns>
    public IReadOnlyList<DirectionalSpall> AroundWafer(
        Wafer wafer, IReadOnlyList<double> anglesDeg, CancellationToken cancellation = default)
    {
        wafer = MainDirection.Of(Check(wafer)) is [var first, ..] ? first.Orient(wafer) : wafer;
        Require(
            wafer.Layers.Any(layer => layer.Material.Anisotropy is not null),
            "every layer is isotropic, so all directions are alike");
        Material cut = wafer.Layers[wafer.CrackedLayer].Material;
        (MainDirection Direction, Anisotropy? Constants)[] main =
        [
            .. cut.MainDirections.Select(direction => (
                new MainDirection(direction, MainDirection.NameOf(direction, cut)),
                cut.Along(direction.ToString()).Anisotropy)),
        ];

        DepthFinder finder = Finder(SolvesPerScan * anglesDeg.Count, cancellation: cancellation);
        DirectionalSpall[] spalls = new DirectionalSpall[anglesDeg.Count];
        finder.InParallel(spalls.Length, i =>
        {
            StressedStack stack = Checked(wafer.Turned(anglesDeg[i]));
            Anisotropy? turned = stack.Layers[wafer.CrackedLayer].Anisotropy;
            MainDirection? equivalent = Array.Find(main, each => AreAlike(each.Constants, turned)).Direction;
            spalls[i] = new(anglesDeg[i], equivalent, new(stack, finder.FindSpall(stack), new([], [])));
        });
        return spalls;
    }

    private static bool AreAlike(Anisotropy? one, Anisotropy? other) =>
        (one?.Stiffness, other?.Stiffness) is ({ } a, { } b)
        && Enumerable.Range(0, 36).All(
            entry => Math.Abs(a[entry / 6, entry % 6] - b[entry / 6, entry % 6]) < 1e-9 * a[0, 0]);
}
