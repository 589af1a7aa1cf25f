using Toc.Core.Diagnostics;
using Toc.Core.Text;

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
            diagnostics.ForeignSpelling(previous.Span.To(span), "/");
        }
        else if (FindForeignSpelling(p) is var (foreign, own))
        {
            diagnostics.ForeignSpelling(foreign, own);
        }
        else if (p.Touches && p.At(TokenKind.TextStart) && previous.Value is "f")
        {
            diagnostics.FormatPrefix(previous.Span);
        }
        else if (p.AtOnLine(TokenKind.In) && followsOperand)
        {
            diagnostics.InAsOperator(span, AsMethodCall(p));
        }
        else if (p.AtOnLine(TokenKind.In) ? previous.Kind == TokenKind.Not : p.At(TokenKind.Not) && p.NextOnLine(TokenKind.In))
        {
            diagnostics.InAsOperator(span, "not items.has(item)");
        }
        else if (followsOperand && p.AtPrefixMinus)
        {
            diagnostics.SpacedMinus(span);
        }
        else if (followsOperand && !p.Touches && p.Current.Kind is TokenKind.OpenParen or TokenKind.OpenBracket or TokenKind.Bang)
        {
            diagnostics.DetachedSuffix(span);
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
            diagnostics.OperatorStartsLine(span);
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <summary>At the second slash of <c>7 // 2</c>. Two words in a row after it are more likely a comment.</summary>
    private static bool AtFloorDivision(Cursor p) =>
        p.Touches && p.Previous.Text == "/" && p.Current.Text == "/" && !p.Layout(-1).StartsLine && p.Peek(-2).Kind.EndsOperand()
        && !p.Layout(1).StartsLine
        && p.Peek(1) is { Kind: TokenKind.Name or TokenKind.Integer or TokenKind.Num or TokenKind.OpenParen } or { Text: "-" }
        && (p.Layout(2).StartsLine || !p.Peek(1).Kind.EndsOperand()
            || !(p.Peek(2).Kind is TokenKind.Name or TokenKind.Integer or TokenKind.Colon || p.Peek(2).Kind.IsKeyword()));

    /// <summary>The test round an <c>in</c> as Tomo writes it, in the program's own words if each side is one token.</summary>
    private static string AsMethodCall(Cursor p)
    {
        bool isItemWhole = p.Previous.Kind is TokenKind.Name or TokenKind.Integer
            && (p.Peek(-2).Kind.IsKeyword() || p.Peek(-2).Kind.IsOpener() || p.Peek(-2).Kind == TokenKind.Equals);
        bool isCollectionWhole = p.NextOnLine(TokenKind.Name)
            && (p.Layout(2).StartsLine || p.Peek(2).Kind.IsKeyword() || p.Peek(2).Kind.IsCloser());
        return $"{(isCollectionWhole ? p.Peek(1).Text : "items")}.has({(isItemWhole ? p.Previous.Text : "item")})";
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
