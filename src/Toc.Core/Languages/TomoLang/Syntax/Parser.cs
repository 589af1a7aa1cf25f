using Toc.Core.Diagnostics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>A recursive-descent parser that always gives a tree. It adds blocks and statements to its bases.</summary>
internal sealed class Parser : DeclarationParser
{
    /// <summary>In an inline block within brackets, a comma belongs to the brackets.</summary>
    private bool _commaEndsStatement;

    /// <summary>The indentation of the line where the current statement starts.</summary>
    private int _statementIndent;

    /// <summary>A scan for a multiple assignment's <c>=</c> has already failed up to this token.</summary>
    private int _noAssignmentBefore;

    private Parser(SyntaxTreeBuilder tree)
        : base(new Lexer(tree).Tokenize(), tree)
    {
    }

    private bool AtInspect => CurrentOperator is BinaryOperator.ShiftRight or BinaryOperator.UnsignedShiftRight;

    public static SyntaxTree<FileSyntax> Parse(SourceFile file) => new SyntaxTreeBuilder(file).Build(ParseFile, new FileSyntax(file, [], []));

    private static FileSyntax ParseFile(SyntaxTreeBuilder tree)
    {
        var parser = new Parser(tree);
        var items = parser.ParseLines(headerIndent: -1, wanted: 0);
        tree.DamagedRanges.UnionWith(parser.BrokenLines.Select(tree.File.LineSpan));
        return new(tree.File, items, parser.BrokenLines);
    }

    /// <summary>Parses a signature that stands alone, as the library's do.</summary>
    public static SignatureSyntax ParseSignature(SourceFile text, DiagnosticBag diagnostics) =>
        ParseAlone(text, diagnostics, parser => parser.ParseLoneSignature());

    /// <summary>Parses a type that stands alone, as the library's do.</summary>
    public static TypeSyntax ParseType(SourceFile text, DiagnosticBag diagnostics) =>
        ParseAlone(text, diagnostics, parser => parser.ParseType());

    private static T ParseAlone<T>(SourceFile text, DiagnosticBag diagnostics, Func<Parser, T> parse)
    {
        var parser = new Parser(new(text));
        var parsed = parse(parser);
        parser.Diagnostics.Items.ToList().ForEach(diagnostics.Add);
        return parsed;
    }

    protected override BlockSyntax ParseBlock()
    {
        if (AtOnLine(TokenKind.Colon) && (BracketDepth == 0 || Layout(1).StartsLine))
        {
            if (BeginError(Current.Span))
            {
                Diagnostics.ColonAfterHeader(Current.Span);
            }

            Take();
        }

        var header = Previous.Span.AtEnd;
        int headerIndent = Layout(-1).Indent;
        bool outerCommaRule = _commaEndsStatement, isIndented = StartsLine;
        _commaEndsStatement = !isIndented && BracketDepth > 0;
        List<ExpressionSyntax> statements;
        if (Previous.Kind == TokenKind.Else && AtOnLine(TokenKind.If))
        {
            // A chain of `else if` is flat to the eye, so it does not count as nesting.
            NestingGuard.EnsureStack(Diagnostics, header);
            statements = ParseInlineStatements();
        }
        else
        {
            using var level = Nesting.Enter(header);
            statements = isIndented ? [] : ParseInlineStatements();

            // What looked like an inline block after a broken header is more likely the rest of that header.
            if (!isIndented && BracketDepth == 0 && Previous.Span.Line == header.Line && BrokenLines.Contains(header.Line))
            {
                SkipBalanced(() => StartsLine || AtStrayClause());
                isIndented = true;
            }

            // Under a header of several lines, a block that is indented from the first of them is a mistake, but still its block.
            bool isTooShallow = BracketDepth == 0 && Indent > _statementIndent && Indent <= headerIndent && !AtStrayClause();
            statements.AddRange(
                isIndented ? ParseLines(isTooShallow ? _statementIndent : headerIndent, headerIndent + LineScanner.IndentStep) : []);
        }

        _commaEndsStatement = outerCommaRule;
        return new(
            statements.Count > 0 ? SpanFrom(statements[0].Span) : header, header with { End = ReachOfBlock(headerIndent) }, statements);
    }

