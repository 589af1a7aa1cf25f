using Toc.Core.Ir;

namespace Toc.Core.Lowering;

/// <summary>Where the paths through a construct meet, each bringing the construct's values if it has any.</summary>
internal sealed class Join(IrBuilder builder, string label, params IrType[] types)
{
    private readonly Local[] _locals = Array.ConvertAll(types, type => new Local(label, type));

    public string Label { get; } = label;

    public Block End { get; } = builder.NewBlock(label + ".end");

    public IReadOnlyList<IrType> Types { get; } = types;

    public bool HasValues => _locals.Length > 0;

    /// <summary>Leaves this path's values. A path that never arrives may give none.</summary>
    public void Bring(params ReadOnlySpan<Value> values)
    {
        for (int i = 0; i < Math.Min(values.Length, _locals.Length); i++)
        {
            builder.Set(_locals[i], values[i]);
        }
    }

    /// <summary>Goes on where the paths meet, and gives what they brought.</summary>
    public Value[] Finish()
    {
        builder.Begin(End);
        return Array.ConvertAll(_locals, builder.Get);
    }
}
