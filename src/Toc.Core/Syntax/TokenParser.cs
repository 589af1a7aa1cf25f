using Toc.Core.Diagnostics;
using Toc.Core.Text;

namespace Toc.Core.Syntax;

/// <summary>
/// A cursor over tokens with the error recovery that every parser shares: a missing token is invented, and after one
/// syntax error no other is reported until the parser has taken a token it understood.
/// </summary>
/// <param name="tokens">Ends with an end-of-file token.</param>
internal abstract class TokenParser<TKind>(List<Token<TKind>> tokens, SyntaxTreeBuilder tree)
    where TKind : struct, Enum
{
    private const int LongestQuotedToken = 24;

    private int _lastErrorAt = -1;

    protected SyntaxTreeBuilder Tree { get; } = tree;

    protected DiagnosticBag Diagnostics { get; } = tree.Diagnostics;

    protected NestingGuard Nesting { get; } = new(tree.Diagnostics);

    protected int Position { get; set; }

    /// <summary>Counts silenced errors too, so comparing it before and after a construct tells whether that is broken.</summary>
    protected int SyntaxErrors { get; private set; }

    protected Token<TKind> Current => Peek(0);

    protected Token<TKind> Previous => Peek(-1);

    protected bool AtEnd => Position >= tokens.Count - 1;

    /// <summary>What the comments say of a declaration that starts at a token.</summary>
    protected string? DocumentationOf(Token<TKind> first) => Tree.Comments.Documenting(first.Span).Prose();

    protected Token<TKind> Peek(int ahead) => tokens[Math.Clamp(Position + ahead, 0, tokens.Count - 1)];

    protected bool At(TKind kind) => EqualityComparer<TKind>.Default.Equals(Current.Kind, kind);

    protected Token<TKind> Take()
    {
        var token = Current;
        Position += AtEnd ? 0 : 1;
        return token;
    }

    protected bool Accept(TKind kind)
    {
        bool found = At(kind);
        Position += found && !AtEnd ? 1 : 0;
        return found;
    }

    /// <param name="wanted">How a message names the token: <c>';'</c>, <c>a name</c>.</param>
    protected Token<TKind> Expect(TKind kind, string wanted)
    {
        if (At(kind))
        {
            return Take();
        }

        ReportExpected(wanted);
        return new(kind, Previous.Span.AtEnd, IsMissing: true);
    }

    /// <summary>Something missing at the end of a line is reported there, not at whatever the next line starts with.</summary>
    protected void ReportExpected(string wanted)
    {
        if (BeginError())
        {
            bool onLaterLine = Position > 0 && Current.Span.Line > Previous.Span.AtEnd.Line;
            Diagnostics.Expected(onLaterLine ? Previous.Span.AtEnd : Current.Span, wanted, Describe(Current));
        }
    }

    /// <summary>Notes a syntax error at the cursor, and says whether it is worth reporting or merely follows from the last.</summary>
    protected bool BeginError()
    {
        SyntaxErrors++;
        bool isNew = _lastErrorAt != Position;
        _lastErrorAt = Position;
        return isNew;
    }

    /// <summary>Discards a token while recovering; this does not count as understanding one.</summary>
    protected void Skip()
    {
        Take();
        _lastErrorAt = Position;
    }

    protected void SkipUntil(Func<TKind, bool> isSafePoint)
    {
        while (!AtEnd && !isSafePoint(Current.Kind))
        {
            Skip();
        }
    }

    /// <summary>From a construct's first token to the last token taken.</summary>
    protected Span SpanFrom(Span first) => first.To(Previous.Span);

    protected virtual string Describe(Token<TKind> token) => token.Span.Length switch
    {
        0 => "the end of the file",
        > LongestQuotedToken => $"'{token.Text[..LongestQuotedToken].ReplaceLineEndings(" ")}...'",
        _ => $"'{token.Text.ReplaceLineEndings(" ")}'",
    };
}
