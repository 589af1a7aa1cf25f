using System.Runtime.InteropServices;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>
/// Indents a whole file as the parser has understood it: a statement goes one step deeper than its header, and the further lines of
/// a statement move with its first, so that a text of several lines keeps its value.
/// </summary>
internal sealed class Reindenting(SyntaxTreeBuilder tree)
{
    private readonly SourceFile _file = tree.File;

    /// <summary>By line, the statements that start one.</summary>
    private readonly Dictionary<int, Placement> _statements = [];

    public static void OfferFix(SyntaxTreeBuilder tree, FileSyntax root)
    {
        if (tree.Diagnostics.Items.Any(IsMended))
        {
            tree.Diagnostics.OfferFirst(new Reindenting(tree).Indent(root), IsMended);
        }
    }

    private static bool IsMended(Diagnostic error) => error.Code is "wrong-indentation" or "unexpected-indentation" or "mixed-indentation";

    private Fix? Indent(FileSyntax root)
    {
        Place(root.Items, header: 0);
        foreach (var node in root.Descendants())
        {
            if ((node as BlockSyntax ?? (node as TypeDefinitionSyntax)?.Members) is { } block)
            {
                Place(block.Statements, block.Reach.Line);
            }
        }

        int[] columns = NewColumns();
        List<(Span?, string)> changes = [];
        for (int line = 1; line < columns.Length; line++)
        {
            var (old, blanks) = Measure(line);
            bool isMixed = blanks.Text.Contains(' ') && blanks.Text.Contains('\t') && !IsInText(blanks);
            if ((old != columns[line] || isMixed) && blanks.End < _file.LineSpan(line).End)
            {
                changes.Add((blanks, new(' ', columns[line])));
            }
        }

        return Fix.Of(changes.Count == 1 ? "Indent this line properly" : "Indent the file by four spaces", [.. changes]);
    }

    /// <summary>What is deeper than a broken statement is taken to be its block.</summary>
    private void Place(List<ExpressionSyntax> statements, int header)
    {
        Stack<int> broken = [];
        foreach (var span in statements.Select(statement => statement.Span).Where(span => span.StartsLine))
        {
            while (broken.TryPeek(out int line) && Measure(line).Columns >= Measure(span.Line).Columns)
            {
                broken.Pop();
            }

            _statements.TryAdd(span.Line, new(broken.TryPeek(out int above) ? above : header, span.End));
            if (tree.IsOnBrokenLine(span) && (!Misplaced.Contains(span.Line) || span.Ahead().Text.TrimEnd().EndsWith(':')))
            {
                broken.Push(span.Line);
            }
        }
    }

    private HashSet<int> Misplaced => field ??= [.. tree.Diagnostics.Items.Where(IsMended).Select(error => error.Span.Line)];

    private int[] NewColumns()
    {
        int[] columns = new int[_file.Whole.AtEnd.Line + 1];
        columns[0] = -LineScanner.IndentStep;
        Stack<(int End, int Shift)> open = new([(int.MaxValue, 0)]);
        Dictionary<int, int> latest = [];
        List<int> comments = [];
        for (int line = 1; line < columns.Length; line++)
        {
            var (old, blanks) = Measure(line);
            while (open.Peek().End <= blanks.End && open.Count > 1)
            {
                open.Pop();
            }

            columns[line] = Math.Max(0, old + open.Peek().Shift);
            if (_statements.TryGetValue(line, out var statement))
            {
                latest[old] = columns[line] = columns[statement.Header] + LineScanner.IndentStep;
                open.Push((statement.End, columns[line] - old));

                // A comment goes with the code below it if they were in line, and otherwise with the code above that was.
                comments.FindAll(comment => Measure(comment).Columns == old).ForEach(comment => columns[comment] = latest[old]);
                comments.Clear();
            }
            else if (blanks.Next("#") is not null && !IsInText(blanks))
            {
                columns[line] = latest.GetValueOrDefault(old, columns[line]);
                comments.Add(line);
            }
        }

        return columns;
    }

    private bool IsInText(Span blanks)
    {
        var tokens = CollectionsMarshal.AsSpan(tree.Tokens);
        return tokens.LastStartingBefore(blanks.Start) is >= 0 and var index && tokens[index].Span.End > blanks.Start;
    }

    private (int Columns, Span Blanks) Measure(int line)
    {
        var span = _file.LineSpan(line);
        var (columns, content) = LineScanner.Indentation(_file.Text, span.Start);
        return (columns, span with { End = content });
    }

    /// <param name="Header">The line that it belongs under; 0 at the top level.</param>
    private sealed record Placement(int Header, int End);
}
