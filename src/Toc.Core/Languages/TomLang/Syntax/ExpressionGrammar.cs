using static Toc.Core.Languages.TomLang.Syntax.ControlGrammar;
using static Toc.Core.Languages.TomLang.Syntax.TypeGrammar;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>Operators, messages and the other operands that have a definite end.</summary>
internal static class ExpressionGrammar
{
    public static ExpressionSyntax ParseExpression(Cursor p)
    {
        using var level = p.Nesting.Enter(p.Current.Span);
        var left = ParseConditional(p);
        if (p.AfterCloser || p.Current.Kind is not (TokenKind.Assign or TokenKind.CompoundAssign))
        {
            return left;
        }

        var @operator = p.Take();
        var value = ParseExpression(p);
        return new AssignmentSyntax(p.SpanFrom(left.Span), left, @operator, value);
    }

    /// <summary>One or more expressions between parentheses.</summary>
    public static ParenthesesSyntax ParseParentheses(Cursor p, bool mayBeEmpty = false)
    {
        var first = p.Current.Span;
        bool isOpen = p.Require(TokenKind.OpenParenthesis, "'('");
        var elements = mayBeEmpty && p.At(TokenKind.CloseParenthesis) ? [] : p.ParseList(ParseExpression);
        bool isClosed = isOpen ? p.Require(TokenKind.CloseParenthesis, "')'") : p.Accept(TokenKind.CloseParenthesis);
        if (!isOpen && !isClosed && p.At(TokenKind.OpenBrace))
        {
            p.Diagnostics.Offer(first, Fix.Wrap("(", p.SpanOrGap(first), ")"));
        }

        return new(p.SpanOrGap(first), elements);
    }

    public static ExpressionSyntax ParseInlineCode(Cursor p, bool takesArguments = false)
    {
        var code = p.Take();
        if (!code.Span.IsInUserCode)
        {
            var arguments = takesArguments ? ParseParentheses(p).Elements : [];
            return new InlineCodeSyntax(code.Span, (string)code.Value!, arguments);
        }

        p.BeginError();
        p.Diagnostics.NotAvailable(code.Span, "Inline C is");
        return new ErrorSyntax(code.Span, null);
    }

    private static ExpressionSyntax ParseConditional(Cursor p)
    {
        var condition = ParseBinary(p, 1);
        if (p.AfterCloser || !p.Accept(TokenKind.Question))
        {
            return condition;
        }

        using var level = p.Nesting.Enter(p.Current.Span);
        var then = ParseExpression(p);
        var @else = p.Require(TokenKind.Colon, "':'") ? ParseConditional(p) : null;
        return new IfSyntax(p.SpanFrom(condition.Span), condition, then, @else);
    }

    private static ExpressionSyntax ParseBinary(Cursor p, int weakest)
    {
        var left = ParseUnary(p);
        while (!p.AfterCloser && p.Current.Kind.BinaryPrecedence() >= weakest)
        {
            var @operator = p.Take();
            var right = ParseBinary(p, @operator.Kind.BinaryPrecedence() + 1);
            left = new BinarySyntax(p.SpanFrom(left.Span), left, @operator, right);
        }

        return left;
    }

    private static ExpressionSyntax ParseUnary(Cursor p)
    {
        bool isOld = p.InPostcondition && p.Current.Value is "old";
        if (!isOld
            && p.Current.Kind is not (TokenKind.Minus or TokenKind.Tilde or TokenKind.Bang or TokenKind.Increment or TokenKind.Decrement))
        {
            return ParsePostfix(p);
        }

        using var level = p.Nesting.Enter(p.Current.Span);
        var @operator = p.Take();
        var operand = ParseUnary(p);
        var span = p.SpanFrom(@operator.Span);
        return isOld ? new OldSyntax(span, operand)
            : @operator.Kind is TokenKind.Increment or TokenKind.Decrement ? new StepSyntax(span, @operator, operand, IsPrefix: true)
            : new UnarySyntax(span, @operator, operand);
    }

