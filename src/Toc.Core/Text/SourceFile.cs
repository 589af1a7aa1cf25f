namespace Toc.Core.Text;

/// <summary>One file of a program. Offsets are into the text as sent, so they count its byte-order mark and carriage returns.</summary>
internal sealed class SourceFile(string name, string text, bool isBuiltIn = false)
{
    private const char ByteOrderMark = '\uFEFF';

    private readonly bool _hasLineFeeds = text.Contains('\n');
    private int[]? _lineStarts;

    public string Name { get; } = name;

    /// <summary>What a program reads when it opens the file.</summary>
    public string Contents { get; } = text;

    /// <summary>
    /// What is compiled. LF, CRLF and a bare CR each end a line; here the last has become LF, so that every line break ends in one.
    /// </summary>
    public string Text { get; } = ReplaceBareReturns(text);

    /// <summary>Part of a language's library. Failures inside it are reported at the program's call.</summary>
    public bool IsBuiltIn { get; } = isBuiltIn;

    /// <summary>Where the content begins, after any byte-order mark.</summary>
    public int ContentStart => Text.StartsWith(ByteOrderMark) ? 1 : 0;

    public Span Whole => new(this, 0, Text.Length);

    private int[] LineStarts => _lineStarts ??= FindLineStarts();

    /// <summary>The 1-based line and UTF-16 column of an offset. Editors hide a byte-order mark, so it has no column.</summary>
    public (int Line, int Column) Position(int offset)
    {
        offset = Math.Clamp(offset, ContentStart, Text.Length);
        int index = Array.BinarySearch(LineStarts, offset);
        index = index >= 0 ? index : ~index - 1;
        return (index + 1, offset - LineStarts[index] + 1);
    }

    /// <summary>A 1-based line, without its ending.</summary>
    public Span LineSpan(int line)
    {
        int start = LineStarts[line - 1], end = line < LineStarts.Length ? LineStarts[line] - 1 : Text.Length;
        return new(this, start, end > start && Text[end - 1] == '\r' ? end - 1 : end);
    }

    public string LineText(int line) => LineSpan(line).Text;

    /// <summary>What ends a line in the file as it was sent. The last line counts as ending like the one before it.</summary>
    public string LineBreakOf(int line) => LineStarts.Length > 1 && Math.Min(line, LineStarts.Length - 1) is var ended
        ? Contents[LineSpan(ended).End..LineStarts[ended]]
        : "\n";

    /// <summary>
    /// Whether a line break is a bare CR pasted between quotes, which close before the next LF of a file that has some. It stays a
    /// character of the literal, as most literals cannot hold a line break.
    /// </summary>
    public bool IsQuotedReturn(int offset, char quote) =>
        _hasLineFeeds && Contents[offset] == '\r' && Contents.AsSpan(offset) is var rest
        && rest.IndexOfAny(quote, '\n') is >= 0 and var next && rest[next] == quote;

    private static string ReplaceBareReturns(string text)
    {
        char[]? replaced = null;
        for (int at = text.IndexOf('\r'); at >= 0; at = text.IndexOf('\r', at + 1))
        {
            if (!text.AsSpan(at).StartsWith("\r\n"))
            {
                (replaced ??= text.ToCharArray())[at] = '\n';
            }
        }

        return replaced is null ? text : new(replaced);
    }

    private int[] FindLineStarts()
    {
        List<int> starts = [ContentStart];
        for (int at = Text.IndexOf('\n'); at >= 0; at = Text.IndexOf('\n', at + 1))
        {
            starts.Add(at + 1);
        }

        return [.. starts];
    }
}
