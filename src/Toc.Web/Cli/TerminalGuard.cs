using System.Text;
using System.Text.RegularExpressions;

namespace Toc.Web.Cli;

/// <summary>Lets a stranger's program colour its output, as the page does, and give the terminal no other command.</summary>
internal sealed partial class TerminalGuard
{
    private readonly Decoder _decoder = Encoding.UTF8.GetDecoder();

    /// <summary>A colour that is split between two writes counts as a command.</summary>
    [GeneratedRegex(@"(?![\t\n\r]|\e\[[0-9;]*m)\p{Cc}")]
    private static partial Regex Command { get; }

    public byte[] Pass(ReadOnlySpan<byte> bytes)
    {
        char[] text = new char[_decoder.GetCharCount(bytes, flush: false)];
        _decoder.GetChars(bytes, text, flush: false);
        return Encoding.UTF8.GetBytes(Command.Replace(new(text), "\uFFFD"));
    }
}
