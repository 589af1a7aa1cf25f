using System.Text;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Text.Unicode;

namespace Toc.Core.Languages.TomoLang.Library.Texts;

/// <summary>Widths in terminal columns. The <c>language</c> parameters change nothing.</summary>
[BuiltinsOf("Text")]
internal static class TextPadding
{
    [Builtin(
        @"width(text:Text, language=""C"" -> Int)",
        "The terminal columns that the text takes: 2 for a wide character, 0 for a mark or control.")]
    public static TomoInt Width(TomoText text, TomoText language) => Columns(text.Bytes);

    [Builtin(@"left_pad(text:Text, count:Int, pad="" "", language=""C"" -> Text)", "Fills on the left to a width of `count` columns.")]
    public static TomoText LeftPad(TomoText text, TomoInt count, TomoText pad, TomoText language) =>
        Fill(new TextBuilder(), Missing(text, count, pad), pad).Add(text.Bytes).Finish();

    [Builtin(@"right_pad(text:Text, count:Int, pad="" "", language=""C"" -> Text)", "Fills on the right to a width of `count` columns.")]
    public static TomoText RightPad(TomoText text, TomoInt count, TomoText pad, TomoText language) =>
        Fill(new TextBuilder().AddText(text), Missing(text, count, pad), pad).Finish();

    [Builtin(
        @"middle_pad(text:Text, count:Int, pad="" "", language=""C"" -> Text)",
        "Fills on both sides to a width of `count` columns, an odd one going to the right.")]
    public static TomoText MiddlePad(TomoText text, TomoInt count, TomoText pad, TomoText language)
    {
        var missing = Missing(text, count, pad);
        return Fill(Fill(new TextBuilder(), missing / 2, pad).Add(text.Bytes), missing - (missing / 2), pad).Finish();
    }

    private static int Missing(TomoText text, TomoInt count, TomoText pad) => Columns(pad.Bytes) > 0
        ? TomoText.CheckSize(Math.Max(0, (double)count.Word - Columns(text.Bytes)))
        : throw Failures.BadArgument($"Cannot pad with {Quoting.Display(pad)}, which has no width.");

    private static TextBuilder Fill(TextBuilder output, int columns, TomoText pad)
    {
        for (var i = 0; columns > 0 && Columns(pad.Cluster(i)) <= columns; i = (i + 1) % pad.Length)
        {
            output.Add(pad.Cluster(i));
            columns -= Columns(pad.Cluster(i));
        }

        return output.Add(new string(' ', columns));
    }

    private static int Columns(ReadOnlySpan<byte> utf8)
    {
        var columns = 0;
        while (!utf8.IsEmpty)
        {
            Rune.DecodeFromUtf8(utf8, out var rune, out var length);
            columns += !rune.IsAscii ? UnicodeProperties.Instance.Width(rune.Value) : Rune.IsControl(rune) ? 0 : 1;
            utf8 = utf8[length..];
        }

        return columns;
    }
}
