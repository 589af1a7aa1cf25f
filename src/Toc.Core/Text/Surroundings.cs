namespace Toc.Core.Text;

/// <summary>
/// What stands round a span, for making an edit fit its place. No search goes further than a line of ordinary length, so that a file
/// with thousands of errors takes linear time.
/// </summary>
internal static class Surroundings
{
    private const int Reach = 400;

    /// <summary>The rest of the line where the span ends.</summary>
    public static Span Ahead(this Span span) =>
        new(span.File, span.End, Math.Clamp(span.File?.LineSpan(span.AtEnd.Line).End ?? 0, span.End, span.End + Reach));

    /// <summary>Its line, up to its start.</summary>
    public static Span Behind(this Span span) =>
        new(span.File, Math.Clamp(span.File?.LineSpan(span.Line).Start ?? 0, span.Start - Reach, span.Start), span.Start);

    /// <summary>The blanks that its line starts with.</summary>
    public static string Indentation(this Span span)
    {
        var line = span.File!.LineSpan(span.Line);
        return line.Take(Math.Min(line.Length, Reach)).Text is var text ? text[..^text.TrimStart(' ', '\t').Length] : "";
    }

    public static Span Take(this Span span, int count) => span with { End = span.Start + count };

    public static Span Skip(this Span span, int count) => span with { Start = span.Start + count };

    public static Span TakeLast(this Span span, int count) => span with { Start = span.End - count };

    /// <summary>What lies between it and a later span.</summary>
    public static Span GapTo(this Span span, Span next) => new(span.File, span.End, Math.Max(span.End, next.Start));

    public static Span WithBlanksAfter(this Span span) =>
        span.Ahead().Text is var rest ? span with { End = span.End + rest.Length - rest.TrimStart(' ', '\t').Length } : span;

    public static Span WithBlanksBefore(this Span span) =>
        span.Behind().Text is var rest ? span with { Start = span.Start - rest.Length + rest.TrimEnd(' ', '\t').Length } : span;

    /// <summary>With the line break before it too, if nothing else stands on its lines.</summary>
    public static Span WithOwnLines(this Span span) =>
        span.Line > 1 && span.Behind().Text.IsWhiteSpace() && span.Ahead().Text.IsWhiteSpace()
        ? span.File!.LineSpan(span.Line - 1).AtEnd.To(span.Ahead())
        : span;

    /// <summary>Where a text stands, if it is the next thing on the line.</summary>
    public static Span? Next(this Span span, string text) =>
        span.WithBlanksAfter().Ahead() is var rest && rest.Text.StartsWith(text, StringComparison.Ordinal) ? rest.Take(text.Length) : null;

    /// <summary>Where a text first stands within it.</summary>
    public static Span? Find(this Span span, string text) =>
        span.Take(Math.Min(span.Length, Reach)).Text.IndexOf(text, StringComparison.Ordinal) is >= 0 and var at
            ? span.Skip(at).Take(text.Length)
            : null;

    /// <summary>What is inside the parentheses that follow it, if they close on that line and hold one thing at most.</summary>
    public static Span? OnlyArgument(this Span callee)
    {
        if (callee.Next("(")?.Ahead() is not { } rest)
        {
            return null;
        }

        string text = rest.Text;
        return Outside(text, character => character is ',' or ')') is >= 0 and var end && text[end] == ')' ? rest.Take(end) : null;
    }

    /// <summary>Whether it is surely one operand, such as <c>a.b[i + 1]</c>, which needs no parentheses next to an operator.</summary>
    public static bool IsOperand(this Span code) => code.Length <= Reach
        && Outside(code.Text, character => !char.IsLetterOrDigit(character) && character is not ('_' or '.' or '!')) < 0
        && !code.Text.StartsWith('!');

    /// <summary>The closing brackets that some code still needs, innermost first.</summary>
    public static string UnclosedBrackets(this Span code)
    {
        string text = code.Text, closers = "";
        for (int at = 0; at < text.Length; at = Past(text, at))
        {
            closers = text[at] switch
            {
                '(' => ')' + closers,
                '[' => ']' + closers,
                '{' => '}' + closers,
                _ => closers.StartsWith(text[at]) ? closers[1..] : closers,
            };
        }

        return closers;
    }

    /// <summary>The first such character that is in no brackets or quotes, or -1.</summary>
    private static int Outside(string text, Func<char, bool> isWanted)
    {
        for (int at = 0, depth = 0; at < text.Length; at = Past(text, at))
        {
            if (depth == 0 && text[at] is not ('(' or '[' or '{' or '"' or '\'') && isWanted(text[at]))
            {
                return at;
            }

            depth += text[at] switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };
        }

        return -1;
    }

    /// <summary>Steps over a character, or over all of the quotation that it opens.</summary>
    private static int Past(string text, int start)
    {
        int at = start + 1;
        if (text[start] is not ('"' or '\''))
        {
            return at;
        }

        while (at < text.Length && text[at] != text[start])
        {
            at += text[at] == '\\' ? 2 : 1;
        }

        return at + 1;
    }
}
