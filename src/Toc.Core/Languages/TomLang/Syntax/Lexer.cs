using System.Globalization;
using Toc.Core.Diagnostics;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <param name="Documentation">The text of each <c>doc</c> comment, by the offset of the token after it.</param>
internal sealed record LexedFile(List<TomToken> Tokens, Dictionary<int, Span> Documentation);

internal sealed class Lexer(SourceFile file, DiagnosticBag diagnostics) : LiteralScanner(file, diagnostics)
{
    private readonly List<TomToken> _tokens = [];
    private readonly Dictionary<int, Span> _documentation = [];
    private Dictionary<string, int>? _lastClosingTags;
    private Span? _pendingDocumentation;

    public LexedFile Lex()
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
        return new(_tokens, _documentation);
    }

    private void Add(TokenKind kind, int start, object? value = null)
    {
        if (_pendingDocumentation is { } documentation)
        {
            _documentation[start] = documentation;
            _pendingDocumentation = null;
        }

        _tokens.Add(new(kind, SpanFrom(start), value));
    }

    private void ScanToken()
    {
        int start = Position;
        if (char.IsAsciiLetter(Current) || Current == '_')
        {
            ScanWord();
        }
        else if (char.IsAsciiDigit(Current) || (Current == '.' && char.IsAsciiDigit(Peek(1))))
        {
            AddConstant(start, ScanNumber());
        }
        else if (Current is '\'' or '"')
        {
            AddConstant(start, Current == '"' ? ScanQuoted("string") : ScanByte());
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

        string word = Text[start..Position];
        if (word[0] == '_')
        {
            Diagnostics.LeadingUnderscore(SpanFrom(start));
        }

        Add(SyntaxFacts.Keywords.GetValueOrDefault(word, TokenKind.Name), start, word);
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

        if (Accept("//"))
        {
            SkipRestOfLine();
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
        }

        return Position > start;
    }

    /// <summary>Takes <c>&lt;name&gt; ... &lt;/name&gt;</c>, which is a comment or inline C only if the closing tag exists.</summary>
    private bool AcceptTaggedText()
    {
        int start = Position;
        if (Current != '<' || TagName(start + 1) is not { } name
            || (_lastClosingTags ??= FindClosingTags()).GetValueOrDefault(name) <= start)
        {
            return false;
        }

        string closing = $"</{name}>";
        var content = new Span(File, start + name.Length + 2, Text.IndexOf(closing, start, StringComparison.Ordinal));
        Position = content.End + closing.Length;
        if (name == "c")
        {
            Add(TokenKind.InlineC, start, content.Text.Trim());
        }
        else if (name == "doc")
        {
            _pendingDocumentation = content;
        }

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
