namespace Toc.Core.Languages.TomLang.Binding.Model;

/// <summary>
/// The classes of one program, with what they contain and inherit. It lies over the library's table, which is made once and
/// never changed: extending a library class copies that side first.
/// </summary>
internal sealed class ClassTable(ClassTable? library)
{
    private static readonly SideMembers NoMembers = new();

    private readonly Dictionary<string, ClassSymbol> _byName = [];
    private readonly Dictionary<Side, SideMembers> _members = [];
    private readonly Dictionary<Side, HashSet<Side>> _ancestors = [];

    /// <summary>In order of definition, without the library's.</summary>
    public List<ClassSymbol> OwnClasses { get; } = [];

    /// <summary>For each class that is posed as, the class that poses.</summary>
    public Dictionary<ClassSymbol, ClassSymbol> Posers { get; } = [];

    public IEnumerable<ClassSymbol> AllClasses => library is null ? OwnClasses : OwnClasses.Concat(library.OwnClasses);

    /// <summary>The classes that a name can reach.</summary>
    public IEnumerable<ClassSymbol> NamedClasses => AllClasses.Where(@class => Find(@class.Name) == @class);

    /// <summary>What every object inherits from, declared or not.</summary>
    public Side Root => LibraryClass("All").InstanceSide;

    public SideMembers this[Side side] => _members.GetValueOrDefault(side) ?? library?[side] ?? NoMembers;

    public ClassSymbol LibraryClass(string name) => (library ?? this)._byName[name];

    public ClassSymbol? FindOwn(string name) => _byName.GetValueOrDefault(name);

    public ClassSymbol? Find(string name) => FindOwn(name) ?? (LibraryRules.IsHidden(name) ? null : library?.FindOwn(name));

    public void Add(ClassSymbol @class, bool hasName = true)
    {
        OwnClasses.Add(@class);
        if (hasName)
        {
            _byName.Add(@class.Name, @class);
        }
    }

    public SideMembers Edit(Side side) => _members.TryGetValue(side, out var members) ? members : _members[side] = this[side].Copy();

    /// <summary>The class that a name stands for as a value, a receiver or the superclass of <paramref name="heir"/>.</summary>
    public ClassSymbol Posed(ClassSymbol @class, ClassSymbol? heir = null)
    {
        // The count stops a circle of posers, which is reported as circular inheritance.
        for (int step = 0; step < Posers.Count && Posers.TryGetValue(@class, out var poser) && poser != heir; step++)
        {
            @class = poser;
        }

        return @class;
    }

    /// <summary>The side itself and all it inherits from. Ask only once every superclass is in place, since it is remembered.</summary>
    public HashSet<Side> Ancestors(Side side) =>
        _ancestors.TryGetValue(side, out var known) ? known : _ancestors[side] = WalkAncestors(side);

    public HashSet<Side> WalkAncestors(Side side)
    {
        HashSet<Side> found = [side];
        Queue<Side> pending = new([side]);
        while (pending.TryDequeue(out var next))
        {
            foreach (var super in this[next].Supers)
            {
                if (found.Add(super))
                {
                    pending.Enqueue(super);
                }
            }
        }

        found.Add(Root);
        return found;
    }

    public bool Inherits(Side heir, Side ancestor) => heir == ancestor || Ancestors(heir).Contains(ancestor);

    public bool IsIncomplete(Side side) => Ancestors(side).Any(ancestor => this[ancestor].IsIncomplete);

    /// <summary>Drops each item whose side is a proper ancestor of another's.</summary>
    public List<T> MostDerived<T>(List<T> items, Func<T, Side> sideOf)
    {
        if (items.Count < 2)
        {
            return items;
        }

        // An heir has more ancestors than any of them has, so in this order nothing that is kept can be dropped later.
        List<T> kept = [];
        foreach (var item in items.OrderByDescending(item => Ancestors(sideOf(item)).Count))
        {
            if (!kept.Exists(other => sideOf(other) != sideOf(item) && Inherits(sideOf(other), sideOf(item))))
            {
                kept.Add(item);
            }
        }

        return kept;
    }

    /// <summary>The dispatch rule: one implementation is the answer, none is a miss, and several are a conflict.</summary>
    public List<MethodSymbol> Implementations(IEnumerable<Side> ancestors, Selector selector) =>
        MostDerived([.. ancestors.Select(side => this[side].Implementation(selector)).OfType<MethodSymbol>()], method => method.Owner);

    /// <summary>A deferred method of either side that nothing implements, which keeps a class from being allocated.</summary>
    public MethodSymbol? Unimplemented(ClassSymbol @class) => Unimplemented(@class.InstanceSide) ?? Unimplemented(@class.ClassSide);

    private MethodSymbol? Unimplemented(Side side)
    {
        List<SideMembers> inherited = [.. Ancestors(side).Select(ancestor => this[ancestor])];
        HashSet<Selector>? implemented = null;
        return inherited.SelectMany(members => members.Deferred).FirstOrDefault(method => !Implemented().Contains(method.Selector));

        HashSet<Selector> Implemented() => implemented ??= inherited.SelectMany(members => members.AllMethods)
            .Where(method => method.IsImplementation).Select(method => method.Selector).ToHashSet();
    }
}
