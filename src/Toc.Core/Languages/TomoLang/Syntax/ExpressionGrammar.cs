using System.Numerics;
using static Toc.Core.Languages.TomoLang.Syntax.ControlGrammar;
using static Toc.Core.Languages.TomoLang.Syntax.DeclarationGrammar;
using static Toc.Core.Languages.TomoLang.Syntax.StatementGrammar;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Operators and operands.</summary>
internal static class ExpressionGrammar
{
    public static bool AtOperand(Cursor p) => p.Current.Kind switch
    {
        TokenKind.Name => !AtIs(p) || p.Layout(1).StartsLine,
        TokenKind.Operator => p.CurrentOperator == BinaryOperator.Subtract,
        TokenKind.Integer or TokenKind.Num or TokenKind.Path or TokenKind.TextStart or TokenKind.Yes or TokenKind.No or TokenKind.None
            or TokenKind.Not or TokenKind.At or TokenKind.Ampersand or TokenKind.Func or TokenKind.Placeholder or TokenKind.CCode
            or TokenKind.When => true,
        _ => p.Current.Kind.IsOpener(),
    };

    public static ExpressionSyntax ParseExpression(Cursor p) => ParseOperators(p, lowestLevel: 1, p.Indent);

    public static ExpressionSyntax ParseExpressionOnLine(Cursor p) => p.StartsLine ? Missing(p) : ParseExpression(p);

    public static MissingSyntax Missing(Cursor p)
    {
        p.ReportMissing("an expression");
        return new(p.Previous.Span.AtEnd);
    }

    private static ExpressionSyntax ParseOperators(Cursor p, int lowestLevel, int startIndent)
    {
        var left = ParseTerm(p);
        while (p.CurrentOperator is { } op && op.Level() >= lowestLevel && !p.StartsLine && !p.AtPrefixMinus)
        {
            p.Take();
            var key = op.IsMinOrMax() ? ParseKey(p) : null;
            bool atOperand = AtOperand(p)
                || (op == BinaryOperator.Or && p.Current.Kind is TokenKind.Return or TokenKind.Skip or TokenKind.Stop);
            bool isCutShort = p.StartsLine
                && (p.Indent < startIndent || !atOperand || (p.BracketDepth == 0 && p.NextOnLine(TokenKind.Colon)));
            left = new BinarySyntax(left, op, key, isCutShort ? Missing(p) : ParseOperators(p, op.Level() + 1, startIndent));
        }

        return left;
    }

    /// <summary>The suffixes that touch the operator just taken.</summary>
    private static ExpressionSyntax? ParseKey(Cursor p)
    {
        ExpressionSyntax? key = null;
        while (p.Touches && (key is not null || !p.At(TokenKind.OpenParen))
            && ParseSuffix(p, key ?? new KeySubjectSyntax(p.Previous.Span.AtEnd), p.Indent) is { } longer)
        {
            key = longer;
        }

        return key;
    }

    public static ExpressionSyntax ParseTerm(Cursor p)
    {
        if (p.At(TokenKind.Not) || (p.CurrentOperator == BinaryOperator.Subtract && !AtNegativeNumber(p)))
        {
            var prefix = p.Take();
            using var level = p.Nesting.Enter(prefix.Span);
            var operand = p.StartsLine ? Missing(p) : ParseTerm(p);
            return new PrefixSyntax(
                p.SpanFrom(prefix.Span), prefix.Kind == TokenKind.Not ? PrefixOperator.Not : PrefixOperator.Negate, operand);
        }

        int indent = p.Indent;
        var term = ParsePrimary(p);
        while (term is not MissingSyntax && ParseSuffix(p, term, indent) is { } longer)
        {
            term = longer;
        }

        return term;
    }

    private static bool AtNegativeNumber(Cursor p) =>
        p.CurrentOperator == BinaryOperator.Subtract && p.Peek(1).Kind is TokenKind.Integer or TokenKind.Num
            && p.Peek(1).Span.Start == p.Current.Span.End;

