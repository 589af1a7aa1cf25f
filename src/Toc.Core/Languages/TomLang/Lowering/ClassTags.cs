using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>
/// Numbers every side that an object of one program can have, and describes classes and selectors for the run time. Instances come
/// first and class objects after them, each in depth-first order, so that "is a Foo" is usually one range of tags.
/// </summary>
internal sealed class ClassTags
{
    private readonly Hierarchy _hierarchy;
    private readonly OrderedDictionary<Side, int> _tags = [];
    private readonly ILookup<Side, Side> _heirs;
    private readonly ILookup<string, MethodSymbol> _implementations;
    private readonly Dictionary<ClassSymbol, TomClass> _classObjects;
    private readonly Dictionary<Side, TagSet> _descendants = [];
    private readonly Dictionary<Selector, Targets> _targets = [];

    public ClassTags(ProgramScope program)
    {
        var table = Table = program.Classes;
        _hierarchy = table.Hierarchy;
        _heirs = table.EverySide.SelectMany(table.SupersOf, (heir, super) => new { heir, super })
            .ToLookup(link => link.super, link => link.heir);
        List<MethodSymbol> methods = [.. table.EverySide.SelectMany(side => table[side].AllMethods)];
        _implementations = methods.Where(method => method.IsImplementation).ToLookup(method => method.Selector.Name);

        var state = table.LibraryClass("State");
        var unimplemented = FindUnimplemented(methods.FindAll(method => method.Qualifiers.HasFlag(Qualifiers.Deferred)), program);
        MethodSymbol? Unimplemented(ClassSymbol @class) =>
            unimplemented.GetValueOrDefault(@class.InstanceSide) ?? unimplemented.GetValueOrDefault(@class.ClassSide);
        bool IsLive(ClassSymbol @class) =>
            !@class.IsLibrary || program.MentionedClasses.Contains(@class) || NativeOf(@class)?.IsInEveryProgram() == true;
        bool HasInstances(ClassSymbol @class) => @class.IsLibrary
            ? @class == state || NativeOf(@class) is not null
            : _hierarchy.Inherits(@class.InstanceSide, state.InstanceSide) && Unimplemented(@class) is null;
        List<ClassSymbol> live = [.. DepthFirst(table).Where(IsLive)];
        foreach (var side in live.Where(HasInstances).Select(@class => @class.InstanceSide).Concat(live.Select(@class => @class.ClassSide)))
        {
            _tags.Add(side, TagCount);
        }

        _classObjects = live.ToDictionary(@class => @class, @class => new TomClass(@class.Name)
        {
            Tag = _tags[@class.ClassSide],
            InstanceTag = _tags.GetValueOrDefault(@class.InstanceSide, ClassDirectory.NilTag),
            ClassSide = _hierarchy.LineageOf(@class.ClassSide),
            InstanceSide = _hierarchy.LineageOf(@class.InstanceSide),
            Native = NativeOf(@class),
            Unimplemented = Unimplemented(@class)?.Heading,
        });
        Directory = new(_classObjects.Values, TagCount) { Compare = TargetsOf(Selector.Compare).Value };
    }

    public ClassTable Table { get; }

    public ClassDirectory Directory { get; }

    public int TagCount => _tags.Count + 1;

    public Side SideOf(int tag) => _tags.GetAt(tag - 1).Key;

    /// <summary>Shown as the class's name, or for a class object as <c>class(Name)</c>.</summary>
    public Constant ConstantOf(int tag) =>
        Constant.I32(tag).Named(SideOf(tag) is { IsClassSide: true } side ? $"class({side.Class.Name})" : SideOf(tag).Class.Name);

    public TomClass ClassAt(int tag) => ClassObject(SideOf(tag).Class);

    public TomClass ClassObject(ClassSymbol @class) => _classObjects[@class];

    /// <summary>The tags of the objects that are of a type.</summary>
    public TagSet Descendants(Side side)
    {
        if (!_descendants.TryGetValue(side, out var tags))
        {
            List<TagRange> ranges = _tags.TryGetValue(side, out int own) ? [new(own, own)] : [];
            foreach (var heir in _heirs[side])
            {
                ranges.AddRange(Descendants(heir).Ranges);
            }

            _descendants[side] = tags = new(ranges);
        }

        return tags;
    }

    public Targets TargetsOf(Selector selector) =>
        _targets.TryGetValue(selector, out var known) ? known : _targets[selector] = FindTargets(selector);

    private static NativeClass? NativeOf(ClassSymbol @class) => @class.IsLibrary ? NativeClasses.Named(@class.Name) : null;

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

    private IEnumerable<MethodSymbol> MostDerivedFirst(IEnumerable<MethodSymbol> methods) =>
        methods.OrderByDescending(method => _hierarchy.LineageOf(method.Owner).Count);

    /// <summary>A method's side and the heirs below it, as far as those that implement its selector anew.</summary>
    private IEnumerable<Side> Reach(MethodSymbol method)
    {
        HashSet<Side> seen = [];
        Stack<Side> pending = new([method.Owner]);
        while (pending.TryPop(out var side))
        {
            yield return side;
            foreach (var heir in _heirs[side].Where(heir => seen.Add(heir) && Table[heir].Implementation(method.Selector) is null))
            {
                pending.Push(heir);
            }
        }
    }

    /// <summary>For each side that has one, a deferred method that nothing implements, which keeps it from being allocated.</summary>
    private Dictionary<Side, MethodSymbol> FindUnimplemented(List<MethodSymbol> deferred, ProgramScope program)
    {
        Dictionary<Side, MethodSymbol> found = [];
        foreach (var method in MostDerivedFirst(deferred))
        {
            program.CheckTime(method);
            foreach (var side in Reach(method).Where(side => !found.ContainsKey(side)))
            {
                if (_hierarchy.Implementations([side], method.Selector).Count == 0)
                {
                    found[side] = method;
                }
            }
        }

        return found;
    }

    /// <summary>Works down from the implementations, so a selector costs only as much as the classes that answer it.</summary>
    private Targets FindTargets(Selector selector)
    {
        Dictionary<int, List<MethodSymbol>> targets = [];
        var named = MostDerivedFirst(_implementations[selector.Name]).ToList();
        foreach (var method in named.Where(method => method.Implements(selector)))
        {
            foreach (var side in Reach(method).Where(_tags.ContainsKey))
            {
                int tag = _tags[side];
                var found = targets.TryGetValue(tag, out var known) ? known : targets[tag] = [];
                if (!found.Exists(heir => _hierarchy.Inherits(heir.Owner, method.Owner)))
                {
                    found.Add(method);
                }
            }
        }

        Dictionary<int, string> conflicts = [];
        foreach (var (tag, methods) in targets)
        {
            if (methods.Count > 1)
            {
                conflicts[tag] = string.Join(" and from ", methods.Select(method => method.Owner.Class.Name));
            }
        }

        var namesakes = named.Where(method => !method.Implements(selector));
        return new(targets, new()
        {
            Name = selector.Name,
            Heading = selector.ToString(),
            Result = selector.Result.AtRunTime,
            Arguments = [.. selector.Arguments.SelectMany(argument => argument.AtRunTime.Leaves)],
            Takers = [.. targets.Keys],
            Conflicts = conflicts,
            Namesakes = [.. namesakes.Select(method => new Namesake(_hierarchy.LineageOf(method.Owner), method.Heading))],
        });
    }
}
