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

    /// <summary>In order of definition, without the library's.</summary>
    public List<ClassSymbol> OwnClasses { get; } = [];

    /// <summary>For each class that is posed as, the class that poses.</summary>
    public Dictionary<ClassSymbol, ClassSymbol> Posers { get; } = [];

    public IEnumerable<ClassSymbol> AllClasses => library is null ? OwnClasses : OwnClasses.Concat(library.OwnClasses);

    /// <summary>The classes that a name can reach.</summary>
    public IEnumerable<ClassSymbol> NamedClasses => AllClasses.Where(@class => Find(@class.Name) == @class);

    public IEnumerable<Side> EverySide => AllClasses.SelectMany(@class => new[] { @class.ClassSide, @class.InstanceSide });

    /// <summary>Ask only once every superclass is in place, since it remembers its answers.</summary>
    public Hierarchy Hierarchy => field ??= new(this);

    /// <summary>What every object inherits from, declared or not.</summary>
    public Side Root => LibraryClass("All").InstanceSide;

    public SideMembers this[Side side] => _members.GetValueOrDefault(side) ?? library?[side] ?? NoMembers;

    public ClassSymbol LibraryClass(string name) => (library ?? this)._byName[name];

    public ClassSymbol? FindOwn(string name) => _byName.GetValueOrDefault(name);

    public ClassSymbol? Find(string name) => FindOwn(name) ?? (IsHidden(name) ? null : library?.FindOwn(name));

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

    public List<Side> SupersOf(Side side) => this[side].Supers is { Count: 0 } && side != Root ? [Root] : this[side].Supers;

    /// <summary>The sides themselves and all that they inherit from, nearest first.</summary>
    public IEnumerable<Side> Ancestors(params IEnumerable<Side> sides)
    {
        Queue<Side> pending = new(sides);
        HashSet<Side> found = [];
        while (pending.TryDequeue(out var next))
        {
            if (found.Add(next))
            {
                yield return next;
                this[next].Supers.ForEach(pending.Enqueue);
            }
        }

        if (found.Count > 0 && found.Add(Root))
        {
            yield return Root;
        }
    }

    /// <summary>The classes of the library's own streams and enumerators have no name that a program can use.</summary>
    private static bool IsHidden(string name) => name is "StandardInput" or "StandardOutput" or "CollectionEnumerator";
}
