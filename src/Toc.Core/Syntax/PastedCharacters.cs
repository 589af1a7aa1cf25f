namespace Toc.Core.Syntax;

/// <summary>Offers to put back what a web page or a word processor has replaced, outside the file's literals and comments.</summary>
internal static class PastedCharacters
{
    public static void OfferFixes(SyntaxTreeBuilder tree)
    {
        List<(Span?, string)> all = [];
        int groups = 0, done = 0;
        foreach (var token in tree.Tokens.Where(token => token.Class == TokenClass.Invalid))
        {
            if (token.Span.Start >= done && LookAlikes.Plain(tree.File.Text[token.Span.Start]) is { } plain)
            {
                var first = token.Span.Take(1);
                var (title, changes) = plain is "\"" or "'" ? Quotation(first, plain) : Run(first);
                var fix = Fix.Of(title, changes);
                foreach (var (place, _) in groups++ < DiagnosticBag.MaxPerSeverity ? changes : [])
                {
                    tree.Diagnostics.Offer(place!.Value.Take(1), fix);
                }

                all.AddRange(changes);
                done = changes[^1].Place!.Value.End;
            }
        }

        if (groups > 1)
        {
            tree.Diagnostics.OfferFirst(
                Fix.Of("Replace all pasted characters in the file", [.. all]),
                error => error.Code == CommonDiagnostics.UnexpectedCharacterCode && LookAlikes.Contains(tree.File.Text[error.Span.Start]));
        }
    }

    /// <summary>A quote and its partner on the line. What is between them stays, and an apostrophe inside a word is no partner.</summary>
    private static (string, (Span? Place, string)[]) Quotation(Span opening, string quote)
    {
        var rest = opening.Ahead();
        string text = rest.Text;
        for (int at = 0; at < text.Length; at += text[at] == '\\' ? 2 : 1)
        {
            bool isApostrophe = quote == "'" && at + 1 < text.Length && char.IsLetter(text[at + 1]);
            if ((text[at] == quote[0] || LookAlikes.Plain(text[at]) == quote) && !isApostrophe)
            {
                return ("Straighten the quotes", [(opening, quote), (rest.Skip(at).Take(1), quote)]);
            }
        }

        return ("Straighten the quote", [(opening, quote)]);
    }

    /// <summary>All of the same character in a row, as indentation has them.</summary>
    private static (string, (Span? Place, string)[]) Run(Span first)
    {
        var rest = first.File!.Text.AsSpan(first.Start);
        var run = first.Take(rest.Length - rest.TrimStart(rest[0]).Length);
        string plain = LookAlikes.Plain(rest[0])!;
        string title =
            plain switch { "" => "Delete it", " " => "Use an ordinary space", "\n" => "Break the line", _ => $"Change to '{plain}'" };
        return (title, [(run, string.Concat(Enumerable.Repeat(plain, run.Length)))]);
    }
}
