using Toc.Core.Diagnostics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>Operators, messages and the other operands that have a definite end.</summary>
internal abstract class ExpressionParser(List<TomToken> tokens, SyntaxTreeBuilder tree) : TypeParser(tokens, tree)
{
    private int _closerEnd = -1;

    /// <summary><c>old</c> is reserved only there.</summary>
    protected bool InPostcondition { get; set; }

    /// <summary>A closer ends every expression that it is in: no operator or index may follow it.</summary>
    protected bool AfterCloser => _closerEnd == Position;

    /// <summary>Parses a compound or a construct that reaches as far right as it can, if one starts here.</summary>
    protected abstract ExpressionSyntax? TryParseCloser();

    protected ExpressionSyntax ParseExpression()
    {
        using var level = Nesting.Enter(Current.Span);
        var left = ParseConditional();
        if (AfterCloser || Current.Kind is not (TokenKind.Assign or TokenKind.CompoundAssign))
        {
            return left;
        }

        var @operator = Take();
        var value = ParseExpression();
        return new AssignmentSyntax(SpanFrom(left.Span), left, @operator, value);
    }

    /// <summary>One or more expressions between parentheses.</summary>
    protected ParenthesesSyntax ParseParentheses(bool mayBeEmpty = false)
    {
        var first = Current.Span;
        bool isOpen = Require(TokenKind.OpenParenthesis, "'('");
        var elements = mayBeEmpty && At(TokenKind.CloseParenthesis) ? [] : ParseList(ParseExpression);
        _ = isOpen ? Require(TokenKind.CloseParenthesis, "')'") : Accept(TokenKind.CloseParenthesis);
        return new(SpanOrGap(first), elements);
    }

    protected ExpressionSyntax ParseInlineCode(bool takesArguments = false)
    {
        var code = Take();
        if (!code.Span.IsInUserCode)
        {
            var arguments = takesArguments ? ParseParentheses().Elements : [];
            return new InlineCodeSyntax(code.Span, (string)code.Value!, arguments);
        }

        BeginError();
        Diagnostics.NotAvailable(code.Span, "Inline C is");
        return new ErrorSyntax(code.Span, null);
    }

    private ExpressionSyntax ParseConditional()
    {
        var condition = ParseBinary(1);
        if (AfterCloser || !Accept(TokenKind.Question))
        {
            return condition;
        }

        using var level = Nesting.Enter(Current.Span);
        var then = ParseExpression();
        var @else = Require(TokenKind.Colon, "':'") ? ParseConditional() : null;
        return new IfSyntax(SpanFrom(condition.Span), condition, then, @else);
    }

    private ExpressionSyntax ParseBinary(int weakest)
    {
        var left = ParseUnary();
        while (!AfterCloser && Current.Kind.BinaryPrecedence() >= weakest)
        {
            var @operator = Take();
            var right = ParseBinary(@operator.Kind.BinaryPrecedence() + 1);
            left = new BinarySyntax(SpanFrom(left.Span), left, @operator, right);
        }

        return left;
    }

    private ExpressionSyntax ParseUnary()
    {
        bool isOld = InPostcondition && Current.Value is "old";
        if (!isOld
            && Current.Kind is not (TokenKind.Minus or TokenKind.Tilde or TokenKind.Bang or TokenKind.Increment or TokenKind.Decrement))
        {
            return ParsePostfix();
        }

        using var level = Nesting.Enter(Current.Span);
        var @operator = Take();
        var operand = ParseUnary();
        var span = SpanFrom(@operator.Span);
        return isOld ? new OldSyntax(span, operand)
            : @operator.Kind is TokenKind.Increment or TokenKind.Decrement ? new StepSyntax(span, @operator, operand, isPrefix: true)
            : new UnarySyntax(span, @operator, operand);
    }

