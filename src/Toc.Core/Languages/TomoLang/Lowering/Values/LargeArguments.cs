using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

/// <summary>
/// A named function takes a large struct or enum by ref, because the JIT copies one to the argument area a slow word at a time.
/// The function reads it before it does anything else, so it is a value all the same.
/// </summary>
internal static class LargeArguments
{
    private const int MaxWordsByValue = 4;

    public static IrType ParameterType(IrType type) =>
        type is StructType && WordsLeft(type, MaxWordsByValue) < 0 ? new RefType(type) : type;

    /// <summary>Must come first in the function.</summary>
    public static Value[] Receive(IrBuilder builder) =>
        [.. builder.Function.Parameters.Select(parameter => parameter.Type is RefType ? builder.LoadRef(parameter) : parameter)];

    public static Value Call(IrBuilder builder, Function function, Value[] arguments)
    {
        var sources = Array.ConvertAll(arguments, UnchangedSource);
        return builder.Call(function, [.. arguments.Select(Pass)]);

        Value Pass(Value argument, int index) => function.Parameters[index].Type is RefType
            ? sources[index] ?? builder.RefTo(builder.Declare("argument", argument))
            : argument;
    }

    /// <summary>The place that a value was loaded from, if nothing can have been written since.</summary>
    private static Value? UnchangedSource(Value value) =>
        value is Instruction { Op: Op.LoadRef, Block: { IsTerminated: false } block } load
        && Enumerable.Reverse(block.Instructions).TakeWhile(later => later != load).All(later => later.Effect < Effect.Writes)
            ? load.Operands[0]
            : null;

    /// <summary>What is left of an allowance of words after the type's, or any negative number.</summary>
    private static int WordsLeft(IrType type, int allowance) => type switch
    {
        _ when allowance < 0 => allowance,
        StructType { Fields.Count: > 0 } generated => generated.Fields.Aggregate(allowance, (left, field) => WordsLeft(field.Type, left)),
        HostType { IsReference: false } library => library.Fields.Aggregate(allowance, (left, field) => WordsLeft(field.Type, left)),
        _ => allowance - 1,
    };
}
