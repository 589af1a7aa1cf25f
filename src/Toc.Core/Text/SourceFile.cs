namespace Toc.Core.Text;

/// <summary>One file of a program. Offsets are into the text as sent, so they count its byte-order mark and carriage returns.</summary>
internal sealed class SourceFile(string name, string text, bool isBuiltIn = false)
{
    private const char ByteOrderMark = '\uFEFF';

    private int[]? _lineStarts;

    public string Name { get; } = name;

    /// <summary>What a program reads when it opens the file.</summary>
    public string Contents { get; } = text;

    /// <summary>What is compiled. Lines that all end in a bare carriage return get line feeds, or one comment would swallow them.</summary>
    public string Text { get; } = text.Contains('\n') ? text : text.Replace('\r', '\n');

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
