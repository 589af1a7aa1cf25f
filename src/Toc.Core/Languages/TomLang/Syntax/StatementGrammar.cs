using static Toc.Core.Languages.TomLang.Syntax.DeclarationGrammar;
using static Toc.Core.Languages.TomLang.Syntax.ExpressionGrammar;
using static Toc.Core.Languages.TomLang.Syntax.TypeGrammar;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>Compounds and their items, where the parser finds its feet again after a syntax error.</summary>
internal static class StatementGrammar
{
    public static CompoundSyntax ParseCompound(Cursor p)
    {
        var opening = p.Take().Span;
        var items = ParseItems(p);
        if (p.Accept(TokenKind.CloseBrace))
        {
            return new(p.SpanFrom(opening), items);
        }

        if (p.BeginError() is { } diagnostics && p.Previous.Kind != TokenKind.Bad)
        {
            diagnostics.Unclosed(opening, "'{'", CommonFixes.CloseBlock(opening, p.Previous.Span));
        }

        // A missing brace spoils none of the code.
        p.UnblamedErrors--;
        return new(opening.To(p.Current.Span.AtStart), items);
    }

    public static List<ExpressionSyntax> ParseItems(Cursor p)
    {
        List<ExpressionSyntax> items = [];
        while (!p.AtEnd && !p.At(TokenKind.CloseBrace) && !AtDefinition(p))
        {
            if (!p.Accept(TokenKind.Semicolon))
            {
                items.Add(ParseOrRecover(p, ParseItem, SkipRestOfItem));
            }
        }

        return items;
    }

    /// <summary>Marks what is parsed as an error if it has one, so that the binder adds no complaints of its own about it.</summary>
    public static ExpressionSyntax ParseOrRecover(Cursor p, Func<Cursor, ExpressionSyntax> parse, Action<Cursor, int>? recover = null)
    {
        var (start, first, errors) = (p.Position, p.Current.Span, p.UnblamedErrors);
        var parsed = parse(p);
        if (p.UnblamedErrors == errors)
        {
            return parsed;
        }

        recover?.Invoke(p, start);
        p.Blame(p.SpanOrGap(first).To(parsed.Span), errors);
        return new ErrorSyntax(p.SpanOrGap(first), parsed.Span.Length > 0 ? parsed : null);
    }

    private static ExpressionSyntax ParseItem(Cursor p)
    {
        if (p.AfterCloser)
        {
            ReportOperatorAfterCloser(p, unless: TokenKind.Minus);
        }

        if (DistancePastType(p) is > 0 and var next && p.Peek(next).Kind.IsKeyword() && !p.StartsLine(next))
        {
            // On its way to "format", a name is "for".
            p.MarkNewName(next);
        }

        var item = AtDeclaration(p) ? ParseDeclaration(p) : ParseExpression(p);
        if (!p.AtEnd && p.Current.Kind is not (TokenKind.Semicolon or TokenKind.CloseBrace) && p.Previous.Kind != TokenKind.CloseBrace
            && !(p.AfterCloser && ReportOperatorAfterCloser(p)) && !AtDefinition(p))
        {
            p.ReportMissing("';'");
        }

        return item;
    }

    private static bool ReportOperatorAfterCloser(Cursor p, TokenKind? unless = null)
    {
        bool atOperator = p.Current.Kind != unless && (p.Current.Kind.BinaryPrecedence() > 0 || p.At(TokenKind.Question));
        if (atOperator)
        {
            p.BeginError()?.OperatorAfterCloser(p.Current.Span, p.Closer!.Span);
        }

        return atOperator;
    }

    /// <summary>Goes on to the next semicolon, or to a line that could start an item.</summary>
    private static void SkipRestOfItem(Cursor p, int start)
    {
        while (!p.AtEnd && p.Current.Kind is not (TokenKind.Semicolon or TokenKind.CloseBrace) && (p.Position == start || !AtFreshLine(p)))
        {
            p.SkipBalanced();
        }
    }

    private static bool AtFreshLine(Cursor p) =>
        p.AtLineStart && !p.At(TokenKind.Else) && (p.Current.Kind.IsWord() || p.Current.Kind is TokenKind.OpenBracket or TokenKind.Assign);

    /// <summary>A reserved word in the name's place counts too, for the sake of a clearer error.</summary>
    public static bool AtDeclaration(Cursor p) =>
        DistancePastType(p) is > 0 and var next
        && (p.Peek(next).Kind == TokenKind.Name
            || (p.Peek(next).Kind.IsKeyword() && p.Peek(next + 1).Kind is TokenKind.Assign or TokenKind.Comma));

    public static DeclarationSyntax ParseDeclaration(Cursor p)
    {
        var first = p.Current.Span;
        var type = ParseType(p);
        var declarators = p.ParseList(ParseDeclarator);
        return new(p.SpanFrom(first), type, declarators);
    }

    public static Word ParseNewName(Cursor p, string wanted)
    {
        p.MarkNewName();
        return ParseName(p, wanted);
    }

    public static DeclaratorSyntax ParseDeclarator(Cursor p)
    {
        var name = ParseNewName(p, p.Current.Kind.IsKeyword() ? "a name that is not a reserved word" : "a name");
        var initialiser = p.Accept(TokenKind.Assign) ? ParseExpression(p) : null;
        return new(p.SpanFrom(name.Span), name, initialiser);
    }
}
