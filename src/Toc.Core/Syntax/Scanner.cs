using System.Text;

namespace Toc.Core.Syntax;

/// <summary>A cursor over a file's characters, for lexers to build on. It starts after any byte-order mark.</summary>
internal class Scanner(SyntaxTreeBuilder tree)
{
    public SyntaxTreeBuilder Tree { get; } = tree;

    public SourceFile File { get; } = tree.File;

    public string Text { get; } = tree.File.Text;

    public DiagnosticBag Diagnostics { get; } = tree.Diagnostics;

    public int Position { get; set; } = tree.File.ContentStart;

    public bool AtEnd => Position >= Text.Length;

    public char Current => Peek(0);

    /// <summary>At a line feed, or at the carriage return before one.</summary>
    public bool AtLineBreak => Current == '\n' || (Current == '\r' && Peek(1) == '\n');

    /// <summary>The code point at the cursor; U+FFFD for half a surrogate pair.</summary>
    public Rune CurrentRune => !AtEnd && Rune.TryGetRuneAt(Text, Position, out var rune) ? rune : Rune.ReplacementChar;

    /// <summary>The value of a digit in any base up to 36, or a number larger than any base.</summary>
    public static int DigitValue(char c) =>
        char.IsAsciiDigit(c) ? c - '0' : char.IsAsciiLetter(c) ? (c | 0x20) - 'a' + 10 : int.MaxValue;

    /// <summary>A character ahead of the cursor, or zero past the end.</summary>
    public char Peek(int ahead) => (uint)(Position + ahead) < (uint)Text.Length ? Text[Position + ahead] : '\0';

    public bool At(string text) => !AtEnd && Text.AsSpan(Position).StartsWith(text, StringComparison.Ordinal);

    public bool Accept(char c)
    {
        bool found = !AtEnd && Current == c;
        Position += found ? 1 : 0;
        return found;
    }

    public bool Accept(string text)
    {
        bool found = At(text);
        Position += found ? text.Length : 0;
        return found;
    }

    public bool AcceptLineBreak() => Accept('\n') || Accept("\r\n");

    /// <inheritdoc cref="SourceFile.IsQuotedReturn"/>
    public bool AcceptQuotedReturn(char quote) => Current == '\n' && File.IsQuotedReturn(Position, quote) && Accept('\n');

    public Rune TakeRune()
    {
        var rune = CurrentRune;
        Position += rune.Utf16SequenceLength;
        return rune;
    }

    public void SkipWhile(Func<char, bool> matches)
    {
        while (!AtEnd && matches(Current))
        {
            Position++;
        }
    }

    /// <summary>Moves to the line's ending, without taking it.</summary>
    public void SkipRestOfLine()
    {
        while (!AtEnd && !AtLineBreak)
        {
            Position++;
        }
    }

    public Span SpanFrom(int start) => new(File, start, Math.Min(Position, Text.Length));

    /// <summary>Gives the tree what lies between an offset and the cursor as a token.</summary>
    public void Record(TokenClass @class, int start, bool isUnclosed = false) =>
        Tree.Tokens.Add(new(@class, SpanFrom(start), isUnclosed || @class is TokenClass.Name or TokenClass.Keyword or TokenClass.Number));

    /// <summary>Gives the tree what lies between an offset and the cursor as a comment, with marks of these lengths.</summary>
    public void RecordComment(CommentKind kind, int start, int opening, int closing) =>
        Tree.Add(new(kind, SpanFrom(start), new(File, start + opening, Position - closing)));

    /// <summary>Takes a comment that starts at the cursor, with any number of the character there, and runs to the line's end.</summary>
    public void TakeLineComment()
    {
        int start = Position, marks = Text.AsSpan(start).IndexOfAnyExcept(Current);
        SkipRestOfLine();
        RecordComment(CommentKind.Line, start, marks < 0 ? Position - start : marks, closing: 0);
    }

    /// <summary>Reports the character at the cursor by name and steps over it.</summary>
    public void SkipUnexpectedCharacter()
    {
        int start = Position;
        var character = TakeRune();
        Diagnostics.UnexpectedCharacter(SpanFrom(start), character);
    }
}
