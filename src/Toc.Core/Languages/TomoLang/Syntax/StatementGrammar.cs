using Toc.Core.Syntax;
using static Toc.Core.Languages.TomoLang.Syntax.ControlGrammar;
using static Toc.Core.Languages.TomoLang.Syntax.DeclarationGrammar;
using static Toc.Core.Languages.TomoLang.Syntax.ExpressionGrammar;
using static Toc.Core.Languages.TomoLang.Syntax.TypeGrammar;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Blocks and statements, where the parser finds its feet again after a syntax error.</summary>
internal static class StatementGrammar
{
    /// <summary>Parses the lines deeper than a header. A misplaced run of lines is reported once and kept in the block.</summary>
    public static List<ExpressionSyntax> ParseLines(Cursor p, int headerIndent, int wanted)
    {
        List<ExpressionSyntax> statements = [];
        int outerIndent = p.StatementIndent;
        for (int tolerated = wanted; !p.AtEnclosingToken && p.StartsLine && p.Indent > headerIndent;)
        {
            // Lines under a broken one may be the block of a header that was not understood, so nothing in them is reported.
            bool isOrphan = p.Indent > wanted && p.Indent != tolerated && statements.Count > 0 && p.Tree.IsOnBrokenLine(p.Previous.Span);
            if (p.Indent != wanted && p.Indent != tolerated && !isOrphan && !AtStrayClause(p))
            {
                ReportIndentation(p, wanted, isFirst: statements.Count == 0 && headerIndent >= 0);
                tolerated = p.Indent;
            }

            int start = p.Position;
            p.StatementIndent = p.Indent;
            statements.Add(ParseStatement(p));
            if (isOrphan)
            {
                var orphan = statements[^1].Span;
                var lines = Enumerable.Range(orphan.Line, Math.Max(0, p.Previous.Span.Line - orphan.Line) + 1);
                p.Tree.DamagedRanges.UnionWith(lines.Select(p.Tree.File.LineSpan));
            }

            while (p.AtOnLine(TokenKind.Semicolon) && p.BracketDepth == 0)
            {
                p.BeginError(p.Current.Span)?.SemicolonInBlock(p.Current.Span);
                p.Take();
                statements.AddRange(ParseInlineStatements(p));
            }

            bool bracketsGoOn = p.BracketDepth > 0 && p.Current.Kind is TokenKind.For or TokenKind.Semicolon;
            if (p.Position == start || !(p.StartsLine || p.AtEnclosingToken || bracketsGoOn))
            {
                p.ReportUnwanted("the end of the statement");
                p.SkipBalanced(() => p.AtEnclosingToken || (p.StartsLine && p.Position > start));
            }
        }

        p.StatementIndent = outerIndent;
        return statements;
    }

    public static BlockSyntax ParseBlock(Cursor p)
    {
        if (p.AtOnLine(TokenKind.Colon) && (p.BracketDepth == 0 || p.Layout(1).StartsLine))
        {
            p.BeginError(p.Current.Span)?.ColonAfterHeader(p.Current.Span);
            p.Take();
        }

        var header = p.Previous.Span.AtEnd;
        int headerIndent = p.Layout(-1).Indent;
        bool outerCommaRule = p.CommaEndsStatement, isIndented = p.StartsLine;
        p.CommaEndsStatement = !isIndented && p.BracketDepth > 0;
        List<ExpressionSyntax> statements;
        if (p.Previous.Kind == TokenKind.Else && p.AtOnLine(TokenKind.If))
        {
            // A chain of `else if` is flat to the eye, so it does not count as nesting.
            NestingGuard.EnsureStack(p.Diagnostics, header);
            statements = ParseInlineStatements(p);
        }
        else
        {
            using var level = p.Nesting.Enter(header);
            statements = isIndented ? [] : ParseInlineStatements(p);

            // What looked like an inline block after a broken header is more likely the rest of that header.
            if (!isIndented && p.BracketDepth == 0 && p.Previous.Span.Line == header.Line && p.Tree.IsOnBrokenLine(header))
            {
                p.SkipBalanced(() => p.StartsLine || AtStrayClause(p));
                isIndented = true;
            }

            // Under a header of several lines, a block that is indented from the first of them is a mistake, but still its block.
            bool isTooShallow = p.BracketDepth == 0 && p.Indent > p.StatementIndent && p.Indent <= headerIndent && !AtStrayClause(p);
            statements.AddRange(
                isIndented ? ParseLines(p, isTooShallow ? p.StatementIndent : headerIndent, headerIndent + LineScanner.IndentStep) : []);
        }

        p.CommaEndsStatement = outerCommaRule;
        var reach = header with { End = ReachOfBlock(p, headerIndent) };
        return new(statements.Count > 0 ? p.SpanFrom(statements[0].Span) : header, reach, statements);
    }

