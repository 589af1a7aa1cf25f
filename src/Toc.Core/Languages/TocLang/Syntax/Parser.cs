using System.Text;
using Toc.Core.Diagnostics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Parses a file's statements, and finds its feet again after a syntax error.</summary>
internal sealed class Parser : DeclarationParser
{
    /// <summary>How many more braces the file opens than it closes. While it is positive, indentation ends blocks too.</summary>
    private int _unclosedBraces;

    /// <summary>The syntax errors that have been put down to some statement.</summary>
    private int _blamedErrors;

    private int _depth;

    private Parser(List<Token<TokenKind>> tokens, SyntaxTreeBuilder tree)
        : base(tokens, tree)
    {
        foreach (var token in tokens)
        {
            _unclosedBraces += token.Kind == TokenKind.OpenBrace ? 1 : token.Kind == TokenKind.CloseBrace ? -1 : 0;
        }
    }

    public static SyntaxTree<FileSyntax> Parse(SourceFile file) => new SyntaxTreeBuilder(file).Build(ParseFile, new FileSyntax(file.Whole, [], []));

    private static FileSyntax ParseFile(SyntaxTreeBuilder tree)
    {
        Lexer lexer = new(tree);
        Parser parser = new(lexer.Tokenize(), tree);
        List<StatementSyntax> statements = [];
        while (!parser.AtEnd)
        {
            parser.ParseStatementInto(statements);
        }

        return new(tree.File.Whole, statements, lexer.QuietLines);
    }

    protected override BlockSyntax ParseBlock()
    {
        var opening = Current.Span;
        if (!Require(TokenKind.OpenBrace) && !SkipToOpeningBrace())
        {
            return new(Previous.Span.AtEnd, []);
        }

        using var nesting = Nesting.Enter(opening);
        bool wasLost = IsLost;
        _depth++;
        var block = ParseRestOfBlock(Previous.Span);
        IsLost = wasLost;
        _depth--;
        return block;
    }

    private BlockSyntax ParseRestOfBlock(Span opening)
    {
        int? indentation = _unclosedBraces > 0 && Indentation(Current.Span) > Indentation(opening) ? Indentation(opening) : null;
        List<StatementSyntax> statements = [];
        while (!AtEnd && !IsOutside(indentation))
        {
            if (Accept(TokenKind.CloseBrace))
            {
                return new(SpanFrom(opening), statements);
            }

            ParseStatementInto(statements);
        }

        _unclosedBraces--;
        if (BeginError())
        {
            Diagnostics.Unclosed(opening, "'{'");
        }

        return new(opening with { End = Current.Span.Start }, statements);
    }

    private static int Indentation(Span token)
    {
        var text = token.File!.Text.AsSpan(token.Start - token.File.Position(token.Start).Column + 1);
        return Math.Max(0, text.IndexOfAnyExcept(' ', '\t'));
    }

    /// <summary>Whether the layout says that a block opened at this indentation has lost its closing brace.</summary>
    private bool IsOutside(int? indentation) =>
        _unclosedBraces > 0 && indentation is { } opened && Current.Span.Line > Previous.Span.Line
        && Indentation(Current.Span) < opened + (At(TokenKind.CloseBrace) ? 0 : 1);

    private bool SkipToOpeningBrace()
    {
        int line = Previous.Span.Line;
        while (!AtEnd && Current.Span.Line == line && Current.Kind is not (TokenKind.OpenBrace or TokenKind.CloseBrace))
        {
            SkipNotingName();
        }

        return Accept(TokenKind.OpenBrace);
    }

    private void SkipNotingName()
    {
        if (At(TokenKind.Name))
        {
            Tree.DamagedNames.Add((string)Current.Value!);
        }

        Skip();
    }

    private void ParseStatementInto(List<StatementSyntax> statements)
    {
        var first = Current;
        int start = Position;
        int unblamed = SyntaxErrors - _blamedErrors;
        IsLost = false;
        var statement = ParseStatement();
        if (Position == start)
        {
            Skip();
        }

        if (SyntaxErrors - _blamedErrors > unblamed)
        {
            _blamedErrors = SyntaxErrors - unblamed;
            Tree.DamagedRanges.Add(statement.Span);
            if (first.Kind == TokenKind.Name)
            {
                Tree.DamagedNames.Add((string)first.Value!);
            }
        }

        if (statement is not EmptySyntax)
        {
            statements.Add(statement);
        }
    }

