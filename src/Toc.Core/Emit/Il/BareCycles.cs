using System.Reflection.Emit;
using Toc.Core.Ir;
using Toc.Core.Ir.Analysis;

namespace Toc.Core.Emit.Il;

/// <summary>
/// Where a block stores a constant in a local and jumps to a test of that local, the JIT copies the test into the block,
/// decides it, and goes on to the next. If the tests form a cycle, as in <c>k = 0; while k &lt; 10 { if k &gt; 5 { k += 1 } }</c>,
/// it never stops. So every way round a loop must pass something that the JIT can neither drop nor take for a test.
/// </summary>
internal sealed class BareCycles(Body body)
{
    private const int MaxBlocksSearched = 32;

    private static readonly HostMethod KeepAlive = HostMethod.Of(typeof(GC), nameof(GC.KeepAlive));

    private Dominators Dominators => field ??= new(body);

    /// <summary>Whether a way round that ends with this edge might, once the JIT has simplified it, be nothing but tests.</summary>
    public bool MayClose(Block from, Block header) =>
        !header.Phis.Any(phi => IsStep(phi, phi.IncomingFrom(from)))
        && !OnEveryWayRound(from, header).Any(block => block.Instructions.Exists(IsKept));

    /// <summary>The JIT keeps this as a statement, and it costs no more than clearing a register.</summary>
    public static void Break(IlCode code)
    {
        code.Emit(OpCodes.Ldnull);
        code.Emit(OpCodes.Call, KeepAlive);
    }

    // A library call may be inlined to nothing, and a field may be of an object that the JIT has turned into locals.
    private static bool IsKept(Instruction instruction) =>
        instruction.Op is Op.Call or Op.CallIndirect or Op.Load or Op.Store or Op.SetGlobal;

    private static bool IsStep(Instruction phi, Value next) =>
        next is Instruction { Op: Op.Add or Op.Subtract, Type.IsInteger: true, Operands: [var start, Constant { IsZero: false }] }
        && start == phi;

    /// <summary>The block at the end, and those near the header that control cannot avoid on its way there.</summary>
    private IEnumerable<Block> OnEveryWayRound(Block from, Block header) => body.Blocks.Skip(header.Index).Take(MaxBlocksSearched)
        .Where(block => Dominators.Dominates(header, block) && Dominators.Dominates(block, from)).Prepend(from);
}
