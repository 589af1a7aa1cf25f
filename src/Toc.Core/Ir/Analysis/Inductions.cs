using Toc.Core.Runtime;

namespace Toc.Core.Ir.Analysis;

/// <summary>
/// The values of a loop that arithmetic alone can tell for any pass: those that are fixed, and the integers that move in equal steps.
/// That holds even if they wrap round, so unlike a <see cref="LoopCounter"/>'s it needs no guard.
/// </summary>
internal sealed class Inductions
{
    private readonly Loop _loop;
    private readonly HashSet<Instruction> _fixed = [];
    private readonly HashSet<Instruction> _moving;

    public Inductions(Loop loop)
    {
        _loop = loop;
        foreach (var step in loop.WorkingInstructions.Where(step => IsSafeAnywhere(step) && Array.TrueForAll(step.Operands, IsFixed)))
        {
            _fixed.Add(step);
        }

        Counters = [.. loop.Header.Phis.Where(phi => loop.UpdateOf(phi) is { } update && IsFixed(update.Operands[1]))];
        _moving = [.. Counters];
        foreach (var step in loop.WorkingInstructions.Where(step => !IsFixed(step) && KeepsLinear(step)))
        {
            _moving.Add(step);
        }
    }

    /// <summary>The header's phis that each pass adds a fixed amount to.</summary>
    public List<Instruction> Counters { get; }

    public bool IsFixed(Value value) => value is not Instruction computed || !_loop.Contains(computed.Block) || _fixed.Contains(computed);

    public bool IsLinear(Value value) => IsFixed(value) || _moving.Contains((Instruction)value);

    /// <summary>How much a sum grows with each pass, if that is a constant.</summary>
    public long? StepOf(LinearSum sum)
    {
        long? step = 0;
        foreach (var (value, factor) in sum.Terms.Where(term => !IsFixed(term.Value)))
        {
            step += Counters.Contains(value) && _loop.UpdateOf(value) is { Operands: [_, Constant amount] } update
                ? factor * (update.Op == Op.Add ? amount.Bits : -amount.Bits)
                : null;
        }

        return step;
    }

    private static bool IsSafeAnywhere(Instruction step) =>
        step is { Effect: Effect.Pure, Op: not (Op.Phi or Op.Reinterpret or Op.CallHost) };

    private bool KeepsLinear(Instruction step) => step is { Type.IsInteger: true, Operands: [var left, var right] }
        && IsLinear(left) && IsLinear(right)
        && (step.Op is Op.Add or Op.Subtract || (step.Op == Op.Multiply && (IsFixed(left) || IsFixed(right))));
}
