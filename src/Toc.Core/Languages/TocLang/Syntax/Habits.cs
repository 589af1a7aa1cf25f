using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Recognises what people bring from other languages, to say how toc writes it.</summary>
internal static class Habits
{
    public const string NoArrayLiterals = "toc has no array literals: declare 'a : [3]int;' and assign its elements.";

    private const string NoBitwiseOperators = "toc has no bitwise operators. Use '*', '/' and '%' with powers of two.";

    /// <summary>For a character that is no token.</summary>
    public static string? Advice(char character) => character switch
    {
        '|' or '^' or '~' => NoBitwiseOperators,
        '?' => "toc has no '?:' operator. Use 'if' and 'else'.",
        _ => null,
    };

    /// <summary>For a token that the grammar does not allow where it stands.</summary>
    public static string? Advice(Token<TokenKind> previous, Token<TokenKind> unexpected, Token<TokenKind> next) =>
        (previous.Kind, unexpected.Kind, next.Kind) switch
        {
            _ when previous.Span.Line != unexpected.Span.Line => null,
            (TokenKind.BuiltinType, TokenKind.Name, TokenKind.Equal or TokenKind.Semicolon) =>
                $"In toc the name comes first: '{unexpected.Text} : {previous.Text}'.",
            (TokenKind.BuiltinType or TokenKind.Fn, TokenKind.Name, TokenKind.OpenParen) =>
                $"A function is declared like any other constant: '{unexpected.Text} ::= fn(x : int) int {{ }}'.",
            (TokenKind.Struct, TokenKind.Name, TokenKind.OpenBrace) =>
                $"A struct is declared like any other constant: '{unexpected.Text} ::= struct {{ }}'.",
            (TokenKind.Equal, TokenKind.OpenBrace, _) => $"{NoArrayLiterals} A struct is filled field by field too.",
            (TokenKind.For, TokenKind.OpenParen, _) => "A loop is written 'for i := 0.,n { }' or 'for x := items { }'.",
            (TokenKind.Name, TokenKind.Name, _) when unexpected.Text == "in" => "toc has no 'in'. Write 'for x := items { }'.",
            (TokenKind.CloseParen, TokenKind.Minus, TokenKind.Greater) or (TokenKind.Minus, TokenKind.Greater, _) =>
                "toc has no '->'. A '.' also works on a pointer, and a function's result type follows its ')'.",
            (TokenKind.Name or TokenKind.Integer or TokenKind.CloseParen or TokenKind.CloseBracket, TokenKind.Ampersand, _) =>
                NoBitwiseOperators,
            _ => null,
        };
}
