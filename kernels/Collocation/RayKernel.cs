using Omega.Kernels.Elasticity;

namespace Omega.Kernels.Collocation;

/// <summary>
/// Stage 1a: the integrands of Q and R, from m = 4 c(k)⁻¹, at the Gauss-Legendre nodes of the ray k = r e^(iπ/6),
/// along which e^(ikζ) decays instead of oscillating. A lane is a node; a case has Nodes / Pitch tiles.
/// </summary>
internal readonly record struct RayKernel(TableLayout Layout) : IKernel
{
    public const double CosRay = 0.86602540378443865;

    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        int nodes = Layout.Nodes, index = tile / (nodes / T.Pitch);
        int node = (tile * T.Pitch) + lane - (index * nodes);
        TMemory record = memory.Skip(Layout.Cases + (index * CaseRecord.Size));
        if (node >= (int)record[CaseRecord.Nodes])
        {
            return;
        }

        TMemory rule = memory.Skip(Layout.Rule + node);

        T panel = rule.Read<T>(0), one = T.Of(1.0);
        T from = T.IfLess(panel, one, T.Of(0.0), Parts<T, TMemory>.PanelEnd(record, panel - one));
        T length = Parts<T, TMemory>.PanelEnd(record, panel) - from;
        Complex<T> direction = new(T.Of(CosRay), T.Of(0.5));
        T radius = T.MulAdd(rule.Read<T>(nodes), length, from);
        Complex<T> k = radius * direction;
        Complex<T> weight = rule.Read<T>(2 * nodes) * length * direction;

        Symmetric<Complex<T>> upper = Parts<T, TMemory>.Start(record.Skip(CaseRecord.Layers), k);
        upper = Parts<T, TMemory>.Grow(upper, record.Skip(CaseRecord.Layers + LayerRecord.Size), k);
        Symmetric<Complex<T>> lower = Parts<T, TMemory>.Start(record.Skip(CaseRecord.Layers + (2 * LayerRecord.Size)), k);
        TMemory ray = memory.Skip(Layout.Rays + (index * RayRecord.Size * nodes) + node);
        ray.Write(RayRecord.Radius * nodes, radius);
        Parts<T, TMemory>.Store(ray, nodes, weight, upper, lower);
    }

    private static class Parts<T, TMemory>
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        [MethodImpl(Hot)]
        public static T PanelEnd(TMemory record, T panel) =>
            T.Of(record[CaseRecord.FirstRayPanel]) * Elementary<T>.Exp(panel * T.Of(record[CaseRecord.LogRayGrowth]));

        [MethodImpl(Hot)]
        public static Symmetric<Complex<T>> Start(TMemory layer, Complex<T> k) =>
            Compliance<Complex<T>>.StartArm(Wave(layer, k), Complex<T>.Of(layer[LayerRecord.Modulus]));

        [MethodImpl(Hot)]
        public static Symmetric<Complex<T>> Grow(Symmetric<Complex<T>> arm, TMemory layer, Complex<T> k) =>
            Compliance<Complex<T>>.GrowArm(
                arm,
                Wave(layer, k),
                Complex<T>.Of(layer[LayerRecord.Modulus]),
                Complex<T>.Of(layer[LayerRecord.Flexibility]),
                Complex<T>.Of(layer[LayerRecord.ShiftJump]));

        // F1 = Q2 − R1 takes myy − mxx, Re F2 = Q2 + R1 takes myy + mxx − 2, and Im F2 = −2 Q1 takes −2 mxy.
        [MethodImpl(Hot)]
        public static void Store(
            TMemory ray, int nodes, Complex<T> weight, Symmetric<Complex<T>> upper, Symmetric<Complex<T>> lower)
        {
            Symmetric<Complex<T>> c = Compliance<Complex<T>>.Join(upper, lower);
            Complex<T> scale = T.Of(4.0) * weight / c.Determinant();
            Put(ray, RayRecord.F1, nodes, scale * (c.Xx - c.Yy));
            Put(ray, RayRecord.ReF2, nodes, Complex<T>.MulAdd(scale, c.Xx + c.Yy, T.Of(-2.0) * weight));
            Put(ray, RayRecord.ImF2, nodes, scale * (c.Xy + c.Xy));
        }

        [MethodImpl(Inline)]
        private static LayerWave<Complex<T>> Wave(TMemory layer, Complex<T> k) =>
            LayerWaves<T>.At(T.Of(layer[LayerRecord.Thickness]) * k);

        [MethodImpl(Inline)]
        private static void Put(TMemory ray, int field, int nodes, Complex<T> value)
        {
            ray.Write(field * nodes, value.Re);
            ray.Write((field + 1) * nodes, value.Im);
        }
    }
}
