using System.Collections.Concurrent;
using System.Reflection;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

internal enum NumberOperator
{
    Add, Subtract, Multiply, Divide, Modulo, Modulo1, Power, Negate,
    And, Or, Xor, Not, ShiftLeft, ShiftRight, UnsignedShiftRight,
}

/// <summary>The method is an operator of its class's number types.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class OperatorAttribute(NumberOperator @operator) : Attribute
{
    public NumberOperator Operator { get; } = @operator;
}

/// <summary>Finds the method behind an operator. A type's are read when first asked for.</summary>
internal static class NumberOperators
{
    private static readonly ConcurrentDictionary<Type, Dictionary<int, MethodInfo>> ByType = [];

    /// <param name="number">One of <see cref="NumberTypes"/>.</param>
    public static MethodInfo Of(Type number, NumberOperator @operator) => ByType.GetOrAdd(number, Read)[(int)@operator];

    private static Dictionary<int, MethodInfo> Read(Type number)
    {
        var owner = number == typeof(TomoInt) ? typeof(IntMath)
            : number == typeof(double) || number == typeof(float) ? typeof(NumFunctions<>).MakeGenericType(number)
            : typeof(SizedMath<>).MakeGenericType(number);
        Dictionary<int, MethodInfo> methods = [];
        foreach (var method in owner.GetMethods())
        {
            if (method.GetCustomAttribute<OperatorAttribute>() is { } declared)
            {
                methods.Add((int)declared.Operator, method);
            }
        }

        return methods;
    }
}
