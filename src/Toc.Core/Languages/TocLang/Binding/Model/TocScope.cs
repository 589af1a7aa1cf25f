using Toc.Core.Binding;

namespace Toc.Core.Languages.TocLang.Binding.Model;

internal enum ScopeKind
{
    File,
    Namespace,
    Struct,
    Block,
}

/// <summary>A block's names, and what the code in it needs to know of its surroundings.</summary>
internal sealed class TocScope(TocScope? outer, ScopeKind kind) : Scope<Symbol>(outer)
{
    public TocScope? Outer { get; } = outer;

    public ScopeKind Kind { get; } = kind;

    /// <summary>Its variables are globals, and its other statements run while compiling.</summary>
    public bool IsGlobal => Kind is ScopeKind.File or ScopeKind.Namespace;

    /// <summary>Whose variables code here can use. Null where no code runs with variables, as in a struct or a <c>typeof</c>.</summary>
    public Frame? Frame { get; init; } = kind == ScopeKind.Block ? outer?.Frame : null;

    /// <summary>How many function bodies are around it.</summary>
    public int FunctionDepth { get; set; } = outer?.FunctionDepth ?? 0;

    /// <summary>The innermost template instance that it is part of.</summary>
    public Instantiation? Instantiation { get; set; } = outer?.Instantiation;

    /// <summary>An error has kept some of its names out, so a name that is not found may be one of them.</summary>
    public bool IsIncomplete { get; set; }

    public OpeningList? Openings { get; private set; }

    /// <summary>While files are being included into it, the names that have arrived, in order.</summary>
    public List<Symbol>? Arrivals { get; set; }

    /// <summary>One declaration, or two namespaces made by including one file: these never clash.</summary>
    public static bool AreAlike(Symbol first, Symbol second) =>
        first == second || (first is ConstantSymbol { IncludedFile: { } file } && file == (second as ConstantSymbol)?.IncludedFile);

    public Opening Open(Opening opening)
    {
        (Openings ??= []).Add(opening);
        return opening;
    }

    /// <summary>Adds a name, and gives the symbol that it clashes with, if any.</summary>
    public Symbol? Add(Symbol symbol)
    {
        if (symbol.Name is "" or "_")
        {
            return null;
        }

        Arrivals?.Add(symbol);
        var earlier = Declare(symbol.Name, symbol);
        if (earlier is null || symbol.IsBuiltIn || AreAlike(earlier, symbol))
        {
            return null;
        }

        if (earlier.IsBuiltIn)
        {
            Replace(symbol.Name, symbol);
            return null;
        }

        return earlier;
    }
}
