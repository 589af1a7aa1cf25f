using Toc.Core.Ir;

namespace Toc.Core.Languages.TocLang.Library;

/// <summary>An evaluated argument of a foreign call. A pointer or function value is an i64.</summary>
/// <param name="Comparison">Set when its type is a function of two pointers with an integer result.</param>
internal readonly record struct ForeignArgument(Value Value, ForeignClass Class, ComparisonType? Comparison = null);

/// <param name="Tag">What <see cref="IrBuilder.ResolveHandle"/> needs for functions of this type.</param>
internal readonly record struct ComparisonType(int Tag, IrType Result);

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
                operands.AddRange(ResolveComparison(builder, arguments[i]));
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

    private static Value[] ResolveComparison(IrBuilder builder, ForeignArgument argument)
    {
        // No function has a negative tag, so any other value fails as a call of it would.
        (int tag, IrType result) = argument.Comparison ?? new(-1, IrType.I32);
        return [builder.ResolveHandle(argument.Value, tag), Constant.Bool(result is ScalarType { Size: sizeof(long) })];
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
