namespace Toc.Core.Languages.TomLang.Binding.Model;

/// <summary>What one side of a class declares itself, its extensions included.</summary>
internal sealed class SideMembers
{
    // By first name part, in order of declaration. A copy shares these arrays, so they are replaced and never changed.
    private Dictionary<string, MethodSymbol[]> Methods { get; init; } = [];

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

    public MethodSymbol[] MethodsNamed(string firstPart) => Methods.GetValueOrDefault(firstPart, []);

    public MethodSymbol? Implementation(Selector selector) =>
        Array.Find(MethodsNamed(selector.Parts[0]), method => method.Implements(selector));

    /// <summary>A later implementation replaces an earlier one, except that a generated one never replaces a written one.</summary>
    public void Add(MethodSymbol method)
    {
        var replaced = method.IsImplementation ? Implementation(method.Selector) : null;
        if (replaced?.Syntax is null || method.Syntax is not null)
        {
            Methods[method.Name] = [.. MethodsNamed(method.Name).Where(other => other != replaced), method];
        }
    }

    public SideMembers Copy() => new() { Methods = new(Methods), Supers = [.. Supers], Names = new(Names), Fields = [.. Fields] };
}
