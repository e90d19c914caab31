using Fastenshtein;

namespace Omega.Cli.Shell;

/// <summary>Finds the word that a user probably meant.</summary>
internal static class Suggestion
{
    /// <summary>The first of the nearest known words, in any letter case; null if none is near.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        string word = typed.ToUpperInvariant();

        // A slip for every three letters, so that short words do not all resemble each other.
        int allowed = Math.Min(Math.Clamp(word.Length / 3, 1, 3), word.Length - 1);
        string? nearest = null;
        foreach (string candidate in known)
        {
            int slips = Slips(word, candidate.ToUpperInvariant());
            if (slips <= allowed)
            {
                nearest = candidate;
                allowed = slips - 1;
            }
        }

        return nearest;
    }

    /// <summary>"; did you mean 'spall'?" to end a message with, or nothing.</summary>
    public static string DidYouMean(string typed, IEnumerable<string> known) =>
        Nearest(typed, known) is { } meant ? $"; did you mean '{meant}'?" : string.Empty;

    // Two neighbours that changed places are one slip, where Levenshtein counts two.
    private static int Slips(string typed, string known)
    {
        int same = typed.AsSpan().CommonPrefixLength(known);
        bool swapped = typed.Length == known.Length
            && same + 1 < typed.Length
            && typed[same] == known[same + 1]
            && typed[same + 1] == known[same]
            && typed[(same + 2)..] == known[(same + 2)..];
        return swapped ? 1 : Levenshtein.Distance(typed, known);
    }
}
