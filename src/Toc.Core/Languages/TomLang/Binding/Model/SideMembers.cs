namespace Toc.Core.Languages.TomLang.Binding.Model;

/// <summary>What one side of a class declares itself, its extensions included.</summary>
internal sealed class SideMembers
{
    /// <summary>By first name part, in order of declaration.</summary>
    private Dictionary<string, List<MethodSymbol>> Methods { get; } = [];

    private Dictionary<Selector, MethodSymbol> Implementations { get; } = [];

    public List<Side> Supers { get; private init; } = [];

    /// <summary>Variables and constants.</summary>
    public Dictionary<string, Symbol> Names { get; private init; } = [];

    /// <summary>The variables that need storage.</summary>
    public List<FieldSymbol> Fields { get; private init; } = [];

    /// <summary>An error has hidden some of its members or superclasses, so a failed look-up proves nothing.</summary>
    public bool IsIncomplete { get; set; }

    /// <summary>The first parts of methods whose headings have syntax errors.</summary>
    public List<string> BrokenMethods { get; } = [];

    public IEnumerable<MethodSymbol> AllMethods => Methods.Values.SelectMany(methods => methods);

    public IEnumerable<MethodSymbol> MethodsNamed(string firstPart) => Methods.GetValueOrDefault(firstPart) ?? [];

    public MethodSymbol? Implementation(Selector selector) => Implementations.GetValueOrDefault(selector);

    /// <summary>A later implementation replaces an earlier one, except that a generated one never replaces a written one.</summary>
    public void Add(MethodSymbol method)
    {
        var replaced = method.IsImplementation ? Implementation(method.Selector) : null;
        if (replaced?.Syntax is not null && method.Syntax is null)
        {
            return;
        }

        var named = Methods.TryGetValue(method.Name, out var known) ? known : Methods[method.Name] = [];
        if (replaced is not null)
        {
            named.Remove(replaced);
        }

        named.Add(method);
        if (method.IsImplementation)
        {
            Implementations[method.Selector] = method;
        }
    }

    public SideMembers Copy()
    {
        SideMembers copy = new() { Supers = [.. Supers], Names = new(Names), Fields = [.. Fields] };
        AllMethods.ToList().ForEach(copy.Add);
        return copy;
    }
}
