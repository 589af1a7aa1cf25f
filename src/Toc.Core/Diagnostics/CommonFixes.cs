namespace Toc.Core.Diagnostics;

/// <summary>The fixes that take more than a line to work out, and are the same in every language.</summary>
internal static class CommonFixes
{
    /// <summary>A sentence with its leading space, or nothing, and a fix for each name that is as close as the one it gives.</summary>
    /// <param name="place">Holds the name, maybe in quotes or after a path.</param>
    public static Advice DidYouMean(this DiagnosticBag bag, Span place, string name, IEnumerable<string> candidates) =>
        bag.DidYouMean(name, candidates, other => Fix.Replace(place.Find(name), other));

    public static Advice DidYouMean(this DiagnosticBag bag, string name, IEnumerable<string> candidates, Func<string, Fix?> fix)
    {
        if (!bag.WantsAdvice || Spelling.Nearest(name, candidates) is not [var best, ..] nearest)
        {
            return "";
        }

        return new($" Did you mean '{best}'?", [.. nearest.Select(fix)]);
    }

    /// <summary>Ends a quotation where its writer surely meant to: at a curly quote, or before what closes the statement.</summary>
    /// <param name="opening">Ends with the opening quote.</param>
    public static Fix? CloseQuotation(Span opening, string quote)
    {
        var rest = opening.Ahead();
        if (rest.Find(quote == "'" ? "\u2019" : "\u201D") is { } curly)
        {
            return Fix.Of("Straighten the closing quote", (curly, quote));
        }

        string text = rest.Text.TrimEnd().TrimEnd(';');
        foreach (char closer in opening.Behind().UnclosedBrackets().Reverse())
        {
            text = text.TrimEnd().EndsWith(closer) ? text.TrimEnd()[..^1].TrimEnd(' ', ';') : text;
        }

        return text.EndsWith('\\') ? null : Fix.Of($"Insert the closing {quote}", (rest.Take(text.Length).AtEnd, quote));
    }

    /// <summary>Closes a block after its last token, if the layout shows that this brace is the one that lacks a partner.</summary>
    public static Fix? CloseBlock(Span opening, Span last)
    {
        string indentation = opening.Indentation();
        return last.AtEnd.Line == opening.Line && last != opening ? Fix.Insert(last.AtEnd, " }")
            : last == opening || last.Indentation().Length > indentation.Length ? Fix.Insert(EndOfLine(last), $"\n{indentation}}}")
            : null;

        // A comment that starts there may run on.
        static Span EndOfLine(Span last) => last.Next("//") is null ? last.AtEnd : last.File!.LineSpan(last.AtEnd.Line).AtEnd;
    }

    /// <summary>Adds a line before the file's first of its kind, or else at the top, below a comment that heads the file.</summary>
    /// <param name="comment">What starts a comment.</param>
    public static Fix? AddImport(SourceFile file, string import, string comment)
    {
        const int LinesOfHeading = 50;
        int last = Math.Min(file.Whole.AtEnd.Line, LinesOfHeading), top = 1, line = 1;
        for (; line < last && (StartsWith(comment) || file.LineSpan(line).Length == 0); line++)
        {
            top = file.LineSpan(line).Length == 0 ? line + 1 : top;
        }

        bool hasOthers = StartsWith(import[..(import.IndexOf(' ') + 1)]);
        top += top == 1 && file.Text.AsSpan(file.ContentStart).StartsWith("#!") && last > 1 ? 1 : 0;
        return Fix.Of($"Add '{import}'", (file.LineSpan(top).AtStart, import + (hasOthers ? "\n" : "\n\n")));

        bool StartsWith(string text) => file.Text.AsSpan(file.LineSpan(line).Start).StartsWith(text);
    }

    /// <summary>For a string in single quotes.</summary>
    public static Fix? UseDoubleQuotes(Span literal) => literal.Length > 2 && !literal.Text.Contains('"')
        ? Fix.Of("Use double quotes", (literal.Take(1), "\""), (literal.TakeLast(1), "\""))
        : null;

    /// <summary>For another language's <c>1.5f</c>, <c>10u</c> or <c>1_000</c>.</summary>
    public static Fix? PlainNumber(Span number)
    {
        string plain = number.Text.Replace("_", "").TrimEnd("fFuUlL".ToCharArray());
        bool isPlain = plain is not ['0', not '.', ..] && plain.Split('.', 2).All(digits => digits != "" && digits.All(char.IsAsciiDigit));
        return isPlain ? Fix.Replace(number, plain) : null;
    }

    public static Fix? DropLeadingZeros(Span number) =>
        Fix.Replace(number, number.Text.TrimStart('0') is var rest && rest is [>= '1' and <= '9', ..] ? rest : "0" + rest);
}