    public static ExpressionSyntax ParsePostfix(Cursor p)
    {
        if (TryParseCloser(p) is { } closer)
        {
            (p.CloserEnd, p.Closer) = (p.Position, closer);
            return closer;
        }

        var operand = ParsePrimary(p);
        while (!p.AfterCloser)
        {
            if (p.Current.Kind is TokenKind.Increment or TokenKind.Decrement)
            {
                var @operator = p.Take();
                operand = new StepSyntax(p.SpanFrom(operand.Span), @operator, operand, IsPrefix: false);
            }
            else if (p.At(TokenKind.OpenBracket) && !AtMessageOnNewLine(p))
            {
                var opening = p.Take().Span;
                var indices = p.ParseList(ParseExpression);
                p.Require(TokenKind.CloseBracket, "']'");
                operand = new IndexSyntax(p.SpanFrom(operand.Span), operand, new(p.SpanFrom(opening), indices));
            }
            else
            {
                ReportMemberAccess(p, operand);
                break;
            }
        }

        return operand;
    }

    /// <summary>What follows cannot be an index, so the real mistake is a semicolon missing from the line before.</summary>
    private static bool AtMessageOnNewLine(Cursor p)
    {
        if (!p.AtLineStart)
        {
            return false;
        }

        int ahead = 1;
        for (int depth = 0; p.Peek(ahead).Kind == TokenKind.OpenBracket || depth > 0; ahead++)
        {
            if (p.Peek(ahead).Kind is TokenKind.EndOfFile or TokenKind.Semicolon)
            {
                return false;
            }

            depth += p.Peek(ahead).Kind switch { TokenKind.OpenBracket => 1, TokenKind.CloseBracket => -1, _ => 0 };
        }

        bool atReceiver = p.Peek(1) is { Kind: TokenKind.Name or TokenKind.Self or TokenKind.Super, Value: not "old" };
        ahead += ahead == 1 && atReceiver ? 1 : 0;
        return ahead > 1 && p.Peek(ahead).Kind.IsWord();
    }

    private static void ReportMemberAccess(Cursor p, ExpressionSyntax receiver)
    {
        if (p.At(TokenKind.Dot))
        {
            p.BeginError()?.MemberAccess(p.Current.Span, receiver.Span, p.Peek(1).Kind.IsWord() ? p.Peek(1).Span : default);
        }
    }

    private static ExpressionSyntax ParsePrimary(Cursor p)
    {
        var first = p.Current;
        switch (first.Kind)
        {
            case TokenKind.Constant:
                return ParseConstant(p);
            case TokenKind.Nil:
                return new NilSyntax(p.Take().Span);
            case TokenKind.Self:
                return new SelfSyntax(p.Take().Span);
            case TokenKind.Void when p.Peek(1).Kind != TokenKind.OpenParenthesis:
                return new VoidSyntax(p.Take().Span);
            case TokenKind.Name:
                return ParseNameOrCall(p);
            case TokenKind.OpenBracket:
                return ParseMessage(p);
            case TokenKind.Selector:
                return ParseSelector(p);
            case TokenKind.InlineC:
                return ParseInlineCode(p, takesArguments: true);
            case TokenKind.OpenParenthesis when !AtParenthesisedType(p):
                return ParseParentheses(p);
            case TokenKind.OpenParenthesis or TokenKind.Class or TokenKind.Instance:
            case var kind when kind.IsBasicType():
                return ParseCast(p);
            default:
                return ParseMissingOperand(p);
        }
    }

    private static bool AtParenthesisedType(Cursor p) =>
        p.Peek(1).Kind.IsBasicType() && p.Peek(1).Kind != TokenKind.Void && p.Peek(2).Kind is TokenKind.Comma or TokenKind.CloseParenthesis;

    private static ErrorSyntax ParseMissingOperand(Cursor p)
    {
        var first = p.Current;
        if (p.At(TokenKind.Bar) && p.Peek(1).Kind != TokenKind.Bar && p.Previous.Kind != TokenKind.CloseBrace)
        {
            p.BeginError()?.NotAvailable(first.Span, "Blocks are");
        }
        else if (p.At(TokenKind.Plus))
        {
            p.BeginError();
            p.Diagnostics.NoSuchConstruct(first.Span, "unary '+'", "leave it out", Fix.Remove(first.Span));
        }
        else
        {
            p.ReportMissing("an expression");
            p.Accept(TokenKind.Bad);
        }

        return new(p.SpanOrGap(first.Span), null);
    }

    private static ConstantSyntax ParseConstant(Cursor p)
    {
        var first = p.Take();
        if (first.Value is not byte[] text || p.Current.Value is not byte[])
        {
            return new(first.Span, first.Value!);
        }

        List<byte> joined = [.. text];
        while (p.Current.Value is byte[])
        {
            joined.AddRange((byte[])p.Take().Value!);
        }

        return new(p.SpanFrom(first.Span), joined.ToArray());
    }

