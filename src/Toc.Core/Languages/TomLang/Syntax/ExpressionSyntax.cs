using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Syntax;

internal abstract class ExpressionSyntax(Span span, params SyntaxNode?[] parts) : SyntaxNode(span, parts);

/// <summary>Code with a syntax error, and what could be made of it.</summary>
internal sealed class ErrorSyntax(Span span, ExpressionSyntax? salvaged) : ExpressionSyntax(span, [salvaged])
{
    public ExpressionSyntax? Salvaged { get; } = salvaged;
}

/// <summary>A number, a byte or a string; see <see cref="LiteralLexer"/> for its value.</summary>
internal sealed class ConstantSyntax(Span span, object value) : ExpressionSyntax(span)
{
    public object Value { get; } = value;

    public override string Label => Span.Text;
}

internal sealed class NilSyntax(Span span) : ExpressionSyntax(span);

internal sealed class VoidSyntax(Span span) : ExpressionSyntax(span);

internal sealed class SelfSyntax(Span span) : ExpressionSyntax(span);

internal sealed class NameSyntax(Span span, Word name) : ExpressionSyntax(span)
{
    public Word Name { get; } = name;

    public override string Label => Name.Text;
}

/// <summary>A tuple, or one expression in parentheses.</summary>
internal sealed class ParenthesesSyntax(Span span, IReadOnlyList<ExpressionSyntax> elements) : ExpressionSyntax(span, [.. elements])
{
    public IReadOnlyList<ExpressionSyntax> Elements { get; } = elements;

    public override string Kind => Elements.Count == 1 ? "Parentheses" : "Tuple";
}

internal sealed class UnarySyntax(Span span, TomToken @operator, ExpressionSyntax operand) : ExpressionSyntax(span, [operand])
{
    public TomToken Operator { get; } = @operator;

    public ExpressionSyntax Operand { get; } = operand;

    public override string Label => Operator.Text;
}

/// <summary><c>++</c> or <c>--</c>, on either side of its place.</summary>
internal sealed class StepSyntax(Span span, TomToken @operator, ExpressionSyntax place, bool isPrefix) : ExpressionSyntax(span, [place])
{
    public TomToken Operator { get; } = @operator;

    public ExpressionSyntax Place { get; } = place;

    public bool IsPrefix { get; } = isPrefix;

    public override string Label => IsPrefix ? $"prefix {Operator.Text}" : $"postfix {Operator.Text}";
}

internal sealed class OldSyntax(Span span, ExpressionSyntax operand) : ExpressionSyntax(span, [operand])
{
    public ExpressionSyntax Operand { get; } = operand;
}

internal sealed class BinarySyntax(Span span, ExpressionSyntax left, TomToken @operator, ExpressionSyntax right)
    : ExpressionSyntax(span, [left, right])
{
    public ExpressionSyntax Left { get; } = left;

    public TomToken Operator { get; } = @operator;

    public ExpressionSyntax Right { get; } = right;

    public override string Label => Operator.Text;
}

internal sealed class AssignmentSyntax(Span span, ExpressionSyntax place, TomToken @operator, ExpressionSyntax value)
    : ExpressionSyntax(span, [place, value])
{
    public ExpressionSyntax Place { get; } = place;

    public TomToken Operator { get; } = @operator;

    public ExpressionSyntax Value { get; } = value;

    public override string Label => Operator.Text;
}

internal sealed class IndexSyntax(Span span, ExpressionSyntax receiver, ParenthesesSyntax index)
    : ExpressionSyntax(span, [receiver, .. index.Elements])
{
    public ExpressionSyntax Receiver { get; } = receiver;

    public ParenthesesSyntax Index { get; } = index;
}

internal sealed class CastSyntax(Span span, TypeSyntax type, ExpressionSyntax operand) : ExpressionSyntax(span, [type, operand])
{
    public TypeSyntax Type { get; } = type;

    public ExpressionSyntax Operand { get; } = operand;
}

/// <summary><c>name (a, b)</c>: a cast if the name is a class's, which only the binder knows, and otherwise a short call.</summary>
internal sealed class CallSyntax(Span span, Word name, ParenthesesSyntax arguments) : ExpressionSyntax(span, [.. arguments.Elements])
{
    public Word Name { get; } = name;

    public ParenthesesSyntax Arguments { get; } = arguments;

    public override string Label => Name.Text;
}

/// <param name="rest">The room after the last part, where another could be typed.</param>
internal sealed class MessageSyntax(Span span, ExpressionSyntax receiver, IReadOnlyList<MessagePartSyntax> parts, Span rest)
    : ExpressionSyntax(span, [receiver, .. parts])
{
    public ExpressionSyntax Receiver { get; } = receiver;

    public IReadOnlyList<MessagePartSyntax> Parts { get; } = parts;

    public Span Rest { get; } = rest;

    public override string Label => string.Join(' ', Parts.Select(part => part.Name.Text));
}

internal sealed class MessagePartSyntax(Span span, Word name, ExpressionSyntax? argument) : SyntaxNode(span, [argument])
{
    public Word Name { get; } = name;

    public ExpressionSyntax? Argument { get; } = argument;

    public override string Label => Name.Text;
}

internal sealed class SuperSyntax(Span span, Word? superclass) : ExpressionSyntax(span)
{
    public Word? Superclass { get; } = superclass;
}

internal sealed class SelectorSyntax(Span span, TypeSyntax result, IReadOnlyList<MethodPartSyntax> parts)
    : ExpressionSyntax(span, [result, .. parts])
{
    public TypeSyntax Result { get; } = result;

    public IReadOnlyList<MethodPartSyntax> Parts { get; } = parts;
}

/// <summary>Only in the library: a call of the .NET method that it names.</summary>
internal sealed class InlineCodeSyntax(Span span, string target, IReadOnlyList<ExpressionSyntax> arguments) : ExpressionSyntax(span)
{
    public string Target { get; } = target;

    public IReadOnlyList<ExpressionSyntax> Arguments { get; } = arguments;
}