    /// <summary>The end of the last line before the next token that is indented deeper than a header, blank or not.</summary>
    private static int ReachOfBlock(Cursor p, int headerIndent)
    {
        string text = p.Current.Span.File!.Text;
        int reach = p.Previous.Span.End;
        for (int at = reach, indent = int.MaxValue; at <= p.Current.Span.Start; at++)
        {
            if (at == text.Length || text[at] == '\n')
            {
                (reach, indent) = (indent > headerIndent ? at : reach, 0);
            }
            else if (indent <= headerIndent && text[at] is ' ' or '\t')
            {
                indent += text[at] == ' ' ? 1 : LineScanner.IndentStep;
            }
        }

        return reach;
    }

    private static List<ExpressionSyntax> ParseInlineStatements(Cursor p)
    {
        List<ExpressionSyntax> statements = [];
        while (!p.StartsLine && !p.AtEnclosingToken && !p.At(TokenKind.Else) && !AtIs(p))
        {
            statements.Add(ParseStatement(p));
            bool startsTableOptions = p.BracketDepth > 0
                && p.Peek(1).Value is "default" or "fallback" && p.Peek(2).Kind == TokenKind.Equals;
            if (startsTableOptions || !p.AcceptOnLine(TokenKind.Semicolon))
            {
                break;
            }
        }

        return statements;
    }

    private static bool AtStrayClause(Cursor p) => p.At(TokenKind.Else) || AtIs(p);

    public static bool AtInspect(Cursor p) => p.CurrentOperator is BinaryOperator.ShiftRight or BinaryOperator.UnsignedShiftRight;

    private static void ReportIndentation(Cursor p, int wanted, bool isFirst)
    {
        var first = p.Current.Span;
        var indentation = p.Tree.File.LineSpan(first.Line) with { End = first.Start };
        var diagnostics = p.Tree.BreakLine(first.Line);
        if (isFirst)
        {
            diagnostics?.WrongIndentation(indentation, p.Indent, wanted);
        }
        else if (p.At(TokenKind.Operator) && !AtInspect(p))
        {
            diagnostics?.OperatorStartsLine(first, p.Previous.Span);
        }
        else
        {
            diagnostics?.UnexpectedIndentation(indentation, p.Indent, wanted);
        }
    }

    private static ExpressionSyntax ParseStatement(Cursor p)
    {
        if (ParseDefinition(p) is { } definition)
        {
            return definition;
        }

        if (AtStrayClause(p))
        {
            return ParseStrayClause(p);
        }

        if (p.At(TokenKind.Name) && p.NextOnLine(TokenKind.Colon) && !AtRepeat(p))
        {
            return ParseDeclaration(p);
        }

        if (p.At(TokenKind.Assert))
        {
            var keyword = p.Take().Span;
            var condition = ParseValueOnLine(p);
            var message = AcceptStatementComma(p) ? ParseValue(p) : null;
            return new AssertSyntax(p.SpanFrom(keyword), condition, message);
        }

        return AtInspect(p) ? ParseInspect(p) : ParseStatementAfter(p, ParseValue(p));
    }

    private static ExpressionSyntax ParseStatementAfter(Cursor p, ExpressionSyntax first)
    {
        if (p.AtOnLine(TokenKind.Update))
        {
            return new UpdateSyntax(first, (BinaryOperator)p.Take().Value!, ParseAssignedValue(p));
        }

        if (p.AtOnLine(TokenKind.Equals) || (p.AtOnLine(TokenKind.Comma) && !p.CommaEndsStatement && IsAssignmentAhead(p)))
        {
            return ParseAssignment(p, first);
        }

        return AtGuard(p) && first is CallSyntax or UnwrapSyntax { Target: CallSyntax } ? new GuardedSyntax(first, ParseGuard(p)) : first;
    }

