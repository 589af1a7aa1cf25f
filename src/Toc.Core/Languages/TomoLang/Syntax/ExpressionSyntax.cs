using System.Numerics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Anything that can stand in a block. Tomo's statements have types as its expressions do, so they are one family.</summary>
internal abstract class ExpressionSyntax(Span span, params SyntaxNode?[] parts) : SyntaxNode(span, parts)
{
    public ExpressionSyntax WithoutParentheses()
    {
        var inner = this;
        while (inner is ParenthesizedSyntax parenthesized)
        {
            inner = parenthesized.Inner;
        }

        return inner;
    }
}

/// <summary>Stands where the parser reported that it found no expression.</summary>
internal sealed class MissingSyntax(Span span) : ExpressionSyntax(span);

/// <summary>A name in a use or a declaration. It is empty if the parser had to invent it.</summary>
internal sealed class NameSyntax(Span span, string text) : ExpressionSyntax(span)
{
    public string Text { get; } = text;

    public bool IsMissing => Text.Length == 0;

    public override string Label => Text;
}

internal abstract class LiteralSyntax(Span span) : ExpressionSyntax(span)
{
    public override string Label => Span.Text;
}

internal sealed class IntegerSyntax(Span span, BigInteger value) : LiteralSyntax(span)
{
    public BigInteger Value { get; } = value;
}

internal sealed class NumSyntax(Span span, double value) : LiteralSyntax(span)
{
    public double Value { get; } = value;
}

internal sealed class BoolSyntax(Span span, bool value) : LiteralSyntax(span)
{
    public bool Value { get; } = value;
}

internal sealed class NoneSyntax(Span span) : LiteralSyntax(span);

internal sealed class PathSyntax(Span span, string value) : LiteralSyntax(span)
{
    public string Value { get; } = value;
}

internal sealed class TextPieceSyntax(Span span, string value) : ExpressionSyntax(span)
{
    public string Value { get; } = value;

    public override string Label => Span.Text.ReplaceLineEndings("\\n");
}

internal sealed class TextSyntax(Span span, NameSyntax? lang, List<ExpressionSyntax> parts) : ExpressionSyntax(span, [lang, .. parts])
{
    public NameSyntax? Lang { get; } = lang;

    /// <summary>Literal pieces and interpolated expressions.</summary>
    public List<ExpressionSyntax> Parts { get; } = parts;
}

internal sealed class ParenthesizedSyntax(Span span, ExpressionSyntax inner) : ExpressionSyntax(span, [inner])
{
    public ExpressionSyntax Inner { get; } = inner;
}

internal enum PrefixOperator
{
    Negate,
    Not,
    HeapPointer,
    StackPointer,
}

internal sealed class PrefixSyntax(Span span, PrefixOperator op, ExpressionSyntax operand) : ExpressionSyntax(span, [operand])
{
    public PrefixOperator Operator { get; } = op;

    public ExpressionSyntax Operand { get; } = operand;

    public override string Label => Operator == PrefixOperator.Not ? "not" : Span.File!.Text[Span.Start].ToString();
}

internal sealed class BinarySyntax(ExpressionSyntax left, BinaryOperator op, ExpressionSyntax? key, ExpressionSyntax right)
    : ExpressionSyntax(left.Span.To(right.Span), [left, key, right])
{
    public ExpressionSyntax Left { get; } = left;

    public BinaryOperator Operator { get; } = op;

    /// <summary>The suffixes after <c>_min_</c> or <c>_max_</c>, applied to a <see cref="KeySubjectSyntax"/>.</summary>
    public ExpressionSyntax? Key { get; } = key;

    public ExpressionSyntax Right { get; } = right;

    public override string Label => Operator.Text();
}

/// <summary>The unwritten operand of a key: each item in <c>(_max_.age: people)</c>.</summary>
internal sealed class KeySubjectSyntax(Span span) : ExpressionSyntax(span);

internal sealed class MemberSyntax(Span span, ExpressionSyntax target, NameSyntax name) : ExpressionSyntax(span, [target])
{
    public ExpressionSyntax Target { get; } = target;

    public NameSyntax Name { get; } = name;