    private static ExpressionSyntax ParseNameOrCall(Cursor p)
    {
        var first = p.Current.Span;
        bool hasUnit = p.Peek(1).Kind == TokenKind.Dot && p.Peek(2).Kind == TokenKind.Name;
        var name = hasUnit ? ParseClassName(p) : ParseName(p, "a name");
        if (!p.At(TokenKind.OpenParenthesis))
        {
            return new NameSyntax(p.SpanFrom(first), name);
        }

        var arguments = ParseParentheses(p, mayBeEmpty: true);
        if (name.Text == "switch" && p.At(TokenKind.OpenBrace))
        {
            p.BeginError()?.NoSuchConstruct(name.Span, "'switch'", "chain 'if' and 'else'");
        }

        return new CallSyntax(p.SpanFrom(first), name, arguments);
    }

    private static ExpressionSyntax ParseCast(Cursor p)
    {
        var first = p.Current.Span;
        var type = ParseType(p);
        if (p.At(TokenKind.OpenParenthesis))
        {
            var operand = ParseParentheses(p);
            return new CastSyntax(p.SpanFrom(first), type, operand.Elements is [var only] ? only : operand);
        }

        if (first.Text != "(")
        {
            p.ReportMissing($"'(' to make this a cast, as in {type.Span.Text} (x)");
        }
        else
        {
            p.BeginError()?.NoSuchConstruct(p.SpanFrom(first), "C-style casts", $"write {type.Span.Text} (x)", CastAfter(p, first, type));
        }

        return new ErrorSyntax(p.SpanFrom(first), null);
    }

    /// <summary>At the <c>x</c> of <c>(int) x</c>, if that is all of the operand.</summary>
    private static Fix? CastAfter(Cursor p, Span opening, TypeSyntax type) =>
        p.Current.Kind is TokenKind.Name or TokenKind.Constant && type is BasicTypeSyntax
        && p.Peek(1).Kind is not (TokenKind.OpenBracket or TokenKind.OpenParenthesis or TokenKind.Dot)
            ? Fix.Replace(opening.To(p.Current.Span), $"{type.Span.Text} ({p.Current.Text})")
            : null;

    private static ExpressionSyntax ParseSelector(Cursor p)
    {
        var first = p.Take().Span;
        p.Require(TokenKind.OpenParenthesis, "'('");
        if (p.Current.Value is byte[])
        {
            p.BeginError();
            p.Diagnostics.NotAvailable(p.Take().Span, "Selectors written as strings are");
            p.Accept(TokenKind.CloseParenthesis);
            return new ErrorSyntax(p.SpanFrom(first), null);
        }

        var result = ParseType(p);
        List<MethodPartSyntax> parts = [];
        do
        {
            var name = ParsePartName(p);
            var type = name.IsMissing || (parts.Count == 0 && p.At(TokenKind.CloseParenthesis)) ? null : ParseType(p);
            parts.Add(new(p.SpanFrom(name.Span), name, type, null, null));
        }
        while (p.AtPart);

        p.Require(TokenKind.CloseParenthesis, "')'");
        return new SelectorSyntax(p.SpanFrom(first), result, parts);
    }

    private static MessageSyntax ParseMessage(Cursor p)
    {
        var first = p.Take().Span;
        var receiver = p.At(TokenKind.Super) ? ParseSuper(p) : ParseExpression(p);
        int errors = p.SyntaxErrors;
        List<MessagePartSyntax> parts = [];
        while (p.AtPart && p.SyntaxErrors == errors)
        {
            var name = ParsePartName(p);
            bool isLast = parts.Count == 0
                && (p.AtEnd || p.Current.Kind is TokenKind.CloseBracket or TokenKind.Semicolon or TokenKind.CloseBrace);
            var argument = isLast ? null : ParseExpression(p);
            parts.Add(new(p.SpanFrom(name.Span), name, argument));
        }

        if (parts.Count == 0)
        {
            p.ReportMissing("a message's name");
        }

        var rest = first with { Start = p.Previous.Span.End, End = p.Current.Span.Start };
        p.Require(TokenKind.CloseBracket, "']'");
        return new(p.SpanFrom(first), receiver, parts, rest);
    }

    private static SuperSyntax ParseSuper(Cursor p)
    {
        var first = p.Take().Span;
        Word? superclass = null;
        if (p.Accept(TokenKind.OpenParenthesis))
        {
            superclass = ParseClassName(p);
            p.Require(TokenKind.CloseParenthesis, "')'");
        }

        return new(p.SpanFrom(first), superclass);
    }
}
