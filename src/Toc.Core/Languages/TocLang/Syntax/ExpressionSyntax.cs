using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Types are values in toc, so they are expressions too.</summary>
internal abstract class ExpressionSyntax(Span span, params SyntaxNode?[] parts) : SyntaxNode(span, parts)
{
    /// <summary>The names that it mentions, outside any function literal in it.</summary>
    public IEnumerable<NameSyntax> Mentions() => Descendants(node => node is not FunctionSyntax).OfType<NameSyntax>();
}

/// <summary>Stands where an expression is missing or malformed.</summary>
internal sealed class ErrorSyntax(Span span) : ExpressionSyntax(span);

internal sealed class LiteralSyntax(Token<TokenKind> token) : ExpressionSyntax(token.Span)
{
    public Token<TokenKind> Token { get; } = token;

    public override string Label => Span.Text;
}

/// <param name="text">Empty where the name is missing.</param>
internal sealed class NameSyntax(Span span, string text) : ExpressionSyntax(span)
{
    public string Text { get; } = text;

    /// <summary>Of the declaration that this name is declared by.</summary>
    public string? Documentation { get; init; }

    public bool IsMissing => Text.Length == 0;

    public bool IsDiscard => Text == "_";

    public override string Label => Text;
}

internal sealed class ParenthesizedSyntax(Span span, ExpressionSyntax inner) : ExpressionSyntax(span, [inner])
{
    public ExpressionSyntax Inner { get; } = inner;
}

internal sealed class UnarySyntax(Span span, TokenKind op, ExpressionSyntax operand) : ExpressionSyntax(span, [operand])
{
    public TokenKind Operator { get; } = op;

    public ExpressionSyntax Operand { get; } = operand;

    public override string Label => Operator.Text();
}

internal class BinarySyntax(ExpressionSyntax left, TokenKind op, ExpressionSyntax right)
    : ExpressionSyntax(left.Span.To(right.Span), [left, right])
{
    public ExpressionSyntax Left { get; } = left;

    public TokenKind Operator { get; } = op;

    public ExpressionSyntax Right { get; } = right;

    public override string Label => Operator.Text();
}

internal sealed class AssignmentSyntax(ExpressionSyntax left, TokenKind op, ExpressionSyntax right) : BinarySyntax(left, op, right);

internal sealed class CastSyntax(ExpressionSyntax value, ExpressionSyntax type) : ExpressionSyntax(value.Span.To(type.Span), [value, type])
{
    public ExpressionSyntax Value { get; } = value;

    public ExpressionSyntax Type { get; } = type;
}

internal sealed class TupleSyntax(IReadOnlyList<ExpressionSyntax> members)
    : ExpressionSyntax(members[0].Span.To(members[^1].Span), [.. members])
{
    public IReadOnlyList<ExpressionSyntax> Members { get; } = members;
}

internal sealed class ArgumentSyntax(NameSyntax? name, ExpressionSyntax value) : SyntaxNode((name ?? value).Span.To(value.Span), [value])
{
    public NameSyntax? Name { get; } = name;

    public ExpressionSyntax Value { get; } = value;

    public override string? Label => Name?.Text;
}

/// <param name="inside">What lies between the parentheses.</param>
internal sealed class CallSyntax(Span span, ExpressionSyntax callee, IReadOnlyList<ArgumentSyntax> arguments, Span inside)
    : ExpressionSyntax(span, [callee, .. arguments.Select(argument => argument.Name is null ? argument.Value : (SyntaxNode)argument)])
{
    public ExpressionSyntax Callee { get; } = callee;

    public IReadOnlyList<ArgumentSyntax> Arguments { get; } = arguments;

    public Span Inside { get; } = inside;

    public string CalleeName => (Callee as NameSyntax ?? (Callee as MemberSyntax)?.Name)?.Text ?? "fn";
}

internal sealed class IndexSyntax(Span span, ExpressionSyntax target, ExpressionSyntax index) : ExpressionSyntax(span, [target, index])
{
    public ExpressionSyntax Target { get; } = target;

    public ExpressionSyntax Index { get; } = index;
}

internal sealed class SliceSyntax(Span span, ExpressionSyntax target, ExpressionSyntax? from, ExpressionSyntax? to)
    : ExpressionSyntax(span, [target, from, to])
{
    public ExpressionSyntax Target { get; } = target;

    public ExpressionSyntax? From { get; } = from;

    public ExpressionSyntax? To { get; } = to;
}

internal sealed class MemberSyntax(ExpressionSyntax target, Span dot, NameSyntax name)
    : ExpressionSyntax(target.Span.To(name.Span), [target])
{
    public ExpressionSyntax Target { get; } = target;

    public NameSyntax Name { get; } = name;

    /// <summary>Where a member is expected. While someone is typing, the name may really be the next line's first word.</summary>
    public Span AfterDot => dot.AtEnd.To(Name.Span);

    public override string Label => Name.Text;
}

/// <param name="header">From <c>fn</c> to just before the body.</param>
/// <param name="isBroken">There is a syntax error somewhere inside, so it must not be run.</param>
internal sealed class FunctionSyntax(
    Span header,
    IReadOnlyList<DeclarationSyntax> parameters,
    ExpressionSyntax? resultType,
    IReadOnlyList<DeclarationSyntax> namedResults,
    BlockSyntax body,
    bool isBroken) : ExpressionSyntax(header.To(body.Span), [.. parameters, resultType, .. namedResults, body])
{
    public Span Header { get; } = header;

    public IReadOnlyList<DeclarationSyntax> Parameters { get; } = parameters;

    public ExpressionSyntax? ResultType { get; } = resultType;

    public IReadOnlyList<DeclarationSyntax> NamedResults { get; } = namedResults;

    public BlockSyntax Body { get; } = body;

    public bool IsBroken { get; } = isBroken;

    public bool IsTemplate { get; } = parameters.Any(parameter => parameter.Constness != Constness.Variable || parameter.IsVarargs);
}

internal sealed class NamespaceSyntax(Span span, BlockSyntax body) : ExpressionSyntax(span, [.. body.Statements])
{
    public BlockSyntax Body { get; } = body;
}

internal sealed class BuiltinSyntax(Span span, ExpressionSyntax name) : ExpressionSyntax(span, [name])
{
    public ExpressionSyntax Name { get; } = name;
}

internal sealed class ForeignSyntax(Span span, ExpressionSyntax name, ExpressionSyntax? library, FunctionTypeSyntax type)
    : ExpressionSyntax(span, [name, library, type])
{
    public ExpressionSyntax Name { get; } = name;

    public ExpressionSyntax? Library { get; } = library;

    public FunctionTypeSyntax Type { get; } = type;
}

internal sealed class InlineCSyntax(Span span, ExpressionSyntax code) : ExpressionSyntax(span, [code]);
