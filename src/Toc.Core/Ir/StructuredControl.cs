namespace Toc.Core.Ir;

/// <summary>The everyday shapes of control flow, for code that a front end generates rather than translates.</summary>
internal static class StructuredControl
{
    public static void If(this IrBuilder builder, Value condition, Action then, Action? otherwise = null, string label = "if")
    {
        Block thenBlock = builder.NewBlock(label + ".then"), end = builder.NewBlock(label + ".end");
        var elseBlock = otherwise is null ? end : builder.NewBlock(label + ".else");
        builder.Branch(condition, thenBlock, elseBlock);
        builder.Begin(thenBlock);
        then();
        if (otherwise is not null)
        {
            builder.Jump(end);
            builder.Begin(elseBlock);
            otherwise();
        }

        builder.Begin(end);
    }

    /// <summary>Evaluates one of two values. A side that ends its block, by returning or failing, may give anything.</summary>
    public static Value Choose(
        this IrBuilder builder, IrType type, Value condition, Func<Value> whenTrue, Func<Value> whenFalse, string label = "if")
    {
        var result = new Local(label, type);
        builder.If(condition, () => builder.Set(result, whenTrue()), () => builder.Set(result, whenFalse()), label);
        return builder.Get(result);
    }

    public static Value AndAlso(this IrBuilder builder, Value left, Func<Value> right) =>
        builder.Choose(IrType.Bool, left, right, () => Constant.False, "and");

    public static Value OrElse(this IrBuilder builder, Value left, Func<Value> right) =>
        builder.Choose(IrType.Bool, left, () => Constant.True, right, "or");

    public static void While(this IrBuilder builder, Func<Value> condition, Action body, string label = "while")
    {
        Block test = builder.NewBlock(label + ".test"), inside = builder.NewBlock(label + ".body"), end = builder.NewBlock(label + ".end");
        builder.Begin(test);
        builder.Branch(condition(), inside, end);
        builder.Begin(inside);
        body();
        builder.Jump(test);
        builder.Begin(end);
    }

    /// <summary>Runs the body with each integer from zero up to, but not including, the count.</summary>
    public static void Repeat(this IrBuilder builder, Value count, Action<Value> body)
    {
        var index = builder.Declare("index", Constant.Zero(count.Type));
        builder.While(
            () => builder.Binary(Op.Less, builder.Get(index), count),
            () =>
            {
                body(builder.Get(index));
                builder.Set(index, builder.Binary(Op.Add, builder.Get(index), Constant.Integer(count.Type, 1)));
            },
            "for");
    }
}
