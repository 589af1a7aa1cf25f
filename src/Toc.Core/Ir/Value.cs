namespace Toc.Core.Ir;

/// <summary>An operand: a constant, a parameter, or the result of an instruction. A value never changes.</summary>
internal abstract class Value(IrType type)
{
    public IrType Type { get; } = type;
}

internal sealed class Parameter(string name, IrType type, int index) : Value(type)
{
    public string Name { get; } = name;

    public int Index { get; } = index;
}

/// <summary>A variable of one call, which starts as its type's zero. SSA construction replaces it unless a ref to it is taken.</summary>
internal sealed class Local(string name, IrType type)
{
    public string Name { get; } = name;

    public IrType Type { get; } = type;
}

/// <summary>Bytes of one call's frame in linear memory. They start with any contents.</summary>
internal sealed class Slot(string name, long size, int alignment)
{
    public string Name { get; } = name;

    public long Size { get; } = size;

    public int Alignment { get; } = alignment;
}

/// <summary>A variable of the whole run, outside linear memory, which starts as its type's zero.</summary>
internal sealed class Global(string name, IrType type)
{
    public string Name { get; } = name;

    public IrType Type { get; } = type;

    /// <summary>Where it is, if its storage belongs to a tool and not to the run.</summary>
    public nint Address { get; init; }
}
