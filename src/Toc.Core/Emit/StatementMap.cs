using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Emit;

/// <summary>Which IR instruction each stretch of a method's IL came from.</summary>
internal sealed class StatementMap(Function function)
{
    private const int MaxDrift = 8;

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
    /// looks back from the reported offset for a call that can have led to the next frame.
    /// </summary>
    /// <param name="callee">The next frame's function, or null for the innermost frame.</param>
    public Instruction? CallAt(int offset, Function? callee)
    {
        int found = _offsets.BinarySearch(offset);
        int reported = found >= 0 ? found : ~found - 1;
        if (reported < 0 || callee is null)
        {
            return _statements.ElementAtOrDefault(reported);
        }

        var candidates = _statements[Math.Max(0, reported - MaxDrift)..(reported + 1)];
        return candidates.FindLast(statement => statement.Target == callee)
            ?? candidates.FindLast(statement => statement is { Op: Op.CallIndirect or Op.CallHost, Effect: Effect.Any })
            ?? candidates[^1];
    }
}
