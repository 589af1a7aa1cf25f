using Toc.Core.Syntax;
using static Toc.Core.Languages.TocLang.Syntax.ExpressionGrammar;
using static Toc.Core.Languages.TocLang.Syntax.StatementGrammar;
using static Toc.Core.Languages.TocLang.Syntax.TypeGrammar;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Declarations, and the literals that contain them: functions, structs and namespaces.</summary>
internal static class DeclarationGrammar
{
    /// <summary>Whether names separated by commas, and then a colon, lie ahead.</summary>
    public static bool AtDeclaration(Cursor p, int ahead = 0)
    {
        ahead += p.Peek(ahead).Kind == TokenKind.Use ? 1 : 0;
        while (p.Peek(ahead).Kind == TokenKind.Name && p.Peek(ahead + 1).Kind == TokenKind.Comma)
        {
            ahead += 2;
        }

        return p.Peek(ahead).Kind == TokenKind.Name && p.Peek(ahead + 1).Kind == TokenKind.Colon;
    }

    public static DeclarationSyntax ParseDeclaration(Cursor p, DeclarationRole role, Func<Cursor, ExpressionSyntax> parseValue)
    {
        var start = p.Current.Span;
        string? documentation = p.DocumentationOf(p.Previous.Kind == TokenKind.HashExport ? p.Previous : p.Current);
        if (role != DeclarationRole.Declaration || p.Previous.Kind == TokenKind.For)
        {
            // Not where a statement starts, as any other could be typed before this one.
            MarkNewNames(p, 0);
        }

        bool isUsed = p.Accept(TokenKind.Use);
        var names = p.ParseList(p => ParseName(p, documentation));
        bool isParameter = role == DeclarationRole.Parameter;
        bool hasColon = p.Require(TokenKind.Colon);
        var constness = !p.Accept(TokenKind.Colon) ? Constness.Variable
            : isParameter && p.Accept(TokenKind.Colon) ? Constness.SemiConstant
            : Constness.Constant;
        if (isParameter && names.Count == 1 && constness != Constness.SemiConstant && p.Accept(TokenKind.DotDot))
        {
            return new(p.SpanFrom(start), role, names, constness, Type: null, Value: null) { IsVarargs = true, IsUsed = isUsed };
        }

        if (hasColon && p.Current.Kind is TokenKind.Semicolon or TokenKind.CloseParen or TokenKind.Comma)
        {
            p.BeginError()?.EmptyDeclaration(p.SpanFrom(start));
        }

        var type = p.At(TokenKind.Equal) ? null : ParseType(p);
        bool hasValue = p.Accept(TokenKind.Equal);
        bool isInferred = hasValue && isParameter && constness == Constness.Constant
            && p.Current.Kind is TokenKind.Comma or TokenKind.CloseParen;
        var value = hasValue && !isInferred ? parseValue(p) : null;
        return new(p.SpanFrom(start), role, names, constness, type, value) { IsUsed = isUsed, IsInferred = isInferred };
    }

    public static ExpressionSyntax? ParseKeywordOperand(Cursor p)
    {
        var start = p.Current.Span;
        switch (p.Current.Kind)
        {
            case TokenKind.BuiltinType or TokenKind.OpenBracket or TokenKind.Struct:
                return ParseType(p);
            case TokenKind.Fn:
                return ParseFunctionOrItsType(p);
            case TokenKind.Nms:
                TakeLiteralKeyword(p);
                var body = ParseBlock(p);
                return new NamespaceSyntax(EndLiteral(p, start), body);
            case TokenKind.HashBuiltin or TokenKind.HashC:
                bool isBuiltin = p.Take().Kind == TokenKind.HashBuiltin;
                var operand = ParseParenthesized(p);
                return isBuiltin ? new BuiltinSyntax(p.SpanFrom(start), operand) : new InlineCSyntax(p.SpanFrom(start), operand);
            case TokenKind.HashForeign:
                return ParseForeign(p);
            default:
                return null;
        }
    }

    private static ForeignSyntax ParseForeign(Cursor p)
    {
        var start = p.Take().Span;
        var operands = ParseParenthesized(p);
        var (name, library) = operands is TupleSyntax { Members: [var first, var second] } ? (first, second) : (operands, null);
        var type = ParseFunctionType(p, ParseCType);
        return new ForeignSyntax(p.SpanFrom(start), name, library, type);
    }

    public static StructSyntax ParseStruct(Cursor p)
    {
        int errors = p.SyntaxErrors;
        var start = TakeLiteralKeyword(p).Span;
        List<DeclarationSyntax> parameters = [];
        if (p.Accept(TokenKind.OpenParen))
        {
            if (p.At(TokenKind.CloseParen))
            {
                p.ReportMissing("a parameter");
            }

            parameters = p.ParseListAndClose(ParseParameter);
        }

        int opening = p.Position;
        var body = ParseBlock(p);
        MarkFields(p, opening - p.Position);
        return new(EndLiteral(p, start), parameters, body, p.SyntaxErrors > errors);
    }

