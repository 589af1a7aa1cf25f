namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Recognises common slips, and what people bring from other languages, to say how Tomo writes it.</summary>
internal static class Habits
{
    /// <summary>Reports why the current token is unwanted, and says whether it could tell.</summary>
    public static bool Explain(Cursor p, DiagnosticBag diagnostics)
    {
        var (previous, span) = (p.Previous, p.Current.Span);
        bool followsOperand = !p.StartsLine && previous.Kind.EndsOperand();
        if (AtFloorDivision(p))
        {
            diagnostics.ForeignSpelling(previous.Span.To(span), "/", Respell(previous.Span.To(span), "/"));
        }
        else if (FindForeignSpelling(p) is var (foreign, own))
        {
            diagnostics.ForeignSpelling(foreign, own, Respell(foreign, own));
        }
        else if (p.Touches && p.At(TokenKind.TextStart) && previous.Value is "f")
        {
            diagnostics.FormatPrefix(previous.Span, Interpolate(p));
        }
        else if (p.AtOnLine(TokenKind.In) && followsOperand)
        {
            var (call, fix) = AsMethodCall(p, 0, 0);
            diagnostics.InAsOperator(span, call, fix);
        }
        else if (p.AtOnLine(TokenKind.In) ? previous.Kind == TokenKind.Not : p.At(TokenKind.Not) && p.NextOnLine(TokenKind.In))
        {
            int not = p.At(TokenKind.Not) ? 0 : -1;
            diagnostics.InAsOperator(span, "not items.has(item)", AsMethodCall(p, not, not + 1).Fix);
        }
        else if (followsOperand && p.AtPrefixMinus)
        {
            diagnostics.SpacedMinus(span);
        }
        else if (followsOperand && !p.Touches && p.Current.Kind is TokenKind.OpenParen or TokenKind.OpenBracket or TokenKind.Bang)
        {
            diagnostics.DetachedSuffix(span, previous.Span);
        }
        else if (p.Touches && p.At(TokenKind.Name) && previous.Kind == TokenKind.Num && previous.Text.EndsWith('.'))
        {
            diagnostics.MethodOnBareNumber(previous.Span.To(span), previous.Text[..^1], p.Current.Text);
        }
        else if (p.Touches && p.Current.Kind is TokenKind.Name or TokenKind.Integer && previous.Kind is TokenKind.Integer or TokenKind.Num)
        {
            diagnostics.MalformedNumber(previous.Span.To(span));
        }
        else if (p.StartsLine && p.Position > 0 && p.At(TokenKind.Operator))
        {
            diagnostics.OperatorStartsLine(span, previous.Span);
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <summary>Puts a word in the place of a symbol, which needed no spaces round it.</summary>
    public static Fix? UseWord(Span symbol, string word) =>
        Fix.Replace(symbol.WithBlanksBefore().WithBlanksAfter(), symbol.Ahead().Text.IsWhiteSpace() ? $" {word}" : $" {word} ");

    private static Fix? Respell(Span foreign, string own) => foreign.Text switch
    {
        "let" or "var" or "const" when foreign.Ahead().Find("=") is { } equals => Fix.Of(
            "Declare it with ':='",
            (foreign.WithBlanksAfter(), ""),
            (equals.AtStart, foreign.GapTo(equals).Find(":") is null ? ":" : "")),
        "let" or "var" or "const" => null,
        "&&" or "||" => foreign.StartsLine ? null : UseWord(foreign, own),
        "/*" => foreign.Ahead().Find("*/") is { } end && end.Ahead().Text.IsWhiteSpace()
            ? Fix.Of("Change to '#'", (foreign, own), (end.WithBlanksBefore(), ""))
            : null,
        _ => Fix.Replace(foreign, foreign.Text is "import" or "include" ? "use" : own),
    };

    /// <summary>At the text of Python's <c>f"{x}"</c>. A brace that is doubled or has a format in it is left for its writer.</summary>
    private static Fix? Interpolate(Cursor p)
    {
        List<(Span?, string)> changes = [(p.Previous.Span, "")];
        var rest = p.Current.Span.Ahead();
        rest = rest.Find(p.Current.Text) is { } quote ? rest.AtStart.GapTo(quote) : rest.AtStart;
        while (rest.Find("{") is { } opening && opening.AtEnd.To(rest).Find("}") is { } closing)
        {
            if (!opening.GapTo(closing).Text.AsSpan().ContainsAny('{', ':'))
            {
                changes.AddRange((opening, "$("), (closing, ")"));
            }

            rest = rest with { Start = closing.End };
        }

        return Fix.Of("Interpolate with '$(...)'", [.. changes]);
    }

    /// <summary>At the second slash of <c>7 // 2</c>. Two words in a row after it are more likely a comment.</summary>
    private static bool AtFloorDivision(Cursor p) =>
        p.Touches && p.Previous.Text == "/" && p.Current.Text == "/" && !p.Layout(-1).StartsLine && p.Peek(-2).Kind.EndsOperand()
        && !p.Layout(1).StartsLine
        && p.Peek(1) is { Kind: TokenKind.Name or TokenKind.Integer or TokenKind.Num or TokenKind.OpenParen } or { Text: "-" }
        && (p.Layout(2).StartsLine || !p.Peek(1).Kind.EndsOperand()
            || !(p.Peek(2).Kind is TokenKind.Name or TokenKind.Integer or TokenKind.Colon || p.Peek(2).Kind.IsKeyword()));

    /// <summary>The test round an <c>in</c> as Tomo writes it, in the program's own words if each side is one token.</summary>
    /// <param name="first">How far ahead the operator starts, and <paramref name="last"/> how far it ends.</param>
    private static (string Call, Fix? Fix) AsMethodCall(Cursor p, int first, int last)
    {
        var (item, before, items, after) = (p.Peek(first - 1), p.Peek(first - 2).Kind, p.Peek(last + 1), p.Peek(last + 2).Kind);
        bool isItemWhole = item.Kind is TokenKind.Name or TokenKind.Integer
            && (before.IsKeyword() || before.IsOpener() || before == TokenKind.Equals);
        bool isCollectionWhole = items.Kind == TokenKind.Name && !p.Layout(last + 1).StartsLine
            && (p.Layout(last + 2).StartsLine || after.IsKeyword() || after.IsCloser() || after == TokenKind.Colon);
        string call = $"{(isCollectionWhole ? items.Text : "items")}.has({(isItemWhole ? item.Text : "item")})";
        return (call, isItemWhole && isCollectionWhole ? Fix.Replace(item.Span.To(items.Span), first < last ? $"not {call}" : call) : null);
    }

    /// <summary>Another language's way to say something, just before the cursor or at it, and Tomo's way.</summary>
    private static (Span Foreign, string Own)? FindForeignSpelling(Cursor p)
    {
        if (p.Layout(-1).StartsLine && !p.StartsLine && p.Previous.Kind == TokenKind.Name && Translate(p.Previous.Text) is { } word)
        {
            return (p.Previous.Span, word);
        }

        Span[] candidates = [p.Previous.Span.To(p.Current.Span), p.Current.Span.To(p.Peek(1).Span), p.Current.Span];
        var symbol = Array.Find(candidates, span => span.Length <= 2 && !p.At(TokenKind.Name) && Translate(span.Text) is not null);
        return symbol.File is null ? null : (symbol, Translate(symbol.Text)!);
    }

    /// <summary>Tomo's way to say what another language says with a word or symbol.</summary>
    private static string? Translate(string foreign) => foreign switch
    {
        "elif" or "elsif" or "elseif" => "else if",
        "def" or "fn" or "function" => "func",
        "let" or "var" or "const" => "name := value",
        "import" or "include" => "use ./file.tm",
        "class" => "struct",
        "switch" or "match" => "when",
        "&&" => "and",
        "||" => "or",
        "//" or "/*" => "#",
        "**" => "^",
        _ => null,
    };
}
