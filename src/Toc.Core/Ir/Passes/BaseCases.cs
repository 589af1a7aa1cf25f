using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Cuts a recursive function down to the ways by which it returns having changed nothing, for its calls of itself to inline. Every other
/// way calls the whole function, which can start again because nothing has changed.
/// <code>
/// if leaf { return 0 }; rest    becomes    if leaf { return 0 }; return f(parameters)
/// </code>
/// </summary>
internal static class BaseCases
{
    /// <summary>Null if it has none.</summary>
    public static Body? Of(Body body)
    {
        bool[] isKept = new bool[body.Blocks.Count];
        foreach (var block in Enumerable.Reverse(body.Blocks))
        {
            isKept[block.Index] = !Loops.IsHeader(block) && block.Instructions.TrueForAll(CanRepeat)
                && (block.Terminator.Op == Op.Return || Array.Exists(block.Successors, next => isKept[next.Index]));
        }

        if (!isKept[body.Entry.Index])
        {
            return null;
        }

        var (cut, rest) = (Cloner.Copy(body), CallOfWhole(body.Function));
        foreach (var block in cut.Blocks)
        {
            block.Terminator.Blocks = Array.ConvertAll(block.Successors, next => isKept[next.Index] ? next : rest);
        }

        cut.Tidy();
        cut.Apply(DeadCodeRemoval.Run);
        return cut;
    }

    /// <summary>Nothing says how long a library method takes whose meaning is not known.</summary>
    private static bool CanRepeat(Instruction instruction) =>
        !Aliasing.IsWrite(instruction) && instruction is not { Op: Op.CallHost, Meaning: Meaning.Opaque };

    private static Block CallOfWhole(Function function)
    {
        // Without a span, it adds no frame to that of the call which it is inlined at.
        var nowhere = new Origin(function, default);
        var block = new Block("recurse");
        var call = block.Append(new(Op.Call, function.Signature.Result, [.. function.Parameters], nowhere) { Target = function });
        block.Append(new(Op.Return, IrType.Void, call.Type == IrType.Void ? [] : [call], nowhere));
        return block;
    }
}
