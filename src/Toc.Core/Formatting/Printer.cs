namespace Toc.Core.Formatting;

/// <summary>Writes each token and comment once, in order. It never looks more than a line ahead, so it takes linear time.</summary>
internal sealed class Printer(Layout layout)
{
    private readonly TokenRow _tokens = layout.Tokens;
    private readonly Page _page = new(layout.Tokens.File);

    /// <summary>The indentation of the line that each token went on.</summary>
    private readonly int[] _indents = new int[layout.Tokens.Count];
    private int _lastGivenIndent;

    /// <returns>Null if the text would be too long.</returns>
    public string? Print()
    {
        for (int token = 0; token < _tokens.Count && !_page.IsFull; token++)
        {
            foreach (var group in layout.GroupsAt(token))
            {
                if (group.WillBreak is null && NeedsBreaking(group, token))
                {
                    group.Overflow();
                }

                group.IsBroken = group.WillBreak ?? false;
            }

            WriteGap(token);
            _indents[token] = _page.Indent;
            WriteToken(token);
        }

        WriteGap(_tokens.Count);
        return _page.IsFull ? null : _page.ToString();
    }

    private bool? Breaks(int token) => layout[token] is var gap && gap.IsRequired ? true : gap.Group is { } group ? group.WillBreak : false;

    private bool NeedsBreaking(Group group, int first) =>
        !Fits(first, group.Last, _page.Column, group.Fit)
        && (group.Fit != Fit.UnlessBreakingHelps
            || Fits(first + 1, first, ColumnOf(layout[first].Indent) + _tokens[first].Length, Fit.FirstLine));

    /// <summary>Whether tokens fit on the line, together with those after them up to the next chance of a break.</summary>
    private bool Fits(int first, int last, int column, Fit fit)
    {
        for (int token = first; column <= Page.Width; token++)
        {
            if (token > last ? Breaks(token) != false : Breaks(token) == true)
            {
                return token > last || fit != Fit.Whole;
            }

            column += (layout[token].IsTight ? 0 : 1) + _tokens.RemarksBefore(token).Sum(remark => remark.Span.Length + 1);
            if (_tokens[token].AsSpan(0, Math.Min(_tokens[token].Length, Page.Width)).IndexOfAny('\r', '\n') is >= 0 and var firstLine)
            {
                return column + firstLine <= Page.Width && (token > last || fit != Fit.Whole);
            }

            column += _tokens[token].Length;
        }

        return false;
    }

    private int ColumnOf(Indent? indent) => indent is var (anchor, levels)
        ? (anchor < 0 ? 0 : _indents[anchor]) + (levels * Indent.Columns)
        : _lastGivenIndent + Indent.Columns;

    private void WriteToken(int token)
    {
        var span = _tokens.At(token).Span;
        if (layout.ShiftsLiterals && _tokens[token].Contains('\n'))
        {
            _page.WriteShifted(span, _tokens.IndentAt(span.Start));
        }
        else
        {
            _page.Write(span);
        }
    }

    /// <summary>A comment stays at the end of its line, on a line of its own, or before its token, as it was written.</summary>
    private void WriteGap(int token)
    {
        var gap = layout[token];
        bool breaks = Breaks(token) == true, closes = token == _tokens.Count || _tokens.IsCloser(token);
        bool hasBroken = false, isTight = gap.IsTight, followsOpener = _tokens.IsOpener(token - 1);
        bool leadsLine = token == 0 || (breaks && (followsOpener || !closes) && !_tokens.StartsLine(token));
        int from = _tokens.EndBefore(token), indent = ColumnOf(gap.Indent);
        foreach (var (span, endsLine) in _tokens.RemarksBefore(token))
        {
            int lineBreaks = _tokens.LineBreaks(from, span.Start);
            if (lineBreaks > 0 || (leadsLine && !hasBroken))
            {
                _page.StartLine(IndentOfComment(gap, span.Start) ?? indent, lineBreaks);
                hasBroken = true;
            }
            else if (endsLine)
            {
                _page.StartSideComment(span.Length);
            }
            else if (!isTight || !followsOpener || breaks)
            {
                _page.Space();
            }

            _page.Write(span);
            (from, isTight) = (span.End, gap.IsTight && !hasBroken && (closes || !followsOpener));
        }

        int lastBreaks = _tokens.LineBreaks(from, _tokens.StartOf(token));
        if (breaks && (lastBreaks > 0 || !hasBroken || closes))
        {
            _page.StartLine(indent, token == _tokens.Count ? 1 : lastBreaks);
        }
        else if (!isTight)
        {
            _page.Space();
        }

        _lastGivenIndent = breaks && gap.Indent is not null ? indent : _lastGivenIndent;
    }

    private int? IndentOfComment(Gap gap, int offset) =>
        gap.Ends is { } ends && _tokens.IndentAt(offset) is var column
        && ends.FindLastIndex(end => end.FromColumn <= column) is >= 0 and var i
            ? ColumnOf(ends[i].Inside)
            : null;
}
