using Toc.Core.Text;

namespace Toc.Core.Syntax;

/// <param name="Value">A literal's value, or a name's text.</param>
/// <param name="IsMissing">Invented by the parser in place of a token it expected; its span is empty.</param>
internal readonly record struct Token<TKind>(TKind Kind, Span Span, object? Value = null, bool IsMissing = false)
    where TKind : struct, Enum
{
    public string Text => Span.Text;
}
