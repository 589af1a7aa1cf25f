using Toc.Core.Runtime;

namespace Toc.Core.Ir.Analysis;

/// <summary>Roughly how much machine code something is. The JIT expands most library calls in turn, so they weigh more.</summary>
internal static class Cost
{
    public static int Of(Body body) => body.Instructions.Sum(Of);

    public static int Of(Block block) => block.Instructions.Sum(Of);

    public static int Of(Instruction instruction) => instruction.Op switch
    {
        Op.Phi or Op.Jump or Op.Return or Op.Unreachable or Op.Extract or Op.SlotAddress or Op.Reinterpret or Op.ItemRef => 0,
        Op.CallHost => instruction.Meaning switch
        {
            Meaning.Widen => 0,
            Meaning.Length or Meaning.Items or Meaning.Location or Meaning.Position or Meaning.Store => 1,
            _ => instruction.Effect == Effect.Pure ? 2 : 3,
        },
        _ => 1,
    };
}
