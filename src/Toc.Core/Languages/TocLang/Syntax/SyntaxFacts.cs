namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>How tokens are spelt and how tightly operators bind.</summary>
internal static class SyntaxFacts
{
    public const int CastLevel = 3;

    private static readonly string[] BuiltinTypes =
        ["int", "i8", "i16", "i32", "i64", "u8", "u16", "u32", "u64", "float", "f32", "f64", "bool", "char", "void", "Type", "Namespace"];

    private static readonly Dictionary<string, TokenKind> Spellings = new(BuiltinTypes.ToDictionary(x => x, _ => TokenKind.BuiltinType))
    {
        ["if"] = TokenKind.If,
        ["elif"] = TokenKind.Elif,
        ["else"] = TokenKind.Else,
        ["while"] = TokenKind.While,
        ["for"] = TokenKind.For,
        ["return"] = TokenKind.Return,
        ["break"] = TokenKind.Break,
        ["continue"] = TokenKind.Continue,
        ["defer"] = TokenKind.Defer,
        ["fn"] = TokenKind.Fn,
        ["as"] = TokenKind.As,
        ["struct"] = TokenKind.Struct,
        ["nms"] = TokenKind.Nms,
        ["use"] = TokenKind.Use,
        ["typeof"] = TokenKind.Typeof,
        ["sizeof"] = TokenKind.Sizeof,
        ["alignof"] = TokenKind.Alignof,
        ["true"] = TokenKind.True,
        ["false"] = TokenKind.False,
        ["null"] = TokenKind.Null,
        ["#include"] = TokenKind.HashInclude,
        ["#force"] = TokenKind.HashForce,
        ["#if"] = TokenKind.HashIf,
        ["#error"] = TokenKind.HashError,
        ["#warn"] = TokenKind.HashWarn,
        ["#info"] = TokenKind.HashInfo,
        ["#init"] = TokenKind.HashInit,
        ["#export"] = TokenKind.HashExport,
        ["#foreign"] = TokenKind.HashForeign,
        ["#builtin"] = TokenKind.HashBuiltin,
        ["#sizeof"] = TokenKind.Sizeof,
        ["#alignof"] = TokenKind.Alignof,
        ["#C"] = TokenKind.HashC,
        ["#no_warn"] = TokenKind.HashNoWarn,
        [";"] = TokenKind.Semicolon,
        [":"] = TokenKind.Colon,
        ["("] = TokenKind.OpenParen,
        [")"] = TokenKind.CloseParen,
        ["{"] = TokenKind.OpenBrace,
        ["}"] = TokenKind.CloseBrace,
        ["["] = TokenKind.OpenBracket,
        ["]"] = TokenKind.CloseBracket,
        ["="] = TokenKind.Equal,
        ["+="] = TokenKind.PlusEqual,
        ["-="] = TokenKind.MinusEqual,
        ["*="] = TokenKind.StarEqual,
        ["/="] = TokenKind.SlashEqual,
        ["%="] = TokenKind.PercentEqual,
        ["=="] = TokenKind.EqualEqual,
        ["!="] = TokenKind.BangEqual,
        ["<"] = TokenKind.Less,
        ["<="] = TokenKind.LessEqual,
        [">"] = TokenKind.Greater,
        [">="] = TokenKind.GreaterEqual,
        ["&&"] = TokenKind.AndAnd,
        ["||"] = TokenKind.OrOr,
        ["+"] = TokenKind.Plus,
        ["-"] = TokenKind.Minus,
        ["*"] = TokenKind.Star,
        ["/"] = TokenKind.Slash,
        ["%"] = TokenKind.Percent,
        ["!"] = TokenKind.Bang,
        ["&"] = TokenKind.Ampersand,
        ["."] = TokenKind.Dot,
        [","] = TokenKind.Comma,
        [".."] = TokenKind.DotDot,
        [".,"] = TokenKind.DotComma,
        [",."] = TokenKind.CommaDot,
        [",,"] = TokenKind.CommaComma,
    };

    private static readonly Dictionary<string, TokenKind>.AlternateLookup<ReadOnlySpan<char>> BySpan =
        Spellings.GetAlternateLookup<ReadOnlySpan<char>>();

    private static readonly Lazy<Dictionary<TokenKind, string>> Texts =
        new(() => Spellings.DistinctBy(entry => entry.Value).ToDictionary(entry => entry.Value, entry => entry.Key));

    public static IEnumerable<string> Keywords => Spellings.Keys.Where(text => char.IsAsciiLetter(text[0]));

    public static IEnumerable<string> Directives => Spellings.Keys.Where(text => text[0] == '#');

    /// <summary>The keyword, directive or symbol with this spelling.</summary>
    public static TokenKind? KindOf(ReadOnlySpan<char> text) => BySpan.TryGetValue(text, out var kind) ? kind : null;

    public static string Text(this TokenKind kind) => Texts.Value[kind];

    /// <summary>The level of a binary operator, higher for tighter, or 0. Each arithmetic operator has its own.</summary>
    public static int Level(this TokenKind kind) => kind switch
    {
        TokenKind.OrOr or TokenKind.As => CastLevel,
        TokenKind.AndAnd => 4,
        >= TokenKind.EqualEqual and <= TokenKind.GreaterEqual => 5,
        TokenKind.Plus => 6,
        TokenKind.Minus => 7,
        TokenKind.Star => 8,
        TokenKind.Slash => 9,
        TokenKind.Percent => 10,
        _ => 0,
    };

    public static bool IsAssignment(this TokenKind kind) => kind is >= TokenKind.Equal and <= TokenKind.PercentEqual;

    public static bool IsComparison(this TokenKind kind) => kind is >= TokenKind.EqualEqual and <= TokenKind.GreaterEqual;

    public static bool IsRangeSeparator(this TokenKind kind) => kind is >= TokenKind.DotDot and <= TokenKind.CommaComma;

    /// <summary>The operator that a compound assignment applies: <c>+</c> for <c>+=</c>.</summary>
    public static TokenKind WithoutAssignment(this TokenKind kind) => TokenKind.Plus + (kind - TokenKind.PlusEqual);

    public static bool StartsType(this TokenKind kind) => kind is TokenKind.BuiltinType or TokenKind.Name or TokenKind.Ampersand
        or TokenKind.AndAnd or TokenKind.OpenBracket or TokenKind.OpenParen or TokenKind.Fn or TokenKind.Struct or TokenKind.Typeof;
}
