using System.Text;

namespace Toc.Core.Languages.TomoLang.Library.Unicode;

internal static class CodePoints
{
    /// <summary>An unpaired surrogate becomes U+FFFD.</summary>
    public static List<int> Of(string text)
    {
        var codePoints = new List<int>(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            codePoints.Add(rune.Value);
        }

        return codePoints;
    }

    public static string Join(ReadOnlySpan<int> codePoints)
    {
        var text = new StringBuilder(codePoints.Length);
        Span<char> units = stackalloc char[2];
        foreach (var codePoint in codePoints)
        {
            text.Append(units[..new Rune(codePoint).EncodeToUtf16(units)]);
        }

        return text.ToString();
    }
}
