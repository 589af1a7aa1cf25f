using System.Numerics;
using Toc.Core.Diagnostics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Operators and operands. What holds blocks or types is left to the subclasses.</summary>
internal abstract class ExpressionParser(TokenList tokens, SyntaxTreeBuilder tree) : TokenCursor(tokens, tree)
{
    /// <summary>At the word <c>is</c>, unless what follows shows it to be a variable's name.</summary>
    protected bool AtIs => AtWord("is") && !NextMakesName();

    protected bool AtRepeat => AtWord("repeat") && !NextMakesName() && (StartsLine || !Layout(1).StartsLine || Layout(1).Indent > Indent);

    protected bool AtGuard => !StartsLine && Current.Kind is TokenKind.If or TokenKind.Unless;

    /// <summary>At a token that ends a block and is for whatever is around it to take.</summary>
    protected bool AtEnclosingToken =>
        AtEnd || (BracketDepth > 0 && (Current.Kind.IsCloser() || Current.Kind is TokenKind.Comma or TokenKind.TextEnd));

    private bool AtOperand => Current.Kind switch
    {
        TokenKind.Name => !AtIs || Layout(1).StartsLine,
        TokenKind.Operator => CurrentOperator == BinaryOperator.Subtract,
        TokenKind.Integer or TokenKind.Num or TokenKind.Path or TokenKind.TextStart or TokenKind.Yes or TokenKind.No or TokenKind.None
            or TokenKind.Not or TokenKind.At or TokenKind.Ampersand or TokenKind.Func or TokenKind.Placeholder or TokenKind.CCode
            or TokenKind.When => true,
        _ => Current.Kind.IsOpener(),
    };

    protected abstract ExpressionSyntax ParseValue();

    protected abstract GuardSyntax ParseGuard();

    protected abstract (List<NameSyntax> Variables, ExpressionSyntax Subject) ParseLoopHeader();

    protected abstract SignatureSyntax ParseSignature(bool hasResult, string[]? allowedFlags = null);

    protected abstract BlockSyntax ParseBlock();

    private bool NextMakesName()
    {
        var next = Peek(1);
        bool touches = next.Span.Start == Current.Span.End;
        return !Layout(1).StartsLine && next.Kind switch
        {
            TokenKind.Colon => !Layout(2).StartsLine,
            TokenKind.Equals or TokenKind.Update or TokenKind.Dot or TokenKind.Comma or TokenKind.Bang => true,
            TokenKind.OpenParen or TokenKind.OpenBracket => touches,
            TokenKind.Operator => next.Value is not (BinaryOperator.Subtract or BinaryOperator.ShiftRight),
            _ => next.Kind.IsCloser(),
        };
    }

    protected MissingSyntax Missing()
    {
        Complain("an expression");
        return new(Previous.Span.AtEnd);
    }

    protected ExpressionSyntax ParseExpressionOnLine() => StartsLine ? Missing() : ParseExpression();

    protected ExpressionSyntax ParseExpression() => ParseOperators(lowestLevel: 1, Indent);

    private ExpressionSyntax ParseOperators(int lowestLevel, int startIndent)
    {
        var left = ParseTerm();
        while (CurrentOperator is { } op && op.Level() >= lowestLevel && !StartsLine && !AtPrefixMinus)
        {
            Take();
            var key = op.IsMinOrMax() ? ParseKey() : null;
            bool atOperand = AtOperand || (op == BinaryOperator.Or && Current.Kind is TokenKind.Return or TokenKind.Skip or TokenKind.Stop);
            bool isCutShort = StartsLine && (Indent < startIndent || !atOperand || (BracketDepth == 0 && NextOnLine(TokenKind.Colon)));
            left = new BinarySyntax(left, op, key, isCutShort ? Missing() : ParseOperators(op.Level() + 1, startIndent));
        }

        return left;
    }

    /// <summary>The suffixes that touch the operator just taken.</summary>
    private ExpressionSyntax? ParseKey()
    {
        ExpressionSyntax? key = null;
        while (Touches && (key is not null || !At(TokenKind.OpenParen))
            && ParseSuffix(key ?? new KeySubjectSyntax(Previous.Span.AtEnd), Indent) is { } longer)
        {
            key = longer;
        }

        return key;
    }

    protected ExpressionSyntax ParseTerm()
    {
        if (At(TokenKind.Not) || (CurrentOperator == BinaryOperator.Subtract && !AtNegativeNumber()))
        {
            var prefix = Take();
            using var level = Nesting.Enter(prefix.Span);
            var operand = StartsLine ? Missing() : ParseTerm();
            return new PrefixSyntax(
                SpanFrom(prefix.Span), prefix.Kind == TokenKind.Not ? PrefixOperator.Not : PrefixOperator.Negate, operand);
        }

        int indent = Indent;
        var term = ParsePrimary();
        while (term is not MissingSyntax && ParseSuffix(term, indent) is { } longer)
        {
            term = longer;
        }

        return term;
    }

