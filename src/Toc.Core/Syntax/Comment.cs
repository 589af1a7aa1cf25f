namespace Toc.Core.Syntax;

internal enum CommentKind
{
    /// <summary>Runs to the end of its line, without the line break.</summary>
    Line,
    Block,

    /// <summary>A block whose own marks say that it documents what follows.</summary>
    Documentation,
}

/// <param name="Content">What lies between its marks.</param>
internal sealed record Comment(CommentKind Kind, Span Span, Span Content) : ISpanned
{
    /// <summary>No mark ends it: it is a line comment, or is unfinished.</summary>
    public bool IsOpen => Content.End == Span.End;

    /// <summary>Its words on one line.</summary>
    public string Prose =>
        string.Join(' ', Content.Text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
}
