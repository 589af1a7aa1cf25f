using Toc.Core.Runtime;

namespace Toc.Core.Ir.Analysis;

/// <summary>Roughly how much machine code something is. The JIT expands most library calls in turn, so they weigh more.</summary>
internal static class Cost
{
    public static int Of(Body body) => body.Instructions.Sum(Of);

    public static int Of(Block block) => block.Instructions.Sum(Of);

    public static int Of(Instruction instruction) => instruction.Op switch
    {
        Op.Phi or Op.Jump or Op.Return or Op.Unreachable or Op.Extract or Op.SlotAddress or Op.Reinterpret => 0,
        Op.CallHost => instruction.Effect == Effect.Pure ? 2 : 3,
        _ => 1,
    };
}
