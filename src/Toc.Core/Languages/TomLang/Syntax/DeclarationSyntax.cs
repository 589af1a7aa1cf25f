using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <param name="Script">The file's items, if it is a script.</param>
internal sealed record FileSyntax(Span Span, CompoundSyntax? Script, IReadOnlyList<ImplementationSyntax> Implementations)
    : SyntaxNode(Span, [Script, .. Implementations])
{
    public override string? Label => Span.File?.Name;
}

/// <summary>One side of a class, or an extension of one.</summary>
/// <param name="IsIncomplete">Something was skipped while recovering, so the class may have members that the tree lacks.</param>
internal sealed record ImplementationSyntax(
    Span Span,
    bool IsClassSide,
    Word Name,
    Word? Extension,
    IReadOnlyList<SuperclassSyntax> Superclasses,
    IReadOnlyList<MemberSyntax> Members,
    string? Documentation,
    bool IsIncomplete) : SyntaxNode(Span, [.. Superclasses, .. Members])
{
    public override string Label =>
        $"{(IsClassSide ? "class" : "instance")} {Name.Text}{(Extension is { } name ? $" extension {name.Text}" : "")}";
}

internal enum Inheritance
{
    BothSides,
    InstanceBehaviour,
    Posing,
}

internal sealed record SuperclassSyntax(Span Span, Inheritance Inheritance, Word Name) : SyntaxNode(Span)
{
    public override string Label => Span.Text;
}

internal abstract record MemberSyntax(Span Span, params SyntaxNode?[] Children) : SyntaxNode(Span, Children)
{
    public Qualifiers Qualifiers { get; init; }

    public string? Documentation { get; init; }
}

internal sealed record VariablesSyntax(Span Span, TypeSyntax Type, IReadOnlyList<DeclaratorSyntax> Names)
    : MemberSyntax(Span, [Type, .. Names]);

internal sealed record ConstSyntax(Span Span, Word Name, ExpressionSyntax Value) : MemberSyntax(Span, [Value])
{
    public override string Label => Name.Text;
}

/// <param name="Body">A compound; in the library it may be inline code instead, which names the .NET method that does the work.</param>
internal sealed record MethodSyntax(
    Span Span,
    TypeSyntax Result,
    NamesSyntax? ResultNames,
    IReadOnlyList<MethodPartSyntax> Parts,
    ContractSyntax? Precondition,
    ContractSyntax? Postcondition,
    ExpressionSyntax? Body,
    bool HasBrokenHeading) : MemberSyntax(Span, [Result, ResultNames, .. Parts, Precondition, Postcondition, Body])
{
    public override string Label => string.Join(' ', Parts.Select(part => part.Name.Text));
}

/// <summary>A name part of a method or of a selector constant, with its argument if it takes one.</summary>
internal sealed record MethodPartSyntax(Span Span, Word Name, TypeSyntax? Type, NamesSyntax? Names, ExpressionSyntax? Default)
    : SyntaxNode(Span, [Type, Names, Default])
{
    public override string Label => Name.Text;
}

/// <summary>The name of an argument or a result, or, when there are elements, the names of a tuple's.</summary>
internal sealed record NamesSyntax(Span Span, Word Name, IReadOnlyList<NamesSyntax> Elements) : SyntaxNode(Span, [.. Elements])
{
    public override string Kind => Elements.Count == 0 ? "Variable" : "Variables";

    public override string? Label => Elements.Count == 0 ? Name.Text : null;
}

internal sealed record ContractSyntax(Span Span, bool IsPrecondition, ExpressionSyntax Condition) : SyntaxNode(Span, [Condition])
{
    public override string Kind => IsPrecondition ? "Precondition" : "Postcondition";
}

internal sealed record DeclaratorSyntax(Span Span, Word Name, ExpressionSyntax? Initialiser) : SyntaxNode(Span, [Initialiser])
{
    public override string Label => Name.Text;
}
