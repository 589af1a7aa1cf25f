using System.Text;

namespace Toc.Core.Formatting;

/// <summary>The text being written, with the line ends and the byte-order mark of the file that it comes from.</summary>
internal sealed class Page(SourceFile source)
{
    public const int Width = 100;

    /// <summary>Indentation can make a deeply nested file a thousand times as long.</summary>
    public const int MostGrowth = 1 << 20;

    private readonly StringBuilder _text = new StringBuilder().Append(source.Contents, 0, source.ContentStart);
    private readonly string _lineEnd = CommonestLineEnd(source.Contents);

    /// <summary>Runs of comments at the ends of neighbouring lines, which are lined up.</summary>
    private readonly List<List<SideComment>> _runs = [];
    private int _line;

    public int Column { get; private set; }

    public int Indent { get; private set; }

    public bool IsFull => _text.Length > source.Text.Length + MostGrowth;

    public void Space() => Pad(1);

    /// <param name="lineBreaks">How many were written here. Any more than one leave one blank line.</param>
    public void StartLine(int indent, int lineBreaks)
    {
        for (int i = 0; i < Math.Clamp(lineBreaks, 1, 2) && _text.Length > source.ContentStart; i++, _line++)
        {
            _text.Append(_lineEnd);
        }

        (Column, Indent) = (0, indent);
        Pad(IsFull ? 0 : indent);
    }

    public void StartSideComment(int length)
    {
        Space();
        if (_runs is not [.., [.., var above]] || above.Line != _line - 1 || above.Indent != Indent)
        {
            _runs.Add([]);
        }

        _runs[^1].Add(new(_text.Length, _line, Indent, Column, length));
    }

    public void Write(Span span)
    {
        var text = source.Text.AsSpan(span.Start..span.End);
        _text.Append(source.Contents, span.Start, span.Length);
        _line += text.Count('\n');
        Column = text.LastIndexOf('\n') is >= 0 and var last ? text.Length - last - 1 : Column + text.Length;
    }

    /// <summary>Moves a literal's further lines along with its first. Their first level is layout, and the rest is content.</summary>
    /// <param name="writtenIndent">Of the line on which it was opened.</param>
    public void WriteShifted(Span literal, int writtenIndent)
    {
        int start = literal.Start;
        while (!IsFull && source.Contents.IndexOf(_lineEnd[^1], start, literal.End - start) is >= 0 and var end)
        {
            Write(literal with { Start = start, End = end + 1 });
            int column = 0;
            for (start = end + 1; column < writtenIndent + Formatting.Indent.Columns && source.Text[start] is ' ' or '\t'; start++)
            {
                column += source.Text[start] == '\t' ? Formatting.Indent.Columns : 1;
            }

            int level = Math.Min(column - writtenIndent, Formatting.Indent.Columns);
            Pad(source.Text[start] is '\r' or '\n' ? 0 : Math.Max(0, Indent + level));
        }

        Write(literal with { Start = start });
    }

    public override string ToString()
    {
        string text = _text.ToString();
        var (aligned, copied) = (new StringBuilder(), 0);
        foreach (var run in _runs)
        {
            int column = run.Max(comment => comment.Column);
            foreach (var comment in run.TrueForAll(comment => column + comment.Length <= Width) ? run : [])
            {
                aligned.Append(text, copied, comment.Offset - copied).Append(' ', column - comment.Column);
                copied = comment.Offset;
            }
        }

        return aligned.Append(text.AsSpan(copied)).ToString();
    }

    private static string CommonestLineEnd(ReadOnlySpan<char> text) =>
        !text.Contains('\n') && text.Contains('\r') ? "\r" : text.Count("\r\n") * 2 > text.Count('\n') ? "\r\n" : "\n";

    private void Pad(int columns)
    {
        _text.Append(' ', columns);
        Column += columns;
    }

    private readonly record struct SideComment(int Offset, int Line, int Indent, int Column, int Length);
}
