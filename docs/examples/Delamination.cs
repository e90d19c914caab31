// Reduces a double cantilever test to the toughness G_Ic, from the readings at which the crack grew.
//
//     dotnet run -c Release Delamination.cs readings.csv
#:project ../../host/Omega.Gpu
#:property PublishAot=false
#:property InvariantGlobalization=true

using System.Globalization;
using Omega.Gpu;

// A beam of 0° carbon plies, cracked at half its thickness. The library works in SI units.
const double Arm = 1.5e-3, Width = 25e-3, E1 = 139.4e9;
Material carbon = Material.OfPly("carbon", new Lamina(E1, E2: 10.16e9, G12: 4.6e9, Nu12: 0.3) { Nu23 = 0.436 });
Wafer beam = new(new WaferLayer(carbon, 2 * Arm));
using OmegaSolver solver = new();

Console.WriteLine("crack_mm  G_from_force  G_from_opening  G_by_plain_beams");
List<double> toughnesses = [];
foreach (string line in File.ReadLines(args[0]).Where(line => !line.StartsWith('#')).Skip(1))
{
    double[] cells = Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture));
    (double length, double force, double opening) = (cells[0] * 1e-3, cells[1], cells[2] * 1e-3);

    // The force and the opening each give G. If the two differ much, the modulus or the crack's length is wrong.
    AppliedLoads geometry = new() { CrackLength = length, Width = Width };
    double fromForce = ReleaseRate(geometry with { F1 = force, F2 = -force });
    double fromOpening = ReleaseRate(geometry with { Opening = opening });
    double plain = 12 * Math.Pow(force * length / Width, 2) / (E1 * Math.Pow(Arm, 3));
    Console.WriteLine($"{cells[0],8:F0}  {fromForce,12:F1}  {fromOpening,14:F1}  {plain,16:F1}");

    // One goes as 1/E and the other as E, so their geometric mean hardly depends on the modulus.
    toughnesses.Add(Math.Sqrt(fromForce * fromOpening));
}

Console.WriteLine($"G_Ic = {toughnesses.Average():F1} J/m2, from {toughnesses.Min():F1} to {toughnesses.Max():F1}");

double ReleaseRate(AppliedLoads loads)
{
    Specimen specimen = new(beam, depthBelowTop: Arm, loads);
    return specimen.Evaluate(solver.Solve(specimen.Stack)).Tip.EnergyReleaseRate;
}
