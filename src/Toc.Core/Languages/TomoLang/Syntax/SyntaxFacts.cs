namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>How Tomo's reserved words and punctuation are spelt.</summary>
internal static class SyntaxFacts
{
    private static readonly string[] ContextualWords =
        ["is", "repeat", "convert", "default", "fallback", "inline", "cached", "cache_size", "secret"];

    private static readonly Dictionary<string, TokenKind> Keywords = new()
    {
        ["assert"] = TokenKind.Assert,
        ["break"] = TokenKind.Stop,
        ["C_code"] = TokenKind.CCode,
        ["continue"] = TokenKind.Skip,
        ["defer"] = TokenKind.Defer,
        ["do"] = TokenKind.Do,
        ["else"] = TokenKind.Else,
        ["enum"] = TokenKind.Enum,
        ["for"] = TokenKind.For,
        ["func"] = TokenKind.Func,
        ["if"] = TokenKind.If,
        ["in"] = TokenKind.In,
        ["lang"] = TokenKind.Lang,
        ["no"] = TokenKind.No,
        ["none"] = TokenKind.None,
        ["not"] = TokenKind.Not,
        ["pass"] = TokenKind.Pass,
        ["return"] = TokenKind.Return,
        ["skip"] = TokenKind.Skip,
        ["stop"] = TokenKind.Stop,
        ["struct"] = TokenKind.Struct,
        ["then"] = TokenKind.Then,
        ["unless"] = TokenKind.Unless,
        ["use"] = TokenKind.Use,
        ["when"] = TokenKind.When,
        ["while"] = TokenKind.While,
        ["yes"] = TokenKind.Yes,
    };

    private static readonly Dictionary<string, BinaryOperator> Operators = ListOperators();

    /// <summary>The words that completion offers.</summary>
    public static IEnumerable<string> Words =>
        Keywords.Keys.Where(word => word != "C_code").Concat(Operators.Keys.Where(word => word[0] >= '_')).Concat(ContextualWords);

    public static TokenKind KindOfWord(string word) => Keywords.GetValueOrDefault(word, TokenKind.Name);

    public static bool IsReserved(string word) => Keywords.ContainsKey(word) || Operators.ContainsKey(word);

    public static BinaryOperator? FindOperator(ReadOnlySpan<char> text) =>
        Operators.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var op) ? op : null;

    public static TokenKind? KindOfPunctuation(char c) => c switch
    {
        '(' => TokenKind.OpenParen,
        ')' => TokenKind.CloseParen,
        '[' => TokenKind.OpenBracket,
        ']' => TokenKind.CloseBracket,
        '{' => TokenKind.OpenBrace,
        '}' => TokenKind.CloseBrace,
        ',' => TokenKind.Comma,
        ';' => TokenKind.Semicolon,
        ':' => TokenKind.Colon,
        '=' => TokenKind.Equals,
        '.' => TokenKind.Dot,
        '!' => TokenKind.Bang,
        '?' => TokenKind.Question,
        '@' => TokenKind.At,
        '&' => TokenKind.Ampersand,
        '|' => TokenKind.Bar,
        _ => null,
    };

    public static bool IsOpener(this TokenKind kind) => kind is TokenKind.OpenParen or TokenKind.OpenBracket or TokenKind.OpenBrace;

    public static bool IsCloser(this TokenKind kind) => kind is TokenKind.CloseParen or TokenKind.CloseBracket or TokenKind.CloseBrace;

    public static bool EndsOperand(this TokenKind kind) => kind.IsCloser() || kind is TokenKind.Name or TokenKind.Integer or TokenKind.Num
        or TokenKind.Path or TokenKind.TextEnd or TokenKind.Bang or TokenKind.Yes or TokenKind.No or TokenKind.None;

    public static bool IsKeyword(this TokenKind kind) => kind >= TokenKind.Assert;

    public static TokenKind Closer(this TokenKind opener) => opener + 1;

    private static Dictionary<string, BinaryOperator> ListOperators()
    {
        Dictionary<string, BinaryOperator> operators = [];
        for (var op = BinaryOperator.Power; op <= BinaryOperator.Xor; op++)
        {
            operators[op.Text()] = op;
        }

        return operators;
    }
}
