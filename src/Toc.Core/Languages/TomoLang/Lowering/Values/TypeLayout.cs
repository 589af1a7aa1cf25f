using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Paths;
using Toc.Core.Languages.TomoLang.Library.Texts;
using StructType = Toc.Core.Languages.TomoLang.Binding.Model.StructType;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

/// <summary>
/// How one program's types are held. An enum is a struct of its tag and of slots, which tags share where their types are the same.
/// So whatever its tag, a slot holds a value of its type or zero, and the optimiser may follow a pointer in it that is not null.
/// </summary>
/// <param name="needsOffset">Whether an <c>@</c> pointer to a type may be to anything but the start of its owner.</param>
internal sealed class TypeLayout(Func<TomoType, bool> needsOffset)
{
    private const int MaxBytesCopied = 256;

    private readonly Dictionary<TomoType, IrType> _types = new()
    {
        [Types.Void] = IrType.Void,
        [Types.Abort] = IrType.Void,
        [Types.Bool] = IrType.Bool,
        [Types.Int] = IrType.Of(typeof(TomoInt)),
        [Types.CString] = IrType.Of(typeof(TomoText)),
        [Types.Present] = IrType.Of(typeof(Present)),
        [Types.Result] = IrType.Of(typeof(TomoResult)),
        [Types.Path] = IrType.Of(typeof(TomoPath)),
    };

    private readonly Dictionary<TomoType, Field[]> _slotsOfPayload = [];
    private readonly Dictionary<TomoType, bool> _holdsCollection = [];

    public ShapeTable Shapes => field ??= new(this);

    /// <summary>For each wide struct, a function that freezes its lists and tables: too much to spell out at every copy.</summary>
    public Dictionary<TomoType, Function> Sharers { get; } = [];

    /// <summary>Too large to copy for the sake of one field, so a variable of the type is read and written in place.</summary>
    public static bool IsWide(IrType type) => type.Bytes > MaxBytesCopied;

    public IrType Of(TomoType type) => _types.TryGetValue(type, out var known) ? known : _types[type] = Make(type);

    /// <summary>Whether a pointer is held as just its <see cref="Cell"/>, in half the room.</summary>
    public bool IsBareCell(PointerType type) => !type.IsStack && !needsOffset(type.Target);

    public bool HoldsCollection(TomoType type) => _holdsCollection.TryGetValue(type, out bool known)
        ? known
        : _holdsCollection[type] = type.HoldsInline(part => part is ListType or TableType);

    public Field FieldOf(StructType type, int index) => ((CompositeType)Of(type)).Fields[index];

    /// <summary>The fields of the enum that hold a tag's own.</summary>
    public Field[] SlotsOf(Tag tag) => Of(tag.Enum) switch
    {
        HostType path when tag.Enum == Types.Path => [path.Field(nameof(TomoPath.Components))],
        HostType result => tag.Payload.Fields.Count == 0 ? [] : [result.Field(nameof(TomoResult.Reason))],
        _ => _slotsOfPayload[tag.Payload],
    };

    /// <summary>What the code of a function value takes: its state, then the arguments.</summary>
    public Signature CodeOf(FunctionType type) =>
        new(Of(type.Result), [IrType.Object, .. type.Parameters.Select(parameter => Of(parameter.Type))]);

    private IrType Make(TomoType type) => type switch
    {
        IntegerType or FloatType => IrType.Of(NumberTypes.ByName[type.ToString()!]),
        TextType => IrType.Of(typeof(TomoText)),
        ListType => IrType.Of(typeof(TomoList)),
        TableType => IrType.Of(typeof(TomoTable)),
        PointerType pointer => IrType.Of(IsBareCell(pointer) ? typeof(Cell) : typeof(Pointer)),
        FunctionType => IrType.Of(typeof(Closure)),
        OptionalType optional => IrType.Of(typeof(Optional<>), Of(optional.Value)),
        StructType structure => MakeStruct(structure),
        EnumType tagged => MakeEnum(tagged),

        // The unwritten part of an incomplete type, as in `[] == []`, has no values.
        _ => IrType.Of(typeof(Present)),
    };

    private Ir.StructType MakeStruct(StructType type)
    {
        var layout = new Ir.StructType(type.Name) { IsReflected = true };
        foreach (var field in type.Fields)
        {
            layout.AddField(field.Name, Of(field.Type));
        }

        return layout;
    }

    private Ir.StructType MakeEnum(EnumType type)
    {
        var layout = new Ir.StructType(type.ToString()) { IsReflected = true };
        layout.AddField("Tag", IrType.I32);
        Dictionary<(TomoType Type, int Ordinal), Field> slots = [];
        foreach (var tag in type.Tags)
        {
            Dictionary<TomoType, int> taken = [];
            _slotsOfPayload[tag.Payload] = [.. tag.Payload.Fields.Select(field => NextSlot(field.Type))];

            Field NextSlot(TomoType wanted)
            {
                var key = (wanted, taken[wanted] = taken.GetValueOrDefault(wanted) + 1);
                return slots.GetValueOrDefault(key) ?? (slots[key] = layout.AddField($"slot{layout.Fields.Count}", Of(wanted)));
            }
        }

        return layout;
    }
}
