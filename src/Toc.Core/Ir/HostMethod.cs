using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Ir;

/// <summary>
/// A C# method, property getter or constructor that the IR calls directly. An instance method takes its receiver first:
/// by value if that is a class or a readonly struct, and otherwise by ref. A last <see cref="Site"/> parameter is hidden.
/// </summary>
internal sealed class HostMethod
{
    private const BindingFlags AnyMember = BindingFlags.Static | BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    // Only definitions are cached: an instance over a program's types must go when the program does.
    private static readonly ConcurrentDictionary<MethodBase, Traits> KnownTraits = [];
    private static readonly ConcurrentDictionary<MethodBase, HostMethod> NonGeneric = [];
    private static readonly ConcurrentDictionary<(Type, string), MethodBase> ByName = [];

    private readonly Traits _traits;
    private string? _text;

    private HostMethod(MethodBase method, IrType[] typeArguments)
    {
        (Method, TypeArguments) = (method, typeArguments);
        _traits = KnownTraits.GetOrAdd(method, Inspect);
        var owner = method.DeclaringType!;
        int ownerArity = owner.IsGenericTypeDefinition ? owner.GetGenericArguments().Length : 0;
        IrType Map(Type type) =>
            HostType.Map(type, p => typeArguments[p.GenericParameterPosition + (p.IsGenericMethodParameter ? ownerArity : 0)]);

        List<IrType> parameters = [.. method.GetParameters().SkipLast(TakesSite ? 1 : 0).Select(parameter => Map(parameter.ParameterType))];
        if (method is MethodInfo { IsStatic: false })
        {
            parameters.Insert(0, owner.IsValueType && !TakesStructByValue ? new RefType(Map(owner)) : Map(owner));
        }

        Signature = new(Map(method is MethodInfo info ? info.ReturnType : owner), [.. parameters]);
    }

    public MethodBase Method { get; }

    /// <summary>Those of the declaring type, then the method's own.</summary>
    public IrType[] TypeArguments { get; }

    /// <summary>Without its type arguments: <c>TomoList.Insert</c>.</summary>
    public string Name => field ??= NameOf(Method);

    public Signature Signature { get; }

    public Effect Effect => _traits.Effect;

    public bool Folds => _traits.Folds;

    public Region Touches => _traits.Declared?.Touches ?? Region.All;

    public Meaning Meaning => _traits.Declared?.Means ?? Meaning.Opaque;

    public bool Returns => _traits.Returns;

    public bool TakesSite => _traits.TakesSite;

    /// <summary>The IR passes the receiver as a value, although the CLR wants its address.</summary>
    public bool TakesStructByValue => _traits.TakesStructByValue;

    /// <summary>The only member of that name (<c>.ctor</c> for the constructor). Name a generic type by its definition.</summary>
    public static HostMethod Of(Type owner, string name, params IrType[] typeArguments) =>
        Of(ByName.GetOrAdd((owner, name), Find), typeArguments);

    public static HostMethod Of(MethodBase method, params IrType[] typeArguments) =>
        typeArguments.Length == 0 ? NonGeneric.GetOrAdd(method, known => new(known, [])) : new(method, typeArguments);

    public static string NameOf(MethodBase method) => NameOf(method.DeclaringType!.Name, method.Name);

    /// <summary>What listings call a member, given the CLR's names for it and its type.</summary>
    public static string NameOf(string owner, string member) =>
        $"{owner.Split('`')[0]}.{(member == ".ctor" ? "New" : member.Replace("get_", "", StringComparison.Ordinal))}";

    public override bool Equals(object? obj) =>
        obj is HostMethod other && other.Method == Method && other.TypeArguments.SequenceEqual(TypeArguments);

    public override int GetHashCode() => HashCode.Combine(Method, TypeArguments.FirstOrDefault());

    public override string ToString() => _text ??= TypeArguments.Length == 0 ? Name : $"{Name}<{string.Join<IrType>(", ", TypeArguments)}>";

    private static MethodBase Find((Type Owner, string Name) key) => key.Owner.GetMember(key.Name, AnyMember) switch
    {
        [MethodBase method] => method,
        [PropertyInfo { GetMethod: { } getter }] => getter,
        var found => throw new ArgumentException($"{key.Owner.Name} has {found.Length} members named {key.Name}, not one method."),
    };

    private static Traits Inspect(MethodBase method)
    {
        var owner = method.DeclaringType!;
        var declared = method.GetCustomAttribute<EffectsAttribute>() ?? PropertyOf(method)?.GetCustomAttribute<EffectsAttribute>()
            ?? owner.GetCustomAttribute<EffectsAttribute>();
        bool isMathematics = (owner == typeof(Math) || owner == typeof(MathF)) && method is MethodInfo { ReturnType: var result }
            && (result == typeof(double) || result == typeof(float));
        bool isReadOnly = owner.IsDefined(typeof(IsReadOnlyAttribute)) || method.IsDefined(typeof(IsReadOnlyAttribute));
        return new(
            declared,
            !method.IsDefined(typeof(DoesNotReturnAttribute)),
            declared?.Effect ?? (isMathematics ? Effect.Pure : Effect.Any),
            declared?.Folds ?? isMathematics,
            method.GetParameters().LastOrDefault()?.ParameterType == typeof(Site),
            method is MethodInfo { IsStatic: false } && owner.IsValueType && isReadOnly);
    }

    private static PropertyInfo? PropertyOf(MethodBase method) =>
        method.IsSpecialName ? Array.Find(method.DeclaringType!.GetProperties(AnyMember), property => property.GetMethod == method) : null;

    private sealed record Traits(
        EffectsAttribute? Declared, bool Returns, Effect Effect, bool Folds, bool TakesSite, bool TakesStructByValue);
}
