using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Collections;
using StructType = Toc.Core.Languages.TomoLang.Binding.Model.StructType;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

internal static class CachedCalls
{
    /// <summary>
    /// What a <c>cached</c> function does in place of its body:
    /// <code>cache.get(arguments) or (result := body(arguments); cache.set(arguments, result); result)</code>
    /// </summary>
    public static Value Lower(ValueBuilder values, FunctionType type, int? size, Value[] arguments, Func<Value> callBody)
    {
        var builder = values.Builder;
        var keyType = type.Parameters is [var only] ? only.Type : new StructType("arguments", new(type.Parameters));
        var key = arguments is [var argument] ? argument : values.Struct((StructType)keyType, arguments);

        // In a struct of its own, no result is mistaken for a missing one: not none, NaN or nothing at all.
        var entryType = new Ir.StructType("remembered");
        var result = type.Result.HasValues ? entryType.AddField("result", values.Layout.Of(type.Result)) : null;
        IrType[] typeArguments = [key.Type, entryType];
        var cache = Constant.Object(Tables.New());
        var shape = values.Shape(keyType);
        var found = values.Host(typeof(TableFunctions), nameof(TableFunctions.Get), typeArguments, cache, key, shape);
        var entry = builder.Choose(entryType, values.IsPresent(found), () => values.Content(found), Compute, "cached");
        return result is null ? Constant.Zero(IrType.Void) : builder.GetField(entry, result);

        Value Compute()
        {
            var computed = callBody();
            var made = builder.MakeStruct(entryType, result is null ? [] : [computed]);
            values.Host(
                typeof(Tables), nameof(Tables.Remember), typeArguments, cache, key, made, Constant.I32(size ?? int.MaxValue), shape);
            return made;
        }
    }
}
