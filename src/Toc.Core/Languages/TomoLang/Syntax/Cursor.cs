using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>The parser's place in the tokens: what touches, what starts a line, and how to get past a mistake.</summary>
internal sealed class Cursor(TokenList tokens, SyntaxTreeBuilder tree) : TokenCursor<TokenKind>(tokens.Tokens, tree)
{
    /// <summary>How many brackets the parser is inside.</summary>
    public int BracketDepth { get; private set; }

    /// <summary>In an inline block within brackets, a comma belongs to the brackets.</summary>
    public bool CommaEndsStatement { get; set; }

    /// <summary>The indentation of the line where the current statement starts.</summary>
    public int StatementIndent { get; set; }

    /// <summary>A scan for a multiple assignment's <c>=</c> has already failed up to this token.</summary>
    public int NoAssignmentBefore { get; set; }

    public bool StartsLine => Layout(0).StartsLine;

    /// <summary>The indentation of the current token's line.</summary>
    public int Indent => Layout(0).Indent;

    public bool Touches => Previous.Span.End == Current.Span.Start;

    public BinaryOperator? CurrentOperator => At(TokenKind.Operator) ? (BinaryOperator)Current.Value! : null;

    /// <summary>At a minus with a space before it and none after, which does not subtract.</summary>
    public bool AtPrefixMinus => CurrentOperator == BinaryOperator.Subtract && !Touches && Peek(1).Span.Start == Current.Span.End;

    /// <summary>At a token that ends a block and is for whatever is around it to take.</summary>
    public bool AtEnclosingToken =>
        AtEnd || (BracketDepth > 0 && (Current.Kind.IsCloser() || Current.Kind is TokenKind.Comma or TokenKind.TextEnd));

    public TokenLayout Layout(int ahead) => tokens.Layout[Math.Clamp(Position + ahead, 0, tokens.Layout.Count - 1)];

    public bool AtWord(string word) => At(TokenKind.Name) && word.Equals(Current.Value);

    public bool AtOnLine(TokenKind kind) => At(kind) && !StartsLine;

    public bool AcceptOnLine(TokenKind kind) => !StartsLine && Accept(kind);

    public bool NextOnLine(TokenKind kind) => Peek(1).Kind == kind && !Layout(1).StartsLine;

    public NameSyntax TakeName() => new(Current.Span, (string)Take().Value!);

    public NameSyntax ExpectName(string wanted) => AtOnLine(TokenKind.Name) ? TakeName() : MissingName(wanted);

    public NameSyntax MissingName(string wanted)
    {
        ReportMissing(wanted);
        return new(Previous.Span.AtEnd, "");
    }

    /// <summary>Marks the line of a span as broken, and gives where to report an error there, if that is worth it.</summary>
    public DiagnosticBag? BeginError(Span span) =>
        BeginError() is not null & Tree.BreakLine(span.Line) is not null ? Diagnostics : null;

    /// <summary>Reports that something else was wanted, at the end of the line if the line has ended.</summary>
    public void ReportMissing(string wanted)
    {
        if (StartsLine)
        {
            var end = Previous.Span.AtEnd;
            BeginError(end)?.Expected(end, wanted, AtEnd ? "the end of the file" : "the end of the line");
        }
        else
        {
            ReportUnwanted(wanted);
        }
    }

    /// <summary>Reports that the current token is unwanted, naming the likely slip if it is a common one.</summary>
    public void ReportUnwanted(string wanted)
    {
        if (BeginError(Current.Span) is { } diagnostics && !Habits.Explain(this, diagnostics))
        {
            diagnostics.Expected(Current.Span, wanted, Describe(Current));
        }
    }

    public Bracket Open()
    {
        BracketDepth++;
        return new(Layout(0), Current.Kind.Closer(), Take().Span, Nesting.Enter(Previous.Span));
    }

    /// <summary>Whether nothing more belongs inside. An unclosed bracket holds no more than the lines indented under it.</summary>
    public bool AtEndOf(Bracket bracket) =>
        AtEnd || Current.Kind.IsCloser() || At(TokenKind.TextEnd)
            || (bracket.Layout.IsUnclosed && StartsLine && Indent <= bracket.Layout.Indent);

    /// <summary>Takes the closing bracket, and gives the span between the two.</summary>
    public Span Close(Bracket bracket)
    {
        if (!AtEndOf(bracket))
        {
            ReportUnwanted($"'{bracket.CloserText}'");
            SkipBalanced(() => AtEndOf(bracket));
        }

        BracketDepth--;
        bracket.Level.Dispose();
        if (!bracket.Layout.IsUnclosed && Accept(bracket.Closer))
        {
            return bracket.Opener with { Start = bracket.Opener.End, End = Previous.Span.Start };
        }

        BeginError(bracket.Opener)?.Unclosed(bracket.Opener, $"'{bracket.Opener.Text}'", SupplyCloser(bracket));
        // The blank lines after it are where the rest is being typed.
        int end = StartsLine && !AtEnd ? Current.Span.Behind().Start - 1 : Current.Span.Start;
        return bracket.Opener with { Start = bracket.Opener.End, End = Math.Max(end, Previous.Span.End) };
    }

    /// <summary>Parses items that any run of commas and line breaks separates, up to the bracket's end, a <c>;</c> or an arrow.</summary>
    public List<T> ParseList<T>(Bracket bracket, Func<Cursor, T> parseItem)
    {
        List<T> items = [];
        while (!AtEndOfItems())
        {
            int start = Position;
            items.Add(parseItem(this));
            if (Position == start || !(StartsLine || At(TokenKind.Comma) || AtEndOfItems()))
            {
                ReportUnwanted($"',' or '{bracket.CloserText}'");
                SkipBalanced(() => AtEndOfItems() || (Position > start && (StartsLine || At(TokenKind.Comma))));
            }

            while (At(TokenKind.Comma))
            {
                Take();
            }
        }

        return items;

        bool AtEndOfItems() => AtEndOf(bracket) || Current.Kind is TokenKind.Semicolon or TokenKind.Arrow;
    }

    /// <summary>Discards tokens, taking whole brackets and texts at a time, until a condition holds.</summary>
    public void SkipBalanced(Func<bool> isSafePoint)
    {
        for (int depth = 0; !AtEnd && (depth > 0 || !isSafePoint()); Skip())
        {
            if ((Current.Kind.IsOpener() && !Layout(0).IsUnclosed) || At(TokenKind.TextStart))
            {
                depth++;
            }
            else if (depth > 0 && (Current.Kind.IsCloser() || At(TokenKind.TextEnd)))
            {
                depth--;
            }
        }
    }

    /// <summary>A line gets one error, so this closes the brackets round this one too, as far as they lack a partner.</summary>
    private Fix? SupplyCloser(Bracket bracket)
    {
        string around = StartsLine ? bracket.Opener.Behind().UnclosedBrackets() : "";
        return At(TokenKind.TextEnd) || Previous.Kind is TokenKind.TextEnd && Previous.Span.Length == 0
            ? null
            : Fix.Insert(Previous.Span.AtEnd, bracket.CloserText + around);
    }

    public readonly record struct Bracket(TokenLayout Layout, TokenKind Closer, Span Opener, NestingGuard.Level Level)
    {
        public char CloserText => Closer switch { TokenKind.CloseParen => ')', TokenKind.CloseBracket => ']', _ => '}' };
    }
}
