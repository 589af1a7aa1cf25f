using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>Which is faster: a branch, which is guessed wrong now and then, or a <c>select</c>, which always waits.</summary>
internal sealed class ChoiceHeuristics(Body body)
{
    private const int MaxDepth = 6;

    /// <summary>Phis that a loop's next pass takes an index from.</summary>
    private HashSet<Instruction> Cursors => field ??= [.. body.Instructions.Where(check => check.Op == Op.CheckIndex)
        .Select(check => check.Operands[0]).OfType<Instruction>().Where(index => index.Op == Op.Phi && Loops.IsHeader(index.Block))
        .Distinct().SelectMany(cursor => cursor.Operands.OfType<Instruction>().Append(cursor)).Where(source => source.Op == Op.Phi)];

    /// <summary>Why a branch should stay, as the end of a sentence, or null.</summary>
    /// <param name="paths">The blocks that the two sides end in.</param>
    public string? ObstacleTo(Value condition, List<Instruction> choices, Block[] paths) =>
        IsBitTest(condition) ? null
        : condition is Instruction test && test.Op.IsOrdering() && Array.Exists(test.Operands, side => FollowsCounters(side, 0))
            ? "the test follows the loop's counter, so the processor guesses it right"
        : IsLeastOrGreatest(condition, choices, paths) ? null
        : DependsOn(condition, choices, 0)
            ? "the test depends on its own earlier choices, and the processor's guess is faster than waiting for them"
        : choices.Exists(choice => Cursors.Contains(choice) && !IsStep(choice.IncomingFrom(paths[0]), choice.IncomingFrom(paths[1])))
            ? "it chooses where the next pass reads, and the processor's guess is faster than waiting for that"
        : null;

    private static bool IsStep(Value whenTrue, Value whenFalse) =>
        whenTrue is Instruction { Op: Op.Add or Op.Subtract, Operands: [var total, _] } && total == whenFalse;

    /// <summary>Whether a number is odd is as good as random, however it was made.</summary>
    private static bool IsBitTest(Value condition) => condition is Instruction
    {
        Op: Op.Equal or Op.NotEqual,
        Operands: [Instruction { Op: Op.And, Operands: [_, Constant { Bits: 1 }] }
            or Instruction { Op: Op.Remainder, Operands: [_, Constant { Bits: 2 }] }, Constant],
    };

    /// <summary>A sum of counters and constants, as is a coordinate that is clamped at an edge.</summary>
    private static bool FollowsCounters(Value value, int depth) => value switch
    {
        Instruction { Op: Op.Phi, Operands: [_, _] } phi => Array.Exists(
            phi.Operands, next => next is Instruction { Op: Op.Add or Op.Subtract, Operands: [var start, Constant] } && start == phi),
        Instruction { Op: Op.Add or Op.Subtract, Operands: [var left, var right] } => depth < MaxDepth && FollowsCounters(left, depth + 1)
            && (right is Constant or Parameter || FollowsCounters(right, depth + 1)),
        _ => false,
    };

    /// <summary>
    /// The smaller or larger of two values, as in dynamic programming. A running best is left out: it settles, and is then guessed right.
    /// </summary>
    private static bool IsLeastOrGreatest(Value condition, List<Instruction> choices, Block[] paths) =>
        choices is [var choice] && condition is Instruction test && test.Op.IsOrdering()
        && paths.All(path => test.Operands.Contains(choice.IncomingFrom(path)))
        && !test.Operands.Any(operand => operand is Instruction { Op: Op.Phi } best && best.Operands.Contains(choice));

    private static bool DependsOn(Value value, List<Instruction> choices, int depth) => value is Instruction instruction
        && (choices.Contains(instruction)
            || (depth < MaxDepth && instruction.Operands.Take(3).Any(operand => DependsOn(operand, choices, depth + 1))));
}
