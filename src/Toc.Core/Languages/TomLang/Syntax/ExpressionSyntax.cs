using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Syntax;

internal abstract record ExpressionSyntax(Span Span, params SyntaxNode?[] Children) : SyntaxNode(Span, Children);

/// <summary>Code with a syntax error, and what could be made of it.</summary>
internal sealed record ErrorSyntax(Span Span, ExpressionSyntax? Salvaged) : ExpressionSyntax(Span, [Salvaged]);

/// <summary>A number, a byte or a string; see <see cref="LiteralLexer"/> for its value.</summary>
internal sealed record ConstantSyntax(Span Span, object Value) : ExpressionSyntax(Span)
{
    public override string Label => Span.Text;
}

internal sealed record NilSyntax(Span Span) : ExpressionSyntax(Span);

internal sealed record VoidSyntax(Span Span) : ExpressionSyntax(Span);

internal sealed record SelfSyntax(Span Span) : ExpressionSyntax(Span);

internal sealed record NameSyntax(Span Span, Word Name) : ExpressionSyntax(Span)
{
    public override string Label => Name.Text;
}

/// <summary>A tuple, or one expression in parentheses.</summary>
internal sealed record ParenthesesSyntax(Span Span, IReadOnlyList<ExpressionSyntax> Elements) : ExpressionSyntax(Span, [.. Elements])
{
    public override string Kind => Elements.Count == 1 ? "Parentheses" : "Tuple";
}

internal sealed record UnarySyntax(Span Span, TomToken Operator, ExpressionSyntax Operand) : ExpressionSyntax(Span, [Operand])
{
    public override string Label => Operator.Text;
}

/// <summary><c>++</c> or <c>--</c>, on either side of its place.</summary>
internal sealed record StepSyntax(Span Span, TomToken Operator, ExpressionSyntax Place, bool IsPrefix) : ExpressionSyntax(Span, [Place])
{
    public override string Label => IsPrefix ? $"prefix {Operator.Text}" : $"postfix {Operator.Text}";
}

internal sealed record OldSyntax(Span Span, ExpressionSyntax Operand) : ExpressionSyntax(Span, [Operand]);

internal sealed record BinarySyntax(Span Span, ExpressionSyntax Left, TomToken Operator, ExpressionSyntax Right)
    : ExpressionSyntax(Span, [Left, Right])
{
    public override string Label => Operator.Text;
}

internal sealed record AssignmentSyntax(Span Span, ExpressionSyntax Place, TomToken Operator, ExpressionSyntax Value)
    : ExpressionSyntax(Span, [Place, Value])
{
    public override string Label => Operator.Text;
}

internal sealed record IndexSyntax(Span Span, ExpressionSyntax Receiver, ParenthesesSyntax Index)
    : ExpressionSyntax(Span, [Receiver, .. Index.Elements]);

internal sealed record CastSyntax(Span Span, TypeSyntax Type, ExpressionSyntax Operand) : ExpressionSyntax(Span, [Type, Operand]);

/// <summary><c>name (a, b)</c>: a cast if the name is a class's, which only the binder knows, and otherwise a short call.</summary>
internal sealed record CallSyntax(Span Span, Word Name, ParenthesesSyntax Arguments) : ExpressionSyntax(Span, [.. Arguments.Elements])
{
    public override string Label => Name.Text;
}

/// <param name="Rest">The room after the last part, where another could be typed.</param>
internal sealed record MessageSyntax(Span Span, ExpressionSyntax Receiver, IReadOnlyList<MessagePartSyntax> Parts, Span Rest)
    : ExpressionSyntax(Span, [Receiver, .. Parts])
{
    public override string Label => string.Join(' ', Parts.Select(part => part.Name.Text));
}

internal sealed record MessagePartSyntax(Span Span, Word Name, ExpressionSyntax? Argument) : SyntaxNode(Span, [Argument])
{
    public override string Label => Name.Text;
}

internal sealed record SuperSyntax(Span Span, Word? Superclass) : ExpressionSyntax(Span);

internal sealed record SelectorSyntax(Span Span, TypeSyntax Result, IReadOnlyList<MethodPartSyntax> Parts)
    : ExpressionSyntax(Span, [Result, .. Parts]);

/// <summary>Only in the library: a call of the .NET method that it names.</summary>
internal sealed record InlineCodeSyntax(Span Span, string Target, IReadOnlyList<ExpressionSyntax> Arguments) : ExpressionSyntax(Span);
