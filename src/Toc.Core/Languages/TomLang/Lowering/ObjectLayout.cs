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
    private readonly Dictionary<int, Node> _nodeOf = [];
    private readonly Dictionary<FieldSymbol, Field> _fields = [];

    public ObjectLayout(ClassTags classes, ProgramScope program)
    {
        var table = classes.Table;
        var conditions = classes.Descendants(table.LibraryClass(nameof(NativeClass.Condition)).InstanceSide).All.ToHashSet();
        Node objects = new(null, null) { Type = Representation.ObjectType };
        Node conditionObjects = new(null, null) { Type = IrType.Of(typeof(TomCondition)) };
        for (int tag = ClassDirectory.NilTag + 1; tag < classes.TagCount; tag++)
        {
            _nodeOf[tag] = conditions.Contains(tag) ? conditionObjects : objects;
        }

        List<Node> nodes = [];
        var holders = table.AllClasses.Select(@class => @class.InstanceSide).Where(side => table[side].Fields.Count > 0)
            .OrderByDescending(side => classes.Descendants(side).Count).ThenBy(side => table.Hierarchy.LineageOf(side).Count);
        foreach (var side in holders)
        {
            program.CheckTime(side.Class);
            List<int> heirs = [.. classes.Descendants(side).All];
            if (heirs.Exists(tag => classes.SideOf(tag).Class.IsLibrary || conditions.Contains(tag) != conditions.Contains(heirs[0])))
            {
                AddFields(Attachment ??= new("attachment", Representation.ObjectType), table[side]);
            }
            else
            {
                nodes.Add(heirs.Count == 0 ? new(side, objects) : Insert(side, heirs));
            }
        }

        foreach (var node in nodes.OrderBy(node => node.Path().Count()))
        {
            var type = new ClassType(node.Side!.Class.Name, node.Parent!.Type);
            node.Type = type;
            AddFields(type, table[node.Side]);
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
    private Node Insert(Side side, List<int> heirs)
    {
        List<Node[]> paths = [.. heirs.Select(tag => _nodeOf[tag]).Distinct().Select(node => node.Path().Reverse().ToArray())];
        int shared = paths.Min(path => path.AsSpan().CommonPrefixLength(paths[0]));
        var inserted = new Node(side, paths[0][shared - 1]);
        foreach (var path in paths.Where(path => path.Length > shared))
        {
            path[shared].Parent = inserted;
        }

        foreach (int tag in heirs.Where(tag => _nodeOf[tag] == inserted.Parent))
        {
            _nodeOf[tag] = inserted;
        }

        return inserted;
    }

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