    public override string Label => Name.Text;
}

internal sealed class ArgumentSyntax(NameSyntax? keyword, ExpressionSyntax value)
    : SyntaxNode((keyword ?? value).Span.To(value.Span), [value])
{
    public NameSyntax? Keyword { get; } = keyword;

    public ExpressionSyntax Value { get; } = value;

    public override string? Label => Keyword?.Text;
}

internal sealed class CallSyntax(Span span, ExpressionSyntax callee, Span inside, List<ArgumentSyntax> arguments)
    : ExpressionSyntax(span, [callee, .. arguments.Select(a => a.Keyword is null ? (SyntaxNode)a.Value : a)])
{
    public ExpressionSyntax Callee { get; } = callee;

    /// <summary>What lies between the parentheses.</summary>
    public Span Inside { get; } = inside;

    public List<ArgumentSyntax> Arguments { get; } = arguments;
}

internal sealed class IndexSyntax(Span span, ExpressionSyntax target, ExpressionSyntax index) : ExpressionSyntax(span, [target, index])
{
    public ExpressionSyntax Target { get; } = target;

    public ExpressionSyntax Index { get; } = index;
}

/// <summary><c>pointer[]</c></summary>
internal sealed class DereferenceSyntax(Span span, ExpressionSyntax target) : ExpressionSyntax(span, [target])
{
    public ExpressionSyntax Target { get; } = target;
}

/// <summary><c>optional!</c></summary>
internal sealed class UnwrapSyntax(Span span, ExpressionSyntax target) : ExpressionSyntax(span, [target])
{
    public ExpressionSyntax Target { get; } = target;
}

internal sealed class ListSyntax(Span span, List<ExpressionSyntax> items) : ExpressionSyntax(span, [.. items])
{
    public List<ExpressionSyntax> Items { get; } = items;
}

internal sealed class TableSyntax(Span span, List<ExpressionSyntax> entries, ExpressionSyntax? fallback, ExpressionSyntax? defaultValue)
    : ExpressionSyntax(span, [.. entries, fallback, defaultValue])
{
    /// <summary>Each an <see cref="EntrySyntax"/> or a set's item, perhaps inside comprehensions.</summary>
    public List<ExpressionSyntax> Entries { get; } = entries;

    public ExpressionSyntax? Fallback { get; } = fallback;

    public ExpressionSyntax? Default { get; } = defaultValue;
}

internal sealed class EntrySyntax(ExpressionSyntax key, ExpressionSyntax value) : ExpressionSyntax(key.Span.To(value.Span), [key, value])
{
    public ExpressionSyntax Key { get; } = key;

    public ExpressionSyntax Value { get; } = value;
}

/// <summary>One <c>for</c> clause around an item, which may be a comprehension itself: the last clause is outermost.</summary>
internal sealed class ComprehensionSyntax(Span span, ExpressionSyntax item, LoopHeader header, GuardSyntax? guard)
    : ExpressionSyntax(span, [item, .. header.Children, guard])
{
    public ExpressionSyntax Item { get; } = item;

    public LoopHeader Header { get; } = header;

    public GuardSyntax? Guard { get; } = guard;

    public override string? Label => Header.Label;
}

internal sealed class GuardSyntax(Span span, bool isUnless, ExpressionSyntax condition) : SyntaxNode(span, [condition])
{
    public bool IsUnless { get; } = isUnless;

    public ExpressionSyntax Condition { get; } = condition;

    public override string Label => IsUnless ? "unless" : "if";
}

internal sealed class ReductionSyntax(Span span, BinaryOperator op, ExpressionSyntax? key, ExpressionSyntax subject)
    : ExpressionSyntax(span, [key, subject])
{
    public BinaryOperator Operator { get; } = op;

    public ExpressionSyntax? Key { get; } = key;

    public ExpressionSyntax Subject { get; } = subject;

    public override string Label => Operator.Text();
}

internal sealed class LambdaSyntax(Span span, SignatureSyntax signature, BlockSyntax body) : ExpressionSyntax(span, [signature, body])
{
    public SignatureSyntax Signature { get; } = signature;

    public BlockSyntax Body { get; } = body;
}
