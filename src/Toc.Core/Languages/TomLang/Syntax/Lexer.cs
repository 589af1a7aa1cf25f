using System.Globalization;
using Toc.Core.Syntax;
using static Toc.Core.Languages.TomLang.Syntax.LiteralLexer;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>Splits a file into tokens.</summary>
internal sealed class Lexer(SyntaxTreeBuilder tree) : Scanner(tree)
{
    private readonly List<TomToken> _tokens = new(tree.Tokens.Capacity);
    private Dictionary<string, int>? _lastClosingTags;

    public List<TomToken> Tokenize()
    {
        while (!AtEnd)
        {
            if (Current is ' ' or (>= '\t' and <= '\r'))
            {
                Position++;
            }
            else if (!AcceptComment() && !AcceptTaggedText())
            {
                ScanToken();
            }
        }

        Add(TokenKind.EndOfFile, Text.Length);
        return _tokens;
    }

    private void Add(TokenKind kind, int start, object? value = null) => _tokens.Add(new(kind, SpanFrom(start), value));

    private void ScanToken()
    {
        int start = Position;
        if (char.IsAsciiLetter(Current) || Current == '_')
        {
            ScanWord();
        }
        else if (char.IsAsciiDigit(Current) || (Current == '.' && char.IsAsciiDigit(Peek(1))))
        {
            AddConstant(start, ScanNumber(this));
            Record(TokenClass.Number, start);
        }
        else if (Current is '\'' or '"')
        {
            AddConstant(start, Current == '"' ? ScanQuoted(this, "string") : ScanByte(this));
        }
        else if (!AcceptPunctuation())
        {
            ScanStrayCharacter();
        }
    }

    private void AddConstant(int start, object? value) => Add(value is null ? TokenKind.Bad : TokenKind.Constant, start, value);

    private void ScanWord()
    {
        int start = Position;
        while (IsNameCharacter(Current) || (Current == '-' && char.IsAsciiLetter(Peek(1))))
        {
            Position++;
        }

        string word = Tree.Respell(start, Text[start..Position]);
        if (word[0] == '_')
        {
            Diagnostics.LeadingUnderscore(SpanFrom(start));
        }

        var kind = SyntaxFacts.Keywords.GetValueOrDefault(word, TokenKind.Name);
        Add(kind, start, word);
        Record(kind == TokenKind.Name ? TokenClass.Name : TokenClass.Keyword, start);
    }

    private bool AcceptPunctuation()
    {
        int start = Position;
        var punctuation = SyntaxFacts.Punctuation.GetAlternateLookup<ReadOnlySpan<char>>();
        for (int length = Math.Min(SyntaxFacts.LongestOperator, Text.Length - start); length > 0; length--)
        {
            if (punctuation.TryGetValue(Text.AsSpan(start, length), out var kind))
            {
                Position += length;
                bool assigns = kind.HasAssigningForm() && Accept('=');
                Add(assigns ? TokenKind.CompoundAssign : kind, start, assigns ? kind : null);
                Record(TokenClass.Punctuation, start);
                return true;
            }
        }

        return false;
    }

    private void ScanStrayCharacter()
    {
        int start = Position;
        bool isInvisible = char.IsWhiteSpace(Current) || char.GetUnicodeCategory(Current) == UnicodeCategory.Format;
        SkipUnexpectedCharacter();
        Record(TokenClass.Invalid, start);
        if (!isInvisible)
        {
            Add(TokenKind.Bad, start);
        }
    }

    private bool AcceptComment()
    {
        int start = Position;
        if (Current != '/')
        {
            return false;
        }

        if (At("//"))
        {
            TakeLineComment();
        }
        else if (Accept("/*"))
        {
            int end = Text.IndexOf("*/", Position, StringComparison.Ordinal);
            if (end < 0)
            {
                Diagnostics.Unclosed(SpanFrom(start), "comment");
                Add(TokenKind.Bad, start);
            }

            Position = end < 0 ? Text.Length : end + 2;
            RecordComment(CommentKind.Block, start, opening: 2, closing: end < 0 ? 0 : 2);
        }

        return Position > start;
    }

    /// <summary>Takes <c>&lt;name&gt; ... &lt;/name&gt;</c>, which is a comment or inline C only if the closing tag exists.</summary>
    private bool AcceptTaggedText()
    {
        int start = Position;
        if (Current != '<' || TagName(start + 1) is not { } name)
        {
            return false;
        }

        if ((_lastClosingTags ??= FindClosingTags()).GetValueOrDefault(name) <= start)
        {
            return name is "doc" or "copyright" && AcceptUnfinishedComment($"<{name}>");
        }

        string closing = $"</{name}>";
        var content = new Span(File, start + name.Length + 2, Text.IndexOf(closing, start, StringComparison.Ordinal));
        Position = content.End + closing.Length;
        if (name == "c")
        {
            Add(TokenKind.InlineC, start, content.Text.Trim());
            Record(TokenClass.Text, start);
        }
        else
        {
            Tree.Add(new(name == "doc" ? CommentKind.Documentation : CommentKind.Block, SpanFrom(start), content));
        }

        return true;
    }

    /// <summary>A comment's tag that starts a line is no comparison, closed or not. The rest of that line is prose.</summary>
    private bool AcceptUnfinishedComment(string tag)
    {
        int start = Position;
        if (!SpanFrom(start).StartsLine)
        {
            return false;
        }

        Position += tag.Length;
        Diagnostics.Unclosed(SpanFrom(start), tag);
        Add(TokenKind.Bad, start);
        SkipRestOfLine();
        RecordComment(CommentKind.Block, start, tag.Length, closing: 0);
        return true;
    }

    /// <summary>One pass finds them all, since a search for each <c>a&lt;b&gt;c</c> would take quadratic time.</summary>
    private Dictionary<string, int> FindClosingTags()
    {
        Dictionary<string, int> last = [];
        for (int at = Text.IndexOf("</", StringComparison.Ordinal); at >= 0; at = Text.IndexOf("</", at + 2, StringComparison.Ordinal))
        {
            if (TagName(at + 2) is { } name)
            {
                last[name] = at;
            }
        }

        return last;
    }

    private string? TagName(int start)
    {
        int end = start;
        while (end < Text.Length && char.IsAsciiLetter(Text[end]))
        {
            end++;
        }

        return end > start && end < Text.Length && Text[end] == '>' ? Text[start..end] : null;
    }
}