    private static DoSyntax ParseStrayClause(Cursor p)
    {
        var keyword = p.Current.Span;
        bool isElse = p.At(TokenKind.Else);
        bool followsError = p.Position > 0 && p.Tree.IsOnBrokenLine(p.Previous.Span);
        if (p.BeginError(keyword) is { } diagnostics && !followsError)
        {
            diagnostics.StrayClause(keyword, isElse ? "'if', 'when' or 'for'" : "'when'");
        }

        p.Take();
        p.SkipBalanced(() => isElse || p.StartsLine || p.AtEnclosingToken);
        var body = ParseBlock(p);
        return new(p.SpanFrom(keyword), body);
    }

    private static bool AcceptStatementComma(Cursor p) =>
        !p.CommaEndsStatement && !(p.BracketDepth > 0 && p.Layout(1).StartsLine) && p.AcceptOnLine(TokenKind.Comma);

    /// <summary>Tells <c>a, b = b, a</c> from the list in <c>&gt;&gt; a, b</c>.</summary>
    private static bool IsAssignmentAhead(Cursor p)
    {
        int ahead = 0;
        for (int depth = 0; p.Position >= p.NoAssignmentBefore && depth >= 0 && !p.Layout(ahead).StartsLine; ahead++)
        {
            var kind = p.Peek(ahead).Kind;
            if (depth == 0 && (kind is TokenKind.Equals or TokenKind.Colon or TokenKind.Semicolon || kind.IsKeyword()))
            {
                break;
            }

            depth += kind.IsOpener() ? 1 : kind.IsCloser() ? -1 : 0;
        }

        p.NoAssignmentBefore = Math.Max(p.NoAssignmentBefore, p.Position + ahead);
        return p.Peek(ahead).Kind == TokenKind.Equals && !p.Layout(ahead).StartsLine;
    }

    private static AssignmentSyntax ParseAssignment(Cursor p, ExpressionSyntax first)
    {
        List<ExpressionSyntax> targets = [first];
        while (p.Accept(TokenKind.Comma))
        {
            targets.Add(ParseTerm(p));
        }

        if (!p.Accept(TokenKind.Equals))
        {
            p.ReportMissing("'='");
        }

        List<ExpressionSyntax> values = [ParseAssignedValue(p)];
        while ((p.BracketDepth == 0 || values.Count < targets.Count) && AcceptStatementComma(p))
        {
            values.Add(ParseAssignedValue(p));
        }

        return new(p.SpanFrom(first.Span), targets, values);
    }

    public static ExpressionSyntax ParseDeclaration(Cursor p)
    {
        string? documentation = p.DocumentationOf(p.Current);
        var name = p.TakeName();
        p.Take();
        if (p.AtOnLine(TokenKind.TextStart) || p.AtOnLine(TokenKind.Path))
        {
            return new MetadataSyntax(name, ParsePrimary(p));
        }

        var type = p.AtOnLine(TokenKind.Equals) ? null : ParseTypeOnLine(p);
        bool hasValue = p.AcceptOnLine(TokenKind.Equals);
        if (type is null && p.AtOnLine(TokenKind.Use))
        {
            return ParseUse(p, name, documentation);
        }

        var value = hasValue ? ParseAssignedValue(p) : null;
        return new DeclarationSyntax(p.SpanFrom(name.Span), name, type, value) { Documentation = documentation };
    }

    /// <summary>
    /// A value may start on the next line only if that is deeper, or an unfinished line would swallow the next statement.
    /// </summary>
    private static ExpressionSyntax ParseAssignedValue(Cursor p) =>
        p.StartsLine && p.Indent <= p.Layout(-1).Indent ? Missing(p) : ParseValue(p);

    private static ExpressionSyntax ParseValueOnLine(Cursor p) => p.StartsLine ? Missing(p) : ParseValue(p);

    private static InspectSyntax ParseInspect(Cursor p)
    {
        int indent = p.Indent;
        var mark = p.Take().Span;
        using var level = p.Nesting.Enter(mark);
        List<ExpressionSyntax> statements = [];
        do
        {
            statements.Add(p.StartsLine ? Missing(p) : ParseStatement(p));
        }
        while (AcceptStatementComma(p));

        var span = p.SpanFrom(mark);
        if (!p.At(TokenKind.Equals) || !p.StartsLine || p.Indent != indent)
        {
            return new(span, statements, null);
        }

        var equals = p.Take().Span;
        var value = ParseValueOnLine(p);
        var type = p.AcceptOnLine(TokenKind.Colon) ? ParseTypeOnLine(p) : null;
        return new(p.SpanFrom(mark), statements, new(p.SpanFrom(equals), value, type));
    }
}
