using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>Spells out an array's <c>at</c> and <c>set at</c> in the IR, where the passes can see their checks.</summary>
internal static class ArrayAccess
{
    /// <summary>Null for any other method of the library.</summary>
    /// <param name="arguments">The receiver first, and the index last.</param>
    public static Value? Lower(IrBuilder builder, HostMethod native, Value[] arguments)
    {
        var owner = native.Method.DeclaringType;
        string name = native.Method.Name;
        if ((owner != typeof(TomArray<>) && owner != typeof(TomArray))
            || name is not (nameof(TomArray<>.At) or nameof(TomArray<>.Set) or nameof(TomArray.ObjectAt)))
        {
            return null;
        }

        HostMethod Method(string member) => HostMethod.Of(owner, member, native.TypeArguments);
        var collection = builder.Reinterpret(arguments[0], IrType.Of(typeof(TomCollection)));
        var array = builder.Reinterpret(arguments[0], native.Signature.Parameters[0]);
        Value index = arguments[^1], length = builder.Call(HostMethod.Of(typeof(TomCollection), nameof(TomCollection.Length)), collection);
        Value Item() => builder.RefToItem(builder.Call(Method(nameof(TomArray<>.First)), array), index);
        if (name == nameof(TomArray<>.Set))
        {
            builder.CheckIndex(index, length, Method(nameof(TomArray<>.GrowTo)), array, index);
            builder.StoreRef(Item(), arguments[1]);
            return Constant.Zero(IrType.Void);
        }

        builder.CheckIndex(index, length, HostMethod.Of(typeof(Arguments), nameof(Arguments.OutOfRange)), collection, index);
        return owner == typeof(TomArray) ? builder.Call(Method(nameof(TomArray.Element)), array, index) : builder.LoadRef(Item());
    }
}
