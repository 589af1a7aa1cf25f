using System.Globalization;
using System.Runtime.CompilerServices;

namespace Toc.Core.Ir;

/// <summary>Between constants and the boxed values that reflection deals in.</summary>
internal static class HostValues
{
    public static Constant FromBoxed(object? value, IrType type) => value switch
    {
        null => Constant.Zero(type),
        bool truth when type == IrType.Bool => Constant.Bool(truth),
        ulong large when type.IsInteger => Constant.Integer(type, (long)large),
        nint address when type == IrType.Code => Constant.Integer(type, address),
        _ when type.IsInteger => Constant.Integer(type, Convert.ToInt64(value, CultureInfo.InvariantCulture)),
        _ when type.IsFloat => Constant.Float(type, Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        _ => Constant.Object(value, type),
    };

    public static object? ToBoxed(Constant constant, Type wanted) => constant.Type switch
    {
        { IsFloat: true } => wanted == typeof(float) ? (float)constant.AsDouble : (object)constant.AsDouble,
        _ when wanted.IsEnum => Enum.ToObject(wanted, constant.Bits),
        _ when wanted == typeof(ulong) => (ulong)constant.Bits,
        ScalarType => Convert.ChangeType(constant.Bits, wanted, CultureInfo.InvariantCulture),
        _ => constant.Payload ?? (wanted.IsValueType ? RuntimeHelpers.GetUninitializedObject(wanted) : null),
    };

    /// <summary>One field of a constant struct.</summary>
    public static Constant FieldOf(Constant structure, Field field)
    {
        if (structure.Payload is not { } boxed)
        {
            return Constant.Zero(field.Type);
        }

        // The field is declared by a generic definition, and the value is of one of its instances.
        var info = (System.Reflection.FieldInfo)boxed.GetType().GetMemberWithSameMetadataDefinitionAs(field.Host!);
        return FromBoxed(info.GetValue(boxed), field.Type);
    }

    /// <summary>Whether a constant is all bits, with no object or function in it.</summary>
    public static bool IsPlain(Constant constant) => constant.Type != IrType.Code && (constant.Payload is null
        || (constant.Type is HostType { IsReference: false } structure
            && structure.Fields.All(field => IsPlain(FieldOf(constant, field)))));
}
