using Toc.Core.Text;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Reads comments back out of the source, for hover text and for <c>--help</c>.</summary>
internal static class Comments
{
    /// <summary>The text of the comments in a gap between two tokens.</summary>
    public static string? In(Span gap) => Join(gap.Text.Split('\n'));

    /// <summary>The text of the comment lines directly above a declaration.</summary>
    public static string? Above(Span declaration)
    {
        var lines = new Stack<string>();
        for (int line = declaration.Line - 1; line > 0 && declaration.File!.LineText(line).TrimStart() is ['#', ..] comment; line--)
        {
            lines.Push(comment);
        }

        return Join(lines);
    }

    private static string? Join(IEnumerable<string> lines)
    {
        var comments = lines.Select(line => line.Trim()).Where(line => line.StartsWith('#')).Select(line => line[1..].Trim());
        return string.Join(' ', comments) is [_, ..] text ? text : null;
    }
}
