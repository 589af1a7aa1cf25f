using System.Globalization;
using System.Text;

namespace Toc.Core.Languages.TomoLang.Library;

/// <summary>Extended grapheme clusters (UAX #29), except that CR LF is two.</summary>
internal static class Clusters
{
    /// <summary>The UTF-8 offset of each cluster, and last the length of the whole.</summary>
    public static int[] Bounds(ReadOnlySpan<char> text)
    {
        var bounds = new List<int>(text.Length + 1) { 0 };
        while (!text.IsEmpty)
        {
            var standsAlone = text[0] == '\r'
                || (text[0] < Normalization.FirstCombiningMark && (text.Length == 1 || text[1] < Normalization.FirstCombiningMark));
            var length = standsAlone ? 1 : StringInfo.GetNextTextElementLength(text);
            bounds.Add(bounds[^1] + (length == 1 && char.IsAscii(text[0]) ? 1 : Encoding.UTF8.GetByteCount(text[..length])));
            text = text[length..];
        }

        return [.. bounds];
    }
}
