using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TomoLang.Binding.Model;

/// <param name="definition">The name in its declaration; nowhere for what is built in.</param>
internal abstract class Symbol(string name, Span definition) : IDescribable
{
    public string Name { get; } = name;

    public Span Definition { get; } = definition;

    /// <summary>The offset in its file before which code that runs in order cannot name it.</summary>
    public int VisibleFrom { get; init; }

    public string? Documentation { get; init; }

    public abstract SymbolInfo Describe();

    public virtual IEnumerable<Mention> MentionsIn(Span reference) => [new(reference, Definition)];

    protected SymbolInfo Describe(SymbolKind kind, string detail) => new(Name, kind, detail, Documentation, Definition);
}

internal enum VariableKind
{
    Local,
    Parameter,

    /// <summary>A lambda's own copy of an outer variable, which lasts from call to call.</summary>
    Captured,
    Global,

    /// <summary>Declared in a type's namespace.</summary>
    Constant,
}

internal sealed class VariableSymbol(string name, Span definition, VariableKind kind, Deferred<TomoType> type) : Symbol(name, definition)
{
    public VariableSymbol(string name, Span definition, VariableKind kind, TomoType type)
        : this(name, definition, kind, new Deferred<TomoType>(type))
    {
    }

    public VariableKind Kind { get; } = kind;

    public TomoType Type => type.Value;

    public Frame? Owner { get; init; }

    /// <summary>The optional variable that this one stands for, inside an <c>if</c> that found it present.</summary>
    public BoundExpression? Narrows { get; init; }

    public bool IsTopLevel => Kind is VariableKind.Global or VariableKind.Constant;

    /// <summary>Something points at it, so it has to live in a cell on the heap.</summary>
    public bool IsAddressTaken { get; set; }

    /// <summary>It is the whole target of an assignment.</summary>
    public bool IsAssigned { get; set; }

    /// <summary>A global that more than its own file's top-level code uses. Any other can be a local of that code.</summary>
    public bool IsUsedElsewhere { get; set; }

    /// <summary>A variable that the binder invents to hold a value that is needed twice.</summary>
    public static VariableSymbol Temporary(string name, TomoType type) => new(name, default, VariableKind.Local, type);

    public override SymbolInfo Describe() => Describe(
        Kind switch
        {
            VariableKind.Parameter => SymbolKind.Parameter,
            VariableKind.Constant => SymbolKind.Constant,
            _ => SymbolKind.Variable,
        },
        $"{Name} : {Type}");
}

/// <summary>A function's parameter or a struct's field, which Tomo declares alike.</summary>
internal sealed class Parameter(string name, int index, TomoType type, ParameterName? syntax = null)
    : Symbol(name, syntax?.Name.Span ?? default)
{
    public int Index { get; } = index;

    public TomoType Type { get; } = type;

    public string? Alias => syntax?.Alias?.Text;

    public DefaultValue? Default { get; init; }

    public bool IsField { get; init; }

    /// <summary>The text of the comments just before it.</summary>
    public string? Comment => syntax?.Comment;

    public override SymbolInfo Describe() => new(Name, IsField ? SymbolKind.Field : SymbolKind.Parameter, ToString(), Comment, Definition);

    public override IEnumerable<Mention> MentionsIn(Span reference) =>
        [new(reference, reference.Text == Alias ? syntax!.Alias!.Span : Definition)];

    public override string ToString() =>
        $"{Name}{(Alias is null ? "" : "|")}{Alias}:{Type}{(Default is null ? "" : "=")}{Default?.Source.Text}";
}

/// <summary>An expression that is evaluated afresh wherever a parameter, field or table entry is missing.</summary>
/// <param name="function">Computes it. Its parameters are the <see cref="FunctionSymbol.Captures"/>: the locals that it mentions.</param>
internal sealed class DefaultValue(Span source, TomoType type, Deferred<FunctionSymbol> function)
{
    public Span Source { get; } = source;

