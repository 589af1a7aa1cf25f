using System.Runtime.CompilerServices;
using System.Text;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>
/// Numbers every side that an object of one program can have. Instances come first and class objects after them, each in
/// depth-first order, so that "is a Foo" is usually one range of tags. Generated code and the library share it.
/// </summary>
internal sealed class ClassDirectory
{
    public const int NilTag = 0;

    private readonly TomClass[] _classOf;
    private readonly int[] _nativeTags = new int[NativeClasses.Count];
    private readonly Dictionary<ClassSymbol, TomClass> _classObjects = [];
    private readonly Dictionary<Side, List<int>> _descendants = [];
    private readonly Dictionary<Selector, TomSelector> _selectors = [];
    private readonly Dictionary<ConditionKind, ConditionClass> _conditionClasses = [];
    private readonly ILookup<string, Side> _definers;

    public ClassDirectory(ProgramScope program)
    {
        var table = Table = program.Classes;
        var state = table.LibraryClass("State");
        bool IsLive(ClassSymbol @class) =>
            !@class.IsLibrary || program.MentionedClasses.Contains(@class) || NativeClasses.Of(@class)?.IsInEveryProgram() == true;
        List<ClassSymbol> live = [.. DepthFirst(table).Where(IsLive)];
        Dictionary<ClassSymbol, MethodSymbol?> unimplemented = [];
        foreach (var @class in live)
        {
            program.CheckTime(@class);
            unimplemented[@class] = table.Unimplemented(@class);
        }

        bool HasInstances(ClassSymbol @class) => @class.IsLibrary
            ? @class == state || NativeClasses.Of(@class) is not null
            : table.Inherits(@class.InstanceSide, state.InstanceSide) && unimplemented[@class] is null;
        var instanceTags = live.Where(HasInstances).Index().ToDictionary(entry => entry.Item, entry => entry.Index + 1);

        _classOf = new TomClass[1 + instanceTags.Count + live.Count];
        foreach (var (index, @class) in live.Index())
        {
            Add(new(@class)
            {
                Tag = 1 + instanceTags.Count + index,
                InstanceTag = instanceTags.GetValueOrDefault(@class, NilTag),
                Native = NativeClasses.Of(@class),
                Unimplemented = unimplemented[@class],
            });
        }

        for (int tag = NilTag + 1; tag < TagCount; tag++)
        {
            program.CheckTime(_classOf[tag].Symbol);
            foreach (var ancestor in table.Ancestors(SideOf(tag)))
            {
                (_descendants.TryGetValue(ancestor, out var tags) ? tags : _descendants[ancestor] = []).Add(tag);
            }
        }

        _definers = _descendants.Keys.SelectMany(side => table[side].MethodNames, (side, name) => (side, name))
            .ToLookup(entry => entry.name, entry => entry.side);
    }

    public ClassTable Table { get; }

    public int TagCount => _classOf.Length;

    /// <summary>A class object stands in for its own class.</summary>
    [Effects(Effect.Checks)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TomClass ClassOf(TomObject value) => _classOf[value.Tag];

    public TomClass ClassAt(int tag) => _classOf[tag];

    public TomClass ClassObject(ClassSymbol @class) => _classObjects[@class];

    public Side SideOf(int tag) => _classOf[tag].Symbol.SideFor(isClassSide: _classOf[tag].Tag == tag);

    public int TagOf(NativeClass native) => _nativeTags[(int)native];

    /// <summary>The tags of the objects that are of a type, in ascending order.</summary>
    public List<int> Descendants(Side side) => _descendants.GetValueOrDefault(side) ?? [];

    public TomSelector SelectorFor(Selector selector) =>
        _selectors.TryGetValue(selector, out var known) ? known : _selectors[selector] = new(selector, FindTargets(selector));

    public ConditionClass Predefined(ConditionKind kind) => _conditionClasses.TryGetValue(kind, out var known)
        ? known
        : _conditionClasses[kind] = new(kind.Parent is null ? null : Predefined(kind.Parent), String(kind.Name))
        {
            Tag = TagOf(NativeClass.ConditionClass),
        };

    public TomString String(byte[] bytes) => new(bytes) { Tag = TagOf(NativeClass.ByteString) };

    public TomString String(string text) => String(Encoding.UTF8.GetBytes(text));

    public TomNumber Number(BasicType type, PlainValue value) => new(type, value) { Tag = TagOf(NativeClasses.NumberOf(type)) };

    public override string ToString() => "classes";

    private static IEnumerable<ClassSymbol> DepthFirst(ClassTable table)
    {
        var heirs = table.AllClasses.Reverse().ToLookup(@class => table[@class.InstanceSide].Supers.FirstOrDefault()?.Class);
        Stack<ClassSymbol> pending = new(heirs[null]);
        while (pending.TryPop(out var next))
        {
            yield return next;
            foreach (var heir in heirs[next])
            {
                pending.Push(heir);
            }
        }
    }

    private void Add(TomClass @class)
    {
        _classOf[@class.Tag] = _classObjects[@class.Symbol] = @class;
        if (@class.InstanceTag != NilTag)
        {
            _classOf[@class.InstanceTag] = @class;
        }

        if (@class.Native is { } native)
        {
            _nativeTags[(int)native] = @class.InstanceTag;
        }
    }

    /// <summary>Works down from the implementations, so a selector costs only as much as the classes that answer it.</summary>
    private Dictionary<int, List<MethodSymbol>> FindTargets(Selector selector)
    {
        Dictionary<int, List<MethodSymbol>> targets = [];
        var implementations = _definers[selector.Parts[0]].Select(side => Table[side].Implementation(selector)).OfType<MethodSymbol>();
        foreach (var method in implementations.OrderByDescending(method => Table.Ancestors(method.Owner).Count))
        {
            foreach (int tag in Descendants(method.Owner))
            {
                var found = targets.TryGetValue(tag, out var known) ? known : targets[tag] = [];
                if (!found.Exists(heir => Table.Inherits(heir.Owner, method.Owner)))
                {
                    found.Add(method);
                }
            }
        }

        return targets;
    }
}
