namespace Omega.Benchmarks;

/// <summary>What a crystal, a chuck, an interface, shear and a third component cost, beside an isotropic wafer.</summary>
public class LaminateBenchmarks
{
    private const double Film = 6e-6;
    private const double Thickness = 525e-6;

    private static readonly Layer Nickel = new(Film, YoungsModulus: 200e9, PoissonsRatio: 0.31);
    private static readonly Layer[] Isotropic = [Nickel, new(Thickness, YoungsModulus: 130e9, PoissonsRatio: 0.28)];
    private static readonly Layer[] Crystal = OnSilicon(along: "11-2");
    private static readonly Layer[] NoMirrorPlane = OnSilicon(along: "1-10");

    private Action work = () => throw new InvalidOperationException("Nothing is prepared.");

    public static IEnumerable<Workload> Workloads => Present.Choose([3, 4, 7], [3, 4, 6, 7]).SelectMany(At);

    [ParamsSource(nameof(Workloads))]
    public Workload? Work { get; set; }

    [GlobalSetup]
    public void Prepare() => work = Work?.Prepare() ?? work;

    [Benchmark]
    public void Solve() => work();

    private static Layer[] OnSilicon(string along) =>
        [Nickel, new(Thickness, Material.Find("Si(111)")!.Along(along).Anisotropy!)];

    private static IEnumerable<Workload> At(int digits)
    {
        static double Depth(double share) => Film + 5e-6 + (share * 45e-6);
        Workload Of(string kind, Func<double, CrackedLayers> stackAt) =>
            Workload.Stacks(Invariant($"1e-{digits}: {kind}"), 1 / Math.Pow(10, digits), stackAt);

        return
        [
            Of("isotropic", share => new(Isotropic, Depth(share))),
            Of("crystal", share => new(Crystal, Depth(share))),
            Of("crystal, flat", share => new(Crystal, Depth(share)) { Support = SupportCondition.Flat }),
            Of("crystal, interface", _ => new(Crystal, Film)),
            Of("crystal, shear", share => new(Crystal, Depth(share)) { Shear = true }),
            Of("no mirror plane", share => new(NoMirrorPlane, Depth(share))),
            Of("no mirror plane, interface", _ => new(NoMirrorPlane, Film)),
        ];
    }
}
