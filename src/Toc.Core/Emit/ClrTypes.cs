using System.Reflection;
using System.Runtime.CompilerServices;
using Toc.Core.Ir;
using static Toc.Core.Emit.Il.FieldPages;

namespace Toc.Core.Emit;

/// <summary>
/// Makes the CLR types for a program's structs and classes, each when first needed, and closes library generics over them.
/// A field never mentions a type that is still being made: where types refer to each other, it is declared with
/// <c>object</c> in that place, which has the same layout. The verifier has already checked what the CLR no longer can.
/// </summary>
internal sealed class ClrTypes(ProgramAssemblies assemblies)
{
    private const BindingFlags Members = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly Dictionary<IrType, Type> _types = [];
    private readonly Dictionary<HostMethod, MethodBase> _methods = [];
    private readonly Dictionary<Type, FieldInfo[]> _fields = [];
    private Page? _lastPage;

    public IReadOnlyDictionary<IrType, Type> Made => _types;

    public Type Of(IrType type) => type is ScalarType scalar
        ? scalar.ClrType
        : _types.TryGetValue(type, out var known) ? known : _types[type] = Make(type);

    public FieldInfo Of(Field field) => field.Host is { } host
        ? (FieldInfo)Of(field.Owner).GetMemberWithSameMetadataDefinitionAs(host)
        : PageOf(field) is { } page ? FieldsOf(page.FieldType)[field.Index % FieldsPerPage] : FieldsOf(Of(field.Owner))[field.Index];

    /// <summary>A very wide type keeps its fields in structs. This is the one that holds a field, or null for any other type's.</summary>
    public FieldInfo? PageOf(Field field) => IsPaged(field.Owner) ? FieldsOf(Of(field.Owner))[field.Index / FieldsPerPage] : null;

    public MethodBase Of(HostMethod method) =>
        method.TypeArguments.Length == 0
            ? method.Method
            : _methods.TryGetValue(method, out var known) ? known : _methods[method] = Close(method);

    public ConstructorInfo ConstructorOf(IrType type) => Of(type).GetConstructor(Members, [])!;

    /// <summary>Whether making one type means making another first.</summary>
    private static bool Needs(IrType type, CompositeType other, HashSet<IrType> seen) => type == other || (seen.Add(type) && type switch
    {
        HostType host => host.Arguments.Any(argument => Needs(argument, other, seen)),
        CompositeType composite => (composite is ClassType derived && Needs(derived.Base, other, seen))
            || composite.Fields.Any(field => !field.Type.IsReference && Needs(field.Type, other, seen)),
        _ => false,
    });

    private static bool HoldsByValue(Type container, Type parameter) => container == parameter
        || (container is { IsValueType: true, IsGenericType: true }
            && container.GetFields(Members).Any(field => HoldsByValue(field.FieldType, parameter)));

    private Type Make(IrType type) => type switch
    {
        RefType location => Of(location.Target).MakeByRefType(),
        HostType { Arguments: [] } host => host.Definition,
        HostType host when host.Definition == typeof(Array) => Of(host.Arguments[0]).MakeArrayType(),
        HostType host => host.Definition.MakeGenericType(Array.ConvertAll(host.Arguments, Of)),
        _ => Define((CompositeType)type),
    };

    private Type Define(CompositeType type)
    {
        var parent = type is ClassType derived ? Of(derived.Base) : typeof(ValueType);
        Type[] fields = [.. type.Fields.Select(field => DeclaredType(field.Type, type))];
        return Define(parent, IsPaged(type) ? [.. fields.Chunk(FieldsPerPage).Select(PageFor)] : fields);
    }

    /// <summary>Wide types are generated and regular, so their pages mostly repeat, and the runtime is slow to load each field.</summary>
    private Type PageFor(Type[] fields) => _lastPage?.Fields.SequenceEqual(fields) == true
        ? _lastPage.Type
        : (_lastPage = new(fields, Define(typeof(ValueType), fields))).Type;

    private Type Define(Type parent, Type[] fields)
    {
        var builder = assemblies.DefineType(parent == typeof(ValueType) ? TypeAttributes.Sealed : 0, parent, fields.Length);
        if (Array.Exists(fields, field => field.IsByRef || field.IsByRefLike))
        {
            builder.SetCustomAttribute(new(typeof(IsByRefLikeAttribute).GetConstructors()[0], []));
        }

        for (int i = 0; i < fields.Length; i++)
        {
            builder.DefineField($"F{i}", fields[i], FieldAttributes.Public);
        }

        return builder.CreateType();
    }

    private FieldInfo[] FieldsOf(Type type)
    {
        if (!_fields.TryGetValue(type, out var fields))
        {
            _fields[type] = fields = type.GetFields(Members);
            Array.Sort(fields, (first, second) => first.MetadataToken - second.MetadataToken);
        }

        return fields;
    }

    private Type DeclaredType(IrType type, CompositeType owner) => type switch
    {
        ClassType or HostType { IsReference: true, Arguments: not [] } => typeof(object),
        HostType host when Needs(host, owner, []) => host.Definition.MakeGenericType([.. host.Definition.GetGenericArguments().Select(
            (parameter, i) => HoldsByValue(host.Definition, parameter) ? DeclaredType(host.Arguments[i], owner) : typeof(object))]),
        _ => Of(type),
    };

    private MethodBase Close(HostMethod method)
    {
        var (member, owner) = (method.Method, method.Method.DeclaringType!);
        var arguments = Array.ConvertAll(method.TypeArguments, Of);
        int ownerArity = owner.IsGenericTypeDefinition ? owner.GetGenericArguments().Length : 0;
        if (ownerArity > 0)
        {
            member = (MethodBase)owner.MakeGenericType(arguments[..ownerArity]).GetMemberWithSameMetadataDefinitionAs(member);
        }

        return member is MethodInfo { IsGenericMethodDefinition: true } generic
            ? generic.MakeGenericMethod(arguments[ownerArity..])
            : member;
    }

    private sealed record Page(Type[] Fields, Type Type);
}
