namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>The spellings and precedences of TOM's tokens.</summary>
internal static class SyntaxFacts
{
    public const int LongestOperator = 3;

    public static Dictionary<string, TokenKind> Keywords { get; } =
        Enum.GetValues<TokenKind>().Where(IsKeyword).ToDictionary(kind => kind.ToString().ToLowerInvariant());

    public static Dictionary<string, TokenKind> Punctuation { get; } = new()
    {
        ["("] = TokenKind.OpenParenthesis,
        [")"] = TokenKind.CloseParenthesis,
        ["["] = TokenKind.OpenBracket,
        ["]"] = TokenKind.CloseBracket,
        ["{"] = TokenKind.OpenBrace,
        ["}"] = TokenKind.CloseBrace,
        [","] = TokenKind.Comma,
        [";"] = TokenKind.Semicolon,
        [":"] = TokenKind.Colon,
        ["?"] = TokenKind.Question,
        ["."] = TokenKind.Dot,
        ["+"] = TokenKind.Plus,
        ["-"] = TokenKind.Minus,
        ["*"] = TokenKind.Star,
        ["/"] = TokenKind.Slash,
        ["%"] = TokenKind.Percent,
        ["<<"] = TokenKind.ShiftLeft,
        [">>"] = TokenKind.ShiftRight,
        [">>>"] = TokenKind.ShiftRightUnsigned,
        ["&"] = TokenKind.Ampersand,
        ["|"] = TokenKind.Bar,
        ["^"] = TokenKind.Caret,
        ["<"] = TokenKind.Less,
        ["<="] = TokenKind.LessOrEqual,
        [">"] = TokenKind.Greater,
        [">="] = TokenKind.GreaterOrEqual,
        ["=="] = TokenKind.Equal,
        ["!="] = TokenKind.NotEqual,
        ["&&"] = TokenKind.AndAlso,
        ["||"] = TokenKind.OrElse,
        ["->"] = TokenKind.Implies,
        ["~"] = TokenKind.Tilde,
        ["!"] = TokenKind.Bang,
        ["++"] = TokenKind.Increment,
        ["--"] = TokenKind.Decrement,
        ["="] = TokenKind.Assign,
    };

    public static bool IsKeyword(this TokenKind kind) => kind >= TokenKind.Bind;

    /// <summary>Whether the token can be a name part of a message.</summary>
    public static bool IsWord(this TokenKind kind) =>
        kind == TokenKind.Name || (kind.IsKeyword() && kind is not (TokenKind.Pre or TokenKind.Post));

    public static bool IsBasicType(this TokenKind kind) =>
        kind is TokenKind.Byte or TokenKind.Char or TokenKind.Int or TokenKind.Long or TokenKind.Float or TokenKind.Double
            or TokenKind.Boolean or TokenKind.Pointer or TokenKind.Selector or TokenKind.Void or TokenKind.Dynamic or TokenKind.Id;

    public static bool IsComparison(this TokenKind kind) => kind is >= TokenKind.Less and <= TokenKind.NotEqual;

    public static bool IsShift(this TokenKind kind) => kind is TokenKind.ShiftLeft or TokenKind.ShiftRight or TokenKind.ShiftRightUnsigned;

    public static bool HasAssigningForm(this TokenKind kind) =>
        kind is (>= TokenKind.Plus and <= TokenKind.Caret) or TokenKind.AndAlso or TokenKind.OrElse;

    /// <summary>Higher binds tighter; zero for a token that is no binary operator.</summary>
    public static int BinaryPrecedence(this TokenKind kind) => kind switch
    {
        TokenKind.Star or TokenKind.Slash or TokenKind.Percent => 10,
        TokenKind.Plus or TokenKind.Minus => 9,
        TokenKind.ShiftLeft or TokenKind.ShiftRight or TokenKind.ShiftRightUnsigned => 8,
        TokenKind.Ampersand => 7,
        TokenKind.Bar => 6,
        TokenKind.Caret => 5,
        >= TokenKind.Less and <= TokenKind.NotEqual => 4,
        TokenKind.AndAlso => 3,
        TokenKind.OrElse => 2,
        TokenKind.Implies => 1,
        _ => 0,
    };

    public static Qualifiers AsQualifier(this TokenKind kind) => kind switch
    {
        TokenKind.Public => Qualifiers.Public,
        TokenKind.Protected => Qualifiers.Protected,
        TokenKind.Private => Qualifiers.Private,
        TokenKind.Mutable => Qualifiers.Mutable,
        TokenKind.Obsolete => Qualifiers.Obsolete,
        TokenKind.Static => Qualifiers.Static,
        TokenKind.Local => Qualifiers.Local,
        TokenKind.Redeclare => Qualifiers.Redeclare,
        TokenKind.Deferred => Qualifiers.Deferred,
        TokenKind.Redefine => Qualifiers.Redefine,
        TokenKind.Extern => Qualifiers.Extern,
        _ => Qualifiers.None,
    };
}

[Flags]
internal enum Qualifiers
{
    None = 0,
    Public = 1 << 0,
    Protected = 1 << 1,
    Private = 1 << 2,
    Obsolete = 1 << 3,
    Redeclare = 1 << 4,
    Mutable = 1 << 5,
    Static = 1 << 6,
    Local = 1 << 7,
    Deferred = 1 << 8,
    Redefine = 1 << 9,
    Extern = 1 << 10,

    OfVariables = Public | Protected | Private | Obsolete | Redeclare | Mutable | Static | Local,
    OfMethods = Public | Protected | Private | Obsolete | Redeclare | Deferred | Redefine | Extern,
}
