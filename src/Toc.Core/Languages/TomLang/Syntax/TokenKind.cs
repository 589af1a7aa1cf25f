global using TomToken = Toc.Core.Syntax.Token<Toc.Core.Languages.TomLang.Syntax.TokenKind>;

namespace Toc.Core.Languages.TomLang.Syntax;

internal enum TokenKind
{
    EndOfFile,

    /// <summary>Text that the lexer has already complained about.</summary>
    Bad,
    Name,
    Constant,
    InlineC,

    OpenParenthesis, CloseParenthesis, OpenBracket, CloseBracket, OpenBrace, CloseBrace,
    Comma, Semicolon, Colon, Question, Dot,

    Plus, Minus, Star, Slash, Percent, ShiftLeft, ShiftRight, ShiftRightUnsigned, Ampersand, Bar, Caret,
    Less, LessOrEqual, Greater, GreaterOrEqual, Equal, NotEqual, AndAlso, OrElse, Implies,
    Tilde, Bang, Increment, Decrement, Assign,

    /// <summary>An operator followed by <c>=</c>; the token's value is that operator's kind.</summary>
    CompoundAssign,

    // The reserved words come last, each named as it is spelled.
    Bind, Boolean, Break, Byte, Catch, Char, Class, Const, Continue, Deferred, Do, Double, Dynamic, Else, End, Extension, Extern,
    Float, For, Id, If, Implementation, Instance, Int, Interface, Local, Long, Mutable, Nil, Obsolete, Pointer, Posing, Post, Pre,
    Private, Protected, Public, Redeclare, Redefine, Return, Selector, Self, Static, Super, Unwind, Void, While,
}
