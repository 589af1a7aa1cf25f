using Toc.Core.Ir;

namespace Toc.Core.Languages.TocLang.Library;

/// <summary>An evaluated argument of a foreign call. A pointer is an i64, and a comparison its entry point.</summary>
internal sealed record ForeignArgument(Value Value, ForeignClass Class);

/// <summary>Lowers a call of a foreign function, by the conventions of <see cref="ForeignFunctions"/>.</summary>
internal static class ForeignCall
{
    /// <param name="arguments">All of them, variable ones too, for a declaration that the function accepts.</param>
    /// <param name="result">The declared result, or void.</param>
    public static Value CallForeign(
        this IrBuilder builder, ForeignFunction function, IReadOnlyList<ForeignArgument> arguments, IrType result)
    {
        var method = HostMethod.Of(function.Method);
        List<Value> operands = method.Signature.Parameters.FirstOrDefault() == Constant.CurrentRun.Type ? [Constant.CurrentRun] : [];
        for (int i = 0; i < arguments.Count; i++)
        {
            if (i == function.ComparisonIndex)
            {
                operands.Add(arguments[i].Value);
            }
            else if (i < function.Parameters.Length)
            {
                operands.Add(builder.Convert(arguments[i].Value, method.Signature.Parameters[operands.Count]));
            }
            else if (function.IsVariadic)
            {
                builder.PushVararg(arguments[i]);
            }
        }

        Value value = builder.Call(method, [.. operands]);
        return result == IrType.Void ? Constant.Zero(IrType.Void) : builder.Convert(value, result);
    }

    /// <summary>Passes a variable argument to the next foreign call.</summary>
    public static void PushVararg(this IrBuilder builder, ForeignArgument argument)
    {
        var push = HostMethod.Of(typeof(Varargs), argument.Class switch
        {
            ForeignClass.Integer => nameof(Varargs.PushInteger),
            ForeignClass.Float => nameof(Varargs.PushFloat),
            _ => nameof(Varargs.PushPointer),
        });
        builder.Call(push, builder.Convert(argument.Value, push.Signature.Parameters[0]));
    }
}