    private bool AtNegativeNumber() =>
        CurrentOperator == BinaryOperator.Subtract && Peek(1).Kind is TokenKind.Integer or TokenKind.Num
            && Peek(1).Span.Start == Current.Span.End;

    private ExpressionSyntax? ParseSuffix(ExpressionSyntax target, int startIndent)
    {
        switch (Current.Kind)
        {
            case TokenKind.Dot when !StartsLine || Indent >= startIndent:
                Take();
                var name = ExpectName("a member's name");
                return new MemberSyntax(SpanFrom(target.Span), target, name);
            case TokenKind.OpenParen when Touches:
                var parentheses = Open();
                var arguments = ParseSeparated(parentheses, ParseArgument);
                var inside = Close(parentheses);
                return new CallSyntax(SpanFrom(target.Span), target, inside, arguments);
            case TokenKind.OpenBracket when Touches:
                var brackets = Open();
                var index = AtEndOf(brackets) ? null : ParseValue();
                Close(brackets);
                return index is null
                    ? new DereferenceSyntax(SpanFrom(target.Span), target)
                    : new IndexSyntax(SpanFrom(target.Span), target, index);
            case TokenKind.Bang when Touches:
                return new UnwrapSyntax(target.Span.To(Take().Span), target);
            default:
                return null;
        }
    }

    private ArgumentSyntax ParseArgument()
    {
        if (!At(TokenKind.Name) || !NextOnLine(TokenKind.Equals))
        {
            return new(null, ParseExpression());
        }

        var keyword = TakeName();
        Take();
        return new(keyword, ParseExpression());
    }

    protected ExpressionSyntax ParsePrimary()
    {
        var start = Current.Span;
        switch (Current.Kind)
        {
            case TokenKind.Name:
                return TakeName();
            case TokenKind.Integer or TokenKind.Num:
            case TokenKind.Operator when AtNegativeNumber():
                int sign = Accept(TokenKind.Operator) ? -1 : 1;
                return Take().Value is BigInteger integer
                    ? new IntegerSyntax(SpanFrom(start), sign * integer)
                    : new NumSyntax(SpanFrom(start), sign * (double)Previous.Value!);
            case TokenKind.Yes or TokenKind.No:
                return new BoolSyntax(start, Take().Kind == TokenKind.Yes);
            case TokenKind.None:
                return new NoneSyntax(Take().Span);
            case TokenKind.Pass:
                return new PassSyntax(Take().Span);
            case TokenKind.Path:
                return new PathSyntax(start, (string)Take().Value!);
            case TokenKind.TextStart:
                return ParseText();
            case TokenKind.At or TokenKind.Ampersand:
                return ParsePointer();
            case TokenKind.OpenParen:
                return ParseParentheses();
            case TokenKind.OpenBracket:
                var brackets = Open();
                var items = ParseSeparated(brackets, () => ParseComprehensions(ParseValue()));
                Close(brackets);
                return new ListSyntax(SpanFrom(start), items);
            case TokenKind.OpenBrace:
                return ParseTable();
            case TokenKind.Func:
                Take();
                var signature = ParseSignature(hasResult: true);
                var body = ParseBlock();
                return new LambdaSyntax(SpanFrom(start), signature, body);
            case TokenKind.Defer:
                Take();
                var deferred = ParseBlock();
                return new DeferSyntax(SpanFrom(start), deferred);
            case TokenKind.Return or TokenKind.Skip or TokenKind.Stop:
                ExpressionSyntax exit = At(TokenKind.Return) ? ParseReturn() : ParseJump();
                return AtGuard ? new GuardedSyntax(exit, ParseGuard()) : exit;
            default:
                return ParseMistakenPrimary();
        }
    }

    private ExpressionSyntax ParseMistakenPrimary()
    {
        var span = Current.Span;
        switch (Current.Kind)
        {
            case TokenKind.If or TokenKind.Unless or TokenKind.When or TokenKind.Do:
                if (BeginError(span))
                {
                    Diagnostics.NeedsParentheses(span);
                }

                using (Nesting.Enter(span))
                {
                    return ParseValue();
                }

            case TokenKind.Placeholder:
                if (BeginError(span))
                {
                    Diagnostics.Placeholder(span);
                }

                return new MissingSyntax(Take().Span);
            case TokenKind.CCode:
                if (BeginError(span))
                {
                    Diagnostics.NeedsC(span, "Inline C code");
                }

                Take();
                SkipBalanced(() => StartsLine || AtEnclosingToken);
                return new MissingSyntax(SpanFrom(span));
            case TokenKind.EndOfFile:
                return Missing();
            default:
                ComplainHere("an expression");
                return new MissingSyntax(span.AtStart);
        }
    }

