namespace Toc.Core.Syntax;

/// <summary>
/// A parser's place in the tokens, with the error recovery that all share: after one syntax error no other is reported until
/// the parser has taken a token it understood. A language's <c>Cursor</c> adds the rest of its parser's state. Its grammar is
/// groups of static functions over that cursor, and the <c>using static</c> lines of a group name the others that it calls.
/// </summary>
/// <param name="tokens">Ends with an end-of-file token.</param>
internal abstract class TokenCursor<TKind>(List<Token<TKind>> tokens, SyntaxTreeBuilder tree)
    where TKind : struct, Enum
{
    private const int LongestQuotedToken = 24;

    private int _lastErrorAt = -1;

    public SyntaxTreeBuilder Tree { get; } = tree;

    public DiagnosticBag Diagnostics => Tree.Diagnostics;

    public NestingGuard Nesting { get; } = new(tree.Diagnostics);

    public int Position { get; private set; }

    /// <summary>Counts silenced errors too, so comparing it before and after a construct tells whether that is broken.</summary>
    public int SyntaxErrors { get; private set; }

    /// <summary>Those that no construct has yet taken the blame for. Once one has, they do not spoil the constructs round it.</summary>
    public int UnblamedErrors { get; set; }

    public Token<TKind> Current => Peek(0);

    public Token<TKind> Previous => Peek(-1);

    public bool AtEnd => Position >= tokens.Count - 1;

    public Token<TKind> Peek(int ahead) => tokens[Math.Clamp(Position + ahead, 0, tokens.Count - 1)];

    public bool At(TKind kind) => EqualityComparer<TKind>.Default.Equals(Current.Kind, kind);

    public Token<TKind> Take()
    {
        var token = Current;
        Position += AtEnd ? 0 : 1;
        return token;
    }

    public bool Accept(TKind kind)
    {
        bool found = At(kind);
        Position += found && !AtEnd ? 1 : 0;
        return found;
    }

    /// <summary>Notes a syntax error at the cursor, and gives where to report it, or null if it merely follows from the last.</summary>
    public DiagnosticBag? BeginError()
    {
        bool isNew = _lastErrorAt != Position;
        (SyntaxErrors, UnblamedErrors, _lastErrorAt) = (SyntaxErrors + 1, UnblamedErrors + 1, Position);
        return isNew ? Diagnostics : null;
    }

    /// <summary>Puts the errors since there were so many unblamed ones down to a construct, which is then damaged.</summary>
    public void Blame(Span construct, int unblamedBefore)
    {
        UnblamedErrors = unblamedBefore;
        Tree.DamagedRanges.Add(construct);
    }

    /// <summary>Discards a token while recovering; this does not count as understanding one.</summary>
    public void Skip()
    {
        Take();
        _lastErrorAt = Position;
    }

    /// <summary>Notes that a name is declared at a token, whether or not one has been typed there yet.</summary>
    public void MarkNewName(int ahead = 0)
    {
        // Where something else is missing, that comes first.
        if (Position + ahead != _lastErrorAt)
        {
            Tree.BeforeNewNames.Add(Position + ahead > 0 ? Peek(ahead - 1).Span.End : 0);
        }
    }

    /// <summary>From a construct's first token to the last token taken.</summary>
    public Span SpanFrom(Span first) => first.To(Previous.Span);

    /// <summary>What the comments say of a declaration that starts at a token.</summary>
    public string? DocumentationOf(Token<TKind> first) => Tree.Comments.Documenting(first.Span).Prose();

    /// <summary>Something missing at the end of a line is reported there, not at whatever the next line starts with.</summary>
    /// <param name="wanted">How a message names the token: <c>';'</c>, <c>a name</c>.</param>
    protected void ReportExpected(string wanted)
    {
        bool onLaterLine = Position > 0 && Current.Span.Line > Previous.Span.AtEnd.Line;
        var place = onLaterLine ? Previous.Span.AtEnd : Current.Span;
        BeginError()?.Expected(place, wanted, Describe(Current), Position > 0 ? Supply(wanted.Trim('\''), onLaterLine || AtEnd) : null);
    }

    /// <summary>Inserts a missing token, if what follows shows that nothing else is wrong.</summary>
    private Fix? Supply(string wanted, bool endsLine)
    {
        string next = Current.Span.Length == 1 ? Current.Text : "";
        if (wanted is not (")" or "]"))
        {
            return (wanted is ";" && (endsLine || next == "}")) ? Fix.Insert(Previous.Span.AtEnd, wanted)
                : wanted is "end;" or "}" && endsLine ? Fix.Insert(Previous.Span.AtEnd, "\n" + wanted)
                : null;
        }

        // The brackets round this one may lack their partners too.
        string open = Previous.Span.AtEnd.Behind().UnclosedBrackets().Split('}')[0];
        if (open != "" && !open.StartsWith(wanted[0]))
        {
            return null;
        }

        return !endsLine && next is ")" or "]" && open != "" && !open.Contains(next) ? Fix.Replace(Current.Span, wanted)
            : !endsLine && next is not (";" or "{" or "}" or ")" or "]") ? null
            : Fix.Insert(Previous.Span.AtEnd, open.Split(next)[0] is [_, ..] all ? all : wanted);
    }

    protected static string Describe(Token<TKind> token) => token.Span.Length switch
    {
        0 => "the end of the file",
        > LongestQuotedToken => $"'{token.Text[..LongestQuotedToken].ReplaceLineEndings(" ")}...'",
        _ => $"'{token.Text.ReplaceLineEndings(" ")}'",
    };
}
