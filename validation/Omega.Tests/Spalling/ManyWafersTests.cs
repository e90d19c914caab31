namespace Omega.Tests.Spalling;

/// <summary>A batch of wafers gets the answers that each gets alone.</summary>
public sealed class ManyWafersTests
{
    private static readonly CancellationToken Token = TestContext.Current.CancellationToken;

    [Fact]
    public void WafersThatShareAScanKeepTheirOwnAnswers()
    {
        Wafer[] wafers =
        [
            .. from stress in (double[])[-300e6, 0, 500e6, 760e6, 3e9]
               from thickness in (double[])[6e-6, 9e-6]
               from cooling in (double[])[0, -50]
               select new Wafer(new WaferLayer("Ni", thickness, stress) { InterfaceToughness = 9 }, new("Si", 525e-6))
               {
                   TemperatureChange = cooling,
               },
        ];
        using SpallSolver solver = new();

        foreach ((Wafer wafer, SpallAssessment found) in wafers.Zip(solver.AssessMany(wafers, Token)))
        {
            SpallAssessment alone = solver.Assess(wafer);
            Assert.Equal((wafer, alone.Result.Outcome, alone.Verdict), (found.Wafer, found.Result.Outcome, found.Verdict));
            Assert.Equal(alone.Warnings, found.Warnings);
            Assert.Equal(alone.Result.Spall?.Depth ?? 0, found.Result.Spall?.Depth ?? 0, 1e-12);
            Assert.Equal(alone.IfPulled?.Spall?.Depth ?? 0, found.IfPulled?.Spall?.Depth ?? 0, 1e-12);
            Assert.Equal(alone.Interfaces[0].Tip.EnergyReleaseRate, found.Interfaces[0].Tip.EnergyReleaseRate, 1e-6);
        }
    }

    [Fact]
    public void SolversOnBorrowedDevicesLeaveThemToTheirOwner()
    {
        CrackCase crack = new(0.6, 0, 10, 0.1);
        OmegaSolver owner = new(new() { Device = "reference" });
        using (Sweep sweep = new(new() { ToleranceDeg = 1e-7 }, owner))
        {
            Assert.InRange(sweep.Solve([crack], Token).Single().Result.ErrorDeg, 0, 1e-7);
            Assert.Equal("reference", sweep.Device.Id);
        }

        Assert.Equal(62.2397, owner.Solve(crack).OmegaDeg, 2e-4);
        owner.Dispose();
        using OmegaSolver late = new(null, owner);
        Assert.Throws<ObjectDisposedException>(() => late.Solve(crack));
    }
}
