using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Emit;

/// <summary>Which IR instruction each stretch of a method's IL came from.</summary>
internal sealed class StatementMap(Function function)
{
    private static readonly int[] Drifts = [0, -1, -2, -3, -4, 1, 2];

    private readonly List<int> _offsets = [];
    private readonly List<Instruction> _statements = [];

    public Function Function { get; } = function;

    public void Add(int offset, Instruction statement)
    {
        _offsets.Add(offset);
        _statements.Add(statement);
    }

    /// <summary>
    /// The call that a frame is waiting in. The JIT may have moved it into a later statement that uses its result, so this
    /// takes the nearest call that can have led to the next frame.
    /// </summary>
    /// <returns>Null if the runtime does not know the frame's offset.</returns>
    /// <param name="callee">The next frame's function, or null for the innermost frame.</param>
    public Instruction? CallAt(int offset, Function? callee)
    {
        int found = _offsets.BinarySearch(offset);
        int reported = found >= 0 ? found : ~found - 1;
        Instruction? Nearest(Func<Instruction, bool> matches) => Drifts
            .Select(drift => _statements.ElementAtOrDefault(reported + drift)).FirstOrDefault(near => near is not null && matches(near));

        return callee is null
            ? _statements.ElementAtOrDefault(reported)
            : Nearest(call => call.Target == callee || callee.Signature.Equals(call.Target))
                ?? Nearest(call => call is { Op: Op.CallHost, Effect: Effect.Any })
                ?? _statements.Skip(reported).Concat(_statements).FirstOrDefault(call => call.Target == callee)
                ?? _statements.ElementAtOrDefault(reported);
    }
}
