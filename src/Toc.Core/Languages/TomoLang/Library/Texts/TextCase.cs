using System.Text;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Unicode;

namespace Toc.Core.Languages.TomoLang.Library.Texts;

[BuiltinsOf("Text")]
internal static class TextCase
{
    [Builtin(@"upper(text:Text, language=""C"" -> Text)", "The text in capitals, which may be longer: `ß` becomes `SS`.")]
    public static TomoText Upper(TomoText text, TomoText language) => Map(text, language, Ascii.ToUpper, CaseMapping.Upper);

    [Builtin(@"lower(text:Text, language=""C"" -> Text)", "The text in small letters.")]
    public static TomoText Lower(TomoText text, TomoText language) => Map(text, language, Ascii.ToLower, CaseMapping.Lower);

    [Builtin(@"title(text:Text, language=""C"" -> Text)", "The text with each word's first letter a capital and the rest small.")]
    public static TomoText Title(TomoText text, TomoText language) => TomoText.Of(CaseMapping.Title(text.ToString(), IsTurkic(language)));

    [Builtin(@"caseless_equals(a,b:Text, language=""C"" -> Bool)", "Whether the texts match cluster for cluster when case is ignored.")]
    public static bool CaselessEquals(TomoText a, TomoText b, TomoText language)
    {
        var turkic = IsTurkic(language);
        if (a.IsAscii && b.IsAscii && !turkic)
        {
            return Ascii.EqualsIgnoreCase(a.Bytes, b.Bytes);
        }

        return a.Length == b.Length && Enumerable.Range(0, a.Length).All(i => Folded(a, i) == Folded(b, i));

        string Folded(TomoText text, int i) => Normalization.ToFormC(CaseMapping.Fold(Encoding.UTF8.GetString(text.Cluster(i)), turkic));
    }

    private static TomoText Map(TomoText text, TomoText language, AsciiMapping mapAscii, Func<string, bool, string> map)
    {
        var turkic = IsTurkic(language);
        if (!text.IsAscii || turkic)
        {
            return TomoText.Of(map(text.ToString(), turkic));
        }

        var bytes = new byte[text.ByteCount];
        mapAscii(text.Bytes, bytes, out _);
        return TomoText.OfAscii(bytes);
    }

    private static bool IsTurkic(TomoText language) =>
        language.Bytes is [_, _] or [_, _, (byte)'_', ..] && (language.Bytes.StartsWith("tr"u8) || language.Bytes.StartsWith("az"u8));

    private delegate System.Buffers.OperationStatus AsciiMapping(ReadOnlySpan<byte> source, Span<byte> destination, out int written);
}
