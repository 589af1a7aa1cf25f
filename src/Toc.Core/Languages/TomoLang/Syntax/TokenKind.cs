namespace Toc.Core.Languages.TomoLang.Syntax;

internal enum TokenKind
{
    EndOfFile,
    Name,
    Integer,
    Num,
    Path,

    /// <summary>
    /// The opening quote, with any <c>$Name</c> before it. Pieces and interpolations follow, then always a <see cref="TextEnd"/>.
    /// </summary>
    TextStart,
    TextPiece,
    InterpolationMark,
    TextEnd,

    /// <summary>What follows <c>use</c>, up to white space.</summary>
    Word,

    /// <summary>Its value is a <see cref="BinaryOperator"/>.</summary>
    Operator,

    /// <summary><c>+=</c> and its kin. Its value is a <see cref="BinaryOperator"/>.</summary>
    Update,

    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,
    Comma,
    Semicolon,
    Colon,
    Equals,
    Dot,
    Arrow,
    Bang,
    Question,
    At,
    Ampersand,
    Bar,
    Placeholder,

    Assert,
    CCode,
    Defer,
    Do,
    Else,
    Enum,
    For,
    Func,
    If,
    In,
    Lang,
    No,
    None,
    Not,
    Pass,
    Return,
    Skip,
    Stop,
    Struct,
    Then,
    Unless,
    Use,
    When,
    While,
    Yes,
}
