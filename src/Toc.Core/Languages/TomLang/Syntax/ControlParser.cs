using Toc.Core.Diagnostics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>Compounds with their items, and the other closers: conditionals, loops, jumps and the constructs of conditions.</summary>
internal abstract class ControlParser(List<TomToken> tokens, SyntaxTreeBuilder tree) : ExpressionParser(tokens, tree)
{
    // Errors that an item has already taken the blame for do not spoil the items around it.
    private int _blamedErrors;

    /// <summary>Whether the items must end here, closed or not, because the next definition begins.</summary>
    protected abstract bool AtDefinition { get; }

    private int UnblamedErrors => SyntaxErrors - _blamedErrors;

    protected override ExpressionSyntax? TryParseCloser() => Current.Kind switch
    {
        TokenKind.OpenBrace => ParseCompound(),
        TokenKind.If => ParseIf(),
        TokenKind.While => ParseGuarded((span, condition, body) => new WhileSyntax(span, condition, body)),
        TokenKind.Catch => ParseGuarded((span, tag, body) => new CatchSyntax(span, tag, body)),
        TokenKind.Unwind => ParseGuarded((span, cleanup, body) => new UnwindSyntax(span, cleanup, body)),
        TokenKind.Do => ParseDo(),
        TokenKind.For => ParseFor(),
        TokenKind.Bind => ParseBind(),
        TokenKind.Assign => ParseSetResult(),
        TokenKind.Return or TokenKind.Break or TokenKind.Continue => ParseJump(),
        _ => null,
    };

    protected CompoundSyntax ParseCompound()
    {
        var opening = Take().Span;
        var items = ParseItems();
        if (Accept(TokenKind.CloseBrace))
        {
            return new(SpanFrom(opening), items);
        }

        if (BeginError() && Previous.Kind != TokenKind.Bad)
        {
            Diagnostics.Unclosed(opening, "'{'");
        }

        _blamedErrors++;
        return new(opening.To(Current.Span.AtStart), items);
    }

    protected List<ExpressionSyntax> ParseItems()
    {
        List<ExpressionSyntax> items = [];
        while (!AtEnd && !At(TokenKind.CloseBrace) && !AtDefinition)
        {
            if (!Accept(TokenKind.Semicolon))
            {
                items.Add(ParseOrRecover(ParseItem, SkipRestOfItem));
            }
        }

        return items;
    }

    /// <summary>Marks what is parsed as an error if it has one, so that the binder adds no complaints of its own about it.</summary>
    protected ExpressionSyntax ParseOrRecover(Func<ExpressionSyntax> parse, Action<int>? recover = null)
    {
        var (start, first, errors) = (Position, Current.Span, UnblamedErrors);
        var parsed = parse();
        if (UnblamedErrors == errors)
        {
            return parsed;
        }

        recover?.Invoke(start);
        _blamedErrors = SyntaxErrors - errors;
        Tree.DamagedRanges.Add(SpanOrGap(first).To(parsed.Span));
        return new ErrorSyntax(SpanOrGap(first), parsed.Span.Length > 0 ? parsed : null);
    }

    /// <summary>Skips a token, or all of a compound that starts at it.</summary>
    protected void SkipBalanced()
    {
        int depth = 0;
        do
        {
            depth += Current.Kind switch { TokenKind.OpenBrace => 1, TokenKind.CloseBrace => -1, _ => 0 };
            Skip();
        }
        while (depth > 0 && !AtEnd && !At(TokenKind.Implementation));
    }

    private ExpressionSyntax ParseItem()
    {
        if (AfterCloser)
        {
            ReportOperatorAfterCloser(unless: TokenKind.Minus);
        }

        var item = AtDeclaration() ? ParseDeclaration() : ParseExpression();
        if (!AtEnd && Current.Kind is not (TokenKind.Semicolon or TokenKind.CloseBrace) && Previous.Kind != TokenKind.CloseBrace
            && !(AfterCloser && ReportOperatorAfterCloser()) && !AtDefinition)
        {
            ReportMissing("';'");
        }

        return item;
    }

    private bool ReportOperatorAfterCloser(TokenKind? unless = null)
    {
        bool atOperator = Current.Kind != unless && (Current.Kind.BinaryPrecedence() > 0 || At(TokenKind.Question));
        if (atOperator && BeginError())
        {
            Diagnostics.OperatorAfterCloser(Current.Span);
        }

        return atOperator;
    }

    /// <summary>Goes on to the next semicolon, or to a line that could start an item.</summary>
    private void SkipRestOfItem(int start)
    {
        while (!AtEnd && Current.Kind is not (TokenKind.Semicolon or TokenKind.CloseBrace) && (Position == start || !AtFreshLine()))
        {
            SkipBalanced();
        }
    }

    private bool AtFreshLine() =>
        AtLineStart && !At(TokenKind.Else) && (Current.Kind.IsWord() || Current.Kind is TokenKind.OpenBracket or TokenKind.Assign);

    /// <summary>A reserved word in the name's place counts too, for the sake of a clearer error.</summary>
    private bool AtDeclaration() =>
        DistancePastType() is > 0 and var next
        && (Peek(next).Kind == TokenKind.Name
            || (Peek(next).Kind.IsKeyword() && Peek(next + 1).Kind is TokenKind.Assign or TokenKind.Comma));

