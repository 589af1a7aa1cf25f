using System.Text;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Path literals: <c>(./two words)</c>, and without parentheses where an operand is expected, <c>./two\ words</c>.</summary>
internal static class PathLexer
{
    public static bool AtPath(LineScanner s) => s.Current switch
    {
        '(' => s.Peek(1) is '/' or '.' or '~' && !(TouchesLast(s) && TakesParentheses(s.Output.Last.Kind)),
        '/' => AtRoot(s),
        '.' => AtDots(s),
        '~' => StandsApart(s),
        _ => false,
    };

    public static void LexPath(LineScanner s)
    {
        int start = s.Position;
        bool isBare = !s.Accept('(');
        var path = new StringBuilder();
        for (int parentheses = 0, brackets = 0; !s.AtEnd && !s.AtLineBreak;)
        {
            bool endsBare = char.IsWhiteSpace(s.Current) || (parentheses + brackets == 0 && EndsBarePath(s.Current));
            if ((s.Current == ')' && parentheses == 0) || (isBare && endsBare))
            {
                break;
            }

            parentheses += s.Current switch { '(' => 1, ')' => -1, _ => 0 };
            brackets += s.Current switch { '[' or '{' => 1, ']' or '}' when brackets > 0 => -1, _ => 0 };
            if (!s.Accept('\\') || !(s.AtEnd || s.AtLineBreak))
            {
                path.Append(s.Text[s.Position++]);
            }
        }

        bool isOpen = isBare || !s.Accept(')');
        if (isOpen && !isBare)
        {
            s.BeginError(start)?.Unclosed(new(s.File, start, start + 1), "path");
        }

        s.Add(TokenKind.Path, start, path.ToString(), isOpen);
    }

    private static bool EndsBarePath(char c) => c is '\0' or ')' or ',' or ';' or ']' or '}' || char.IsWhiteSpace(c);

    private static bool TouchesLast(LineScanner s) => s.Output.Last.Span.End == s.Position;

    /// <summary>Whether a parenthesis that touches this token is a call's or a signature's.</summary>
    private static bool TakesParentheses(TokenKind kind) => kind.IsCloser()
        || kind is TokenKind.Name or TokenKind.Bang or TokenKind.TextEnd or TokenKind.Path or TokenKind.Func or TokenKind.Enum;

    private static bool FollowsOperand(LineScanner s) => s.Output.Last.Kind.EndsOperand() || s.Output.Last.Kind is TokenKind.Dot;

    /// <summary>What can be no operator is a path even after an operand, as it may start an inline block: <c>func() ./a</c>.</summary>
    private static bool StandsApart(LineScanner s) => !FollowsOperand(s) || !TouchesLast(s);

    private static bool AtRoot(LineScanner s)
    {
        // Other languages' comments and floor division keep their own advice.
        if (s.At("// ") || s.At("/* ") || s.At("/**") || (s.AtLineStart && s.At("//")) || s.Peek(-1) == '/')
        {
            return false;
        }

        if (!FollowsOperand(s))
        {
            return true;
        }

        // `/ b` at the start of a line is a division that was meant to continue the line before.
        var rest = s.Text.AsSpan(s.Position + 1);
        bool isSpaced = rest is [' ' or '\t', ..] && rest.TrimStart(" \t") is not ([] or ['\r' or '\n' or '#', ..]);
        return s.AtLineStart && !isSpaced;
    }

    private static bool AtDots(LineScanner s)
    {
        char next = s.Peek(s.Peek(1) == '.' ? 2 : 1);
        return next == '/' ? StandsApart(s) : EndsBarePath(next) && (!FollowsOperand(s) || (s.AtLineStart && !ContinuesChain(s)));
    }

    /// <summary>A lone dot is a member being typed if its line is deeper than the one before, or that starts with one too.</summary>
    private static bool ContinuesChain(LineScanner s) =>
        s.Indent > s.Output.Layout[^1].Indent
        || s.Output.Tokens[s.Output.Layout.FindLastIndex(layout => layout.StartsLine)].Kind == TokenKind.Dot;
}
