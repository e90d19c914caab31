namespace Omega.Gpu.Batching;

/// <summary>Divides indices by a key. There are few distinct keys, so a pass for each is quicker than a sort.</summary>
internal static class Groups
{
    /// <summary>Takes from <paramref name="indices"/> all whose key is that of the first.</summary>
    public static Span<int> TakeAlike<TKey>(scoped ref Span<int> indices, scoped ReadOnlySpan<TKey> keys)
        where TKey : IEquatable<TKey>
    {
        Span<int> all = indices;
        TKey key = keys[all[0]];
        int count = 0;
        for (int i = 0; i < all.Length; i++)
        {
            if (keys[all[i]].Equals(key))
            {
                (all[count], all[i]) = (all[i], all[count]);
                count++;
            }
        }

        indices = all[count..];
        return all[..count];
    }
}
