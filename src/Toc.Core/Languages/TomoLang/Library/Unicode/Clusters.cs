using System.Globalization;
using System.Text;

namespace Toc.Core.Languages.TomoLang.Library.Unicode;

/// <summary>Extended grapheme clusters (UAX #29), except that CR LF is two.</summary>
internal static class Clusters
{
    /// <summary>
    /// Whether a character is one of the common ones that need no table: it is normal, and neither composes nor forms a cluster with
    /// another such. They are Latin, Greek, Cyrillic, dashes and quotes, box drawing, kana, Han and Hangul syllables.
    /// </summary>
    public static bool IsPlain(int codePoint) => codePoint
        is < 0x300 or (>= 0x388 and <= 0x482) or (>= 0x2010 and <= 0x2027) or (>= 0x2500 and <= 0x25FF) or (>= 0x3041 and <= 0x3096)
        or (>= 0x30A1 and <= 0x30FF) or (>= 0x4E00 and <= 0x9FFF) or (>= 0xAC00 and <= 0xD7A3);

    /// <summary>The UTF-8 offset of each cluster.</summary>
    public static int[] Bounds(ReadOnlySpan<char> text)
    {
        var bounds = new List<int>(text.Length);
        for (var offset = 0; !text.IsEmpty;)
        {
            var standsAlone = text[0] == '\r' || (IsPlain(text[0]) && (text.Length == 1 || IsPlain(text[1])));
            var length = standsAlone ? 1 : StringInfo.GetNextTextElementLength(text);
            bounds.Add(offset);
            offset += standsAlone ? new Rune(text[0]).Utf8SequenceLength : Encoding.UTF8.GetByteCount(text[..length]);
            text = text[length..];
        }

        return [.. bounds];
    }
}