    public TomoType Type { get; } = type;

    public FunctionSymbol Function => function.Value;

    /// <summary>The local variables that it mentions, as only a table's default can.</summary>
    public IReadOnlyList<Capture> Locals { get; init; } = [];
}

/// <param name="Value">How the code around reads the original.</param>
internal sealed record Capture(VariableSymbol Original, VariableSymbol Copy, BoundExpression Value);

/// <summary>A named function, a <c>convert</c>, a lambda, or code that the binder wraps in a function.</summary>
internal sealed class FunctionSymbol(string name, Span definition, Deferred<FunctionType> type) : Symbol(name, definition)
{
    public FunctionType Type => type.Value;

    public NamedType? Namespace { get; init; }

    public string QualifiedName => Namespace is null ? Name : $"{Namespace}.{Name}";

    /// <summary>How many results it may remember: zero unless it is cached.</summary>
    public int CacheSize { get; init; }

    public IReadOnlyList<VariableSymbol> Parameters { get; set; } = [];

    public IReadOnlyList<Capture> Captures { get; set; } = [];

    /// <summary>Its value, if it has one, is the function's result.</summary>
    public BoundExpression Body { get; set; } = new BoundError(definition);

    public override SymbolInfo Describe() =>
        Describe(Namespace is null ? SymbolKind.Function : SymbolKind.Method, Type.Declaration($"func {QualifiedName}"));
}

internal sealed class TypeSymbol(string name, Span definition, TomoType type) : Symbol(name, definition)
{
    public TomoType Type { get; } = type;

    public override SymbolInfo Describe() => Describe(SymbolKind.Type, Type switch
    {
        StructType structure => $"struct {Name}({string.Join(", ", structure.Fields)})",
        EnumType union => $"enum {Name}({string.Join(", ", union.Tags.Select(tag => tag.Declaration))})",
        TextType { IsLang: true } => $"lang {Name}",
        _ => Name,
    });
}

internal sealed class Tag(EnumType owner, int index, StructType payload, Span definition) : Symbol(payload.Name, definition)
{
    public EnumType Enum { get; } = owner;

    /// <summary>Its position, from zero.</summary>
    public int Index { get; } = index;

    public StructType Payload { get; } = payload;

    public FunctionType Constructor => new(Payload.Fields, Enum);

    public string Declaration =>
        Payload.Fields.Count == 0 ? Name : $"{Name}({string.Join(", ", Payload.Fields.Select(p => $"{p.Name}:{p.Type}"))})";

    public override SymbolInfo Describe() =>
        Describe(SymbolKind.EnumMember, $"{Enum.Name}.{Declaration}".TrimStart('.'));
}

/// <summary>The name in <c>shapes := use ./shapes.tm</c>.</summary>
internal sealed class ModuleSymbol(string name, Span definition, FileScope file) : Symbol(name, definition)
{
    public FileScope File { get; } = file;

    public override SymbolInfo Describe() => Describe(SymbolKind.Namespace, $"{Name} := use {File.Syntax.File.Name}");
}

/// <summary>An entry of the library's catalogue, with its T, K and V filled in.</summary>
internal sealed class BuiltinSymbol(Builtin builtin, Deferred<TomoType> type) : Symbol(builtin.Name, default)
{
    public Builtin Builtin { get; } = builtin;

    /// <summary>A function's type, or a constant's or field's.</summary>
    public TomoType Type => type.Value;

    public override SymbolInfo Describe() => new(
        Name,
        Builtin.Kind switch
        {
            BuiltinKind.Constant => SymbolKind.Constant,
            BuiltinKind.Field => SymbolKind.Field,
            _ => Builtin.Owner == Builtins.Global ? SymbolKind.Function : SymbolKind.Method,
        },
        Type is FunctionType function ? function.Declaration($"func {Name}") : $"{Name} : {Type}",
        Builtin.Description);
}
