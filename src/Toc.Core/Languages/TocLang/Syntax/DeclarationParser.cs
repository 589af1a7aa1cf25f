using Toc.Core.Diagnostics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Parses declarations, types, and the literals that contain declarations.</summary>
internal abstract class DeclarationParser(List<Token<TokenKind>> tokens, SyntaxTreeBuilder tree) : ExpressionParser(tokens, tree)
{
    protected abstract BlockSyntax ParseBlock();

    /// <summary>Whether names separated by commas, and then a colon, lie ahead.</summary>
    protected bool AtDeclaration(int ahead = 0)
    {
        ahead += Peek(ahead).Kind == TokenKind.Use ? 1 : 0;
        while (Peek(ahead).Kind == TokenKind.Name && Peek(ahead + 1).Kind == TokenKind.Comma)
        {
            ahead += 2;
        }

        return Peek(ahead).Kind == TokenKind.Name && Peek(ahead + 1).Kind == TokenKind.Colon;
    }

    protected DeclarationSyntax ParseDeclaration(DeclarationRole role, Func<ExpressionSyntax> parseValue)
    {
        var start = Current.Span;
        string? documentation = DocumentationOf(Previous.Kind == TokenKind.HashExport ? Previous : Current);
        bool isUsed = Accept(TokenKind.Use);
        List<NameSyntax> names = [];
        do
        {
            names.Add(ParseName(documentation));
        }
        while (Accept(TokenKind.Comma));

        bool isParameter = role == DeclarationRole.Parameter;
        bool hasColon = Require(TokenKind.Colon);
        var constness = !Accept(TokenKind.Colon) ? Constness.Variable
            : isParameter && Accept(TokenKind.Colon) ? Constness.SemiConstant
            : Constness.Constant;
        if (isParameter && names.Count == 1 && constness != Constness.SemiConstant && Accept(TokenKind.DotDot))
        {
            return new(SpanFrom(start), role, names, constness) { IsVarargs = true, IsUsed = isUsed };
        }

        if (hasColon && Current.Kind is TokenKind.Semicolon or TokenKind.CloseParen or TokenKind.Comma && BeginError())
        {
            Diagnostics.EmptyDeclaration(SpanFrom(start));
        }

        var type = At(TokenKind.Equal) ? null : ParseType();
        bool hasValue = Accept(TokenKind.Equal);
        bool isInferred = hasValue && isParameter && constness == Constness.Constant
            && Current.Kind is TokenKind.Comma or TokenKind.CloseParen;
        var value = hasValue && !isInferred ? parseValue() : null;
        return new(SpanFrom(start), role, names, constness) { IsUsed = isUsed, Type = type, Value = value, IsInferred = isInferred };
    }

    protected override ExpressionSyntax ParseType()
    {
        switch (Current.Kind)
        {
            case TokenKind.BuiltinType:
                return new BuiltinTypeSyntax(Current.Span, (string)Take().Value!);
            case TokenKind.Ampersand or TokenKind.AndAnd:
                using (Nesting.Enter(Current.Span))
                {
                    return Prefix(Take(), ParseType());
                }

            case TokenKind.OpenBracket:
                return ParseArrayOrSliceType();
            case TokenKind.Fn:
                return ParseFunctionType(ParseType);
            case TokenKind.Struct:
                return ParseStruct();
            case TokenKind.Typeof:
                return ParseOperand();
            case TokenKind.Name or TokenKind.OpenParen or TokenKind.Invalid:
                return ParsePostfix();
            default:
                return ParseMissing("a type");
        }
    }

    protected override ExpressionSyntax ParseCType()
    {
        var start = Current.Span;
        if (!Accept(TokenKind.HashC))
        {
            return At(TokenKind.Fn) ? ParseFunctionType(ParseCType) : ParseType();
        }

        if (Current.Kind is TokenKind.Name or TokenKind.BuiltinType or TokenKind.DotDot)
        {
            string spelling = Take().Text;
            return new CTypeSyntax(SpanFrom(start), spelling);
        }

        return Accept(TokenKind.Ampersand) && Accept(TokenKind.String)
            ? new CTypeSyntax(SpanFrom(start), CTypeSyntax.Pointer)
            : ParseMissing("a C type, such as size_t or &\"const char\"");
    }

    protected override ExpressionSyntax? ParseKeywordOperand()
    {
        var start = Current.Span;
        switch (Current.Kind)
        {
            case TokenKind.BuiltinType or TokenKind.OpenBracket or TokenKind.Struct:
                return ParseType();
            case TokenKind.Fn:
                return ParseFunctionOrItsType();
            case TokenKind.Nms:
                TakeLiteralKeyword();
                var body = ParseBlock();
                return new NamespaceSyntax(SpanFrom(start), body);
            case TokenKind.HashBuiltin or TokenKind.HashC:
                bool isBuiltin = Take().Kind == TokenKind.HashBuiltin;
                var operand = ParseParenthesized();
                return isBuiltin ? new BuiltinSyntax(SpanFrom(start), operand) : new InlineCSyntax(SpanFrom(start), operand);
            case TokenKind.HashForeign:
                return ParseForeign();
            default:
                return null;
        }
    }

