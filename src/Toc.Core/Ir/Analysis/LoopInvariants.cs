using Toc.Core.Runtime;

namespace Toc.Core.Ir.Analysis;

/// <summary>The values that are the same each time round a loop, and could be computed before it, given which writes it makes.</summary>
internal sealed class LoopInvariants
{
    private readonly Loop _loop;
    private readonly HashSet<Instruction> _members = [];

    /// <param name="mayChange">Whether a read's value may change while the loop runs.</param>
    public LoopInvariants(Loop loop, Func<Instruction, bool> mayChange)
    {
        _loop = loop;
        foreach (var instruction in loop.WorkingInstructions)
        {
            if (instruction.Type != IrType.Void && Array.TrueForAll(instruction.Operands, Contains)
                && (Aliasing.IsRepeatableRead(instruction)
                    ? CanReadEarly(instruction) && !mayChange(instruction)
                    : CanComputeEarly(instruction)))
            {
                _members.Add(instruction);
                InOrder.Add(instruction);
            }
        }
    }

    /// <summary>Those that the loop computes.</summary>
    public List<Instruction> InOrder { get; } = [];

    public bool Contains(Value value) =>
        value is not Instruction computed || !_loop.Contains(computed.Block) || _members.Contains(computed);

    /// <summary>Whatever is not pure here needs a test first, which the code that moves it knows how to make.</summary>
    private static bool CanComputeEarly(Instruction instruction) => instruction switch
    {
        { Op: Op.Phi } => false,
        { Op: Op.ItemRef } => instruction.Operands[0] is Instruction { Meaning: Meaning.Items },
        _ => instruction.Effect == Effect.Pure || instruction.Op is Op.Divide or Op.Remainder or Op.FieldRef
            || instruction.Meaning is Meaning.Length or Meaning.Location,
    };

    private static bool CanReadEarly(Instruction read) => read.Op != Op.Load || IsNearItsAddress(read);

    /// <summary>Whether a load or store is safe if its address is.</summary>
    public static bool IsNearItsAddress(Instruction access) => access.Immediate is >= 0 and <= LinearMemory.Slack - sizeof(long);
}
