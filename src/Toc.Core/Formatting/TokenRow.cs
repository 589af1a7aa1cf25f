using Toc.Core.Syntax;

namespace Toc.Core.Formatting;

/// <summary>A comment, or a token that the parser passes over as it does a comment.</summary>
internal readonly record struct Remark(Span Span, bool EndsLine);

/// <summary>
/// A file as it was written: its tokens by number, and the remarks and line breaks in the gap before each. The gap after the last token
/// has the number <see cref="Count"/>.
/// </summary>
internal sealed class TokenRow
{
    private readonly List<SyntaxToken> _tokens = [];
    private readonly List<string> _texts;
    private readonly Dictionary<int, List<Remark>> _remarks = [];
    private readonly int[] _partners;

    /// <summary>For each offset, how many tokens start before it.</summary>
    private readonly int[] _startedBefore;

    /// <param name="wholes">Ranges that count as one token however many they hold.</param>
    public TokenRow(SyntaxTree tree, IEnumerable<Span> wholes, Func<SyntaxToken, bool> isRemark)
    {
        File = tree.File;
        var ends = wholes.ToDictionary(whole => whole.Start, whole => whole.End);
        var remarks = tree.Comments.Select(comment => new Remark(comment.Span, comment.IsOpen)).ToList();
        int endOfWhole = 0;
        foreach (var token in tree.Tokens)
        {
            if (token.Span.Start < endOfWhole)
            {
                _tokens[^1] = new(TokenClass.Text, _tokens[^1].Span.To(token.Span));
            }
            else if (isRemark(token))
            {
                remarks.Add(new(token.Span, EndsLine: false));
            }
            else
            {
                _tokens.Add(token);
                endOfWhole = ends.GetValueOrDefault(token.Span.Start);
            }
        }

        _texts = _tokens.ConvertAll(token => token.Span.Text);
        _startedBefore = CountStarts();
        _partners = PairBrackets();
        foreach (var remark in remarks.OrderBy(remark => remark.Span.Start))
        {
            if (_startedBefore[remark.Span.Start] is var gap && remark.Span.Start >= EndBefore(gap))
            {
                _remarks.TryAdd(gap, []);
                _remarks[gap].Add(remark);
            }
        }
    }

    public SourceFile File { get; }

    public int Count => _tokens.Count;

    /// <summary>A token's text, which is empty beyond either end of the file.</summary>
    public string this[int token] => (uint)token < (uint)Count ? _texts[token] : "";

    public SyntaxToken At(int token) => _tokens[token];

    public int First(Span span) => _startedBefore[span.Start];

    public int Last(Span span) => _startedBefore[span.End] - 1;

    public bool IsOpener(int token) => this[token] is "(" or "[" or "{";

    public bool IsCloser(int token) => this[token] is ")" or "]" or "}";

    public int Partner(int bracket) => _partners[bracket];

    public IReadOnlyList<Remark> RemarksBefore(int token) => _remarks.GetValueOrDefault(token) ?? (IReadOnlyList<Remark>)[];

    public int EndBefore(int token) => token == 0 ? File.ContentStart : _tokens[token - 1].Span.End;

    public int StartOf(int token) => token == Count ? File.Text.Length : _tokens[token].Span.Start;

    public int LineBreaks(int from, int to) => File.Text.AsSpan(from..to).Count('\n');

    /// <summary>The longest run of line breaks in a gap, so 2 if it has a blank line.</summary>
    public int LineBreaksBefore(int token)
    {
        int most = 0, from = EndBefore(token);
        foreach (var (span, _) in RemarksBefore(token))
        {
            (most, from) = (Math.Max(most, LineBreaks(from, span.Start)), span.End);
        }

        return Math.Max(most, LineBreaks(from, StartOf(token)));
    }

    public bool StartsLine(int token) => LineBreaksBefore(token) > 0;

    /// <summary>The indentation of the line that an offset is on.</summary>
    public int IndentAt(int offset)
    {
        var line = File.Text.AsSpan(File.LineSpan(File.Position(offset).Line).Start..offset);
        var indentation = line[..^line.TrimStart(" \t").Length];
        return indentation.Length + (indentation.Count('\t') * (Indent.Columns - 1));
    }

    private int[] CountStarts()
    {
        int[] counts = new int[File.Text.Length + 1];
        for (int offset = 0, token = 0; offset < counts.Length; offset++)
        {
            counts[offset] = token;
            token += token < Count && StartOf(token) == offset ? 1 : 0;
        }

        return counts;
    }

    private int[] PairBrackets()
    {
        int[] partners = new int[Count];
        Stack<int> open = [];
        for (int token = 0; token < Count; token++)
        {
            if (IsOpener(token))
            {
                open.Push(token);
            }
            else if (IsCloser(token))
            {
                (partners[token], partners[open.Peek()]) = (open.Peek(), token);
                open.Pop();
            }
        }

        return partners;
    }
}
