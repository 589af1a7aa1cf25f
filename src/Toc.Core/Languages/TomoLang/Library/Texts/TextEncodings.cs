using System.Runtime.InteropServices;
using System.Text.Unicode;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Unicode;
using Toc.Core.Text.Unicode;

namespace Toc.Core.Languages.TomoLang.Library.Texts;

[BuiltinsOf("Text")]
internal static class TextEncodings
{
    /// <summary>What the original's debugging aids count for a text, apart from its contents.</summary>
    private const int HeaderBytes = 24;

    [Builtin("utf8(text:Text -> [Byte])", "The UTF-8 bytes.")]
    public static TomoList ToUtf8(TomoText text) => TomoList.Of(text.Bytes.ToArray());

    [Builtin("utf16(text:Text -> [Int16])", "The UTF-16 code units, those from 0x8000 up being negative.")]
    public static TomoList ToUtf16(TomoText text) => TomoList.Of(MemoryMarshal.Cast<char, short>(text.ToString()).ToArray());

    [Builtin("utf32(text:Text -> [Int32])", "The code points.")]
    public static TomoList ToUtf32(TomoText text) => TomoList.Of(CodePoints.Of(text.ToString()).ToArray());

    [Builtin("from_utf8(bytes:[Byte] -> Text?)", "Decodes UTF-8, or gives `none` if it is ill-formed or holds a zero.")]
    public static Optional<TomoText> FromUtf8(TomoList bytes) => Optionals.Of(Decode(bytes.Span<byte>()));

    [Builtin("from_utf16(codepoints:[Int16] -> Text?)", "Decodes UTF-16, or gives `none` if it is ill-formed or holds a zero.")]
    public static Optional<TomoText> FromUtf16(TomoList codeUnits)
    {
        var units = codeUnits.Span<char>();
        var bytes = new byte[TomoText.CheckSize(units.Length * 3L)];
        Utf8.FromUtf16(units, bytes, out var read, out var written, replaceInvalidSequences: false);
        return read == units.Length ? Optionals.Of(Decode(bytes.AsSpan(0, written))) : default;
    }

    [Builtin("from_utf32(codepoints:[Int32] -> Text?)", "The text of these code points, or `none` if one is a surrogate or out of range.")]
    public static Optional<TomoText> FromUtf32(TomoList codePoints)
    {
        var all = codePoints.Span<int>();
        var (hasSurrogate, isOutOfRange) = (all.ContainsAnyInRange(0xD800, 0xDFFF), all.ContainsAnyExceptInRange(0, 0x10FFFF));
        return hasSurrogate || isOutOfRange ? default : Optionals.Some(TomoText.Of(CodePoints.Join(all)));
    }

    [Builtin("codepoint_names(text:Text -> [Text])", "The Unicode name of each code point, or its block and number if it has no name.")]
    public static TomoList CodePointNames(TomoText text) =>
        Lists.From(CodePoints.Of(text.ToString()).Select(codePoint => TomoText.Of(UnicodeNames.Describe(codePoint))));

    [Builtin(
        "from_codepoint_names(codepoint_names:[Text] -> Text?)",
        "The text of the characters with these Unicode names, in any letter case, or `none` if one is unknown.")]
    public static Optional<TomoText> FromCodePointNames(TomoList names) =>
        FromUtf32(TomoList.Of(Array.ConvertAll(names.Span<TomoText>().ToArray(), name => UnicodeNames.Find(name.ToString()) ?? -1)));

    [Builtin("as_c_string(text:Text -> CString)", "The text as a C string.")]
    public static TomoText AsCString(TomoText text) => text;

    [Builtin("from_c_string(str:CString -> Text?)", "A C string as a text.")]
    public static Optional<TomoText> FromCString(TomoText text) => Optionals.Some(text);

    [Builtin("from_text(text:Text -> Text)", "The same text.")]
    public static TomoText FromText(TomoText text) => text;

    [Builtin("layout(text:Text -> Text)", "For debugging: `ASCII(n)` or `Graphemes(n)`, with the length.")]
    public static TomoText Layout(TomoText text) => TomoText.Of($"{(text.IsAscii ? "ASCII" : "Graphemes")}({text.Length})");

    [Builtin("memory_size(text:Text -> Int)", "For debugging: 24, plus 1 for each cluster of an ASCII text or 4 for each of any other.")]
    public static TomoInt MemorySize(TomoText text) => HeaderBytes + (text.Length * (text.IsAscii ? 1L : 4L));

    /// <summary>Null for ill-formed UTF-8 or a zero byte.</summary>
    public static TomoText? Decode(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes) && !bytes.Contains((byte)0) ? TomoText.OfUtf8(bytes) : null;
}