    private DeclarationSyntax ParseDeclaration()
    {
        var first = Current.Span;
        var type = ParseType();
        var declarators = ParseList(ParseDeclarator);
        return new(SpanFrom(first), type, declarators);
    }

    protected DeclaratorSyntax ParseDeclarator()
    {
        var name = ParseName(Current.Kind.IsKeyword() ? "a name that is not a reserved word" : "a name");
        var initialiser = Accept(TokenKind.Assign) ? ParseExpression() : null;
        return new(SpanFrom(name.Span), name, initialiser);
    }

    private ExpressionSyntax ParseHead()
    {
        var head = ParseParentheses();
        return head.Elements is [var only] ? only : head;
    }

    private ExpressionSyntax ParseBody()
    {
        if (At(TokenKind.Semicolon) && BeginError())
        {
            Diagnostics.EmptyBody(Current.Span);
        }

        // A construct and its braces are one level of nesting, not two.
        return At(TokenKind.OpenBrace) ? ParsePostfix() : ParseExpression();
    }

    private ExpressionSyntax ParseGuarded(Func<Span, ExpressionSyntax, ExpressionSyntax, ExpressionSyntax> create)
    {
        var first = Take().Span;
        var head = ParseHead();
        var body = ParseBody();
        return create(SpanFrom(first), head, body);
    }

    /// <summary>A chain of <c>else if</c> is flat to its author, so it is parsed by a loop and does not count as nesting.</summary>
    private ExpressionSyntax ParseIf()
    {
        Stack<(Span First, ExpressionSyntax Condition, ExpressionSyntax Then)> branches = [];
        bool hasElse;
        do
        {
            branches.Push((Take().Span, ParseHead(), ParseBody()));
            hasElse = AcceptAfterSemicolon(TokenKind.Else);
        }
        while (hasElse && At(TokenKind.If));

        var result = hasElse ? ParseBody() : null;
        foreach (var (first, condition, then) in branches)
        {
            result = new IfSyntax(SpanFrom(first), condition, then, result);
        }

        return result!;
    }

    private bool AcceptAfterSemicolon(TokenKind keyword)
    {
        Position += At(TokenKind.Semicolon) && Peek(1).Kind == keyword ? 1 : 0;
        return Accept(keyword);
    }

    private DoSyntax ParseDo()
    {
        var first = Take().Span;
        var body = ParseBody();
        if (!AcceptAfterSemicolon(TokenKind.While))
        {
            ReportMissing("'while'");
        }

        var condition = ParseHead();
        return new(SpanFrom(first), body, condition);
    }

    private ForSyntax ParseFor()
    {
        var first = Take().Span;
        Require(TokenKind.OpenParenthesis, "'('");
        var start = AtDeclaration() ? ParseDeclarationInFor() : ParseForPart(TokenKind.Semicolon);
        Require(TokenKind.Semicolon, "';'");
        var condition = ParseForPart(TokenKind.Semicolon);
        Require(TokenKind.Semicolon, "';'");
        var step = ParseForPart(TokenKind.CloseParenthesis);
        Require(TokenKind.CloseParenthesis, "')'");
        var body = ParseBody();
        return new(SpanFrom(first), start, condition, step, body);
    }

    private DeclarationSyntax ParseDeclarationInFor()
    {
        var declaration = ParseDeclaration();
        Diagnostics.DeclarationInFor(declaration.Span, declaration.Declarators[0].Name.Text);
        return declaration;
    }

    private ExpressionSyntax? ParseForPart(TokenKind end)
    {
        var part = At(end) ? null : ParseExpression();
        if (At(TokenKind.Comma) && BeginError())
        {
            Diagnostics.NoSuchConstruct(Current.Span, "comma operator", "use a compound, as in { i++; j-- }");
        }

        while (Accept(TokenKind.Comma))
        {
            ParseExpression();
        }

        return part;
    }

    private BindSyntax ParseBind()
    {
        var first = Take().Span;
        Require(TokenKind.OpenParenthesis, "'('");
        List<HandlerSyntax> handlers = [];
        do
        {
            var opening = Current.Span;
            Require(TokenKind.OpenParenthesis, "a handler, as in ((error, { ... }))");
            var conditionClass = ParseExpression();
            Require(TokenKind.Comma, "','");
            var handler = ParseExpression();
            Require(TokenKind.CloseParenthesis, "')'");
            handlers.Add(new(SpanOrGap(opening), conditionClass, handler));
        }
        while (Accept(TokenKind.Semicolon));

        Require(TokenKind.CloseParenthesis, "')'");
        var body = ParseBody();
        return new(SpanFrom(first), handlers, body);
    }

    private SetResultSyntax ParseSetResult()
    {
        var first = Take().Span;
        var value = ParseExpression();
        return new(SpanFrom(first), value);
    }

    private JumpSyntax ParseJump()
    {
        var keyword = Take();
        bool isBare = Current.Kind is TokenKind.Semicolon or TokenKind.CloseBrace or TokenKind.CloseParenthesis or TokenKind.CloseBracket
            or TokenKind.Comma or TokenKind.Colon or TokenKind.Else or TokenKind.EndOfFile;
        var value = isBare ? null : ParseExpression();
        return new(SpanFrom(keyword.Span), keyword, value);
    }
}
