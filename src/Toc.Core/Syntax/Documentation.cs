namespace Toc.Core.Syntax;

/// <summary>Which of a file's comments speak of a declaration. The rule is the same in every language.</summary>
internal static class Documentation
{
    /// <summary>The comments between a token and the one before it.</summary>
    public static ReadOnlySpan<Comment> Before(this ReadOnlySpan<Comment> comments, Span token)
    {
        int end = comments.LastStartingBefore(token.Start) + 1, first = end;
        while (first > 0 && Gap(comments[first - 1].Span, first < end ? comments[first].Span : token).IsWhiteSpace())
        {
            first--;
        }

        return comments[first..end];
    }

    /// <summary>A documentation comment before the token, or else the comments that fill the lines directly above it.</summary>
    public static ReadOnlySpan<Comment> Documenting(this ReadOnlySpan<Comment> comments, Span token)
    {
        var before = comments.Before(token);
        for (int i = before.Length - 1; i >= 0; i--)
        {
            if (before[i].Kind == CommentKind.Documentation)
            {
                return before.Slice(i, 1);
            }
        }

        int first = before.Length;
        while (first > 0 && before[first - 1] is { Kind: CommentKind.Line, Span: var above } && above.StartsLine
            && Gap(above, first < before.Length ? before[first].Span : token).Count('\n') == 1)
        {
            first--;
        }

        return before[first..];
    }

    public static string? Prose(this ReadOnlySpan<Comment> comments) =>
        !comments.IsEmpty && string.Join(' ', comments.ToArray().Select(comment => comment.Prose)) is [_, ..] prose ? prose : null;

    private static ReadOnlySpan<char> Gap(Span left, Span right) => left.File!.Text.AsSpan(left.End..right.Start);
}
