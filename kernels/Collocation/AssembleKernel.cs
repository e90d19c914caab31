namespace Omega.Kernels.Collocation;

/// <summary>
/// Stage 3b: adds up the lanes of a row and writes its two equations. The items are (row, basis function).
/// The unknowns are b_y's constant and first N − 1 coefficients (Re a_N = 0), then b_x's N coefficients; its constant is 1.
/// </summary>
/// <param name="Layout">The batch.</param>
/// <param name="TreatFarRows">
/// Whether a row beyond the window leaves out f(x) times the integral of the kernel, which is zero there but for its errors.
/// </param>
internal readonly record struct AssembleKernel(RowLayout Layout, int TreatFarRows) : IItemKernel
{
    [MethodImpl(Hot)]
    public void Run<TMemory>(int item, int pitch, TMemory memory)
        where TMemory : struct, IMemory<TMemory>
    {
        int terms = Layout.Terms, tile = item / (terms + 1), n = item - (tile * (terms + 1));
        int slot = (Layout.FirstRow + tile) / terms, row = Layout.FirstRow + tile - (slot * terms);
        TMemory point = memory.Skip(Layout.Points + (row * Layout.PointSize));
        double window = memory[Layout.Cases + ((int)memory[Layout.Active + slot] * CaseRecord.Size) + CaseRecord.Window];
        bool far = (TreatFarRows != 0) & (point[PointRecord.Root] * point[PointRecord.Root] > window);
        double basis = far ? 0.0 : point[PointRecord.Basis + n];

        TMemory plain = memory.Skip(Layout.Scratch + (tile * Layout.ScratchSlots * pitch));
        TMemory moment = plain.Skip((n + 1) * RowLayout.Moment * pitch);
        double yy = 0.0, xx = 0.0, xy = 0.0;
        for (int lane = 0; lane < pitch; lane++)
        {
            yy += moment[lane] + (basis * plain[lane]);
            xx += moment[pitch + lane] + (basis * plain[pitch + lane]);
            xy += moment[(2 * pitch) + lane] + (basis * plain[(2 * pitch) + lane]);
        }

        // The opening equation is row 2i, the shear equation row 2i + 1.
        int size = 2 * terms;
        TMemory equations = memory.Skip(Layout.Systems + (slot * Layout.SystemSize) + (2 * row));
        if (n < terms)
        {
            equations[n * size] = yy;
            equations[(n * size) + 1] = -xy;
        }

        int column = n == 0 ? size : terms + n - 1;
        double sign = n == 0 ? -1.0 : 1.0;
        equations[column * size] = sign * xy;
        equations[(column * size) + 1] = sign * xx;
    }
}
