using System.Reflection;
using System.Runtime.CompilerServices;

namespace Toc.Core.Ir;

/// <summary>A class, struct or array type of a language's C# library. Get one from <see cref="IrType.Of"/>.</summary>
/// <param name="definition">The generic definition if there are arguments, and <see cref="Array"/> for an array.</param>
internal sealed class HostType(Type definition, IrType[] arguments) : IrType
{
    private const BindingFlags InstanceMembers = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public Type Definition { get; } = definition;

    public IrType[] Arguments { get; } = arguments;

    public override bool IsReference { get; } = !definition.IsValueType;

    public override long Bytes => field > 0
        ? field
        : field = IsReference ? sizeof(long) : Arguments is [] ? RuntimeHelpers.SizeOf(Definition.TypeHandle) : BytesOf(Fields);

    public IEnumerable<Field> Fields => Definition.GetFields(InstanceMembers).Select(info => Field(info.Name));

    public static HostType ArrayOf(IrType element) => new(typeof(Array), [element]);

    /// <param name="substitute">Gives the type that a generic parameter stands for.</param>
    public static IrType Map(Type type, Func<Type, IrType> substitute) => type switch
    {
        { IsGenericParameter: true } => substitute(type),
        { IsByRef: true } => new RefType(Map(type.GetElementType()!, substitute)),
        { IsArray: true } => ArrayOf(Map(type.GetElementType()!, substitute)),
        { IsGenericType: true } =>
            new HostType(type.GetGenericTypeDefinition(), Array.ConvertAll(type.GetGenericArguments(), t => Map(t, substitute))),
        _ => Scalar(type) ?? (IrType)new HostType(type, []),
    };

    /// <summary>An instance field, of this type or of a base class.</summary>
    public Field Field(string name)
    {
        if (Definition.GetField(name, InstanceMembers | BindingFlags.DeclaredOnly) is { } info)
        {
            return new(this, name, Of(info.FieldType, Arguments), -1, info);
        }

        return Base?.Field(name) ?? throw new ArgumentException($"{this} has no field {name}.", nameof(name));
    }

    public override bool Fits(IrType wanted) =>
        base.Fits(wanted)
            || (IsReference && wanted is HostType host && (host.Definition.IsInterface ? Implements(host) : Base?.Fits(wanted) == true));

    public override bool Equals(object? obj) =>
        obj is HostType other && other.Definition == Definition && other.Arguments.SequenceEqual(Arguments);

    public override int GetHashCode() => HashCode.Combine(Definition, Arguments.FirstOrDefault());

    public override string ToString() => Arguments switch
    {
        [] => Definition.Name,
        [var element] when Definition == typeof(Array) => $"{element}[]",
        _ => $"{Definition.Name.Split('`')[0]}<{string.Join<IrType>(", ", Arguments)}>",
    };

    private HostType? Base => Definition.BaseType is { } baseType ? (HostType)Of(baseType, Arguments) : null;

    // Type codes see through enums, which the IR treats as their underlying integers.
    private static ScalarType? Scalar(Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.Boolean => Bool,
        TypeCode.SByte => I8,
        TypeCode.Int16 => I16,
        TypeCode.Int32 => I32,
        TypeCode.Int64 => I64,
        TypeCode.Byte => U8,
        TypeCode.UInt16 or TypeCode.Char => U16,
        TypeCode.UInt32 => U32,
        TypeCode.UInt64 => U64,
        TypeCode.Single => F32,
        TypeCode.Double => F64,
        _ => type == typeof(void) ? Void : type == typeof(nint) ? Code : null,
    };

    private bool Implements(HostType wanted) => Definition.GetInterfaces().Any(candidate => Of(candidate, Arguments) == wanted);
}