    private static ExpressionSyntax? ParseSuffix(Cursor p, ExpressionSyntax target, int startIndent)
    {
        switch (p.Current.Kind)
        {
            case TokenKind.Dot when !p.StartsLine || p.Indent >= startIndent:
                p.Take();
                var name = p.ExpectName("a member's name");
                return new MemberSyntax(p.SpanFrom(target.Span), target, name);
            case TokenKind.OpenParen when p.Touches:
                var parentheses = p.Open();
                var arguments = p.ParseList(parentheses, ParseArgument);
                var inside = p.Close(parentheses);
                return new CallSyntax(p.SpanFrom(target.Span), target, inside, arguments);
            case TokenKind.OpenBracket when p.Touches:
                var brackets = p.Open();
                var index = p.AtEndOf(brackets) ? null : ParseValue(p);
                p.Close(brackets);
                return index is null
                    ? new DereferenceSyntax(p.SpanFrom(target.Span), target)
                    : new IndexSyntax(p.SpanFrom(target.Span), target, index);
            case TokenKind.Bang when p.Touches:
                return new UnwrapSyntax(target.Span.To(p.Take().Span), target);
            default:
                return null;
        }
    }

    private static ArgumentSyntax ParseArgument(Cursor p)
    {
        if (!p.At(TokenKind.Name) || !p.NextOnLine(TokenKind.Equals))
        {
            return new(null, ParseExpression(p));
        }

        var keyword = p.TakeName();
        p.Take();
        return new(keyword, ParseExpression(p));
    }

    public static ExpressionSyntax ParsePrimary(Cursor p)
    {
        var start = p.Current.Span;
        switch (p.Current.Kind)
        {
            case TokenKind.Name:
                return p.TakeName();
            case TokenKind.Integer or TokenKind.Num:
            case TokenKind.Operator when AtNegativeNumber(p):
                int sign = p.Accept(TokenKind.Operator) ? -1 : 1;
                return p.Take().Value is BigInteger integer
                    ? new IntegerSyntax(p.SpanFrom(start), sign * integer)
                    : new NumSyntax(p.SpanFrom(start), sign * (double)p.Previous.Value!);
            case TokenKind.Yes or TokenKind.No:
                return new BoolSyntax(start, p.Take().Kind == TokenKind.Yes);
            case TokenKind.None:
                return new NoneSyntax(p.Take().Span);
            case TokenKind.Pass:
                return new PassSyntax(p.Take().Span);
            case TokenKind.Path:
                return new PathSyntax(start, (string)p.Take().Value!);
            case TokenKind.TextStart:
                return ParseText(p);
            case TokenKind.At or TokenKind.Ampersand:
                return ParsePointer(p);
            case TokenKind.OpenParen:
                return ParseParentheses(p);
            case TokenKind.OpenBracket:
                var brackets = p.Open();
                var items = p.ParseList(brackets, p => ParseComprehensions(p, ParseValue(p)));
                p.Close(brackets);
                return new ListSyntax(p.SpanFrom(start), items);
            case TokenKind.OpenBrace:
                return ParseTable(p);
            case TokenKind.Func:
                p.Take();
                var signature = ParseSignature(p, hasResult: true);
                var body = ParseBlock(p);
                return new LambdaSyntax(p.SpanFrom(start), signature, body);
            case TokenKind.Defer:
                p.Take();
                var deferred = ParseBlock(p);
                return new DeferSyntax(p.SpanFrom(start), deferred);
            case TokenKind.Return or TokenKind.Skip or TokenKind.Stop:
                ExpressionSyntax exit = p.At(TokenKind.Return) ? ParseReturn(p) : ParseJump(p);
                return AtGuard(p) ? new GuardedSyntax(exit, ParseGuard(p)) : exit;
            default:
                return ParseMistakenPrimary(p);
        }
    }

    private static ExpressionSyntax ParseMistakenPrimary(Cursor p)
    {
        var span = p.Current.Span;
        switch (p.Current.Kind)
        {
            case TokenKind.If or TokenKind.Unless or TokenKind.When or TokenKind.Do:
                p.BeginError(span)?.NeedsParentheses(span);

                using (p.Nesting.Enter(span))
                {
                    var value = ParseValue(p);
                    p.Diagnostics.Offer(span, Fix.Wrap("(", value.Span, ")"));
                    return value;
                }

            case TokenKind.Operator when AtInspect(p) && !p.StartsLine:
                p.BeginError(span)?.InspectionAsValue(span);
                using (p.Nesting.Enter(p.Take().Span))
                {
                    return ParseExpressionOnLine(p);
                }

            case TokenKind.Placeholder:
                p.BeginError(span)?.Placeholder(span);
                return new MissingSyntax(p.Take().Span);
            case TokenKind.CCode:
                p.BeginError(span)?.NeedsC(span, "Inline C code");
                p.Take();
                p.SkipBalanced(() => p.StartsLine || p.AtEnclosingToken);
                return new MissingSyntax(p.SpanFrom(span));
            case TokenKind.EndOfFile:
                return Missing(p);
            default:
                p.ReportUnwanted("an expression");
                return new MissingSyntax(span.AtStart);
        }
    }

