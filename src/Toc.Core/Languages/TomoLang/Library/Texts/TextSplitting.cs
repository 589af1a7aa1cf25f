using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;

namespace Toc.Core.Languages.TomoLang.Library.Texts;

[BuiltinsOf("Text")]
internal static class TextSplitting
{
    private static readonly TomoText LineFeed = TomoText.Of("\n");

    [Builtin(
        @"split(text:Text, delimiter="""" -> [Text])",
        "The pieces between the delimiters, empty ones too; with no delimiter, the clusters. An empty text has no pieces.")]
    public static TomoList Split(TomoText text, TomoText delimiter) =>
        delimiter.Length == 0 ? Clusters(text) : Lists.From(Pieces(text, delimiter));

    [Builtin(@"by_split(text:Text, delimiter="""" -> func(->Text?))", "The pieces of `split`, one at a time.")]
    public static Closure BySplit(TomoText text, TomoText delimiter) => Iterators.Over(Pieces(text, delimiter));

    [Builtin(
        @"split_any(text:Text, delimiters="" \t\r\n"" -> [Text])",
        "The pieces between runs of any of the delimiters; a run at either end leaves an empty piece there.")]
    public static TomoList SplitAny(TomoText text, TomoText delimiters) => Lists.From(Words(text, delimiters));

    [Builtin(@"by_split_any(text:Text, delimiters="" \t\r\n"" -> func(->Text?))", "The pieces of `split_any`, one at a time.")]
    public static Closure BySplitAny(TomoText text, TomoText delimiters) => Iterators.Over(Words(text, delimiters));

    [Builtin("lines(text:Text -> [Text])", "The lines, without the LF or CR LF that ends each.")]
    public static TomoList Lines(TomoText text) => Lists.From(EachLine(text));

    [Builtin("by_line(text:Text -> func(->Text?))", "The lines, one at a time.")]
    public static Closure ByLine(TomoText text) => Iterators.Over(EachLine(text));

    public static IEnumerable<TomoText> Pieces(TomoText text, TomoText delimiter)
    {
        if (delimiter.Length == 0 || text.Length == 0)
        {
            for (var i = 0; i < text.Length; i++)
            {
                yield return text.At(i);
            }

            yield break;
        }

        var start = 0;
        for (int end; (end = text.Find(delimiter, start)) >= 0; start = end + delimiter.ByteCount)
        {
            yield return text.SliceBytes(start, end);
        }

        yield return text.SliceBytes(start, text.ByteCount);
    }

    private static TomoList Clusters(TomoText text)
    {
        var clusters = TomoList.Of(new TomoText[text.Length]);
        for (var i = 0; i < text.Length; i++)
        {
            clusters.At<TomoText>(i) = text.At(i);
        }

        return clusters;
    }

    private static IEnumerable<TomoText> Words(TomoText text, TomoText delimiters)
    {
        var start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (TextParts.IsAmong(text, i, delimiters))
            {
                if (i == 0 || i > start)
                {
                    yield return text.Slice(start, i);
                }

                start = i + 1;
            }
        }

        if (text.Length > 0 || delimiters.Length == 0)
        {
            yield return text.Slice(start, text.Length);
        }
    }

    private static IEnumerable<TomoText> EachLine(TomoText text)
    {
        var start = 0;
        for (int end; (end = text.Find(LineFeed, start)) >= 0; start = end + 1)
        {
            yield return text.SliceBytes(start, end > start && text.Bytes[end - 1] == '\r' ? end - 1 : end);
        }

        if (start < text.ByteCount)
        {
            yield return text.SliceBytes(start, text.ByteCount);
        }
    }
}
