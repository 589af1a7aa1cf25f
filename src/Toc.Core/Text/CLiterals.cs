using System.Text;
using System.Text.Unicode;

namespace Toc.Core.Text;

internal static class CLiterals
{
    /// <summary>Bytes as a string or character of C. If they are not UTF-8, all beyond ASCII are escaped.</summary>
    public static string Quote(ReadOnlySpan<byte> bytes, char quote, int mostBytes = int.MaxValue)
    {
        bool isText = Utf8.IsValid(bytes);
        var shown = (isText ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes[..Math.Min(bytes.Length, mostBytes)]);
        return quote + string.Concat(shown.Select(c => c switch
        {
            '\n' => "\\n",
            '\t' => "\\t",
            '\r' => "\\r",
            '\0' => "\\0",
            _ when c == '\\' || c == quote => $"\\{c}",
            _ when c < ' ' || c == '\x7f' || (!isText && c > '\x7f') => $"\\x{(int)c:x2}",
            _ => c.ToString(),
        })) + quote;
    }
}
