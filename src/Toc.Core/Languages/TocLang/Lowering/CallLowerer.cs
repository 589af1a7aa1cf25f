using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Library;

namespace Toc.Core.Languages.TocLang.Lowering;

internal sealed record PassedValue(TocType Type, Value Value);

/// <summary>Lowers calls by the <see cref="CallingConvention"/>.</summary>
internal sealed class CallLowerer(Lowerer lowerer, IrBuilder builder, ExpressionLowerer expressions)
{
    /// <summary>Gives the call's results.</summary>
    /// <param name="destinations">If given, where the results that are arrays or structs are built.</param>
    public List<Value> Call(BoundCall call, IReadOnlyList<Place>? destinations = null)
    {
        using var source = builder.At(call.Span);
        var type = (FunctionType)call.Callee.Type;
        var handle = call.Function is null ? expressions.Lower(call.Callee) : null;
        var arguments = new PassedValue[call.Arguments.Count];
        foreach (var (position, argument) in call.Arguments)
        {
            arguments[position] = new(argument.Type, expressions.LowerAll(argument)[0]);
        }

        if (call.Function is ForeignValue foreign)
        {
            var result = CallForeign(foreign, arguments);
            return type.Result == TocType.Void ? [] : [result];
        }

        var storage = expressions.Storage;
        List<Value?> addresses = [.. type.Result.Values.Select((value, index) =>
            value.IsAggregate ? storage.AddressOf(destinations?[index] ?? storage.Temporary(value, "result")) : null)];
        Value[] operands = [.. addresses.OfType<Value>(), .. arguments.Take(type.Parameters.Count).Select(argument => argument.Value)];
        var returned = handle is null
            ? builder.Call(lowerer.FunctionOf(call.Function!), operands)
            : CallThrough(handle, type, operands, arguments.Skip(type.Parameters.Count));
        return Unpack(returned, addresses);
    }

    public Value CallForeign(ForeignValue function, IEnumerable<PassedValue> arguments)
    {
        List<ForeignArgument> passed = [.. arguments.Select(ToForeign)];
        if (function.Function.ComparisonIndex is >= 0 and var index)
        {
            passed[index] = passed[index] with { Value = ComparisonAdapter.Resolve(builder, passed[index].Value) };
        }

        return builder.CallForeign(function.Function, passed, function.Type.Result.Ir);
    }

    private static ForeignArgument ToForeign(PassedValue argument) =>
        new(argument.Value, ForeignBinder.ClassOf(argument.Type)!.Value);

    private Value CallThrough(Value handle, FunctionType type, Value[] operands, IEnumerable<PassedValue> varargs)
    {
        var code = builder.ResolveHandle(handle, lowerer.Convention.TagOf(type));
        foreach (var vararg in varargs)
        {
            builder.PushVararg(ToForeign(vararg));
        }

        return builder.CallIndirect(code, lowerer.Convention.SignatureOf(type), operands);
    }

    /// <summary>Puts what the IR call gave between the results that came through memory.</summary>
    private List<Value> Unpack(Value returned, List<Value?> addresses)
    {
        Queue<Value> direct = new(addresses.Count(address => address is null) > 1
            ? ((StructType)returned.Type).Fields.Select(field => builder.GetField(returned, field))
            : [returned]);
        return [.. addresses.Select(address => address ?? direct.Dequeue())];
    }
}