    protected ExpressionSyntax ParsePostfix()
    {
        if (TryParseCloser() is { } closer)
        {
            _closerEnd = Position;
            return closer;
        }

        var operand = ParsePrimary();
        while (!AfterCloser)
        {
            if (Current.Kind is TokenKind.Increment or TokenKind.Decrement)
            {
                var @operator = Take();
                operand = new StepSyntax(SpanFrom(operand.Span), @operator, operand, isPrefix: false);
            }
            else if (At(TokenKind.OpenBracket) && !AtMessageOnNewLine())
            {
                var opening = Take().Span;
                var indices = ParseList(ParseExpression);
                Require(TokenKind.CloseBracket, "']'");
                operand = new IndexSyntax(SpanFrom(operand.Span), operand, new(SpanFrom(opening), indices));
            }
            else
            {
                ReportMemberAccess();
                break;
            }
        }

        return operand;
    }

    /// <summary>What follows cannot be an index, so the real mistake is a semicolon missing from the line before.</summary>
    private bool AtMessageOnNewLine()
    {
        if (!AtLineStart)
        {
            return false;
        }

        int ahead = 1;
        for (int depth = 0; Peek(ahead).Kind == TokenKind.OpenBracket || depth > 0; ahead++)
        {
            if (Peek(ahead).Kind is TokenKind.EndOfFile or TokenKind.Semicolon)
            {
                return false;
            }

            depth += Peek(ahead).Kind switch { TokenKind.OpenBracket => 1, TokenKind.CloseBracket => -1, _ => 0 };
        }

        ahead += ahead == 1 && Peek(1).Kind is TokenKind.Name or TokenKind.Self or TokenKind.Super && Peek(1).Value is not "old" ? 1 : 0;
        return ahead > 1 && Peek(ahead).Kind.IsWord();
    }

    private void ReportMemberAccess()
    {
        if (At(TokenKind.Dot) && BeginError())
        {
            Diagnostics.NoSuchConstruct(Current.Span, "'object.member'", "send a message, as in [object member]");
        }
    }

    private ExpressionSyntax ParsePrimary()
    {
        var first = Current;
        switch (first.Kind)
        {
            case TokenKind.Constant:
                return ParseConstant();
            case TokenKind.Nil:
                return new NilSyntax(Take().Span);
            case TokenKind.Self:
                return new SelfSyntax(Take().Span);
            case TokenKind.Void when Peek(1).Kind != TokenKind.OpenParenthesis:
                return new VoidSyntax(Take().Span);
            case TokenKind.Name:
                return ParseNameOrCall();
            case TokenKind.OpenBracket:
                return ParseMessage();
            case TokenKind.Selector:
                return ParseSelector();
            case TokenKind.InlineC:
                return ParseInlineCode(takesArguments: true);
            case TokenKind.OpenParenthesis when !AtParenthesisedType():
                return ParseParentheses();
            case TokenKind.OpenParenthesis or TokenKind.Class or TokenKind.Instance:
            case var kind when kind.IsBasicType():
                return ParseCast();
            default:
                return ParseMissingOperand();
        }
    }

    private bool AtParenthesisedType() =>
        Peek(1).Kind.IsBasicType() && Peek(1).Kind != TokenKind.Void && Peek(2).Kind is TokenKind.Comma or TokenKind.CloseParenthesis;

    private ErrorSyntax ParseMissingOperand()
    {
        var first = Current;
        bool atBlock = At(TokenKind.Bar) && Peek(1).Kind != TokenKind.Bar && Previous.Kind != TokenKind.CloseBrace;
        if (!At(TokenKind.Plus) && !atBlock)
        {
            ReportMissing("an expression");
            Accept(TokenKind.Bad);
        }
        else if (BeginError() && atBlock)
        {
            Diagnostics.NotAvailable(first.Span, "Blocks are");
        }
        else
        {
            Diagnostics.NoSuchConstruct(first.Span, "unary '+'", "leave it out");
        }

        return new(SpanOrGap(first.Span), null);
    }

