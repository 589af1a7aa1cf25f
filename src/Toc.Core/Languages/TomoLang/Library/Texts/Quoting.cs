using Toc.Core.Languages.TomoLang.Library.Catalogue;

namespace Toc.Core.Languages.TomoLang.Library.Texts;

[BuiltinsOf("Text")]
internal static class Quoting
{
    private static readonly TomoText DoubleQuote = TomoText.Of("\"");
    private static readonly TomoText SingleQuote = TomoText.Of("'");

    [Builtin(
        "quoted(text:Text, color=no, quotation_mark='\"' -> Text)",
        "The text as a literal, with escapes; fails unless the mark is one cluster.")]
    public static TomoText Quoted(TomoText text, bool color, TomoText mark)
    {
        if (mark.Length != 1)
        {
            throw Failures.BadArgument($"A quotation mark must be one cluster, and {Display(mark)} is {mark.Length}.");
        }

        var output = new TextBuilder().Add(mark.Bytes is [(byte)'"' or (byte)'\'' or (byte)'`'] ? "" : "$");
        output.Add(mark.Bytes).Add(color ? "\e[35m" : "");
        var (escapeStart, escapeEnd) = color ? ("\e[34;1m\\", "\e[0;35m") : ("\\", "");
        for (var i = 0; i < text.Length; i++)
        {
            var cluster = text.Cluster(i);
            if (cluster is [var single] && Escape((char)single) is { } escape)
            {
                output.Add(escapeStart).Add(escape).Add(escapeEnd);
            }
            else if (cluster.SequenceEqual(mark.Bytes))
            {
                output.Add(escapeStart).Add(escapeEnd).Add(cluster);
            }
            else
            {
                output.Add(cluster);
            }
        }

        return output.Add(color ? "\e[m" : "").Add(mark.Bytes).Finish();
    }

    /// <summary>A text as it appears inside another value.</summary>
    public static TomoText Display(TomoText text) => Quoted(text, color: false, text.Find(DoubleQuote, 0) < 0 ? DoubleQuote : SingleQuote);

    public static TomoText InDoubleQuotes(TomoText text) => Quoted(text, color: false, DoubleQuote);

    private static string? Escape(char character) => character switch
    {
        '\a' => "a",
        '\b' => "b",
        '\t' => "t",
        '\n' => "n",
        '\v' => "v",
        '\f' => "f",
        '\r' => "r",
        '\e' => "e",
        '\\' => "\\",
        '$' => "$",
        < ' ' or '\x7f' => $"x{(int)character:x2}",
        _ => null,
    };
}
