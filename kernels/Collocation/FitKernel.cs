namespace Omega.Kernels.Collocation;

/// <summary>
/// Stage 2a: the polynomial through one function's samples in one panel, by the Björck-Pereyra algorithm.
/// The items are (case, panel, function).
/// </summary>
internal readonly record struct FitKernel(TableLayout Layout) : IItemKernel
{
    private const int Order = TableLayout.Order;
    private const int Entry = TableLayout.Entry;

    [MethodImpl(Hot)]
    public void Run<TMemory>(int item, int pitch, TMemory memory)
        where TMemory : struct, IMemory<TMemory>
    {
        int panel = item / Entry, index = panel / Layout.Panels;
        if (panel - (index * Layout.Panels) >= (int)memory[Layout.Cases + (index * CaseRecord.Size) + CaseRecord.Panels])
        {
            return;
        }

        int start = (panel * TableLayout.PanelSize) + item - (panel * Entry);
        TMemory x = memory.Skip(Layout.Abscissas), c = memory.Skip(Layout.Polynomials + start);
        for (int i = 0; i < Order; i++)
        {
            c[i * Entry] = memory[Layout.Samples + start + (i * Entry)];
        }

        // Divided differences, then Newton's form multiplied out.
        for (int k = 1; k < Order; k++)
        {
            for (int i = Order - 1; i >= k; i--)
            {
                c[i * Entry] = (c[i * Entry] - c[(i - 1) * Entry]) / (x[i] - x[i - k]);
            }
        }

        for (int k = Order - 2; k >= 0; k--)
        {
            for (int i = k; i < Order - 1; i++)
            {
                c[i * Entry] -= x[k] * c[(i + 1) * Entry];
            }
        }
    }
}
