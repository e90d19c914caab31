using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Omega.Python;

/// <summary>ω of the paper's cases, as a sweep that reads and writes Python's arrays on all threads.</summary>
internal sealed unsafe class OmegaCall
{
    private readonly Job job;

    // In the order of a CrackCase's fields.
    private readonly Values[] inputs;
    private readonly double* omega, error, gamma;
    private readonly bool hasTerms;
    private long taken;

    private OmegaCall(Job job, bool hasTerms)
    {
        (this.job, this.hasTerms) = (job, hasTerms);
        inputs = Array.ConvertAll(["alpha", "beta", "lambda0", "lam"], job.Request.Required);
        omega = job.Output<double>("omega_deg");
        error = job.Output<double>("error_deg");
        gamma = job.Output<double>("gamma_deg");
    }

    public static DeviceInfo Run(Job job)
    {
        SolveMethod method =
            job.Request.Choice("method", ("wiener-hopf", SolveMethod.WienerHopf), ("collocation", SolveMethod.Collocation));
        using Sweep sweep = new(job.Options with { Method = method, RaisesNodes = true }, job.Devices.Owner)
        {
            Count = job.Count,
            Terms = [.. job.Request.List("terms").Select(terms => terms.GetInt32())],
        };
        OmegaCall call = new(job, sweep.Terms.Count > 0);
        sweep.Run(() => new Batch(call), job.Cancellation);
        return sweep.Device;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(long row, ReadOnlySpan<OmegaResult> results)
    {
        foreach (ref readonly OmegaResult result in results)
        {
            (omega[row], error[row], gamma[row]) = (result.OmegaDeg, result.ErrorDeg, result.GammaDeg);
            if (result.Status == SolveStatus.Unconverged && hasTerms)
            {
                job.Outcomes.Set(row, "unconverged", "error_deg is above the tolerance at this N");
            }
            else if (result.Status != SolveStatus.Converged)
            {
                job.Outcomes.Judge(row, result);
            }

            row++;
        }
    }

    private sealed class Batch(OmegaCall call) : ISweepBatch
    {
        private long first;

        public int Take(int most)
        {
            int count = (int)Math.Min(most, call.job.Count - call.taken);
            first = call.taken;
            call.taken += count;
            return count;
        }

        public void Read(Span<CrackCase> cases)
        {
            Span<double> numbers = MemoryMarshal.Cast<CrackCase, double>(cases);
            for (int field = 0; field < call.inputs.Length; field++)
            {
                call.inputs[field].CopyTo(first, numbers[field..], step: call.inputs.Length);
            }
        }

        public void Format(ReadOnlySpan<CrackCase> cases, ReadOnlySpan<OmegaResult> results, ReadOnlySpan<double> crossCheckDeg) =>
            call.Write(first * (results.Length / cases.Length), results);

        public void Write(SweepTally tally)
        {
        }
    }
}
