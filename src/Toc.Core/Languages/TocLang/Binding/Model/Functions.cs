using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Library;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TocLang.Binding.Model;

/// <summary>A function that can be called and stored.</summary>
/// <param name="span">Its name, or the start of its literal.</param>
internal abstract class FunctionValue(string name, Span span, FunctionType type) : ConstantValue
{
    public string Name { get; } = name;

    public Span Span { get; } = span;

    public string? Documentation { get; init; }

    public FunctionType Type { get; } = type;
}

internal sealed class ForeignValue(ForeignFunction function, string name, Span span, FunctionType type) : FunctionValue(name, span, type)
{
    public ForeignFunction Function { get; } = function;
}

/// <summary>A function written in toc: an ordinary one, or one instance of a template.</summary>
internal sealed class SourceFunction(string name, Span span, FunctionType type, FunctionLiteral literal, TocScope scope)
    : FunctionValue(name, span, type)
{
    public FunctionLiteral Literal { get; } = literal;

    /// <summary>Shared by its parameters, named results and outermost statements.</summary>
    public TocScope Scope { get; } = scope;

    /// <summary>The parameters that are passed at run time.</summary>
    public required IReadOnlyList<VariableSymbol> Parameters { get; init; }

    public required IReadOnlyList<Declaration> NamedResults { get; init; }

    public Progress Progress { get; set; }

    /// <summary>Null until it has been bound, and for good if it has errors.</summary>
    public BoundBlock? Body { get; set; }

    /// <summary>Its body, and all that lowering it needs, is bound and computed.</summary>
    public bool IsRunnable { get; set; }
}

/// <summary>A <c>fn</c> literal in the scope where it was met. If it is a template, this is its value.</summary>
internal sealed class FunctionLiteral(string name, Span span, FunctionSyntax syntax, TocScope scope) : ConstantValue
{
    public string Name { get; } = name;

    public Span Span { get; } = span;

    public string? Documentation { get; init; }

    public FunctionSyntax Syntax { get; } = syntax;

    public TocScope Scope { get; } = scope;

    public ParameterList Parameters { get; } = new(syntax.Parameters);

    public Dictionary<InstanceKey, SourceFunction> Instances => field ??= [];
}

/// <summary>One name of a parameter declaration, which may have several.</summary>
internal sealed class ParameterInfo(NameSyntax name, DeclarationSyntax syntax, int position) : IDescribable
{
    public NameSyntax Name { get; } = name;

    public DeclarationSyntax Syntax { get; } = syntax;

    /// <summary>Which of the declaration's names it is.</summary>
    public int Position { get; } = position;

    /// <summary>Its default once that has been computed, which may still be flexible.</summary>
    public BoundExpression? Default { get; set; }

    public SymbolInfo Describe() => new(Name.Text, SymbolKind.Parameter, SymbolText.Parameter(Name.Text, Syntax), Definition: Name.Span);
}

internal sealed class ParameterList(IReadOnlyList<DeclarationSyntax> groups)
    : List<ParameterInfo>(groups.SelectMany(group => group.Names.Select((name, position) => new ParameterInfo(name, group, position))))
{
    private Dictionary<string, int>? _indexes;

    public int IndexOf(string name)
    {
        if (_indexes is null)
        {
            _indexes = [];
            for (int i = 0; i < Count; i++)
            {
                _indexes.TryAdd(this[i].Name.Text, i);
            }
        }

        return _indexes.GetValueOrDefault(name, -1);
    }

    /// <summary>
    /// Finds each argument's parameter, or an index beyond the last. Positional ones fill the parameters in order, skipping inferred
    /// ones and paying no attention to what has been named.
    /// </summary>
    public List<ArgumentInfo> Match(CallSyntax call)
    {
        List<ArgumentInfo> matches = new(call.Arguments.Count);
        int next = 0;
        foreach (var argument in call.Arguments)
        {
            while (next < Count && this[next].Syntax.IsInferred)
            {
                next++;
            }

            matches.Add(new(argument.Span, argument.Name is { } name ? Named(name.Text) : IsVarargs(next) ? next : next++));
        }

        return matches;
    }

    private int Named(string name) => IndexOf(name) is >= 0 and var index && !IsVarargs(index) ? index : Count;

    private bool IsVarargs(int index) => index < Count && this[index].Syntax.IsVarargs;
}

/// <summary>What tells instances of a template apart: each constant argument, and the type of each vararg.</summary>
internal sealed class InstanceKey
{
    private readonly List<(TocType? Type, ConstantValue? Value)> _parts = [];

    public void Add(TocType? type, ConstantValue? value) => _parts.Add((type, value));

    public override bool Equals(object? obj) => obj is InstanceKey other && other._parts.SequenceEqual(_parts);

    public override int GetHashCode() => _parts.Aggregate(0, (hash, part) => HashCode.Combine(hash, part));

    /// <summary>The arguments, as the instance's name shows them.</summary>
    public override string ToString() => string.Join(", ", _parts
        .Where(part => part.Type is not null)
        .Select(part => ValueText.Brief(part.Value is null ? part.Type!.ToString() : ValueText.Of(part.Value, part.Type!))));
}

/// <summary>Why a template's code is being checked.</summary>
/// <param name="Template">All of the template's source.</param>
/// <param name="Depth">How many instances have led to this one.</param>
internal sealed record Instantiation(string Name, Span Template, Span Call, int Depth);

/// <summary>Owns variables: a function's call, or one statement that runs while compiling.</summary>
internal sealed class Frame(string name)
{
    public string Name { get; } = name;

    /// <summary>Null for a statement outside any function.</summary>
    public SourceFunction? Function { get; set; }

    public bool IsInLoop { get; set; }

    public bool IsInDefer { get; set; }

    /// <summary>The code only ever runs while compiling, since its result is a type or holds one.</summary>
    public bool IsCompileOnly => Function?.Type.Result.IsCompileOnly == true;
}
