using static Toc.Core.Languages.TomoLang.Syntax.DeclarationGrammar;
using static Toc.Core.Languages.TomoLang.Syntax.ExpressionGrammar;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Types as they are written.</summary>
internal static class TypeGrammar
{
    public static TypeSyntax ParseType(Cursor p)
    {
        var start = p.Current.Span;
        var type = ParseBaseType(p);
        while (p.AcceptOnLine(TokenKind.Question))
        {
            if (type is not OptionalTypeSyntax)
            {
                type = new OptionalTypeSyntax(p.SpanFrom(start), type);
            }
            else
            {
                p.BeginError(start)?.DoubleOptional(p.SpanFrom(start));
            }
        }

        return type;
    }

    public static TypeSyntax ParseTypeOnLine(Cursor p) => p.StartsLine ? MissingType(p) : ParseType(p);

    private static NamedTypeSyntax MissingType(Cursor p) => new(p.Previous.Span.AtEnd, [p.MissingName("a type")]);

    private static TypeSyntax ParseBaseType(Cursor p)
    {
        var start = p.Current.Span;
        switch (p.Current.Kind)
        {
            case TokenKind.Name:
                List<NameSyntax> names = [p.TakeName()];
                while (p.AcceptOnLine(TokenKind.Dot))
                {
                    names.Add(p.ExpectName("a type's name"));
                }

                return new NamedTypeSyntax(p.SpanFrom(start), names);
            case TokenKind.OpenParen or TokenKind.OpenBracket:
                var bracket = p.Open();
                var inner = p.AtEndOf(bracket) ? MissingType(p) : ParseType(p);
                p.Close(bracket);
                return bracket.Closer == TokenKind.CloseParen ? inner : new ListTypeSyntax(p.SpanFrom(start), inner);
            case TokenKind.OpenBrace:
                return ParseTableType(p);
            case TokenKind.At or TokenKind.Ampersand:
                bool isStack = p.Take().Kind == TokenKind.Ampersand;
                using (p.Nesting.Enter(start))
                {
                    var target = p.StartsLine ? MissingType(p) : ParseBaseType(p);
                    return new PointerTypeSyntax(p.SpanFrom(start), isStack, target);
                }

            case TokenKind.Func:
                p.Take();
                var signature = ParseSignature(p, hasResult: true);
                return new FunctionTypeSyntax(p.SpanFrom(start), signature);
            case TokenKind.Enum:
                p.Take();
                var tags = ParseTags(p);
                return new EnumTypeSyntax(p.SpanFrom(start), tags);
            default:
                return MissingType(p);
        }
    }

    private static TableTypeSyntax ParseTableType(Cursor p)
    {
        var braces = p.Open();
        var key = p.AtEndOf(braces) ? MissingType(p) : ParseType(p);
        bool hasColon = p.Accept(TokenKind.Colon);
        var value = hasColon || p.Accept(TokenKind.Equals) ? ParseType(p) : null;
        var defaultValue = hasColon && p.Accept(TokenKind.Equals) ? ParseExpression(p) : null;
        p.Close(braces);
        return new(p.SpanFrom(braces.Opener), key, value, defaultValue);
    }
}
