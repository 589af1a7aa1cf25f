using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <param name="quietLines">The lines that hold a <c>#no_warn</c>.</param>
internal sealed class FileSyntax(Span span, IReadOnlyList<StatementSyntax> statements, HashSet<int> quietLines)
    : SyntaxNode(span, [.. statements])
{
    public IReadOnlyList<StatementSyntax> Statements { get; } = statements;

    public IReadOnlySet<int> QuietLines { get; } = quietLines;

    public override string? Label => Span.File?.Name;
}

internal abstract class StatementSyntax(Span span, params SyntaxNode?[] parts) : SyntaxNode(span, parts);

internal sealed class EmptySyntax(Span span) : StatementSyntax(span);

internal sealed class BlockSyntax(Span span, IReadOnlyList<StatementSyntax> statements) : StatementSyntax(span, [.. statements])
{
    public IReadOnlyList<StatementSyntax> Statements { get; } = statements;

    public Span ClosingBrace => Span with { Start = Math.Max(Span.Start, Span.End - 1) };
}

internal sealed class ExpressionStatementSyntax(Span span, ExpressionSyntax expression) : StatementSyntax(span, [expression])
{
    public ExpressionSyntax Expression { get; } = expression;
}

internal enum Constness
{
    Variable,
    Constant,

    /// <summary>A parameter written with <c>:::</c>, which is constant when its argument is.</summary>
    SemiConstant,
}

internal enum DeclarationRole
{
    Declaration,
    Parameter,
    Result,
}

/// <summary>A declaration statement, a group of parameters or of named results.</summary>
internal sealed class DeclarationSyntax(Span span, DeclarationRole role, IReadOnlyList<NameSyntax> names, Constness constness)
    : StatementSyntax(span)
{
    public IReadOnlyList<NameSyntax> Names { get; } = names;

    public Constness Constness { get; } = constness;

    public string? Documentation => Names[0].Documentation;

    public bool IsUsed { get; init; }

    public ExpressionSyntax? Type { get; init; }

    public ExpressionSyntax? Value { get; init; }

    /// <summary>A parameter with nothing after its <c>=</c>.</summary>
    public bool IsInferred { get; init; }

    public bool IsVarargs { get; init; }

    public bool IsConstant => Constness == Constness.Constant;

    public override string Kind => role.ToString();

    public override string Label =>
        $"{(IsUsed ? "use " : "")}{string.Join(", ", Names.Select(name => name.Text))} {new string(':', (int)Constness + 1)}{Suffix}";

    public override SyntaxNode?[] Children => [Type, Value];

    private string Suffix => IsVarargs ? " .." : Type is null ? "=" : "";
}

/// <summary>A branch of an <c>if</c>. The <c>else</c> branch has no condition.</summary>
internal sealed class BranchSyntax(Span span, ExpressionSyntax? condition, BlockSyntax body) : SyntaxNode(span, [condition, body])
{
    public ExpressionSyntax? Condition { get; } = condition;

    public BlockSyntax Body { get; } = body;

    public override string? Label => Condition is null ? "else" : null;
}

internal sealed class IfSyntax(Span span, bool isStatic, IReadOnlyList<BranchSyntax> branches) : StatementSyntax(span, [.. branches])
{
    public bool IsStatic { get; } = isStatic;

    public IReadOnlyList<BranchSyntax> Branches { get; } = branches;

    public override string Kind => IsStatic ? "StaticIf" : "If";
}

internal sealed class WhileSyntax(Span span, ExpressionSyntax condition, BlockSyntax body) : StatementSyntax(span, [condition, body])
{
    public ExpressionSyntax Condition { get; } = condition;

    public BlockSyntax Body { get; } = body;
}

internal sealed class RangeSyntax(Span span, ExpressionSyntax from, ExpressionSyntax? step, TokenKind separator, ExpressionSyntax? to)
    : ExpressionSyntax(span, [from, step, to])
{
    public ExpressionSyntax From { get; } = from;

    public ExpressionSyntax? Step { get; } = step;

    public ExpressionSyntax? To { get; } = to;

    public bool IncludesFrom => separator is TokenKind.DotDot or TokenKind.DotComma;

    public bool IncludesTo => separator is TokenKind.DotDot or TokenKind.CommaDot;

    public override string Label => separator.Text();
}

/// <param name="header">The loop's names and type; its value is a range or what is looped over.</param>
internal sealed class ForSyntax(Span span, DeclarationSyntax header, BlockSyntax body) : StatementSyntax(span, [header, body])
{
    public DeclarationSyntax Header { get; } = header;

    public BlockSyntax Body { get; } = body;
}

internal sealed class ReturnSyntax(Span span, ExpressionSyntax? value) : StatementSyntax(span, [value])
{
    public ExpressionSyntax? Value { get; } = value;
}

internal sealed class JumpSyntax(Span span, bool isBreak) : StatementSyntax(span)
{
    public bool IsBreak { get; } = isBreak;

    public override string Kind => IsBreak ? "Break" : "Continue";
}

internal sealed class DeferSyntax(Span span, StatementSyntax statement) : StatementSyntax(span, [statement])
{
    public StatementSyntax Statement { get; } = statement;
}

internal sealed class UseSyntax(Span span, ExpressionSyntax target) : StatementSyntax(span, [target])
{
    public ExpressionSyntax Target { get; } = target;
}

/// <param name="path">Null where it is missing.</param>
internal sealed class IncludeSyntax(Span span, string? path, Span pathSpan, bool isForced, NameSyntax? name) : StatementSyntax(span, [name])
{
    public string? Path { get; } = path;

    public Span PathSpan { get; } = pathSpan;

    public bool IsForced { get; } = isForced;

    public NameSyntax? Name { get; } = name;

    public override string? Label => Path;
}

/// <summary><c>#error</c>, <c>#warn</c> or <c>#info</c>.</summary>
internal sealed class MessageSyntax(Span span, TokenKind directive, ExpressionSyntax text) : StatementSyntax(span, [text])
{
    public TokenKind Directive { get; } = directive;

    public ExpressionSyntax Text { get; } = text;

    public override string Label => Directive.Text();
}

internal sealed class InitSyntax(Span span, StatementSyntax statement) : StatementSyntax(span, [statement])
{
    public StatementSyntax Statement { get; } = statement;
}
