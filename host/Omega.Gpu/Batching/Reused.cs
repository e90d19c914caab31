namespace Omega.Gpu.Batching;

/// <summary>An array that one thread uses over and over, so that solving allocates nothing for each case.</summary>
internal sealed class Reused<T>
{
    private T[]? items;

    /// <summary>The first <paramref name="count"/> items, which keep their values unless the array has to grow.</summary>
    public Span<T> Take(int count)
    {
        if (items is null || items.Length < count)
        {
            items = new T[Math.Max(count, 2 * (items?.Length ?? 0))];
        }

        return new(items, 0, count);
    }
}
