namespace Omega.Cli.Stacks;

/// <summary>What spalling asks of a stack, beyond what one solve does.</summary>
internal static class SpallStack
{
    public static StackSpec Of(LayerSpec[] layers, Given settings, string[]? unusedColumns = null)
    {
        InputException.ThrowIfProblem(
            layers.Length < 2 ? "there is no film: a stack needs at least one layer on its substrate" : null);
        StackSpec stack = new(layers, settings) { UnusedColumns = unusedColumns ?? [] };
        if (stack.Settings.IsPulled)
        {
            RequireToughness(stack.Nominal, WaferProperty.Pull.Name);
        }

        InputException.ThrowIfProblem(SpallSolver.Problem(stack.Nominal));
        return stack;
    }

    public static void RequireToughness(Wafer wafer, string option)
    {
        if (wafer.Layers[wafer.CrackedLayer].Material is { Toughness: null } cracked)
        {
            string otherLayer = wafer.Layers.Count > 2 ? ", or name the layer that is to crack with --wafer" : string.Empty;
            throw new InputException(
                $"{option} needs a toughness, and none is known for {cracked.Name}; give --toughness{otherLayer}");
        }
    }
}
