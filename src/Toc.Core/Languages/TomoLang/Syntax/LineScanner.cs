using System.Globalization;
using System.Text;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>The lexer's place in the text. It follows the indentation of lines, and notes it beside each token.</summary>
internal sealed class LineScanner(SyntaxTreeBuilder tree) : Scanner(tree)
{
    public const int IndentStep = 4;

    public TokenList Output { get; } = new(tree.Tokens.Capacity);

    public NestingGuard Nesting { get; } = new(tree.Diagnostics);

    /// <summary>The indentation of the line being read.</summary>
    public int Indent { get; set; }

    public bool AtLineStart { get; private set; } = true;

    public bool AtNumber => char.IsAsciiDigit(Current) || (Current == '.' && char.IsAsciiDigit(Peek(1)));

    public static bool StartsName(Rune rune) =>
        rune.Value == '_' || Rune.IsLetter(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.LetterNumber;

    private static bool ContinuesName(Rune rune) => StartsName(rune) || rune.Value == '·' || Rune.GetUnicodeCategory(rune)
        is UnicodeCategory.DecimalDigitNumber or UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
        or UnicodeCategory.ConnectorPunctuation;

    private static TokenClass Classify(TokenKind kind, char first) => kind switch
    {
        TokenKind.Name => TokenClass.Name,
        TokenKind.Integer or TokenKind.Num => TokenClass.Number,
        TokenKind.Path or TokenKind.Word => TokenClass.Path,
        TokenKind.Operator when char.IsAsciiLetter(first) || first == '_' => TokenClass.Keyword,
        _ => kind.IsKeyword() ? TokenClass.Keyword : TokenClass.Punctuation,
    };

    public string TakeName()
    {
        int start = Position;
        while (char.IsAsciiLetterOrDigit(Current) || (!AtEnd && ContinuesName(CurrentRune)))
        {
            TakeRune();
        }

        return Text[start..Position];
    }

    /// <summary>Gives a token to the parser and to the tree.</summary>
    public void Add(TokenKind kind, int start, object? value = null, bool isUnclosed = false)
    {
        AddForParser(kind, start, value);
        Record(Classify(kind, Text[start]), start, isUnclosed);
    }

    public void AddForParser(TokenKind kind, int start, object? value = null)
    {
        Output.Add(kind, SpanFrom(start), value, new(Indent, AtLineStart));
        AtLineStart = false;
    }

    /// <summary>Marks a line as broken, and gives where to report why, or null if it was already.</summary>
    public DiagnosticBag? BeginError(int offset) => Tree.BreakLine(File.Position(offset).Line);

    public void SkipTrivia()
    {
        SkipWhile(c => c is ' ' or '\t');
        if (Current == '#')
        {
            TakeLineComment();
        }
    }

    /// <summary>The indentation of the line that starts at an offset, and where its content begins.</summary>
    /// <param name="most">Any blanks beyond so many columns count as content.</param>
    public static (int Columns, int Content) Indentation(string text, int lineStart, int most = int.MaxValue)
    {
        int columns = 0, at = lineStart;
        for (; columns < most && at < text.Length && text[at] is ' ' or '\t'; at++)
        {
            columns += text[at] == '\t' ? IndentStep : 1;
        }

        return (columns, at);
    }

    public void StartLine()
    {
        int start = Position;
        (Indent, Position) = Indentation(Text, start);
        AtLineStart = true;
        var indentation = Text.AsSpan(start..Position);
        if (indentation.Contains(' ') && indentation.Contains('\t') && !AtEnd && !AtLineBreak && Current != '#')
        {
            BeginError(start)?.MixedIndentation(SpanFrom(start));
        }
    }
}