    private TypeSyntax ParseArrayOrSliceType()
    {
        var start = Take().Span;
        using var nesting = Nesting.Enter(start);
        var length = At(TokenKind.CloseBracket) ? null : ParseExpression(Braces.Nothing);
        Close(TokenKind.CloseBracket);
        var element = ParseType();
        return length is null ? new SliceTypeSyntax(SpanFrom(start), element) : new ArrayTypeSyntax(SpanFrom(start), length, element);
    }

    private FunctionTypeSyntax ParseFunctionType(Func<ExpressionSyntax> parsePart)
    {
        var start = Current.Span;
        Require(TokenKind.Fn);
        var parameters = Require(TokenKind.OpenParen) ? ParseList(parsePart) : [];
        using var nesting = Nesting.Enter(start);
        var result = Current.Kind.StartsType() || At(TokenKind.HashC) ? parsePart() : null;
        return new(SpanFrom(start), parameters, result);
    }

    private ForeignSyntax ParseForeign()
    {
        var start = Take().Span;
        var operands = ParseParenthesized();
        var (name, library) = operands is TupleSyntax { Members: [var first, var second] } ? (first, second) : (operands, null);
        var type = ParseFunctionType(ParseCType);
        return new ForeignSyntax(SpanFrom(start), name, library, type);
    }

    private StructSyntax ParseStruct()
    {
        int errors = SyntaxErrors;
        var start = TakeLiteralKeyword().Span;
        List<DeclarationSyntax> parameters = [];
        if (Accept(TokenKind.OpenParen))
        {
            if (At(TokenKind.CloseParen))
            {
                Fail("a parameter");
            }

            parameters = ParseList(ParseParameter);
        }

        var body = ParseBlock();
        return new(SpanFrom(start), parameters, body, SyntaxErrors > errors);
    }

    private Token<TokenKind> TakeLiteralKeyword()
    {
        if (BraceRule == Braces.OpeningEnds && BeginError())
        {
            Diagnostics.LiteralInHeader(Current.Span);
        }

        return Take();
    }

    private DeclarationSyntax ParseParameter() => ParseDeclaration(DeclarationRole.Parameter, () => ParseItem());

    private ExpressionSyntax ParseFunctionOrItsType()
    {
        bool hasParameters = Peek(1).Kind == TokenKind.OpenParen && Peek(2).Kind != TokenKind.CloseParen;
        if (hasParameters && !AtDeclaration(2))
        {
            return ParseTypeMistakenForFunction();
        }

        int errors = SyntaxErrors;
        var start = (hasParameters ? TakeLiteralKeyword() : Take()).Span;
        var parameters = Require(TokenKind.OpenParen) ? ParseList(ParseParameter) : [];
        using var nesting = Nesting.Enter(start);
        var (resultType, namedResults) = ParseResults();
        if (!hasParameters && namedResults.Count == 0 && (!At(TokenKind.OpenBrace) || BraceRule == Braces.OpeningEnds))
        {
            return new FunctionTypeSyntax(SpanFrom(start), [], resultType);
        }

        var header = SpanFrom(start);
        var body = ParseBlock();
        return new FunctionSyntax(header, parameters, resultType, namedResults, body, SyntaxErrors > errors);
    }

    /// <summary>Parses a function type, and disposes of any body after it, as in <c>fn(a, b) { }</c>.</summary>
    private ExpressionSyntax ParseTypeMistakenForFunction()
    {
        int errors = SyntaxErrors;
        var type = ParseFunctionType(ParseType);
        if (!At(TokenKind.OpenBrace) || BraceRule == Braces.OpeningEnds)
        {
            return type;
        }

        if (SyntaxErrors == errors && BeginError())
        {
            Diagnostics.UnnamedParameters(type.Span);
        }

        ParseBlock();
        return new ErrorSyntax(SpanFrom(type.Span));
    }

    private (ExpressionSyntax? Type, List<DeclarationSyntax> Named) ParseResults()
    {
        using var level = Enter(Braces.OpeningEnds);
        if (!AtDeclaration())
        {
            return (Current.Kind.StartsType() ? ParseType() : null, []);
        }

        List<DeclarationSyntax> named = [];
        do
        {
            named.Add(ParseDeclaration(DeclarationRole.Result, () => ParseItem(Braces.OpeningEnds)));
        }
        while (Accept(TokenKind.Comma));

        return (null, named);
    }
}
