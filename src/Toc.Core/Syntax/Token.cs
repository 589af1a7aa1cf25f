namespace Toc.Core.Syntax;

/// <param name="Value">A literal's value, or a name's text.</param>
internal readonly record struct Token<TKind>(TKind Kind, Span Span, object? Value = null)
    where TKind : struct, Enum
{
    public string Text => Span.Text;
}
