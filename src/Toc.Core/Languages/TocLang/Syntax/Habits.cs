namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Recognises what people bring from other languages, to say how toc writes it.</summary>
internal static class Habits
{
    public const string NoArrayLiterals = "toc has no array literals: declare 'a : [3]int;' and assign its elements.";

    private const string NoArrow = "toc has no '->'. A '.' also works on a pointer, and a function's result type follows its ')'.";
    private const string NoBitwiseOperators = "toc has no bitwise operators. Use '*', '/' and '%' with powers of two.";

    /// <summary>For a character that is no token.</summary>
    public static string? Advice(char character) => character switch
    {
        '|' or '^' or '~' => NoBitwiseOperators,
        '?' => "toc has no '?:' operator. Use 'if' and 'else'.",
        _ => null,
    };

    /// <summary>For a token that the grammar does not allow where it stands.</summary>
    public static Advice? Advice(Cursor p)
    {
        var (previous, unexpected, next) = (p.Previous, p.Current, p.Peek(1));
        var both = previous.Span.To(unexpected.Span);
        return (previous.Kind, unexpected.Kind, next.Kind) switch
        {
            _ when previous.Span.Line != unexpected.Span.Line => null,
            (TokenKind.BuiltinType, TokenKind.Name, TokenKind.Equal or TokenKind.Semicolon) => new(
                $"In toc the name comes first: '{unexpected.Text} : {previous.Text}'.",
                StartsStatement(p, -1) ? Fix.Replace(both, $"{unexpected.Text} : {previous.Text}") : null),
            (TokenKind.BuiltinType or TokenKind.Fn, TokenKind.Name, TokenKind.OpenParen) => new(
                $"A function is declared like any other constant: '{unexpected.Text} ::= fn(x : int) int {{ }}'.", DeclareFunction(p)),
            (TokenKind.Struct, TokenKind.Name, TokenKind.OpenBrace) => new(
                $"A struct is declared like any other constant: '{unexpected.Text} ::= struct {{ }}'.",
                StartsStatement(p, -1) ? Fix.Replace(both, $"{unexpected.Text} ::= struct") : null),
            (TokenKind.Equal, TokenKind.OpenBrace, _) => new($"{NoArrayLiterals} A struct is filled field by field too."),
            (TokenKind.For, TokenKind.OpenParen, _) =>
                new("A loop is written 'for i := 0.,n { }' or 'for x := items { }'.", CountInRange(p)),
            (TokenKind.Name, TokenKind.Name, _) when unexpected.Text == "in" => new(
                "toc has no 'in'. Write 'for x := items { }'.",
                p.Peek(-2).Kind is TokenKind.For or TokenKind.Comma ? Fix.Replace(unexpected.Span, ":=") : null),
            (TokenKind.CloseParen, TokenKind.Minus, TokenKind.Greater) =>
                new(NoArrow, Fix.Remove(unexpected.Span.To(next.Span).WithBlanksAfter())),
            (TokenKind.Minus, TokenKind.Greater, _) => new(NoArrow, DropArrow(both, p.Peek(-2).Span)),
            (TokenKind.Name or TokenKind.Integer or TokenKind.CloseParen or TokenKind.CloseBracket, TokenKind.Ampersand, _) =>
                new(NoBitwiseOperators),
            _ => null,
        };
    }

    private static bool StartsStatement(Cursor p, int ahead) =>
        p.Position + ahead == 0 || p.Peek(ahead - 1).Kind is TokenKind.Semicolon or TokenKind.OpenBrace or TokenKind.CloseBrace;

    /// <summary>An arrow that stands apart after a parenthesis is before a result type, and any other before a member.</summary>
    private static Fix? DropArrow(Span arrow, Span before) =>
        before.Text == ")" && before.End < arrow.Start ? Fix.Remove(arrow.WithBlanksAfter()) : Fix.Replace(arrow, ".");

    /// <summary>At the name in <c>fn twice(</c>, or in C's <c>int twice(int n)</c> if each of its types is one word.</summary>
    private static Fix? DeclareFunction(Cursor p)
    {
        var (first, heading) = (p.Previous, $"{p.Current.Text} ::= fn");
        if (first.Kind == TokenKind.Fn)
        {
            return StartsStatement(p, -1) ? Fix.Replace(first.Span.To(p.Current.Span), heading) : null;
        }

        List<string> parameters = [];
        int at = p.Peek(2).Text == "void" ? 3 : 2;
        while (p.Peek(at).Kind is TokenKind.BuiltinType or TokenKind.Name && p.Peek(at + 1).Kind == TokenKind.Name)
        {
            parameters.Add($"{p.Peek(at + 1).Text} : {p.Peek(at).Text}");
            at += p.Peek(at + 2).Kind == TokenKind.Comma ? 3 : 2;
        }

        heading += $"({string.Join(", ", parameters)}){(first.Text == "void" ? "" : $" {first.Text}")}";
        return StartsStatement(p, -1) && p.Peek(at).Kind == TokenKind.CloseParen
            ? Fix.Replace(first.Span.To(p.Peek(at).Span), heading)
            : null;
    }

    /// <summary>At the parenthesis of <c>for (int i = 0; i &lt; n; i++)</c>.</summary>
    private static Fix? CountInRange(Cursor p)
    {
        int at = p.Peek(1).Kind == TokenKind.BuiltinType ? 2 : 1;
        string name = p.Peek(at).Text;
        if (p.Previous.Span.OnlyArgument() is not { } inside
            || inside.Text.Split(';', StringSplitOptions.TrimEntries) is not [var start, var test, var step]
            || start.Split('=') is not [_, var from] || test.Split('<') is not [var tested, var limit] || tested.Trim() != name
            || limit.AsSpan().ContainsAny('&', '|')
            || !((string[])[$"{name}++", $"++{name}", $"{name}+=1"]).Contains(step.Replace(" ", "")))
        {
            return null;
        }

        string range = $"{from.Trim()}{(limit.StartsWith('=') ? ".." : ".,")}{limit.TrimStart('=').Trim()}";
        return Fix.Replace(p.Previous.Span.To(inside with { End = inside.End + 1 }), $"for {name} := {range}");
    }
}
