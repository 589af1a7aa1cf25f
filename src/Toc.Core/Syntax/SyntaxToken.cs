namespace Toc.Core.Syntax;

/// <summary>What a piece of source is, in terms that hold for every language. A malformed literal keeps its class.</summary>
internal enum TokenClass
{
    Name,

    /// <summary>A reserved word or a directive.</summary>
    Keyword,
    Number,

    /// <summary>A quoted literal with its quotes, or the part of one on either side of an interpolation.</summary>
    Text,

    /// <summary>A path literal, or the file that an include or a <c>use</c> names.</summary>
    Path,
    Punctuation,

    /// <summary>Characters that the language has no use for.</summary>
    Invalid,

    /// <summary>Only a caret is ever in one: a tree keeps its comments apart from its tokens.</summary>
    Comment,
}

/// <summary>A token as tools see it. Parsers read <see cref="Token{TKind}"/>, which has the language's own kind and a value.</summary>
/// <param name="IsOpen">Nothing closes it, so it grows by what is typed at its end: a word, or a text without its last quote.</param>
/// <param name="ResumesText">It follows an interpolation, so it grows by what is typed at its start.</param>
internal readonly record struct SyntaxToken(TokenClass Class, Span Span, bool IsOpen = false, bool ResumesText = false) : ISpanned;
