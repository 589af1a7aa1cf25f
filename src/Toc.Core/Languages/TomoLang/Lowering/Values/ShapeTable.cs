using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using StructType = Toc.Core.Languages.TomoLang.Binding.Model.StructType;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

/// <summary>The run-time <see cref="Shape"/> of each type that needs one. Equal types have the same shape.</summary>
internal sealed class ShapeTable(TypeLayout layout)
{
    private static readonly IrType ShapeType = IrType.Of(typeof(Shape));

    private readonly Dictionary<TomoType, Shape> _shapes = [];
    private readonly HashSet<Shape> _generated = [];
    private readonly ShapeLayouts _layouts = new();
    private readonly ClassType _witness = new("types") { IsReflected = true };

    public Value Of(IrBuilder builder, TomoType type)
    {
        var shape = Describe(type);
        var constant = Constant.Object(shape, ShapeType);
        return LeadsToGenerated(shape)
            ? builder.Call(HostMethod.Of(typeof(ShapeLayouts), nameof(ShapeLayouts.Resolve), _witness), Constant.Object(_layouts), constant)
            : constant;
    }

    private bool LeadsToGenerated(Shape shape) => shape switch
    {
        OptionalShape optional => LeadsToGenerated(optional.Inner),
        ListShape list => LeadsToGenerated(list.Item),
        TableShape table => LeadsToGenerated(table.Key) || LeadsToGenerated(table.Value),
        PointerShape pointer => LeadsToGenerated(pointer.Target),
        _ => _generated.Contains(shape),
    };

    private Shape Describe(TomoType type)
    {
        if (_shapes.TryGetValue(type, out var known))
        {
            return known;
        }

        var name = type.ToString()!;
        var shape = type switch
        {
            TextType text => new TextShape(name, text.IsLang ? TextKind.Lang : TextKind.Text),
            _ when type == Types.CString => new TextShape(name, TextKind.CString),
            _ when type == Types.Bool || type.IsNumeric() => ScalarShapes.Named(name),
            OptionalType optional => new OptionalShape(name, Describe(optional.Value)),
            ListType list => new ListShape(name, Describe(list.Item)),
            TableType table => new TableShape(name, Describe(table.Key), Describe(table.Value)),
            PointerType pointer => new PointerShape(name, Describe(pointer.Target), layout.IsBareCell(pointer)),
            FunctionType => new FunctionShape(name),
            StructType or EnumType => DescribeRecord(type),
            _ => Describe(Types.Present),
        };

        // Going round a recursive type may have described this one already.
        _shapes.TryAdd(type, shape);
        return _shapes[type];
    }

    private RecordShape DescribeRecord(TomoType type)
    {
        var shape = new RecordShape(type.ToString()!, type is EnumType);
        _shapes.Add(type, shape);
        if (layout.Of(type) is HostType predefined)
        {
            shape.HeldIn(predefined.Definition);
        }
        else
        {
            _generated.Add(shape);
            _layouts.Records.Add(shape);
            _witness.AddField("type", IrType.Of(typeof(Mention<>), layout.Of(type)));
        }

        shape.Variants = type is EnumType tagged
            ? [.. tagged.Tags.Select(tag => DescribeVariant(tag.Payload, index => SlotIndex(layout.SlotsOf(tag)[index])))]
            : [DescribeVariant((StructType)type, index => index)];
        return shape;
    }

    // A predefined enum has a single slot, after its tag.
    private static int SlotIndex(Field slot) => slot.Host is null ? slot.Index : 1;

    private Variant DescribeVariant(StructType type, Func<int, int> slotOf) =>
        new(type.Name, [.. type.Fields.Select((field, i) => new Member(field.Name, Describe(field.Type), slotOf(i)))], type.IsSecret);
}
