using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Parameter = Toc.Core.Languages.TomoLang.Binding.Model.Parameter;
using StructType = Toc.Core.Languages.TomoLang.Binding.Model.StructType;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

internal static class CachedCalls
{
    /// <summary>.NET has no arrays of items that reach 64 KiB. This leaves room for padding.</summary>
    private const int MaxKeyBytes = 16 << 10;

    /// <summary>
    /// What a <c>cached</c> function does in place of its body:
    /// <code>cache.get(arguments) or (result := body(arguments); cache.set(arguments, result); result)</code>
    /// </summary>
    public static Value Lower(ValueBuilder values, FunctionType type, int size, Value[] arguments, Func<Value> callBody)
    {
        var builder = values.Builder;
        var (keyType, key) = KeyOf(values, [.. type.Parameters], arguments);

        // In a struct of its own, no result is mistaken for a missing one: not none, NaN or nothing at all.
        var entryType = new Ir.StructType("remembered");
        var result = type.Result.HasValues ? entryType.AddField("result", values.Layout.Of(type.Result)) : null;
        IrType[] typeArguments = [key.Type, entryType];
        var cache = values.HostField(Constant.Object(new CallCache()), nameof(CallCache.Results));
        var shape = values.Shape(keyType);
        var found = values.Host(typeof(TableFunctions), nameof(TableFunctions.Get), typeArguments, cache, key, shape);
        var entry = values.ContentOr(entryType, found, Compute, "cached");
        return result is null ? Constant.Zero(IrType.Void) : builder.GetField(entry, result);

        Value Compute()
        {
            var computed = callBody();
            var made = builder.MakeStruct(entryType, result is null ? [] : [computed]);
            values.Host(typeof(Tables), nameof(Tables.Remember), typeArguments, cache, key, made, Constant.I32(size), shape);
            return made;
        }
    }

    /// <summary>The arguments as one value. If that is too large, each half goes in a list, which compares as its item does.</summary>
    private static Key KeyOf(ValueBuilder values, Parameter[] parameters, Value[] arguments)
    {
        if (arguments is [var only])
        {
            return new(parameters[0].Type, only);
        }

        if (arguments.Sum(argument => argument.Type.Bytes) > MaxKeyBytes)
        {
            int half = arguments.Length / 2;
            Key first = KeyOf(values, parameters[..half], arguments[..half]), rest = KeyOf(values, parameters[half..], arguments[half..]);
            parameters = [new("first", 0, new ListType(first.Type)), new("rest", 1, new ListType(rest.Type))];
            arguments = [ListOf(values, first.Value), ListOf(values, rest.Value)];
        }

        var type = new StructType("arguments", new(parameters));
        return new(type, values.Struct(type, arguments));
    }

    private static Value ListOf(ValueBuilder values, Value item)
    {
        var list = values.Host(typeof(Lists), nameof(Lists.New), [item.Type], Constant.I32(1));
        values.Host(typeof(Lists), nameof(Lists.Add), [item.Type], list, item);
        return list;
    }

    private sealed record Key(TomoType Type, Value Value);
}
