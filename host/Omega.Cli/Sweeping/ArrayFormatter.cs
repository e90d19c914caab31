using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Omega.Cli.Input;
using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>
/// A sweep's rows as items of a NumPy array. Every cell has a fixed place, so a whole block is filled in place.
/// The bytes are the processor's own, which are little-endian wherever the tool runs.
/// </summary>
internal sealed class ArrayFormatter(SweepRows rows, CaseBlock block) : IBlockFormatter
{
    /// <summary>The characters of a status: enough for <c>invalid: lambda0</c>.</summary>
    public const int StatusLength = 16;

    private static readonly Status Ok = StatusOf(ResultText.Ok);
    private static readonly Status Unconverged = StatusOf(ResultText.Unconverged);

    private readonly NpyWriter carried = new(rows.Carried);
    private readonly int rowBytes = rows.Columns.Sum(column => NpyField.SizeOf(column.NpyType));
    private byte[] bytes = [];
    private int length;

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Format(
        ReadOnlySpan<CrackCase> cases,
        ReadOnlySpan<OmegaResult> results,
        ReadOnlySpan<double> crossCheckDeg,
        bool startsOutput)
    {
        length = results.Length * rowBytes;
        bytes = bytes.Length < length ? new byte[length] : bytes;
        Span<byte> rest = bytes;
        Status ok = Ok;
        (int rowsPerCase, double toleranceDeg) = (rows.Job.RowsPerCase, rows.Job.Options.ToleranceDeg);
        (bool hasTerms, bool hasCarried) = (rows.Job.IsCollocation, rows.Carried.Length > 0);
        for (int index = 0, row = 0; index < cases.Length; index++)
        {
            ReadOnlySpan<byte> carriedCells = hasCarried ? CarriedCells(index) : [];
            for (int term = 0; term < rowsPerCase; term++, row++)
            {
                ref readonly OmegaResult result = ref results[row];
                rest = Put(rest, cases[index]);
                rest = Put(rest, result.OmegaDeg);
                rest = Put(rest, ResultText.Error(result, toleranceDeg));
                rest = result.Status == SolveStatus.Converged
                    ? Put(rest, ok)
                    : Put(rest, Failure(index, cases[index], result.Status));
                rest = hasTerms ? Put(rest, (long)rows.TermsOf(result, term)) : rest;
                rest = Put(rest, result.GammaDeg);
                rest = crossCheckDeg.IsEmpty ? rest : Put(rest, crossCheckDeg[row]);
                if (hasCarried)
                {
                    carriedCells.CopyTo(rest);
                    rest = rest[carriedCells.Length..];
                }

                rest = rows.HasEpsilon ? Put(rest, result.Epsilon) : rest;
            }
        }
    }

    // Writes a cell, and returns the room after it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<byte> Put<T>(Span<byte> room, scoped in T cell)
        where T : unmanaged
    {
        MemoryMarshal.Write(room, in cell);
        return room[Unsafe.SizeOf<T>()..];
    }

    private static Status StatusOf(string text)
    {
        Status status = default;
        Encoding.UTF32.GetBytes(text, MemoryMarshal.AsBytes((Span<uint>)status));
        return status;
    }

    // Every row has the width of the longest, so there is room only for the parameter at fault.
    private Status Failure(int index, CrackCase crack, SolveStatus status)
    {
        if (status == SolveStatus.Unconverged)
        {
            return Unconverged;
        }

        CaseParameter? parameter = block.Problem(index) is { } unreadable
            ? unreadable.Parameter
            : crack.ParameterAtFault(rows.Job.Options.Method);
        return StatusOf(parameter is null ? "invalid" : $"invalid: {CaseFile.Parameters[(int)parameter]}");
    }

    private ReadOnlySpan<byte> CarriedCells(int index)
    {
        carried.Clear();
        block.Carry(index, carried);
        carried.EndRow();
        return carried.Written;
    }

    /// <summary>A text in UTF-32, padded with zeros.</summary>
    [InlineArray(StatusLength)]
    private struct Status
    {
        private uint first;
    }
}