    /// <summary>Marks names separated by commas, which only their place shows to be new until the colon has been typed.</summary>
    private static void MarkNewNames(Cursor p, int ahead)
    {
        p.MarkNewName(ahead);
        if (p.Peek(ahead).Kind == TokenKind.Use)
        {
            p.MarkNewName(++ahead);
        }

        while (p.Peek(ahead).Kind == TokenKind.Name && p.Peek(ahead + 1).Kind == TokenKind.Comma)
        {
            p.MarkNewName(ahead += 2);
        }
    }

    /// <param name="opening">Where the body's first brace is from the cursor, which has passed it.</param>
    private static void MarkFields(Cursor p, int opening)
    {
        for (int at = opening, depth = 0; at < 0; at++)
        {
            var kind = p.Peek(at).Kind;
            depth += kind == TokenKind.OpenBrace ? 1 : kind == TokenKind.CloseBrace ? -1 : 0;
            if (depth == 1 && kind is TokenKind.OpenBrace or TokenKind.CloseBrace or TokenKind.Semicolon)
            {
                MarkNewNames(p, at + 1);
            }
        }
    }

    private static Token<TokenKind> TakeLiteralKeyword(Cursor p)
    {
        if (p.BraceRule == Braces.OpeningEnds)
        {
            p.BeginError()?.LiteralInHeader(p.Current.Span);
        }

        return p.Take();
    }

    /// <summary>Only now is it known where the parentheses go, if the literal needs some.</summary>
    private static Span EndLiteral(Cursor p, Span keyword)
    {
        if (p.BraceRule == Braces.OpeningEnds)
        {
            p.Diagnostics.Offer(keyword, Fix.Wrap("(", p.SpanFrom(keyword), ")"));
        }

        return p.SpanFrom(keyword);
    }

    private static DeclarationSyntax ParseParameter(Cursor p) => ParseDeclaration(p, DeclarationRole.Parameter, p => ParseItem(p));

    private static ExpressionSyntax ParseFunctionOrItsType(Cursor p)
    {
        bool hasParameters = p.Peek(1).Kind == TokenKind.OpenParen && p.Peek(2).Kind != TokenKind.CloseParen;
        if (p.Peek(1).Kind == TokenKind.OpenParen && p.Previous.Kind == TokenKind.Equal)
        {
            // Until its first colon a function reads as a function type, which is seldom a value.
            MarkNewNames(p, 2);
        }

        if (hasParameters && !AtDeclaration(p, 2))
        {
            return ParseTypeMistakenForFunction(p);
        }

        int errors = p.SyntaxErrors;
        var start = (hasParameters ? TakeLiteralKeyword(p) : p.Take()).Span;
        var parameters = p.Require(TokenKind.OpenParen) ? p.ParseListAndClose(ParseParameter) : [];
        using var nesting = p.Nesting.Enter(start);
        var (resultType, namedResults) = ParseResults(p);
        if (!hasParameters && namedResults.Count == 0 && (!p.At(TokenKind.OpenBrace) || p.BraceRule == Braces.OpeningEnds))
        {
            return new FunctionTypeSyntax(p.SpanFrom(start), [], resultType);
        }

        var header = p.SpanFrom(start);
        var body = ParseBlock(p);
        EndLiteral(p, start);
        return new FunctionSyntax(header, parameters, resultType, namedResults, body, p.SyntaxErrors > errors);
    }

    /// <summary>Parses a function type, and disposes of any body after it, as in <c>fn(a, b) { }</c>.</summary>
    private static ExpressionSyntax ParseTypeMistakenForFunction(Cursor p)
    {
        int errors = p.SyntaxErrors;
        var type = ParseFunctionType(p, ParseType);
        if (!p.At(TokenKind.OpenBrace) || p.BraceRule == Braces.OpeningEnds)
        {
            return type;
        }

        if (p.SyntaxErrors == errors)
        {
            p.BeginError()?.UnnamedParameters(type.Span);
        }

        ParseBlock(p);
        return new ErrorSyntax(p.SpanFrom(type.Span));
    }

    private static (ExpressionSyntax? Type, List<DeclarationSyntax> Named) ParseResults(Cursor p)
    {
        using var level = p.Enter(Braces.OpeningEnds);
        if (p.At(TokenKind.Use))
        {
            MarkNewNames(p, 0);
        }

        return AtDeclaration(p)
            ? (null, p.ParseList(p => ParseDeclaration(p, DeclarationRole.Result, p => ParseItem(p, Braces.OpeningEnds))))
            : (p.Current.Kind.StartsType() ? ParseType(p) : null, []);
    }
}
