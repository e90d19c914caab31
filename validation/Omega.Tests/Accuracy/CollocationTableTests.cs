using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Kernels.Collocation;

namespace Omega.Tests.Accuracy;

/// <summary>Where each function leaves the fine step.</summary>
public sealed class CollocationTableTests
{
    [Theory]
    [InlineData(0.4, 0.1, 4, 0.5)]
    [InlineData(-0.6, 0, 10, 3)]
    public void EachFunctionKeepsTheFineStepAsFarAsItIsLarge(double alpha, double beta, double lambda0, double lambda)
    {
        using Workspace workspace = NativeWorkspace.Widest();
        TableBuilder builder = new(workspace);
        builder.Build([new(alpha, beta, lambda0, lambda)], new(), new string?[1]);
        double[] record = builder.Record(0).ToArray(), coarse = record[CaseRecord.CoarseTable..];
        double[] ends = record[CaseRecord.FineEnds..][..TableLayout.Functions];
        for (int function = 0; function < ends.Length; function++)
        {
            int inside = (int)Math.Round(record[CaseRecord.IntegrationWindow] / coarse[TableRecord.Step]);
            double[] entries = workspace.Fetch<double>((int)coarse[TableRecord.Offsets + function], inside).ToArray();
            double threshold = entries.Max(Math.Abs) / 100;
            int last = Array.FindLastIndex(entries, entry => Math.Abs(entry) > threshold);
            Assert.InRange(ends[function], last * coarse[TableRecord.Step], record[CaseRecord.IntegrationWindow]);
        }

        // Only Re F2 decays slowly.
        Assert.InRange(ends.Sum(), ends[TableLayout.ReF2], 1.7 * ends[TableLayout.ReF2]);
    }

    // If its functions left the fine step at 1% alone, this case would be 1.3e-4° off.
    [Fact]
    public void AFunctionThatIsSmallButCurvedKeepsTheFineStep()
    {
        CrackCase crack = new(-0.6, 0.1, 1, 0.1);
        OmegaResult result = Solve.All([crack], new() { Method = SolveMethod.Collocation }, terms: [96])[0];

        Solve.Near(Solve.Exactly([crack])[0].OmegaDeg, result.OmegaDeg, 2e-8);
    }
}
