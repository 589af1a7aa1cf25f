using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TomLang.Binding.Model;

/// <param name="span">The name in its declaration.</param>
internal abstract class Symbol(string name, Span span) : IDescribable
{
    public string Name { get; } = name;

    public Span Span { get; } = span;

    public string? Documentation { get; init; }

    /// <summary>What it can be looked up by.</summary>
    public virtual IEnumerable<string> Keys => [Name];

    protected abstract SymbolKind Kind { get; }

    /// <summary>Its declaration, as the editor shows it.</summary>
    protected abstract string Detail { get; }

    public SymbolInfo Describe() => new(Name, Kind, Detail, Documentation, Span);

    public virtual IEnumerable<Mention> MentionsIn(Span reference) => [new(reference, Span)];
}

/// <summary>
/// Only a class's identity. Extensions change its contents from program to program, so those are in a <see cref="ClassTable"/>.
/// </summary>
internal sealed class ClassSymbol : Symbol
{
    public ClassSymbol(string name, Span span)
        : base(name, span) => (ClassSide, InstanceSide) = (new(this, isClassSide: true), new(this, isClassSide: false));

    public Side ClassSide { get; }

    public Side InstanceSide { get; }

    public bool IsLibrary => !Span.IsInUserCode;

    /// <summary>As its main definition lists them, for the editor.</summary>
    public string Superclasses { get; init; } = "";

    protected override SymbolKind Kind => SymbolKind.Type;

    protected override string Detail => Superclasses.Length == 0 ? $"class {Name}" : $"class {Name}: {Superclasses}";

    public Side SideFor(bool isClassSide) => isClassSide ? ClassSide : InstanceSide;
}

/// <summary>A class variable or an instance variable.</summary>
internal sealed class FieldSymbol(string name, Span span, Side owner, TomType type, Qualifiers qualifiers) : Symbol(name, span)
{
    public Side Owner { get; } = owner;

    public TomType Type { get; } = type;

    public Qualifiers Qualifiers { get; } = qualifiers;

    /// <summary>The inherited variable that this one gives another type.</summary>
    public FieldSymbol? Redeclares { get; init; }

    public FieldSymbol Storage => Redeclares?.Storage ?? this;

    /// <summary>State's <c>isa</c> is not stored, since every object knows its class.</summary>
    public bool IsIsa => Storage is { Name: "isa", Span.IsInUserCode: false };

    public bool IsStatic => Storage.Qualifiers.HasFlag(Qualifiers.Static);

    protected override SymbolKind Kind => SymbolKind.Field;

    protected override string Detail =>
        $"{(IsStatic ? "static " : "")}{Type} {Name}  // {(Owner.IsClassSide ? "class" : "instance")} variable of {Owner.Class.Name}";

    public override IEnumerable<Mention> MentionsIn(Span reference) => [new(reference, Span), new(reference, Storage.Span)];
}

internal sealed class ConstSymbol(string name, Span span, Side? owner = null, ConstSyntax? syntax = null) : Symbol(name, span)
{
    /// <summary>Null for a global constant.</summary>
    public Side? Owner { get; } = owner;

    public ConstSyntax? Syntax { get; } = syntax;

    /// <summary>A literal or an error; null until it has been worked out.</summary>
    public BoundExpression? Value { get; set; }

    public bool IsBeingEvaluated { get; set; }

    protected override SymbolKind Kind => SymbolKind.Constant;

    protected override string Detail => Value is BoundLiteral literal ? $"const {Name} = {literal.Text} : {literal.Type}" : $"const {Name}";
}

/// <summary>A local, an argument or a result: each holds one plain value, never a tuple.</summary>
internal sealed class LocalSymbol(string name, Span span, TomType type, bool isArgument = false) : Symbol(name, span)
{
    public TomType Type { get; } = type;

    /// <summary>How many condition handlers lie between it and its method.</summary>
    public int HandlerDepth { get; init; }

    /// <summary>The offset from which it is in scope.</summary>
    public int VisibleFrom { get; init; }

    /// <summary>A handler uses it from outside, so it cannot live on the stack.</summary>
    public bool IsCaptured { get; set; }

    protected override SymbolKind Kind => isArgument ? SymbolKind.Parameter : SymbolKind.Variable;

    protected override string Detail => $"{Type} {Name}";
}
