using System.Reflection.Emit;
using Toc.Core.Ir;

namespace Toc.Core.Emit.Il;

internal enum IlKind
{
    Instruction,

    /// <summary>The start of a basic block, or with no name a place inside one that a branch goes to.</summary>
    Label,

    /// <summary>The evaluation stack is empty, so the runtime can map a return address back to here.</summary>
    Statement,
    BeginTry,
    BeginCatch,
    EndTry,
}

/// <summary>Words of a run's own state, whose addresses are only known for a particular run.</summary>
internal enum ControlWord
{
    StackLimit,
    FramePointer,
    LastCall,
}

internal sealed class IlLabel(string? name)
{
    public string? Name { get; } = name;
}

internal sealed class IlLocal(int index, IrType type, string? name)
{
    public int Index { get; } = index;

    public IrType Type { get; } = type;

    public string? Name { get; } = name;
}

/// <param name="Operand">
/// A number, label or local; or something of the IR that <see cref="IlAssembler"/> turns into a token or an address.
/// </param>
internal readonly record struct IlInstruction(IlKind Kind, OpCode Code, object? Operand, Origin Origin);

/// <summary>
/// A function's .NET IL with symbolic operands. The IR pane prints it and the assembler encodes it, so what is shown is
/// what runs, and showing it needs no assembly.
/// </summary>
internal sealed class IlCode(Function function)
{
    public Function Function { get; } = function;

    public List<IlInstruction> Instructions { get; } = [];

    public List<IlLocal> Locals { get; } = [];

    /// <summary>The source of the instructions being added.</summary>
    public Origin Origin { get; set; } = new(function, function.Span);

    public long LocalBytes => Locals.Sum(local => Math.Max(local.Type.Bytes, sizeof(long)));

    public IlLocal NewLocal(IrType type, string? name)
    {
        Locals.Add(new(Locals.Count, type, name));
        return Locals[^1];
    }

    public void Emit(OpCode code, object? operand = null) => Instructions.Add(new(IlKind.Instruction, code, operand, Origin));

    public void Mark(IlKind kind, object? operand = null) => Instructions.Add(new(kind, OpCodes.Nop, operand, Origin));

    /// <param name="place">A <see cref="ControlWord"/>, a <see cref="Global"/>, or a <see cref="Constant"/> that holds an object.</param>
    public void LoadAddress(object place)
    {
        Emit(OpCodes.Ldc_I8, place);
        Emit(OpCodes.Conv_U);
    }

    /// <summary>Pushes the number that stands for the current origin in a fault.</summary>
    public void LoadSite() => Emit(OpCodes.Ldc_I4, Origin);

    public void AddConstant(long amount)
    {
        if (amount != 0)
        {
            Emit(OpCodes.Ldc_I8, amount);
            Emit(OpCodes.Add);
        }
    }
}

/// <summary>What differs between the runs that code can be made for.</summary>
/// <param name="IsCompileTime">Such code also polls in loops, so that running out of time can name a line.</param>
internal readonly record struct IlTarget(long MemoryEnd, long Displacement, bool IsCompileTime);
