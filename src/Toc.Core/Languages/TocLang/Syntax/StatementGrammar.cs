using System.Text;
using static Toc.Core.Languages.TocLang.Syntax.ControlGrammar;
using static Toc.Core.Languages.TocLang.Syntax.DeclarationGrammar;
using static Toc.Core.Languages.TocLang.Syntax.ExpressionGrammar;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Blocks and statements, where the parser finds its feet again after a syntax error.</summary>
internal static class StatementGrammar
{
    public static void ParseStatementInto(Cursor p, List<StatementSyntax> statements)
    {
        var first = p.Current;
        int start = p.Position;
        int unblamed = p.UnblamedErrors;
        p.IsLost = false;
        var statement = ParseStatement(p);
        if (p.Position == start)
        {
            p.Skip();
        }

        if (p.UnblamedErrors > unblamed)
        {
            p.Blame(statement.Span, unblamed);
            if (first.Kind == TokenKind.Name)
            {
                p.Tree.DamagedNames.Add((string)first.Value!);
            }
        }

        if (statement is not EmptySyntax)
        {
            statements.Add(statement);
        }
    }

    public static BlockSyntax ParseBlock(Cursor p)
    {
        var opening = p.Current.Span;
        if (!p.Require(TokenKind.OpenBrace) && !SkipToOpeningBrace(p))
        {
            return new(p.Previous.Span.AtEnd, []);
        }

        using var nesting = p.Nesting.Enter(opening);
        bool wasLost = p.IsLost;
        p.BlockDepth++;
        var block = ParseRestOfBlock(p, p.Previous.Span);
        p.IsLost = wasLost;
        p.BlockDepth--;
        return block;
    }

    private static BlockSyntax ParseRestOfBlock(Cursor p, Span opening)
    {
        int? indentation = p.UnclosedBraces > 0 && Indentation(p.Current.Span) > Indentation(opening) ? Indentation(opening) : null;
        List<StatementSyntax> statements = [];
        while (!p.AtEnd && !IsOutside(p, indentation))
        {
            if (p.Accept(TokenKind.CloseBrace))
            {
                return new(p.SpanFrom(opening), statements);
            }

            ParseStatementInto(p, statements);
        }

        p.UnclosedBraces--;
        p.BeginError()?.Unclosed(opening, "'{'", CommonFixes.CloseBlock(opening, p.Previous.Span));
        return new(opening with { End = p.Current.Span.Start }, statements);
    }

    private static int Indentation(Span token) => token.Indentation().Length;

    /// <summary>Whether the layout says that a block opened at this indentation has lost its closing brace.</summary>
    private static bool IsOutside(Cursor p, int? indentation) =>
        p.UnclosedBraces > 0 && indentation is { } opened && p.Current.Span.Line > p.Previous.Span.Line
        && Indentation(p.Current.Span) < opened + (p.At(TokenKind.CloseBrace) ? 0 : 1);

    private static bool SkipToOpeningBrace(Cursor p)
    {
        int line = p.Previous.Span.Line;
        while (!p.AtEnd && p.Current.Span.Line == line && p.Current.Kind is not (TokenKind.OpenBrace or TokenKind.CloseBrace))
        {
            SkipNotingName(p);
        }

        return p.Accept(TokenKind.OpenBrace);
    }

    private static void SkipNotingName(Cursor p)
    {
        if (p.At(TokenKind.Name))
        {
            p.Tree.DamagedNames.Add((string)p.Current.Value!);
        }

        p.Skip();
    }

