namespace Toc.Core.Binding;

/// <summary>The names declared in one block, and a link to the block around it.</summary>
internal class Scope<TSymbol>(Scope<TSymbol>? parent)
    where TSymbol : class
{
    // Most blocks declare nothing.
    private Dictionary<string, TSymbol>? _symbols;

    public Scope<TSymbol>? Parent { get; } = parent;

    public bool IsEmpty => _symbols is null;

    public IEnumerable<KeyValuePair<string, TSymbol>> Own => _symbols ?? Enumerable.Empty<KeyValuePair<string, TSymbol>>();

    /// <summary>Every name that can be seen from here, innermost first, without those that are hidden.</summary>
    public IEnumerable<KeyValuePair<string, TSymbol>> Visible => Outward().SelectMany(scope => scope.Own).DistinctBy(entry => entry.Key);

    /// <summary>Declares a name, or gives the symbol that already has it in this scope.</summary>
    public TSymbol? Declare(string name, TSymbol symbol) => (_symbols ??= []).TryAdd(name, symbol) ? null : _symbols[name];

    public void Replace(string name, TSymbol symbol) => (_symbols ??= [])[name] = symbol;

    public TSymbol? LookupOwn(string name) => _symbols?.GetValueOrDefault(name);

    public TSymbol? Lookup(string name)
    {
        for (var scope = this; scope is not null; scope = scope.Parent)
        {
            if (scope.LookupOwn(name) is { } symbol)
            {
                return symbol;
            }
        }

        return null;
    }

    public IEnumerable<Scope<TSymbol>> Outward()
    {
        for (var scope = this; scope is not null; scope = scope.Parent)
        {
            yield return scope;
        }
    }
}
