using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <param name="QuietLines">The lines that hold a <c>#no_warn</c>.</param>
internal sealed record FileSyntax(Span Span, IReadOnlyList<StatementSyntax> Statements, HashSet<int> QuietLines)
    : SyntaxNode(Span, [.. Statements])
{
    public IEnumerable<NameSyntax> DeclaredNames => Statements.OfType<DeclarationSyntax>().SelectMany(declaration => declaration.Names);

    public override string? Label => Span.File?.Name;
}

internal abstract record StatementSyntax(Span Span, params SyntaxNode?[] Children) : SyntaxNode(Span, Children);

internal sealed record EmptySyntax(Span Span) : StatementSyntax(Span);

internal sealed record BlockSyntax(Span Span, IReadOnlyList<StatementSyntax> Statements) : StatementSyntax(Span, [.. Statements])
{
    public Span ClosingBrace => Span with { Start = Math.Max(Span.Start, Span.End - 1) };
}

internal sealed record ExpressionStatementSyntax(Span Span, ExpressionSyntax Expression) : StatementSyntax(Span, [Expression]);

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
internal sealed record DeclarationSyntax(
    Span Span, DeclarationRole Role, IReadOnlyList<NameSyntax> Names, Constness Constness, ExpressionSyntax? Type, ExpressionSyntax? Value)
    : StatementSyntax(Span, [Type, Value])
{
    public string? Documentation => Names[0].Documentation;

    public bool IsUsed { get; init; }

    /// <summary>A parameter with nothing after its <c>=</c>.</summary>
    public bool IsInferred { get; init; }

    public bool IsVarargs { get; init; }

    public bool IsConstant => Constness == Constness.Constant;

    public override string Kind => Role.ToString();

    public override string Label =>
        $"{(IsUsed ? "use " : "")}{string.Join(", ", Names.Select(name => name.Text))} {new string(':', (int)Constness + 1)}{Suffix}";

    private string Suffix => IsVarargs ? " .." : Type is null ? "=" : "";
}

/// <summary>A branch of an <c>if</c>. The <c>else</c> branch has no condition.</summary>
internal sealed record BranchSyntax(Span Span, ExpressionSyntax? Condition, BlockSyntax Body) : SyntaxNode(Span, [Condition, Body])
{
    public override string? Label => Condition is null ? "else" : null;
}

internal sealed record IfSyntax(Span Span, bool IsStatic, IReadOnlyList<BranchSyntax> Branches) : StatementSyntax(Span, [.. Branches])
{
    public override string Kind => IsStatic ? "StaticIf" : "If";
}

internal sealed record WhileSyntax(Span Span, ExpressionSyntax Condition, BlockSyntax Body) : StatementSyntax(Span, [Condition, Body]);

internal sealed record RangeSyntax(Span Span, ExpressionSyntax From, ExpressionSyntax? Step, TokenKind Separator, ExpressionSyntax? To)
    : ExpressionSyntax(Span, [From, Step, To])
{
    public bool IncludesFrom => Separator is TokenKind.DotDot or TokenKind.DotComma;

    public bool IncludesTo => Separator is TokenKind.DotDot or TokenKind.CommaDot;

    public override string Label => Separator.Text();
}

/// <param name="Header">The loop's names and type; its value is a range or what is looped over.</param>
internal sealed record ForSyntax(Span Span, DeclarationSyntax Header, BlockSyntax Body) : StatementSyntax(Span, [Header, Body]);

internal sealed record ReturnSyntax(Span Span, ExpressionSyntax? Value) : StatementSyntax(Span, [Value]);

internal sealed record JumpSyntax(Span Span, bool IsBreak) : StatementSyntax(Span)
{
    public override string Kind => IsBreak ? "Break" : "Continue";
}

internal sealed record DeferSyntax(Span Span, StatementSyntax Statement) : StatementSyntax(Span, [Statement]);

internal sealed record UseSyntax(Span Span, ExpressionSyntax Target) : StatementSyntax(Span, [Target]);

/// <param name="Path">Null where it is missing.</param>
internal sealed record IncludeSyntax(Span Span, string? Path, Span PathSpan, bool IsForced, NameSyntax? Name)
    : StatementSyntax(Span, [Name])
{
    public override string? Label => Path;
}

/// <summary><c>#error</c>, <c>#warn</c> or <c>#info</c>.</summary>
internal sealed record MessageSyntax(Span Span, TokenKind Directive, ExpressionSyntax Text) : StatementSyntax(Span, [Text])
{
    public override string Label => Directive.Text();
}

internal sealed record InitSyntax(Span Span, StatementSyntax Statement) : StatementSyntax(Span, [Statement]);