    private static StatementSyntax ParseStatement(Cursor p)
    {
        if (p.Accept(TokenKind.HashExport) || AtDeclaration(p))
        {
            return ParseDeclarationStatement(p);
        }

        var start = p.Current.Span;
        switch (p.Current.Kind)
        {
            case var _ when p.Current.Value is string && p.Peek(1).Kind == TokenKind.Colon:
                p.Diagnostics.KeywordAsName(start);
                p.BeginError();
                p.Skip();
                return new EmptySyntax(EndStatement(p, start));
            case TokenKind.Semicolon:
                return new EmptySyntax(p.Take().Span);
            case TokenKind.OpenBrace:
                return ParseBlock(p);
            case TokenKind.CloseBrace when p.BlockDepth == 0:
                p.Diagnostics.UnopenedBrace(start);
                return new EmptySyntax(p.Take().Span);
            case TokenKind.If or TokenKind.HashIf:
                return ParseIf(p);
            case TokenKind.While:
                return ParseWhile(p);
            case TokenKind.For:
                return ParseFor(p);
            case TokenKind.Return:
                p.Take();
                var value = p.At(TokenKind.Semicolon) || p.At(TokenKind.CloseBrace) ? null : ParseExpression(p, Braces.Nothing);
                return new ReturnSyntax(EndStatement(p, start), value);
            case TokenKind.Break or TokenKind.Continue:
                bool isBreak = p.Take().Kind == TokenKind.Break;
                return new JumpSyntax(EndStatement(p, start), isBreak);
            case TokenKind.Defer or TokenKind.HashInit:
                return ParsePrefixedStatement(p);
            case TokenKind.Use:
                p.Take();
                var target = ParseExpression(p, Braces.Nothing);
                return new UseSyntax(EndStatement(p, start), target);
            case TokenKind.HashInclude:
                return ParseInclude(p);
            case TokenKind.HashError or TokenKind.HashWarn or TokenKind.HashInfo:
                var directive = p.Take().Kind;
                var text = ParseExpression(p, Braces.Nothing);
                return new MessageSyntax(EndStatement(p, start), directive, text);
            default:
                var expression = ParseExpression(p, Braces.Nothing);
                return new ExpressionStatementSyntax(EndStatement(p, start), expression);
        }
    }

    /// <summary>Takes the semicolon. Without one, gives up on the rest of the line.</summary>
    private static Span EndStatement(Cursor p, Span start)
    {
        if (p.Require(TokenKind.Semicolon))
        {
            return p.SpanFrom(start);
        }

        int line = Math.Max(start.Line, p.Previous.Span.AtEnd.Line);
        while (!p.AtEnd && p.Current.Span.Line == line && p.Current.Kind is not (TokenKind.Semicolon or TokenKind.CloseBrace))
        {
            if (p.At(TokenKind.OpenBrace))
            {
                ParseBlock(p);
                break;
            }

            SkipNotingName(p);
        }

        p.Accept(TokenKind.Semicolon);
        return p.SpanFrom(start);
    }

    private static DeclarationSyntax ParseDeclarationStatement(Cursor p)
    {
        using var level = p.Enter(Braces.Nothing);
        var declaration = ParseDeclaration(p, DeclarationRole.Declaration, p => ParseExpression(p, Braces.ClosingEnds));
        bool endsInBrace = declaration.Value is not null && p.Previous.Kind == TokenKind.CloseBrace;
        if (!endsInBrace && declaration.Value is not (FunctionSyntax or StructSyntax or NamespaceSyntax))
        {
            EndStatement(p, declaration.Span);
        }

        return declaration;
    }

    private static StatementSyntax ParsePrefixedStatement(Cursor p)
    {
        var keyword = p.Take();
        using var nesting = p.Nesting.Enter(keyword.Span);
        var statement = ParseStatement(p);
        return keyword.Kind == TokenKind.Defer
            ? new DeferSyntax(p.SpanFrom(keyword.Span), statement)
            : new InitSyntax(p.SpanFrom(keyword.Span), statement);
    }

    private static IncludeSyntax ParseInclude(Cursor p)
    {
        var start = p.Take().Span;
        bool isForced = p.Accept(TokenKind.HashForce);
        var literal = p.Current;
        string? path = p.Accept(TokenKind.String) ? Encoding.UTF8.GetString((byte[])literal.Value!) : null;
        if (path is null)
        {
            p.ReportMissing("a path in double quotes");
        }

        if (p.At(TokenKind.Comma))
        {
            p.MarkNewName(1);
        }

        var name = p.Accept(TokenKind.Comma) ? ParseName(p) : null;
        return new(EndStatement(p, start), path, literal.Span, isForced, name);
    }
}
