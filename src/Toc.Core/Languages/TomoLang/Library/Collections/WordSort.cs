using Toc.Core.Languages.TomoLang.Library.Numbers;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

/// <summary>Sorts Ints that fit a word. It goes by their digits and compares none, so the processor has nothing to guess.</summary>
internal static class WordSort
{
    /// <summary>For up to so many, counting digits takes longer than comparing.</summary>
    private const int Few = 64;
    private const int MaxDigitBits = 11;

    /// <summary>Null if one does not fit.</summary>
    public static TomoInt[]? Sorted(ReadOnlySpan<TomoInt> items)
    {
        var words = new long[items.Length];
        var (least, greatest) = (long.MaxValue, long.MinValue);
        for (var i = 0; i < items.Length; i++)
        {
            if (items[i].Big is not null)
            {
                return null;
            }

            words[i] = items[i].Word;
            (least, greatest) = (Math.Min(least, words[i]), Math.Max(greatest, words[i]));
        }

        words = words.Length <= Few ? ByInsertion(words) : ByDigits(words, least, (int)ulong.Log2((ulong)(greatest - least)) + 1);
        var sorted = new TomoInt[words.Length];
        for (var i = 0; i < words.Length; i++)
        {
            sorted[i] = words[i];
        }

        return sorted;
    }

    private static long[] ByInsertion(long[] words)
    {
        for (var i = 1; i < words.Length; i++)
        {
            var (word, slot) = (words[i], i);
            for (; slot > 0 && words[slot - 1] > word; slot--)
            {
                words[slot] = words[slot - 1];
            }

            words[slot] = word;
        }

        return words;
    }

    /// <param name="bits">What the distance of any word from the least fits.</param>
    private static long[] ByDigits(long[] words, long least, int bits)
    {
        var digitBits = Math.Min(int.Log2(words.Length), MaxDigitBits);
        var (next, starts) = (new long[words.Length], new int[1 << digitBits]);
        var mask = starts.Length - 1;
        for (var shift = 0; shift < bits; shift += digitBits)
        {
            Array.Clear(starts);
            foreach (var word in words)
            {
                starts[((word - least) >>> shift) & mask]++;
            }

            for (int digit = 0, start = 0; digit < starts.Length; digit++)
            {
                (starts[digit], start) = (start, start + starts[digit]);
            }

            foreach (var word in words)
            {
                next[starts[((word - least) >>> shift) & mask]++] = word;
            }

            (words, next) = (next, words);
        }

        return words;
    }
}
