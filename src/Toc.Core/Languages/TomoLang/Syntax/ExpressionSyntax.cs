using System.Numerics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Anything that can stand in a block. Tomo's statements have types as its expressions do, so they are one family.</summary>
internal abstract record ExpressionSyntax(Span Span, params SyntaxNode?[] Children) : SyntaxNode(Span, Children)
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
internal sealed record MissingSyntax(Span Span) : ExpressionSyntax(Span);

/// <summary>A name in a use or a declaration. It is empty if the parser had to invent it.</summary>
internal sealed record NameSyntax(Span Span, string Text) : ExpressionSyntax(Span)
{
    public bool IsMissing => Text.Length == 0;

    public override string Label => Text;
}

internal abstract record LiteralSyntax(Span Span) : ExpressionSyntax(Span)
{
    public override string Label => Span.Text;
}

internal sealed record IntegerSyntax(Span Span, BigInteger Value) : LiteralSyntax(Span);

internal sealed record NumSyntax(Span Span, double Value) : LiteralSyntax(Span);

internal sealed record BoolSyntax(Span Span, bool Value) : LiteralSyntax(Span);

internal sealed record NoneSyntax(Span Span) : LiteralSyntax(Span);

internal sealed record PathSyntax(Span Span, string Value) : LiteralSyntax(Span);

internal sealed record TextPieceSyntax(Span Span, string Value) : ExpressionSyntax(Span)
{
    public override string Label => Span.Text.ReplaceLineEndings("\\n");
}

/// <param name="Parts">Literal pieces and interpolated expressions.</param>
internal sealed record TextSyntax(Span Span, NameSyntax? Lang, List<ExpressionSyntax> Parts) : ExpressionSyntax(Span, [Lang, .. Parts]);

internal sealed record ParenthesizedSyntax(Span Span, ExpressionSyntax Inner) : ExpressionSyntax(Span, [Inner]);

internal enum PrefixOperator
{
    Negate,
    Not,
    HeapPointer,
    StackPointer,
}

internal sealed record PrefixSyntax(Span Span, PrefixOperator Operator, ExpressionSyntax Operand) : ExpressionSyntax(Span, [Operand])
{
    public override string Label => Operator == PrefixOperator.Not ? "not" : Span.File!.Text[Span.Start].ToString();
}

/// <param name="Key">The suffixes after <c>_min_</c> or <c>_max_</c>, applied to a <see cref="KeySubjectSyntax"/>.</param>
internal sealed record BinarySyntax(ExpressionSyntax Left, BinaryOperator Operator, ExpressionSyntax? Key, ExpressionSyntax Right)
    : ExpressionSyntax(Left.Span.To(Right.Span), [Left, Key, Right])
{
    public override string Label => Operator.Text();
}

/// <summary>The unwritten operand of a key: each item in <c>(_max_.age: people)</c>.</summary>
internal sealed record KeySubjectSyntax(Span Span) : ExpressionSyntax(Span);

internal sealed record MemberSyntax(Span Span, ExpressionSyntax Target, NameSyntax Name) : ExpressionSyntax(Span, [Target])
{
    public override string Label => Name.Text;
}

internal sealed record ArgumentSyntax(NameSyntax? Keyword, ExpressionSyntax Value)
    : SyntaxNode((Keyword ?? Value).Span.To(Value.Span), [Value])
{
    public override string? Label => Keyword?.Text;
}

/// <param name="Inside">What lies between the parentheses.</param>
internal sealed record CallSyntax(Span Span, ExpressionSyntax Callee, Span Inside, List<ArgumentSyntax> Arguments)
    : ExpressionSyntax(Span, [Callee, .. Arguments.Select(a => a.Keyword is null ? (SyntaxNode)a.Value : a)]);

internal sealed record IndexSyntax(Span Span, ExpressionSyntax Target, ExpressionSyntax Index) : ExpressionSyntax(Span, [Target, Index]);

/// <summary><c>pointer[]</c></summary>
internal sealed record DereferenceSyntax(Span Span, ExpressionSyntax Target) : ExpressionSyntax(Span, [Target]);

/// <summary><c>optional!</c></summary>
internal sealed record UnwrapSyntax(Span Span, ExpressionSyntax Target) : ExpressionSyntax(Span, [Target]);

internal sealed record ListSyntax(Span Span, List<ExpressionSyntax> Items) : ExpressionSyntax(Span, [.. Items]);

/// <param name="Entries">Each an <see cref="EntrySyntax"/> or a set's item, perhaps inside comprehensions.</param>
internal sealed record TableSyntax(Span Span, List<ExpressionSyntax> Entries, ExpressionSyntax? Fallback, ExpressionSyntax? Default)
    : ExpressionSyntax(Span, [.. Entries, Fallback, Default]);

internal sealed record EntrySyntax(ExpressionSyntax Key, ExpressionSyntax Value) : ExpressionSyntax(Key.Span.To(Value.Span), [Key, Value]);

/// <summary>One <c>for</c> clause around an item, which may be a comprehension itself: the last clause is outermost.</summary>
internal sealed record ComprehensionSyntax(Span Span, ExpressionSyntax Item, LoopHeader Header, GuardSyntax? Guard)
    : ExpressionSyntax(Span, [Item, .. Header.Children, Guard])
{
    public override string? Label => Header.Label;
}

internal sealed record GuardSyntax(Span Span, bool IsUnless, ExpressionSyntax Condition) : SyntaxNode(Span, [Condition])
{
    public override string Label => IsUnless ? "unless" : "if";
}

internal sealed record ReductionSyntax(Span Span, BinaryOperator Operator, ExpressionSyntax? Key, ExpressionSyntax Subject)
    : ExpressionSyntax(Span, [Key, Subject])
{
    public override string Label => Operator.Text();
}

internal sealed record LambdaSyntax(Span Span, SignatureSyntax Signature, BlockSyntax Body) : ExpressionSyntax(Span, [Signature, Body]);