    private StatementSyntax ParseStatement()
    {
        if (Accept(TokenKind.HashExport) || AtDeclaration())
        {
            return ParseDeclarationStatement();
        }

        var start = Current.Span;
        switch (Current.Kind)
        {
            case var _ when Current.Value is string && Peek(1).Kind == TokenKind.Colon:
                Diagnostics.KeywordAsName(start);
                BeginError();
                Skip();
                return new EmptySyntax(EndStatement(start));
            case TokenKind.Semicolon:
                return new EmptySyntax(Take().Span);
            case TokenKind.OpenBrace:
                return ParseBlock();
            case TokenKind.CloseBrace when _depth == 0:
                Diagnostics.UnopenedBrace(start);
                return new EmptySyntax(Take().Span);
            case TokenKind.If or TokenKind.HashIf:
                return ParseIf();
            case TokenKind.While:
                Take();
                var condition = ParseExpression(Braces.OpeningEnds);
                var body = ParseBlock();
                return new WhileSyntax(start.To(body.Span), condition, body);
            case TokenKind.For:
                return ParseFor();
            case TokenKind.Return:
                Take();
                var value = At(TokenKind.Semicolon) || At(TokenKind.CloseBrace) ? null : ParseExpression(Braces.Nothing);
                return new ReturnSyntax(EndStatement(start), value);
            case TokenKind.Break or TokenKind.Continue:
                bool isBreak = Take().Kind == TokenKind.Break;
                return new JumpSyntax(EndStatement(start), isBreak);
            case TokenKind.Defer or TokenKind.HashInit:
                return ParsePrefixedStatement();
            case TokenKind.Use:
                Take();
                var target = ParseExpression(Braces.Nothing);
                return new UseSyntax(EndStatement(start), target);
            case TokenKind.HashInclude:
                return ParseInclude();
            case TokenKind.HashError or TokenKind.HashWarn or TokenKind.HashInfo:
                var directive = Take().Kind;
                var text = ParseExpression(Braces.Nothing);
                return new MessageSyntax(EndStatement(start), directive, text);
            default:
                var expression = ParseExpression(Braces.Nothing);
                return new ExpressionStatementSyntax(EndStatement(start), expression);
        }
    }

    /// <summary>Takes the semicolon. Without one, gives up on the rest of the line.</summary>
    private Span EndStatement(Span start)
    {
        if (Require(TokenKind.Semicolon))
        {
            return SpanFrom(start);
        }

        int line = Math.Max(start.Line, Previous.Span.AtEnd.Line);
        while (!AtEnd && Current.Span.Line == line && Current.Kind is not (TokenKind.Semicolon or TokenKind.CloseBrace))
        {
            if (At(TokenKind.OpenBrace))
            {
                ParseBlock();
                break;
            }

            SkipNotingName();
        }

        Accept(TokenKind.Semicolon);
        return SpanFrom(start);
    }

    private DeclarationSyntax ParseDeclarationStatement()
    {
        using var level = Enter(Braces.Nothing);
        var declaration = ParseDeclaration(DeclarationRole.Declaration, () => ParseExpression(Braces.ClosingEnds));
        bool endsInBrace = declaration.Value is not null && Previous.Kind == TokenKind.CloseBrace;
        if (!endsInBrace && declaration.Value is not (FunctionSyntax or StructSyntax or NamespaceSyntax))
        {
            EndStatement(declaration.Span);
        }

        return declaration;
    }

    private StatementSyntax ParsePrefixedStatement()
    {
        var keyword = Take();
        using var nesting = Nesting.Enter(keyword.Span);
        var statement = ParseStatement();
        return keyword.Kind == TokenKind.Defer
            ? new DeferSyntax(SpanFrom(keyword.Span), statement)
            : new InitSyntax(SpanFrom(keyword.Span), statement);
    }

    private IfSyntax ParseIf()
    {
        var first = Current;
        List<BranchSyntax> branches = [];
        bool hasCondition;
        do
        {
            var keyword = Take();
            hasCondition = keyword.Kind != TokenKind.Else;
            if (!hasCondition && Accept(TokenKind.If))
            {
                Diagnostics.ElseIf(SpanFrom(keyword.Span));
                hasCondition = true;
            }

            var condition = hasCondition ? ParseExpression(Braces.OpeningEnds) : null;
            var body = ParseBlock();
            branches.Add(new(keyword.Span.To(body.Span), condition, body));
        }
        while (hasCondition && Current.Kind is TokenKind.Elif or TokenKind.Else);

        return new(first.Span.To(branches[^1].Span), first.Kind == TokenKind.HashIf, branches);
    }

    private ForSyntax ParseFor()
    {
        var start = Take().Span;
        using var level = Enter(Braces.OpeningEnds);
        var header = ParseDeclaration(DeclarationRole.Declaration, ParseLoopSource);
        if (header.Value is null)
        {
            Require(TokenKind.Equal);
        }

        var body = ParseBlock();
        return new(start.To(body.Span), header, body);
    }

    private ExpressionSyntax ParseLoopSource()
    {
        var from = ParseItem(Braces.OpeningEnds);
        var step = Accept(TokenKind.Comma) ? ParseItem(Braces.OpeningEnds) : null;
        if (!Current.Kind.IsRangeSeparator())
        {
            return step is null ? from : ParseMissing("'..' and the end of the range");
        }

        var separator = Take().Kind;
        var to = At(TokenKind.OpenBrace) ? null : ParseItem(Braces.OpeningEnds);
        return new RangeSyntax(SpanFrom(from.Span), from, step, separator, to);
    }

    private IncludeSyntax ParseInclude()
    {
        var start = Take().Span;
        bool isForced = Accept(TokenKind.HashForce);
        var literal = Current;
        string? path = Accept(TokenKind.String) ? Encoding.UTF8.GetString((byte[])literal.Value!) : null;
        if (path is null)
        {
            Fail("a path in double quotes");
        }

        var name = Accept(TokenKind.Comma) ? ParseName() : null;
        return new(EndStatement(start), path, literal.Span, isForced, name);
    }
}
