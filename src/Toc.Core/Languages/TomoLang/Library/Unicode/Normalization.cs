using System.Runtime.InteropServices;
using Toc.Core.Text.Unicode;

namespace Toc.Core.Languages.TomoLang.Library.Unicode;

/// <summary>Normal form C (UAX #15), from our own table so that it is the same with and without ICU.</summary>
internal static class Normalization
{
    public static string ToFormC(string text)
    {
        if (text.All(unit => Clusters.IsPlain(unit)))
        {
            return text;
        }

        var properties = UnicodeProperties.Instance;
        var codePoints = CodePoints.Of(text);
        if (!codePoints.Exists(properties.IsUnstable))
        {
            return text;
        }

        var decomposed = new List<int>(codePoints.Count);
        foreach (var codePoint in codePoints)
        {
            Decompose(codePoint, decomposed, properties);
        }

        var span = CollectionsMarshal.AsSpan(decomposed);
        OrderMarks(span, properties);
        return CodePoints.Join(span[..Compose(span, properties)]);
    }

    // Hangul syllables stay whole: they would only be put together again.
    private static void Decompose(int codePoint, List<int> output, UnicodeProperties properties)
    {
        if (!properties.Decompositions.TryGetValue(codePoint, out var parts))
        {
            output.Add(codePoint);
            return;
        }

        foreach (var part in parts)
        {
            Decompose(part, output, properties);
        }
    }

    private static void OrderMarks(Span<int> text, UnicodeProperties properties)
    {
        for (var start = 0; start < text.Length; start++)
        {
            var end = start;
            while (end < text.Length && properties.CombiningClass(text[end]) != 0)
            {
                end++;
            }

            if (end - start > 1)
            {
                // OrderBy is stable, as the standard requires.
                text[start..end].ToArray().OrderBy(properties.CombiningClass).ToArray().CopyTo(text[start..]);
            }

            start = end;
        }
    }

    /// <summary>Composes in place and returns the new length.</summary>
    private static int Compose(Span<int> text, UnicodeProperties properties)
    {
        var length = 0;
        var starter = -1;
        var previousClass = 0;
        foreach (var codePoint in text)
        {
            var combiningClass = properties.CombiningClass(codePoint);
            var reachesStarter = starter >= 0 && (starter == length - 1 || previousClass < combiningClass);
            if (reachesStarter && properties.Compose(text[starter], codePoint) is { } composite)
            {
                text[starter] = composite;
                continue;
            }

            if (combiningClass == 0)
            {
                starter = length;
            }

            previousClass = combiningClass;
            text[length++] = codePoint;
        }

        return length;
    }
}
