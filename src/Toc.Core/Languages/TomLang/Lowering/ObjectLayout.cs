using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>
/// Maps multiple inheritance onto a tree of IR classes, so that every instance variable has one constant offset. Each class with
/// variables gets a node above all the objects that inherit it. Where two such sets overlap, the later node is put above whole
/// branches, and some objects carry a few variables that they never use.
/// </summary>
/// <remarks>
/// Variables that the library's own objects inherit, or that conditions share with other objects, have no common base to go in.
/// They are kept in a record that is attached to an object on first use.
/// </remarks>
internal sealed class ObjectLayout
{
    /// <summary>
    /// The CLR's time to load a class grows fast with its depth. Further down, only a node whose depth is a power of two has a
    /// class of its own, and any other adds its variables to its parent's.
    /// </summary>
    private const int ExactDepth = 32;

    private readonly Node[] _nodeOf;
    private readonly Dictionary<FieldSymbol, Field> _fields = [];

    public ObjectLayout(ClassTags classes, ProgramScope program, bool isDebugged)
    {
        var table = classes.Table;
        var conditions = classes.Descendants(table.LibraryClass(nameof(NativeClass.Condition)).InstanceSide);
        var library = new TagSet(Enumerable.Range(1, classes.TagCount - 1).Where(tag => classes.SideOf(tag).Class.IsLibrary));
        Node objects = new(null, null) { Type = isDebugged ? IrType.Of(typeof(NumberedObject)) : Representation.ObjectType };
        Node conditionObjects = new(null, null) { Type = IrType.Of(typeof(TomCondition)) };
        _nodeOf = [.. Enumerable.Repeat(objects, classes.TagCount)];
        conditions.Ranges.ForEach(range => NodesOf(range).Fill(conditionObjects));

        List<Node> nodes = [];
        var holders = table.AllClasses.Select(@class => @class.InstanceSide).Where(side => table[side].Fields.Count > 0)
            .OrderByDescending(side => classes.Descendants(side).Count).ThenBy(side => table.Hierarchy.LineageOf(side).Count);
        foreach (var side in holders)
        {
            program.CheckTime(side.Class);
            var heirs = classes.Descendants(side);
            if (heirs.Intersect(library).Count > 0 || (heirs.Intersect(conditions).Count is > 0 and var some && some < heirs.Count))
            {
                AddFields(Attachment ??= new("attachment", Representation.ObjectType), table[side]);
            }
            else
            {
                nodes.Add(heirs.Count == 0 ? new(side, objects) : Insert(side, heirs));
            }
        }

        var below = nodes.ToLookup(node => node.Parent!);
        List<Node> level = [objects, conditionObjects];
        for (int depth = 1; level.Count > 0; depth++)
        {
            level = [.. level.SelectMany(node => below[node])];
            foreach (var node in level)
            {
                var inherited = node.Parent!.Type!;
                node.Type = depth <= ExactDepth || int.IsPow2(depth) ? new ClassType(node.Side!.Class.Name, inherited) : inherited;
                AddFields((ClassType)node.Type, table[node.Side!]);
            }
        }
    }

    /// <summary>The record of attached variables, if there are any.</summary>
    public ClassType? Attachment { get; }

    public IrType TypeOf(int tag) => _nodeOf[tag].Type!;

    public Field FieldOf(FieldSymbol variable) => _fields[variable];

    private void AddFields(ClassType type, SideMembers members)
    {
        foreach (var variable in members.Fields.Where(variable => !variable.IsStatic))
        {
            _fields[variable] = type.AddField(variable.Name, Representation.TypeOf(variable.Type));
        }
    }

    /// <summary>Adds a node just below the deepest one that the heirs share, and moves the branches that lead to them under it.</summary>
    private Node Insert(Side side, TagSet heirs)
    {
        HashSet<Node> present = [];
        foreach (var range in heirs.Ranges)
        {
            Node? previous = null;
            foreach (var node in NodesOf(range))
            {
                if (node != previous)
                {
                    present.Add(previous = node);
                }
            }
        }

        // Under single inheritance the heirs all have one node, however long the path to it.
        List<Node[]> paths = present.Count == 1 ? [[present.First()]] : [.. present.Select(node => node.Path().Reverse().ToArray())];
        int shared = paths.Min(path => path.AsSpan().CommonPrefixLength(paths[0]));
        var inserted = new Node(side, paths[0][shared - 1]);
        foreach (var path in paths.Where(path => path.Length > shared))
        {
            path[shared].Parent = inserted;
        }

        heirs.Ranges.ForEach(range => NodesOf(range).Replace(inserted.Parent!, inserted, ReferenceEqualityComparer.Instance));
        return inserted;
    }

    private Span<Node> NodesOf(TagRange range) => _nodeOf.AsSpan(range.First, range.Count);

    /// <param name="side">Whose variables it holds; null for a root.</param>
    private sealed class Node(Side? side, Node? parent)
    {
        public Side? Side { get; } = side;

        public Node? Parent { get; set; } = parent;

        public IrType? Type { get; set; }

        public IEnumerable<Node> Path()
        {
            for (var node = this; node is not null; node = node.Parent)
            {
                yield return node;
            }
        }
    }
}
