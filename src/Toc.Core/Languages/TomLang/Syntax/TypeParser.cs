using Toc.Core.Diagnostics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>The lowest layer of the parser: names, name parts and types.</summary>
internal abstract class TypeParser(List<TomToken> tokens, SyntaxTreeBuilder tree) : TokenParser<TokenKind>(tokens, tree)
{
    protected bool AtPart => Current.Kind.IsWord() || At(TokenKind.Colon);

    protected bool AtLineStart => StartsLine(0);

    protected bool StartsLine(int ahead) =>
        Peek(ahead - 1).Span.End <= Peek(ahead).Span.Start
        && Current.Span.File!.Text.AsSpan(Peek(ahead - 1).Span.End..Peek(ahead).Span.Start).Contains('\n');

    /// <summary>Reports what is missing, unless the lexer has already explained what stands in its place.</summary>
    protected void ReportMissing(string wanted)
    {
        if (At(TokenKind.Bad) || Previous.Kind == TokenKind.Bad)
        {
            BeginError();
        }
        else if (!(At(TokenKind.Less) && Peek(1).Value is "doc" or "copyright" or "c" && Peek(2).Kind == TokenKind.Greater))
        {
            ReportExpected(wanted);
        }
        else if (BeginError())
        {
            Diagnostics.Unclosed(Current.Span.To(Peek(2).Span), $"<{Peek(1).Value}>");
        }
    }

    protected bool Require(TokenKind kind, string wanted)
    {
        bool found = Accept(kind);
        if (!found)
        {
            ReportMissing(wanted);
        }

        return found;
    }

    protected List<T> ParseList<T>(Func<T> parseElement)
    {
        List<T> elements = [parseElement()];
        while (Accept(TokenKind.Comma))
        {
            elements.Add(parseElement());
        }

        return elements;
    }

    protected Word ParseName(string wanted) =>
        Require(TokenKind.Name, wanted) ? new((string)Previous.Value!, Previous.Span) : new("", Previous.Span.AtEnd);

    /// <summary>A unit prefix, as in <c>tom.Array</c>, is ignored.</summary>
    protected Word ParseClassName(string wanted = "a class name")
    {
        var name = ParseName(wanted);
        return !name.IsMissing && Accept(TokenKind.Dot) ? ParseName(wanted) : name;
    }

    protected Word ParsePartName()
    {
        var first = Current.Span;
        if (!AtPart)
        {
            ReportMissing("a method's name");
            return new("", Previous.Span.AtEnd);
        }

        string word = Current.Kind.IsWord() ? (string)Take().Value! : "";
        return new(Accept(TokenKind.Colon) ? word + ":" : word, SpanFrom(first));
    }

    protected TypeSyntax ParseType()
    {
        var first = Current.Span;
        using var level = Nesting.Enter(first);
        if (Current.Kind.IsBasicType())
        {
            return new BasicTypeSyntax(Take());
        }

        if (Current.Kind is TokenKind.Class or TokenKind.Instance)
        {
            bool isClassSide = Take().Kind == TokenKind.Class;
            Require(TokenKind.OpenParenthesis, "'('");
            var operand = ParseType();
            Require(TokenKind.CloseParenthesis, "')'");
            return new SideTypeSyntax(SpanFrom(first), isClassSide, operand);
        }

        if (Accept(TokenKind.OpenParenthesis))
        {
            var elements = ParseList(ParseType);
            Require(TokenKind.CloseParenthesis, "')'");
            return elements is [var only] ? only : new TupleTypeSyntax(SpanFrom(first), elements);
        }

        var name = ParseClassName("a type");
        return new NamedTypeSyntax(name.IsMissing ? name.Span : SpanFrom(first), name);
    }

    /// <summary>Looks ahead over a type, and gives the distance to the token after it, or zero if no type starts there.</summary>
    protected int DistancePastType(int ahead = 0)
    {
        int depth = 0;
        while (depth <= NestingGuard.MaxDepth)
        {
            var kind = Peek(ahead++).Kind;
            if (kind is TokenKind.Class or TokenKind.Instance && Peek(ahead).Kind == TokenKind.OpenParenthesis)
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

            ahead += kind == TokenKind.Name && Peek(ahead).Kind == TokenKind.Dot && Peek(ahead + 1).Kind == TokenKind.Name ? 2 : 0;
            for (; depth > 0 && Peek(ahead).Kind == TokenKind.CloseParenthesis; depth--)
            {
                ahead++;
            }

            if (depth == 0)
            {
                return ahead;
            }

            if (Peek(ahead++).Kind != TokenKind.Comma)
            {
                return 0;
            }
        }

        return 0;
    }

    /// <summary>From a first token to the last one taken, or empty if none was.</summary>
    protected Span SpanOrGap(Span first) => Previous.Span.End > first.Start ? SpanFrom(first) : Previous.Span.AtEnd;
}
