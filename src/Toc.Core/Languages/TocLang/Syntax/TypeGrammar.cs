using static Toc.Core.Languages.TocLang.Syntax.DeclarationGrammar;
using static Toc.Core.Languages.TocLang.Syntax.ExpressionGrammar;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Types as they are written, C's among them.</summary>
internal static class TypeGrammar
{
    public static ExpressionSyntax ParseType(Cursor p)
    {
        switch (p.Current.Kind)
        {
            case TokenKind.BuiltinType:
                return new BuiltinTypeSyntax(p.Current.Span, (string)p.Take().Value!);
            case TokenKind.Ampersand or TokenKind.AndAnd:
                using (p.Nesting.Enter(p.Current.Span))
                {
                    return Prefix(p.Take(), ParseType(p));
                }

            case TokenKind.OpenBracket:
                return ParseArrayOrSliceType(p);
            case TokenKind.Fn:
                return ParseFunctionType(p, ParseType);
            case TokenKind.Struct:
                return ParseStruct(p);
            case TokenKind.Typeof:
                return ParseOperand(p);
            case TokenKind.Name or TokenKind.OpenParen or TokenKind.Invalid:
                return ParsePostfix(p);
            default:
                return ParseMissing(p, "a type");
        }
    }

    public static ExpressionSyntax ParseCType(Cursor p)
    {
        var start = p.Current.Span;
        if (!p.Accept(TokenKind.HashC))
        {
            return p.At(TokenKind.Fn) ? ParseFunctionType(p, ParseCType) : ParseType(p);
        }

        if (p.Current.Kind is TokenKind.Name or TokenKind.BuiltinType or TokenKind.DotDot)
        {
            string spelling = p.Take().Text;
            return new CTypeSyntax(p.SpanFrom(start), spelling);
        }

        return p.Accept(TokenKind.Ampersand) && p.Accept(TokenKind.String)
            ? new CTypeSyntax(p.SpanFrom(start), CTypeSyntax.Pointer)
            : ParseMissing(p, "a C type, such as size_t or &\"const char\"");
    }

    private static TypeSyntax ParseArrayOrSliceType(Cursor p)
    {
        bool isValue = p.Previous.Kind == TokenKind.Equal;
        var start = p.Take().Span;
        using var nesting = p.Nesting.Enter(start);
        var length = p.At(TokenKind.CloseBracket) ? null : ParseExpression(p, Braces.Nothing);
        p.Close(TokenKind.CloseBracket);
        if (!p.Current.Kind.StartsType() && (isValue || length is TupleSyntax))
        {
            p.BeginError()?.NotToc(p.SpanFrom(start), Habits.NoArrayLiterals);
        }

        var element = ParseType(p);
        return length is null ? new SliceTypeSyntax(p.SpanFrom(start), element) : new ArrayTypeSyntax(p.SpanFrom(start), length, element);
    }

    public static FunctionTypeSyntax ParseFunctionType(Cursor p, Func<Cursor, ExpressionSyntax> parsePart)
    {
        var start = p.Current.Span;
        p.Require(TokenKind.Fn);
        var parameters = p.Require(TokenKind.OpenParen) ? p.ParseListAndClose(parsePart) : [];
        using var nesting = p.Nesting.Enter(start);
        var result = p.Current.Kind.StartsType() || p.At(TokenKind.HashC) ? parsePart(p) : null;
        return new(p.SpanFrom(start), parameters, result);
    }
}