    private ConstantSyntax ParseConstant()
    {
        var first = Take();
        if (first.Value is not byte[] text || Current.Value is not byte[])
        {
            return new(first.Span, first.Value!);
        }

        List<byte> joined = [.. text];
        while (Current.Value is byte[])
        {
            joined.AddRange((byte[])Take().Value!);
        }

        return new(SpanFrom(first.Span), joined.ToArray());
    }

    private ExpressionSyntax ParseNameOrCall()
    {
        var first = Current.Span;
        bool hasUnit = Peek(1).Kind == TokenKind.Dot && Peek(2).Kind == TokenKind.Name;
        var name = hasUnit ? ParseClassName() : ParseName("a name");
        if (!At(TokenKind.OpenParenthesis))
        {
            return new NameSyntax(SpanFrom(first), name);
        }

        var arguments = ParseParentheses(mayBeEmpty: true);
        if (name.Text == "switch" && At(TokenKind.OpenBrace) && BeginError())
        {
            Diagnostics.NoSuchConstruct(name.Span, "'switch'", "chain 'if' and 'else'");
        }

        return new CallSyntax(SpanFrom(first), name, arguments);
    }

    private ExpressionSyntax ParseCast()
    {
        var first = Current.Span;
        var type = ParseType();
        if (At(TokenKind.OpenParenthesis))
        {
            var operand = ParseParentheses();
            return new CastSyntax(SpanFrom(first), type, operand.Elements is [var only] ? only : operand);
        }

        if (first.Text != "(")
        {
            ReportMissing($"'(' to make this a cast, as in {type.Span.Text} (x)");
        }
        else if (BeginError())
        {
            Diagnostics.NoSuchConstruct(SpanFrom(first), "C-style casts", $"write {type.Span.Text} (x)");
        }

        return new ErrorSyntax(SpanFrom(first), null);
    }

    private ExpressionSyntax ParseSelector()
    {
        var first = Take().Span;
        Require(TokenKind.OpenParenthesis, "'('");
        if (Current.Value is byte[])
        {
            BeginError();
            Diagnostics.NotAvailable(Take().Span, "Selectors written as strings are");
            Accept(TokenKind.CloseParenthesis);
            return new ErrorSyntax(SpanFrom(first), null);
        }

        var result = ParseType();
        List<MethodPartSyntax> parts = [];
        do
        {
            var name = ParsePartName();
            var type = name.IsMissing || (parts.Count == 0 && At(TokenKind.CloseParenthesis)) ? null : ParseType();
            parts.Add(new(SpanFrom(name.Span), name, type, null, null));
        }
        while (AtPart);

        Require(TokenKind.CloseParenthesis, "')'");
        return new SelectorSyntax(SpanFrom(first), result, parts);
    }

    private MessageSyntax ParseMessage()
    {
        var first = Take().Span;
        var receiver = At(TokenKind.Super) ? ParseSuper() : ParseExpression();
        int errors = SyntaxErrors;
        List<MessagePartSyntax> parts = [];
        while (AtPart && SyntaxErrors == errors)
        {
            var name = ParsePartName();
            bool isLast = parts.Count == 0
                && (AtEnd || Current.Kind is TokenKind.CloseBracket or TokenKind.Semicolon or TokenKind.CloseBrace);
            var argument = isLast ? null : ParseExpression();
            parts.Add(new(SpanFrom(name.Span), name, argument));
        }

        if (parts.Count == 0)
        {
            ReportMissing("a message's name");
        }

        var rest = first with { Start = Previous.Span.End, End = Current.Span.Start };
        Require(TokenKind.CloseBracket, "']'");
        return new(SpanFrom(first), receiver, parts, rest);
    }

    private SuperSyntax ParseSuper()
    {
        var first = Take().Span;
        Word? superclass = null;
        if (Accept(TokenKind.OpenParenthesis))
        {
            superclass = ParseClassName();
            Require(TokenKind.CloseParenthesis, "')'");
        }

        return new(SpanFrom(first), superclass);
    }
}
