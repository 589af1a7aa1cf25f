using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>Types, and the names and name parts that go with them.</summary>
internal static class TypeGrammar
{
    public static TypeSyntax ParseType(Cursor p)
    {
        var first = p.Current.Span;
        using var level = p.Nesting.Enter(first);
        if (p.Current.Kind.IsBasicType())
        {
            return new BasicTypeSyntax(p.Take());
        }

        if (p.Current.Kind is TokenKind.Class or TokenKind.Instance)
        {
            bool isClassSide = p.Take().Kind == TokenKind.Class;
            p.Require(TokenKind.OpenParenthesis, "'('");
            var operand = ParseType(p);
            p.Require(TokenKind.CloseParenthesis, "')'");
            return new SideTypeSyntax(p.SpanFrom(first), isClassSide, operand);
        }

        if (p.Accept(TokenKind.OpenParenthesis))
        {
            var elements = p.ParseList(ParseType);
            p.Require(TokenKind.CloseParenthesis, "')'");
            return elements is [var only] ? only : new TupleTypeSyntax(p.SpanFrom(first), elements);
        }

        var name = ParseClassName(p, "a type");
        return new NamedTypeSyntax(name.IsMissing ? name.Span : p.SpanFrom(first), name);
    }

    /// <summary>Looks ahead over a type, and gives the distance to the token after it, or zero if no type starts there.</summary>
    public static int DistancePastType(Cursor p, int ahead = 0)
    {
        int depth = 0;
        while (depth <= NestingGuard.MaxDepth)
        {
            var kind = p.Peek(ahead++).Kind;
            if (kind is TokenKind.Class or TokenKind.Instance && p.Peek(ahead).Kind == TokenKind.OpenParenthesis)
            {
                continue;
            }

            if (kind == TokenKind.OpenParenthesis)
            {
                depth++;
                continue;
            }

            if (kind != TokenKind.Name && !kind.IsBasicType())
            {
                return 0;
            }

            ahead += kind == TokenKind.Name && p.Peek(ahead).Kind == TokenKind.Dot && p.Peek(ahead + 1).Kind == TokenKind.Name ? 2 : 0;
            for (; depth > 0 && p.Peek(ahead).Kind == TokenKind.CloseParenthesis; depth--)
            {
                ahead++;
            }

            if (depth == 0)
            {
                return ahead;
            }

            if (p.Peek(ahead++).Kind != TokenKind.Comma)
            {
                return 0;
            }
        }

        return 0;
    }

    public static Word ParseName(Cursor p, string wanted) =>
        p.Require(TokenKind.Name, wanted) ? new((string)p.Previous.Value!, p.Previous.Span) : new("", p.Previous.Span.AtEnd);

    /// <summary>A unit prefix, as in <c>tom.Array</c>, is ignored.</summary>
    public static Word ParseClassName(Cursor p, string wanted = "a class name")
    {
        var name = ParseName(p, wanted);
        return !name.IsMissing && p.Accept(TokenKind.Dot) ? ParseName(p, wanted) : name;
    }

    public static Word ParsePartName(Cursor p)
    {
        var first = p.Current.Span;
        if (!p.AtPart)
        {
            p.ReportMissing("a method's name");
            return new("", p.Previous.Span.AtEnd);
        }

        string word = p.Current.Kind.IsWord() ? (string)p.Take().Value! : "";
        return new(p.Accept(TokenKind.Colon) ? word + ":" : word, p.SpanFrom(first));
    }
}
