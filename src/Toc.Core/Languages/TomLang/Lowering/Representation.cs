using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>
/// How values look in the IR. A TOM value is an array of IR values: none for void, and one for each plain value of a tuple.
/// </summary>
internal sealed class Representation
{
    public static readonly IrType ObjectType = IrType.Of(typeof(TomObject));
    public static readonly IrType DynamicType = IrType.Of(typeof(DynamicValue));
    public static readonly IrType TypeType = IrType.Of(typeof(RuntimeType));
    private static readonly IrType SelectorType = IrType.Of(typeof(TomSelector));

    private readonly Dictionary<TomType, StructType> _results = [];

    public static IrType TypeOf(TomType plain) =>
        plain.IsObject ? ObjectType
            : plain == TomType.Selector ? SelectorType
            : plain == TomType.Dynamic ? DynamicType
            : Scalars.TypeOf(plain);

    public static Value[] Default(TomType type) => Array.ConvertAll(type.Leaves, Value (plain) => Constant.Zero(TypeOf(plain)));

    public static Constant Object(TomObject value) => Constant.Object(value, ObjectType);

    public static Constant Describe(TomType type) => Constant.Object(type.AtRunTime, TypeType);

    /// <summary>Widens, narrows or casts a plain value, unchecked.</summary>
    public static Value Adapt(IrBuilder builder, Value value, IrType type) =>
        type.IsReference ? builder.Reinterpret(value, type)
        : value is Constant constant ? ConstantFolding.Convert(constant, type)
        : builder.Convert(value, type);

    /// <summary>Most of what is printed is constant, so the constants are packed while compiling, into a template.</summary>
    public static Value Pack(IrBuilder builder, TomType type, Value[] values)
    {
        var template = new DynamicValue(type.AtRunTime);
        Value packed = Constant.Object(template);
        if (!Array.TrueForAll(values, value => value is Constant))
        {
            packed = builder.Call(HostMethod.Of(typeof(DynamicValue), nameof(DynamicValue.Copy)), packed);
        }

        foreach (var (index, value) in values.Index())
        {
            if (value is Constant constant)
            {
                template.Values[index] = new(constant.Bits, constant.Payload);
            }
            else
            {
                Store(builder, packed, Constant.I32(index), value);
            }
        }

        return packed;
    }

    /// <param name="row">A <see cref="PlainValues"/> whose values are known to convert to the types.</param>
    public static Value[] Unpack(IrBuilder builder, Value row, IEnumerable<TomType> types) =>
        [.. types.Select((type, i) => Load(builder, row, Constant.I32(i), TypeOf(type)))];

    public static Value Load(IrBuilder builder, Value row, Value index, IrType type)
    {
        var stored = builder.Call(Reader(type), row, index);
        return Adapt(builder, type.IsFloat ? builder.Reinterpret(stored, IrType.F64) : stored, type);
    }

    public static Home HomeIn(Value row, int index, TomType plain) =>
        new Home.Behind(Reader(TypeOf(plain)), new Home.Fixed(row), new Home.Fixed(Constant.I32(index)));

    public static void Store(IrBuilder builder, Value row, Value index, Value value)
    {
        var stored = value.Type.IsReference ? value
            : value.Type.IsFloat ? builder.Reinterpret(Adapt(builder, value, IrType.F64), IrType.I64)
            : Adapt(builder, value, IrType.I64);
        builder.Call(
            RowMethod(value.Type.IsReference ? nameof(PlainValues.SetReference) : nameof(PlainValues.SetBits)), row, index, stored);
    }

    /// <summary>A method with a dynamic result takes the expected type after its arguments.</summary>
    public static IrType[] ParameterTypes(Selector selector) =>
    [
        ObjectType,
        .. selector.Arguments.SelectMany(argument => argument.Leaves).Select(TypeOf),
        .. selector.Result == TomType.Dynamic ? [TypeType] : Array.Empty<IrType>(),
    ];

    /// <summary>The values in what a function returned.</summary>
    public static Value[] Split(IrBuilder builder, Value result) =>
        result.Type is StructType tuple ? [.. tuple.Fields.Select(field => builder.GetField(result, field))]
            : result.Type == IrType.Void ? []
            : [result];

    /// <summary>What the function being built returns for these values.</summary>
    public static Value? Join(IrBuilder builder, Value[] values) =>
        builder.Function.Signature.Result is StructType tuple ? builder.MakeStruct(tuple, values) : values.FirstOrDefault();

    public IrType ResultType(Selector selector)
    {
        if (selector.Result is not TupleType tuple)
        {
            return selector.Result == TomType.Void ? IrType.Void : TypeOf(selector.Result);
        }

        if (!_results.TryGetValue(tuple, out var type))
        {
            _results[tuple] = type = new(tuple.ToString());
            foreach (var (index, plain) in tuple.Leaves.Index())
            {
                type.AddField($"item{index + 1}", TypeOf(plain));
            }
        }

        return type;
    }

    private static HostMethod Reader(IrType type) =>
        RowMethod(type.IsReference ? nameof(PlainValues.ReferenceAt) : nameof(PlainValues.BitsAt));

    private static HostMethod RowMethod(string name) => HostMethod.Of(typeof(PlainValues), name);
}
