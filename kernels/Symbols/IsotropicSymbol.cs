using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Symbols;

/// <summary>Free isotropic layers, cracked inside one of them.</summary>
internal readonly struct IsotropicSymbol : ICertifiableSymbol
{
    public static int SharedSlots => 0;

    [MethodImpl(Inline)]
    public static T Evaluate<T, TStore, TTeam>(
        StackLayout stacks, TStore memory, int first, Nodes<T, TStore> nodes, TStore shared, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>
    {
        EvaluateAnalytic(stacks, memory, first, nodes, shared, team, out _, out T p);
        return p;
    }

    [MethodImpl(Inline)]
    public static T EvaluateAnalytic<T, TStore, TTeam>(
        StackLayout stacks, TStore memory, int first, Nodes<T, TStore> nodes, TStore shared, TTeam team, out Symmetric<T> origin, out T p)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>
    {
        IsotropicStack<T, TStore> stack = new(stacks, memory, first);
        origin = stack.Origin(out p);
        return IsotropicPasses<T, TStore>.Evaluate(stack, p, nodes);
    }
}

/// <summary>
/// Leaves W(k) in the first four slots of each node: xx, yy, Re xy, Im xy. A thread touches only its own nodes.
/// Short loops over them let a processor overlap their long chains of dependent operations.
/// </summary>
internal static class IsotropicPasses<T, TStore>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    private const int WaveE = 0;
    private const int WaveS = 1;
    private const int WaveB = 2;
    private const int Upper = 3;
    private const int Lower = 6;

    /// <summary>Returns this thread's part of (1/π) ∫ κ d ln k, where κ = Sxx Syy / det S of each arm amplifies round-off.</summary>
    [MethodImpl(Hot)]
    public static T Evaluate(in IsotropicStack<T, TStore> stack, T p, Nodes<T, TStore> nodes)
    {
        for (int index = 0; index < stack.Shape.Layers; index++)
        {
            Slab<T> layer = stack.Layer(index);
            int arm = index < stack.Shape.UpperLayers ? Upper : Lower;
            Waves(layer.Thickness, nodes);
            if (index == 0 || index == stack.Shape.UpperLayers)
            {
                StartArm(layer, nodes, arm);
            }
            else
            {
                GrowArm(layer, nodes, arm);
            }
        }

        return Join(p, nodes);
    }

    [MethodImpl(Hot)]
    private static void Waves(T thickness, Nodes<T, TStore> nodes)
    {
        // Over much of the grid a thick layer is a half-space in every lane, and its wave stays the same.
        Decay<T> wave = default;
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            T z = Depth(nodes.Point(j), thickness);
            if (T.Width == 1 || T.AnyLess(Elementary<T>.Min(z, wave.Z), Decay<T>.HalfSpace))
            {
                wave = Decay<T>.At(z);
            }

            TStore node = nodes.State(j);
            node[WaveE] = wave.E;
            node[WaveS] = wave.S;
            node[WaveB] = wave.B;
        }
    }

    [MethodImpl(Hot)]
    private static void StartArm(Slab<T> layer, Nodes<T, TStore> nodes, int arm)
    {
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            TStore node = nodes.State(j);
            Decay<T> wave = new(Depth(nodes.Point(j), layer.Thickness), node[WaveE], node[WaveS], node[WaveB]);
            Store(node.Skip(arm * T.Width), LayerStiffness<T>.Free(wave, layer, LayerStiffness<T>.Scale(wave, layer.M)));
        }
    }

    [MethodImpl(Hot)]
    private static void GrowArm(Slab<T> layer, Nodes<T, TStore> nodes, int arm)
    {
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            TStore node = nodes.State(j), stiffness = node.Skip(arm * T.Width);
            Decay<T> wave = new(Depth(nodes.Point(j), layer.Thickness), node[WaveE], node[WaveS], node[WaveB]);
            T scale = LayerStiffness<T>.Scale(wave, layer.M);
            Symmetric<T> series = LayerStiffness<T>.InSeries(new(stiffness[0], stiffness[1], stiffness[2]), wave, layer, scale);
            Store(stiffness, LayerStiffness<T>.Carry(LayerStiffness<T>.Free(wave, layer, scale), series, wave, layer.M, scale));
        }
    }

    // With r² = k² + p²: Wxx = cxx k/4r, Wyy = cyy (k/r)³/4, Wxy = cxy k² (p + ik)/4r³. The upper arm is mirrored.
    [MethodImpl(Hot)]
    private static T Join(T p, Nodes<T, TStore> nodes)
    {
        T conditioning = T.Of(0.0);
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            TStore node = nodes.State(j), point = nodes.Point(j);
            T ratio = p * point.Broadcast(PointRecord.Wavelength);
            T squared = T.MulAdd(ratio, ratio, T.Of(1.0)), growth = T.Sqrt(squared), shrinking = T.Of(0.25) / squared;

            // Scaling by r/k keeps a thin arm's determinant, of order k⁴, within the range of a float.
            Symmetric<T> upper = Scaled(node.Skip(Upper * T.Width), growth), lower = Scaled(node.Skip(Lower * T.Width), growth);
            T above = T.Of(1.0) / upper.Determinant(), below = T.Of(1.0) / lower.Determinant();
            T shearAbove = upper.Yy * above, shearBelow = lower.Yy * below;
            T coupling = T.NegMulAdd(lower.Xy, below, upper.Xy * above) * shrinking;
            node[0] = (shearAbove + shearBelow) * T.Of(0.25);
            node[1] = T.MulAdd(upper.Xx, above, lower.Xx * below) * shrinking;
            node[2] = coupling * ratio;
            node[3] = coupling;

            T amplification = T.MulAdd(upper.Xx, shearAbove, lower.Xx * shearBelow);
            conditioning = T.MulAdd(amplification, point.Broadcast(PointRecord.Weight), conditioning);
        }

        return conditioning;
    }

    [MethodImpl(Inline)]
    private static T Depth(TStore point, T thickness) =>
        Elementary<T>.Min(point.Broadcast(PointRecord.Wavenumber) * thickness, Decay<T>.HalfSpace);

    [MethodImpl(Inline)]
    private static Symmetric<T> Scaled(TStore at, T factor) => new(at[0] * factor, at[1] * factor, at[2] * factor);

    [MethodImpl(Inline)]
    private static void Store(TStore at, Symmetric<T> value)
    {
        at[0] = value.Xx;
        at[1] = value.Xy;
        at[2] = value.Yy;
    }
}
