using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Languages.TomoLang.Library.Texts;
using StructType = Toc.Core.Languages.TomoLang.Binding.Model.StructType;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

/// <summary>Equality and order for every type. The everyday cases are spelled out in the IR, and the type's shape does the rest.</summary>
internal sealed class Comparisons(ValueBuilder values)
{
    /// <summary>A struct of numbers and texts with more fields than this is left to its shape.</summary>
    private const int MaxFieldsInline = 4;

    private readonly IrBuilder _builder = values.Builder;

    public Value Test(Op comparison, TomoType type, Value left, Value right) => comparison switch
    {
        _ when type.IsNumeric() && type != Types.Int => _builder.Binary(comparison, left, right),
        Op.Equal => Equal(type, left, right),
        Op.NotEqual => _builder.Not(Equal(type, left, right)),
        _ when type != Types.Int => _builder.Binary(comparison, Order(type, left, right), Constant.I32(0)),
        Op.Less => IntLess(left, right),
        Op.Greater => IntLess(right, left),
        Op.LessOrEqual => _builder.Not(IntLess(right, left)),
        _ => _builder.Not(IntLess(left, right)),
    };

    /// <summary>An i32: -1, 0 or 1.</summary>
    public Value Order(TomoType type, Value left, Value right) => type switch
    {
        _ when type == Types.Int => values.Host(typeof(IntMath), nameof(IntMath.Compare), left, right),
        _ when type.IsNumeric() => _builder.Binary(Op.Subtract, Bit(Op.Greater, left, right), Bit(Op.Less, left, right)),
        TextType => values.Host(typeof(TextOperations), nameof(TextOperations.Compare), left, right),
        _ => values.Host(typeof(ValueOperations), nameof(ValueOperations.Compare), [left.Type], left, right, values.Shape(type)),
    };

    private static bool IsSimple(TomoType type) => type is IntegerType or FloatType or SimpleType or TextType or PointerType;

    /// <summary>A modest constant differs from the word of every Int but its equal, saturated ones included.</summary>
    private static bool IsModest(Value value) =>
        value is Constant { IsZero: true } or Constant { Payload: TomoInt { Word: > long.MinValue and < long.MaxValue } };

    /// <summary>Whether equal tags are enough: one side is known to have a tag without fields, or no tag has any.</summary>
    private static bool TagsDecide(EnumType type, params Value[] sides) =>
        type.Tags.All(tag => tag.Payload.Fields.Count == 0)
        || sides.Any(side => side is Instruction { Op: Op.MakeStruct, Operands: [Constant tag, ..] }
            && type.Tags[(int)tag.Bits].Payload.Fields.Count == 0);

    private Value Equal(TomoType type, Value left, Value right) => type switch
    {
        _ when left.Type is ScalarType => _builder.Binary(Op.Equal, left, right),
        IntegerType when IsModest(left) || IsModest(right) => _builder.Binary(Op.Equal, values.Word(left), values.Word(right)),
        IntegerType => values.Host(typeof(IntMath), nameof(IntMath.Equal), left, right),
        TextType or SimpleType => values.Host(typeof(TextOperations), nameof(TextOperations.Equal), left, right),
        PointerType when left.Type.IsReference => _builder.Binary(Op.Equal, left, right),
        PointerType => values.Host(typeof(Pointers), nameof(Pointers.Same), left, right),
        OptionalType optional => OptionalsEqual(optional, left, right),
        EnumType tagged when TagsDecide(tagged, left, right) => _builder.Binary(Op.Equal, values.TagOf(left), values.TagOf(right)),
        StructType { Fields.Count: <= MaxFieldsInline } structure when structure.Fields.All(field => IsSimple(field.Type)) =>
            FieldsEqual(structure, left, right),
        _ => values.Host(typeof(ValueOperations), nameof(ValueOperations.Equal), [left.Type], left, right, values.Shape(type)),
    };

    private Value OptionalsEqual(OptionalType type, Value left, Value right)
    {
        var (hasLeft, hasRight) = (values.IsPresent(left), values.IsPresent(right));
        var agree = _builder.Binary(Op.Equal, hasLeft, hasRight);
        return left is Constant { IsZero: true } || right is Constant { IsZero: true }
            ? agree
            : _builder.Choose(
                IrType.Bool, _builder.Binary(Op.And, hasLeft, hasRight), () =>
                    Equal(type.Value, values.Content(left), values.Content(right)), () => agree);
    }

    private Value FieldsEqual(StructType type, Value left, Value right) => type.Fields.Index().Aggregate(
        (Value)Constant.True,
        (soFar, field) => _builder.AndAlso(
            soFar, () => Equal(field.Item.Type, values.Field(type, left, field.Index), values.Field(type, right, field.Index))));

    private Value IntLess(Value left, Value right) => IsModest(left) || IsModest(right)
        ? _builder.Binary(Op.Less, values.Word(left), values.Word(right))
        : values.Host(typeof(IntMath), nameof(IntMath.Less), left, right);

    private Value Bit(Op comparison, Value left, Value right) => _builder.Convert(_builder.Binary(comparison, left, right), IrType.I32);
}
