using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <param name="script">The file's items, if it is a script.</param>
internal sealed class FileSyntax(Span span, CompoundSyntax? script, IReadOnlyList<ImplementationSyntax> implementations)
    : SyntaxNode(span, [script, .. implementations])
{
    public CompoundSyntax? Script { get; } = script;

    public IReadOnlyList<ImplementationSyntax> Implementations { get; } = implementations;

    public override string? Label => Span.File?.Name;
}

/// <summary>One side of a class, or an extension of one.</summary>
internal sealed class ImplementationSyntax(Span span) : SyntaxNode(span)
{
    public required bool IsClassSide { get; init; }

    public required Word Name { get; init; }

    public required Word? Extension { get; init; }

    public required IReadOnlyList<SuperclassSyntax> Superclasses { get; init; }

    public required IReadOnlyList<MemberSyntax> Members { get; init; }

    public required string? Documentation { get; init; }

    /// <summary>Something was skipped while recovering, so the class may have members that the tree lacks.</summary>
    public required bool IsIncomplete { get; init; }

    public override string Label =>
        $"{(IsClassSide ? "class" : "instance")} {Name.Text}{(Extension is { } name ? $" extension {name.Text}" : "")}";

    public override SyntaxNode?[] Children => [.. Superclasses, .. Members];
}

internal enum Inheritance
{
    BothSides,
    InstanceBehaviour,
    Posing,
}

internal sealed class SuperclassSyntax(Span span, Inheritance inheritance, Word name) : SyntaxNode(span)
{
    public Inheritance Inheritance { get; } = inheritance;

    public Word Name { get; } = name;

    public override string Label => Span.Text;
}

internal abstract class MemberSyntax(Span span, params SyntaxNode?[] parts) : SyntaxNode(span, parts)
{
    public Qualifiers Qualifiers { get; init; }

    public string? Documentation { get; init; }
}

internal sealed class VariablesSyntax(Span span, TypeSyntax type, IReadOnlyList<DeclaratorSyntax> names)
    : MemberSyntax(span, [type, .. names])
{
    public TypeSyntax Type { get; } = type;

    public IReadOnlyList<DeclaratorSyntax> Names { get; } = names;
}

internal sealed class ConstSyntax(Span span, Word name, ExpressionSyntax value) : MemberSyntax(span, [value])
{
    public Word Name { get; } = name;

    public ExpressionSyntax Value { get; } = value;

    public override string Label => Name.Text;
}

internal sealed class MethodSyntax(Span span) : MemberSyntax(span)
{
    public required TypeSyntax Result { get; init; }

    public required NamesSyntax? ResultNames { get; init; }

    public required IReadOnlyList<MethodPartSyntax> Parts { get; init; }

    public required ContractSyntax? Precondition { get; init; }

    public required ContractSyntax? Postcondition { get; init; }

    /// <summary>A compound; in the library it may be inline code instead, which names the .NET method that does the work.</summary>
    public required ExpressionSyntax? Body { get; init; }

    public required bool HasBrokenHeading { get; init; }

    public override string Label => string.Join(' ', Parts.Select(part => part.Name.Text));

    public override SyntaxNode?[] Children => [Result, ResultNames, .. Parts, Precondition, Postcondition, Body];
}

/// <summary>A name part of a method or of a selector constant, with its argument if it takes one.</summary>
internal sealed class MethodPartSyntax(Span span, Word name, TypeSyntax? type, NamesSyntax? names, ExpressionSyntax? defaultValue)
    : SyntaxNode(span, [type, names, defaultValue])
{
    public Word Name { get; } = name;

    public TypeSyntax? Type { get; } = type;

    public NamesSyntax? Names { get; } = names;

    public ExpressionSyntax? Default { get; } = defaultValue;

    public override string Label => Name.Text;
}

/// <summary>The name of an argument or a result, or, when there are elements, the names of a tuple's.</summary>
internal sealed class NamesSyntax(Span span, Word name, IReadOnlyList<NamesSyntax> elements) : SyntaxNode(span, [.. elements])
{
    public Word Name { get; } = name;

    public IReadOnlyList<NamesSyntax> Elements { get; } = elements;

    public override string Kind => Elements.Count == 0 ? "Variable" : "Variables";

    public override string? Label => Elements.Count == 0 ? Name.Text : null;
}

internal sealed class ContractSyntax(Span span, bool isPrecondition, ExpressionSyntax condition) : SyntaxNode(span, [condition])
{
    public ExpressionSyntax Condition { get; } = condition;

    public override string Kind => isPrecondition ? "Precondition" : "Postcondition";
}

internal sealed class DeclaratorSyntax(Span span, Word name, ExpressionSyntax? initialiser) : SyntaxNode(span, [initialiser])
{
    public Word Name { get; } = name;

    public ExpressionSyntax? Initialiser { get; } = initialiser;

    public override string Label => Name.Text;
}
