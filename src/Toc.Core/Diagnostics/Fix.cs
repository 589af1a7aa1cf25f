namespace Toc.Core.Diagnostics;

/// <summary>Edits that make a diagnostic go. The ways to make one give null for a place that is unknown, or not the user's.</summary>
/// <param name="Edits">Of one file and in order. No two touch.</param>
internal sealed record Fix(string Title, IReadOnlyList<TextEdit> Edits)
{
    /// <param name="changes">In order. A line feed in a text becomes the line break that the file has there.</param>
    public static Fix? Of(string title, params (Span? Place, string Text)[] changes)
    {
        List<TextEdit> edits = [];
        foreach (var (place, text) in changes)
        {
            if (place is not { IsInUserCode: true, File: { } file } span || span.Length < 0
                || edits is [.., var before] && span.Start < before.End)
            {
                return null;
            }

            string exact = text.Contains('\n') ? text.Replace("\r\n", "\n").Replace("\n", file.LineBreakOf(span.Line)) : text;
            if (edits is [.., var last] && last.End == span.Start)
            {
                edits[^1] = last with { End = span.End, Text = last.Text + exact };
            }
            else if (span.Length > 0 || exact != "")
            {
                edits.Add(new(file.Name, span.Start, span.End, exact));
            }
        }

        return edits is [] ? null : new(title, edits);
    }

    public static Fix? Replace(Span? old, string text) => Of($"Change to '{text.Trim()}'", (old, text));

    public static Fix? Insert(Span? place, string text) => Of($"Insert '{text.Trim()}'", (place, text));

    public static Fix? Remove(Span? old) => Of($"Remove '{old?.Brief().Trim()}'", (old, ""));

    public static Fix? Wrap(string before, Span? code, string after) =>
        Of($"Change to '{before}{code?.Brief()}{after}'", (code?.AtStart, before), (code?.AtEnd, after));

    /// <summary>Puts operators round some code, and parentheses too if they might take only a part of it.</summary>
    public static Fix? Operate(string prefix, Span operand, string suffix) =>
        operand.IsOperand() ? Wrap(prefix, operand, suffix) : Wrap(prefix + "(", operand, ")" + suffix);
}
