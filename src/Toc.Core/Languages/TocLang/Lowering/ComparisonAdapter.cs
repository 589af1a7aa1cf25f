using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Lowering;

/// <summary>
/// <c>qsort</c> takes any function of two pointers with an integer result, and a cast may have hidden which. So the handle of
/// each such function is followed by that of an adapter, and all adapters have one signature.
/// </summary>
internal static class ComparisonAdapter
{
    /// <summary>No type that a program can name has a negative tag.</summary>
    private const int Tag = -1;

    public static bool IsNeededFor(FunctionType type) =>
        type is { Parameters: [PointerType, PointerType], IsVariadic: false, Result.IsArithmetic: true, Result.IsFloat: false };

    /// <param name="comparison">The function that was last given a handle.</param>
    public static void Add(IrModule module, Function comparison)
    {
        string name = $"({comparison.Name} for qsort)";
        var adapter = module.AddFunction(name, default(Span), IrType.I64, [("a", IrType.I64), ("b", IrType.I64)]);
        module.HandleOf(adapter.Define(builder => Build(comparison, builder)), Tag);
    }

    /// <summary>The adapter's entry point. Fails unless the handle is a comparison's.</summary>
    public static Value Resolve(IrBuilder builder, Value handle) =>
        builder.ResolveHandle(builder.Binary(Op.Add, handle, Constant.I64(1)), Tag);

    /// <summary>As in C, a narrow result is read as an <c>int</c>, so that a <c>u32</c> difference can be negative.</summary>
    private static void Build(Function comparison, IrBuilder builder)
    {
        Value order = builder.Call(comparison, [.. builder.Function.Parameters]);
        order = order.Type is ScalarType { Size: sizeof(long) } ? order : builder.Convert(order, IrType.I32);
        builder.Return(builder.Convert(order, IrType.I64));
    }
}