    /// <summary>The end of the last line before the next token that is indented deeper than a header, blank or not.</summary>
    private int ReachOfBlock(int headerIndent)
    {
        string text = Current.Span.File!.Text;
        int reach = Previous.Span.End;
        for (int at = reach, indent = int.MaxValue; at <= Current.Span.Start; at++)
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

    private List<ExpressionSyntax> ParseInlineStatements()
    {
        List<ExpressionSyntax> statements = [];
        while (!StartsLine && !AtEnclosingToken && !At(TokenKind.Else) && !AtIs)
        {
            statements.Add(ParseStatement());
            bool startsTableOptions = BracketDepth > 0 && Peek(1).Value is "default" or "fallback" && Peek(2).Kind == TokenKind.Equals;
            if (startsTableOptions || !AcceptOnLine(TokenKind.Semicolon))
            {
                break;
            }
        }

        return statements;
    }

    /// <summary>Parses the lines deeper than a header. A misplaced run of lines is reported once and kept in the block.</summary>
    private List<ExpressionSyntax> ParseLines(int headerIndent, int wanted)
    {
        List<ExpressionSyntax> statements = [];
        int outerIndent = _statementIndent;
        for (int tolerated = wanted; !AtEnclosingToken && StartsLine && Indent > headerIndent;)
        {
            // Lines under a broken one may be the block of a header that was not understood, so nothing in them is reported.
            bool isOrphan = Indent > wanted && statements.Count > 0 && BrokenLines.Contains(Previous.Span.Line) && Indent != tolerated;
            if (Indent != wanted && Indent != tolerated && !isOrphan && !AtStrayClause())
            {
                ReportIndentation(wanted, isFirst: statements.Count == 0 && headerIndent >= 0);
                tolerated = Indent;
            }

            int start = Position;
            _statementIndent = Indent;
            statements.Add(ParseStatement());
            if (isOrphan)
            {
                int line = statements[^1].Span.Line;
                BrokenLines.UnionWith(Enumerable.Range(line, Math.Max(0, Previous.Span.Line - line) + 1));
            }

            while (AtOnLine(TokenKind.Semicolon) && BracketDepth == 0)
            {
                if (BeginError(Current.Span))
                {
                    Diagnostics.SemicolonInBlock(Current.Span);
                }

                Take();
                statements.AddRange(ParseInlineStatements());
            }

            bool bracketsGoOn = BracketDepth > 0 && Current.Kind is TokenKind.For or TokenKind.Semicolon;
            if (Position == start || !(StartsLine || AtEnclosingToken || bracketsGoOn))
            {
                ComplainHere("the end of the statement");
                SkipBalanced(() => AtEnclosingToken || (StartsLine && Position > start));
            }
        }

        _statementIndent = outerIndent;
        return statements;
    }

    private bool AtStrayClause() => At(TokenKind.Else) || AtIs;

    private void ReportIndentation(int wanted, bool isFirst)
    {
        var first = Current.Span;
        var indentation = first with { Start = first.Start - first.File!.Position(first.Start).Column + 1, End = first.Start };

        if (!BrokenLines.Add(first.Line))
        {
            return;
        }

        if (isFirst)
        {
            Diagnostics.WrongIndentation(indentation, Indent, wanted);
        }
        else if (At(TokenKind.Operator) && !AtInspect)
        {
            Diagnostics.OperatorStartsLine(first);
        }
        else
        {
            Diagnostics.UnexpectedIndentation(indentation, Indent, wanted);
        }
    }

    private ExpressionSyntax ParseStatement()
    {
        if (ParseDefinition() is { } definition)
        {
            return definition;
        }

        if (AtStrayClause())
        {
            return ParseStrayClause();
        }

        if (At(TokenKind.Name) && NextOnLine(TokenKind.Colon) && !AtRepeat)
        {
            return ParseDeclaration();
        }

        if (At(TokenKind.Assert))
        {
            var keyword = Take().Span;
            var condition = ParseValueOnLine();
            var message = AcceptStatementComma() ? ParseValue() : null;
            return new AssertSyntax(SpanFrom(keyword), condition, message);
        }

        return AtInspect ? ParseInspect() : ParseStatementAfter(ParseValue());
    }

    private ExpressionSyntax ParseStatementAfter(ExpressionSyntax first)
    {
        if (AtOnLine(TokenKind.Update))
        {
            return new UpdateSyntax(first, (BinaryOperator)Take().Value!, ParseAssignedValue());
        }

        if (AtOnLine(TokenKind.Equals) || (AtOnLine(TokenKind.Comma) && !_commaEndsStatement && IsAssignmentAhead()))
        {
            return ParseAssignment(first);
        }

        return AtGuard && first is CallSyntax or UnwrapSyntax { Target: CallSyntax } ? new GuardedSyntax(first, ParseGuard()) : first;
    }

    private DoSyntax ParseStrayClause()
    {
        var keyword = Current.Span;
        bool isElse = At(TokenKind.Else);
        bool followsError = Position > 0 && BrokenLines.Contains(Previous.Span.Line);
        if (BeginError(keyword) && !followsError)
        {
            Diagnostics.StrayClause(keyword, isElse ? "'if', 'when' or 'for'" : "'when'");
        }

        Take();
        SkipBalanced(() => isElse || StartsLine || AtEnclosingToken);
        var body = ParseBlock();
        return new(SpanFrom(keyword), body);
    }

    private bool AcceptStatementComma() =>
        !_commaEndsStatement && !(BracketDepth > 0 && Layout(1).StartsLine) && AcceptOnLine(TokenKind.Comma);

    /// <summary>Tells <c>a, b = b, a</c> from the list in <c>&gt;&gt; a, b</c>.</summary>
    private bool IsAssignmentAhead()
    {
        int ahead = 0;
        for (int depth = 0; Position >= _noAssignmentBefore && depth >= 0 && !Layout(ahead).StartsLine; ahead++)
        {
            var kind = Peek(ahead).Kind;
            if (depth == 0 && (kind is TokenKind.Equals or TokenKind.Colon or TokenKind.Semicolon || kind.IsKeyword()))
            {
                break;
            }

            depth += kind.IsOpener() ? 1 : kind.IsCloser() ? -1 : 0;
        }

        _noAssignmentBefore = Math.Max(_noAssignmentBefore, Position + ahead);
        return Peek(ahead).Kind == TokenKind.Equals && !Layout(ahead).StartsLine;
    }

    private AssignmentSyntax ParseAssignment(ExpressionSyntax first)
    {
        List<ExpressionSyntax> targets = [first];
        while (Accept(TokenKind.Comma))
        {
            targets.Add(ParseTerm());
        }

        if (!Accept(TokenKind.Equals))
        {
            Complain("'='");
        }

        List<ExpressionSyntax> values = [ParseAssignedValue()];
        while ((BracketDepth == 0 || values.Count < targets.Count) && AcceptStatementComma())
        {
            values.Add(ParseAssignedValue());
        }

        return new(SpanFrom(first.Span), targets, values);
    }

    protected override ExpressionSyntax ParseDeclaration()
    {
        string? documentation = DocumentationOf(Current);
        var name = TakeName();
        Take();
        if (AtOnLine(TokenKind.TextStart) || AtOnLine(TokenKind.Path))
        {
            return new MetadataSyntax(name, ParsePrimary());
        }

        var type = AtOnLine(TokenKind.Equals) ? null : ParseTypeOnLine();
        bool hasValue = AcceptOnLine(TokenKind.Equals);
        if (type is null && AtOnLine(TokenKind.Use))
        {
            return ParseUse(name, documentation);
        }

        var value = hasValue ? ParseAssignedValue() : null;
        return new DeclarationSyntax(SpanFrom(name.Span), name, type, value) { Documentation = documentation };
    }

    /// <summary>
    /// A value may start on the next line only if that is deeper, or an unfinished line would swallow the next statement.
    /// </summary>
    private ExpressionSyntax ParseAssignedValue() => StartsLine && Indent <= Layout(-1).Indent ? Missing() : ParseValue();

    private ExpressionSyntax ParseValueOnLine() => StartsLine ? Missing() : ParseValue();

    private InspectSyntax ParseInspect()
    {
        int indent = Indent;
        var mark = Take().Span;
        using var level = Nesting.Enter(mark);
        List<ExpressionSyntax> statements = [];
        do
        {
            statements.Add(StartsLine ? Missing() : ParseStatement());
        }
        while (AcceptStatementComma());

        var span = SpanFrom(mark);
        if (!At(TokenKind.Equals) || !StartsLine || Indent != indent)
        {
            return new(span, statements, null);
        }

        var equals = Take().Span;
        var value = ParseValueOnLine();
        var type = AcceptOnLine(TokenKind.Colon) ? ParseTypeOnLine() : null;
        return new(SpanFrom(mark), statements, new(SpanFrom(equals), value, type));
    }
}
