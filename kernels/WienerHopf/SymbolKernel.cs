using Omega.Kernels.Elasticity;

namespace Omega.Kernels.WienerHopf;

/// <summary>The matrix to factorise, W(k), at every grid point.</summary>
internal readonly record struct SymbolKernel(FactorLayout Layout) : IKernel
{
    // Until Newton's iteration starts, its slots hold each arm's stiffness and the wave in the current layer.
    private const int Upper = NodeRecord.Factor;
    private const int Lower = Upper + 3;
    private const int Wave = Lower + 3;

    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        var stack = Column<T, TMemory>.At(memory, Layout.Stacks, Layout.StackSlots, tile, lane);
        var state = Column<T, TMemory>.At(memory, Layout.State, Layout.StateSlots, tile, lane);
        TMemory grid = memory.Skip(Layout.Grid);
        int points = Layout.Nodes + 1;

        // Short loops over the points let the processor overlap their long chains of dependent operations.
        for (int index = 0; index < Layout.UpperLayers + Layout.LowerLayers; index++)
        {
            Column<T, TMemory> layer = stack.Skip(1 + (index * LayerRecord.Size));
            int arm = index < Layout.UpperLayers ? Upper : Lower;
            Passes<T, TMemory>.Waves(layer[LayerRecord.Thickness], grid, state, points);
            if (index == 0 || index == Layout.UpperLayers)
            {
                Passes<T, TMemory>.StartArm(layer, state, arm, points);
            }
            else
            {
                Passes<T, TMemory>.GrowArm(layer, state, arm, points);
            }
        }

        Passes<T, TMemory>.Symbols(stack[0], grid, state, points);
    }

    private static class Passes<T, TMemory>
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        [MethodImpl(Hot)]
        public static void Waves(T thickness, TMemory grid, Column<T, TMemory> node, int points)
        {
            // Over the upper third of the grid a layer is a half-space in every lane, and its wave stays the same.
            LayerWave<T> wave = default;
            bool wasHalfSpace = false;
            for (int j = 0; j < points; j++, node = node.Skip(NodeRecord.Size), grid = grid.Skip(GridRecord.Size))
            {
                T z = T.Of(grid[GridRecord.Wavenumber]) * thickness;
                bool isHalfSpace = !T.AnyLess(z, T.Of(LayerWave<T>.HalfSpace));
                if (!(isHalfSpace & wasHalfSpace))
                {
                    wave = LayerWaves<T>.At(z);
                }

                wasHalfSpace = isHalfSpace;
                node[Wave] = wave.S;
                node[Wave + 1] = wave.Q;
                node[Wave + 2] = wave.G;
            }
        }

        [MethodImpl(Hot)]
        public static void StartArm(Column<T, TMemory> layer, Column<T, TMemory> node, int arm, int points)
        {
            for (int j = 0; j < points; j++, node = node.Skip(NodeRecord.Size))
            {
                Store(node.Skip(arm), Compliance<T>.StartArm(WaveAt(node), layer[LayerRecord.Modulus]));
            }
        }

        [MethodImpl(Hot)]
        public static void GrowArm(Column<T, TMemory> layer, Column<T, TMemory> node, int arm, int points)
        {
            for (int j = 0; j < points; j++, node = node.Skip(NodeRecord.Size))
            {
                Store(node.Skip(arm), Compliance<T>.GrowArm(
                    Load(node.Skip(arm)),
                    WaveAt(node),
                    layer[LayerRecord.Modulus],
                    layer[LayerRecord.Flexibility],
                    layer[LayerRecord.ShiftJump]));
            }
        }

        // With r² = k² + p²: Wxx = cxx k/4r, Wyy = cyy (k/r)³/4, Wxy = cxy k² (p + ik)/4r³.
        [MethodImpl(Hot)]
        public static void Symbols(T p, TMemory grid, Column<T, TMemory> node, int points)
        {
            for (int j = 0; j < points; j++, node = node.Skip(NodeRecord.Size), grid = grid.Skip(GridRecord.Size))
            {
                Symmetric<T> c = Compliance<T>.Join(Load(node.Skip(Upper)), Load(node.Skip(Lower)));
                T ratio = p * T.Of(grid[GridRecord.Wavelength]);
                T squared = T.Of(1.0) / T.MulAdd(ratio, ratio, T.Of(1.0));
                T linear = T.Sqrt(squared) * T.Of(0.25);
                T cubic = linear * squared;
                node[NodeRecord.Symbol] = c.Xx * linear;
                node[NodeRecord.Symbol + 1] = c.Yy * cubic;
                node[NodeRecord.Symbol + 2] = c.Xy * cubic * ratio;
                node[NodeRecord.Symbol + 3] = c.Xy * cubic;
            }
        }

        [MethodImpl(Inline)]
        private static LayerWave<T> WaveAt(Column<T, TMemory> node) => new(node[Wave], node[Wave + 1], node[Wave + 2]);

        [MethodImpl(Inline)]
        private static Symmetric<T> Load(Column<T, TMemory> at) => new(at[0], at[1], at[2]);

        [MethodImpl(Inline)]
        private static void Store(Column<T, TMemory> at, Symmetric<T> value)
        {
            at[0] = value.Xx;
            at[1] = value.Xy;
            at[2] = value.Yy;
        }
    }
}
