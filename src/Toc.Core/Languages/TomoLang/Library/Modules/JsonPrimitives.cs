using System.Buffers;
using System.Globalization;
using System.Text;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library.Modules;

/// <summary>JSON's strings and white space, a character at a time.</summary>
internal static class JsonPrimitives
{
    private const int UnitEscapeLength = 6;

    private static ReadOnlySpan<byte> EscapeLetters => "\"\\bfnrt/"u8;

    private static ReadOnlySpan<byte> Escaped => "\"\\\b\f\n\r\t/"u8;

    [Builtin("quoted_string(text:Text -> Text)")]
    public static TomoText Quote(TomoText text)
    {
        var output = new TextBuilder().Add("\""u8);
        foreach (var next in text.Bytes)
        {
            if (next != '/' && Escaped.IndexOf(next) is >= 0 and var escape)
            {
                output.Add([(byte)'\\', EscapeLetters[escape]]);
            }
            else
            {
                output.Add(next < ' ' ? Encoding.ASCII.GetBytes($"\\u{next:X4}") : new ReadOnlySpan<byte>(in next));
            }
        }

        return output.Add("\""u8).Finish();
    }

    [Builtin("parse_string(text:Text, remainder:&Text? -> Text?)")]
    public static Optional<TomoText> Parse(TomoText text, Optional<Pointer> remainder) =>
        Parsing.Finish(text, Scan(text.Bytes, out var value), value, remainder);

    [Builtin("without_space(text:Text -> Text)")]
    public static TomoText WithoutSpace(TomoText text)
    {
        var start = 0;
        while (start < text.Length && Rune.IsWhiteSpace(new(text.FirstCodePoint(start))))
        {
            start++;
        }

        return text.Slice(start, text.Length);
    }

    /// <summary>The length in bytes of the string that starts the text, or 0 if none does.</summary>
    private static int Scan(ReadOnlySpan<byte> text, out TomoText value)
    {
        value = TomoText.Empty;
        if (text is not [(byte)'"', .. var rest])
        {
            return 0;
        }

        var output = new TextBuilder();
        while (rest.IndexOfAny((byte)'"', (byte)'\\') is >= 0 and var plain)
        {
            output.Add(rest[..plain]);
            if (rest[plain] == '"')
            {
                value = output.Finish();
                return text.Length - rest.Length + plain + 1;
            }

            var length = Unescape(rest[plain..], output);
            if (length == 0)
            {
                break;
            }

            rest = rest[(plain + length)..];
        }

        return 0;
    }

    /// <summary>Adds what the escape stands for and gives its length, or 0 if it is not one.</summary>
    private static int Unescape(ReadOnlySpan<byte> escape, TextBuilder output)
    {
        if (escape is [_, var letter, ..] && EscapeLetters.IndexOf(letter) is >= 0 and var index)
        {
            output.Add(Escaped.Slice(index, 1));
            return 2;
        }

        ReadOnlySpan<char> units = CodeUnit(escape) is { } first ? [first, CodeUnit(escape[UnitEscapeLength..]) ?? ' '] : [];
        if (Rune.DecodeFromUtf16(units, out var character, out var used) != OperationStatus.Done)
        {
            return 0;
        }

        output.Add(character.ToString());
        return used * UnitEscapeLength;
    }

    private static char? CodeUnit(ReadOnlySpan<byte> escape) =>
        escape is [(byte)'\\', (byte)'u', _, _, _, not 0, ..]
        && ushort.TryParse(escape[2..UnitEscapeLength], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var unit)
            ? (char)unit
            : null;
}