    private static PrefixSyntax ParsePointer(Cursor p)
    {
        int indent = p.Indent;
        var sigil = p.Take();
        using var level = p.Nesting.Enter(sigil.Span);
        var operand = p.StartsLine ? Missing(p) : ParsePrimary(p);
        while (!p.At(TokenKind.Bang) && ParseSuffix(p, operand, indent) is { } longer)
        {
            operand = longer;
        }

        return new(p.SpanFrom(sigil.Span), sigil.Kind == TokenKind.At ? PrefixOperator.HeapPointer : PrefixOperator.StackPointer, operand);
    }

    private static TextSyntax ParseText(Cursor p)
    {
        var opening = p.Take();
        var lang = opening.Value is string name
            ? new NameSyntax(opening.Span with { Start = opening.Span.Start + 1, End = opening.Span.Start + 1 + name.Length }, name)
            : null;
        List<ExpressionSyntax> parts = [];
        while (!p.AtEnd && !p.Accept(TokenKind.TextEnd))
        {
            if (p.At(TokenKind.TextPiece))
            {
                parts.Add(new TextPieceSyntax(p.Current.Span, (string)p.Take().Value!));
            }
            else if (p.Accept(TokenKind.InterpolationMark))
            {
                parts.Add(ParsePrimary(p));
            }
            else
            {
                p.ReportUnwanted("the rest of the text");
                p.SkipBalanced(() => p.Current.Kind is TokenKind.TextPiece or TokenKind.InterpolationMark or TokenKind.TextEnd);
            }
        }

        return new(p.SpanFrom(opening.Span), lang, parts);
    }

    private static ExpressionSyntax ParseParentheses(Cursor p)
    {
        var parentheses = p.Open();
        var op = p.CurrentOperator == BinaryOperator.Subtract && !p.NextOnLine(TokenKind.Colon) ? null : p.CurrentOperator;
        var key = op is not null && p.Accept(TokenKind.Operator) ? ParseKey(p) : null;
        if (op is not null && !p.Accept(TokenKind.Colon))
        {
            p.ReportMissing("':' after the operator of a reduction");
        }

        var inner = p.AtEndOf(parentheses) ? Missing(p) : ParseComprehensions(p, ParseValue(p));
        p.Close(parentheses);
        var span = p.SpanFrom(parentheses.Opener);
        return op is null ? new ParenthesizedSyntax(span, inner) : new ReductionSyntax(span, op.Value, key, inner);
    }

    private static ExpressionSyntax ParseComprehensions(Cursor p, ExpressionSyntax item)
    {
        while (p.At(TokenKind.For))
        {
            var header = ParseLoopHeader(p);
            var guard = p.Current.Kind is TokenKind.If or TokenKind.Unless ? ParseGuard(p) : null;
            item = new ComprehensionSyntax(p.SpanFrom(item.Span), item, header, guard);
        }

        return item;
    }

    private static TableSyntax ParseTable(Cursor p)
    {
        var braces = p.Open();
        var entries = p.ParseList(braces, ParseEntry);
        ExpressionSyntax? fallback = null, defaultValue = null;
        while (p.Accept(TokenKind.Semicolon))
        {
            foreach (var option in p.ParseList(braces, ParseArgument))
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
                    var flag = option.Keyword?.Span ?? option.Span;
                    p.Tree.BreakLine(flag.Line)?.UnknownFlag(flag, ["fallback=", "default="]);
                }
            }
        }

        p.Close(braces);
        return new(p.SpanFrom(braces.Opener), entries, fallback, defaultValue);
    }

    private static ExpressionSyntax ParseEntry(Cursor p)
    {
        var key = ParseValue(p);
        return ParseComprehensions(p, p.Accept(TokenKind.Colon) ? new EntrySyntax(key, ParseExpression(p)) : key);
    }
}