    private ReturnSyntax ParseReturn()
    {
        var keyword = Take().Span;
        using var level = Nesting.Enter(keyword);
        var value = !StartsLine && AtOperand ? ParseExpression() : null;
        return new(SpanFrom(keyword), value);
    }

    private JumpSyntax ParseJump()
    {
        var keyword = Take();

        // In `[x or skip for x in xs]` the word starts a comprehension.
        bool startsClause = NextOnLine(TokenKind.In) || (NextOnLine(TokenKind.Name) && Peek(2).Kind is TokenKind.In or TokenKind.Comma);
        bool isLabel = At(TokenKind.While) || (At(TokenKind.Name) && !AtIs) || (At(TokenKind.For) && !startsClause);
        var label = isLabel && !StartsLine ? TakeName() : null;
        return new(SpanFrom(keyword.Span), keyword.Kind == TokenKind.Stop, label);
    }

    private PrefixSyntax ParsePointer()
    {
        int indent = Indent;
        var sigil = Take();
        using var level = Nesting.Enter(sigil.Span);
        var operand = StartsLine ? Missing() : ParsePrimary();
        while (!At(TokenKind.Bang) && ParseSuffix(operand, indent) is { } longer)
        {
            operand = longer;
        }

        return new(SpanFrom(sigil.Span), sigil.Kind == TokenKind.At ? PrefixOperator.HeapPointer : PrefixOperator.StackPointer, operand);
    }

    private TextSyntax ParseText()
    {
        var opening = Take();
        var lang = opening.Value is string name
            ? new NameSyntax(opening.Span with { Start = opening.Span.Start + 1, End = opening.Span.Start + 1 + name.Length }, name)
            : null;
        List<ExpressionSyntax> parts = [];
        while (!AtEnd && !Accept(TokenKind.TextEnd))
        {
            if (At(TokenKind.TextPiece))
            {
                parts.Add(new TextPieceSyntax(Current.Span, (string)Take().Value!));
            }
            else if (Accept(TokenKind.InterpolationMark))
            {
                parts.Add(ParsePrimary());
            }
            else
            {
                ComplainHere("the rest of the text");
                SkipBalanced(() => Current.Kind is TokenKind.TextPiece or TokenKind.InterpolationMark or TokenKind.TextEnd);
            }
        }

        return new(SpanFrom(opening.Span), lang, parts);
    }

    private ExpressionSyntax ParseParentheses()
    {
        var parentheses = Open();
        if (CurrentOperator is not { } op || (op == BinaryOperator.Subtract && !NextOnLine(TokenKind.Colon)))
        {
            var inner = AtEndOf(parentheses) ? Missing() : ParseComprehensions(ParseValue());
            Close(parentheses);
            return new ParenthesizedSyntax(SpanFrom(parentheses.Opener), inner);
        }

        Take();
        var key = ParseKey();
        if (!Accept(TokenKind.Colon))
        {
            Complain("':' after the operator of a reduction");
        }

        var subject = AtEndOf(parentheses) ? Missing() : ParseComprehensions(ParseValue());
        Close(parentheses);
        return new ReductionSyntax(SpanFrom(parentheses.Opener), op, key, subject);
    }

    private ExpressionSyntax ParseComprehensions(ExpressionSyntax item)
    {
        while (At(TokenKind.For))
        {
            var (variables, subject) = ParseLoopHeader();
            var guard = Current.Kind is TokenKind.If or TokenKind.Unless ? ParseGuard() : null;
            item = new ComprehensionSyntax(SpanFrom(item.Span), item, variables, subject, guard);
        }

        return item;
    }

    private TableSyntax ParseTable()
    {
        var braces = Open();
        var entries = ParseSeparated(braces, ParseEntry);
        ExpressionSyntax? fallback = null, defaultValue = null;
        while (Accept(TokenKind.Semicolon))
        {
            foreach (var option in ParseSeparated(braces, ParseArgument))
            {
                if (option.Keyword?.Text == "fallback")
                {
                    fallback = option.Value;
                }
                else if (option.Keyword?.Text == "default")
                {
                    defaultValue = option.Value;
                }
                else
                {
                    ReportUnknownFlag(option.Keyword?.Span ?? option.Span, ["fallback=", "default="]);
                }
            }
        }

        Close(braces);
        return new(SpanFrom(braces.Opener), entries, fallback, defaultValue);
    }

    private ExpressionSyntax ParseEntry()
    {
        var key = ParseValue();
        return ParseComprehensions(Accept(TokenKind.Colon) ? new EntrySyntax(key, ParseExpression()) : key);
    }

    protected void ReportUnknownFlag(Span flag, string[] allowed)
    {
        if (BrokenLines.Add(flag.Line))
        {
            Diagnostics.UnknownFlag(flag, allowed);
        }
    }
}
