using System.Collections;
using Toc.Core.Ir;

namespace Toc.Core.Emit.Il;

/// <summary>
/// Groups each phi with those of its operands that are never needed at the same time as it. A group shares one IL local,
/// so <c>i = i + 1</c> comes back as that and not as a copy on the loop's edge.
/// </summary>
internal sealed class PhiCoalescer
{
    // Coalescing only improves code, so where it would take too long it is left out.
    private const long MaxLivenessBits = 4_000_000;
    private const int MaxPairsCompared = 256;

    private readonly Dictionary<Instruction, LiveRange> _ranges = [];
    private readonly Dictionary<Instruction, List<LiveRange>> _groups = [];

    public PhiCoalescer(Body body, ExpressionTrees trees)
    {
        bool CanShare(Instruction phi, Instruction value) =>
            trees.NeedsLocal(value) && value.Type == phi.Type && value.Op is not (Op.MakeStruct or Op.Insert or Op.Unwound);

        var pairs = (from block in Enumerable.Reverse(body.Blocks)
                     from phi in block.Phis
                     from value in phi.Operands.OfType<Instruction>()
                     where CanShare(phi, value)
                     select new { phi, value }).ToList();
        if (pairs.Count == 0 || (long)pairs.Count * body.Blocks.Count > MaxLivenessBits)
        {
            return;
        }

        foreach (var value in pairs.SelectMany(pair => new[] { pair.phi, pair.value }).Distinct())
        {
            _groups[value] = [_ranges[value] = new(value, body.Blocks.Count)];
        }

        FindLiveRanges(body, trees);
        pairs.ForEach(pair => TryMerge(_groups[pair.phi], _groups[pair.value]));
    }

    /// <summary>The same instruction for every member of a group, or null for a value that is in none.</summary>
    public Instruction? LeaderOf(Instruction value) => _groups.GetValueOrDefault(value)?[0].Value;

    private void FindLiveRanges(Body body, ExpressionTrees trees)
    {
        foreach (var user in body.Instructions)
        {
            for (int i = 0; i < user.Operands.Length; i++)
            {
                if (user.Operands[i] is Instruction operand && _ranges.TryGetValue(operand, out var range))
                {
                    range.AddUse(user.Op == Op.Phi ? user.Blocks[i].Terminator : trees.RootOf(user));
                }
            }
        }
    }

    private void TryMerge(List<LiveRange> into, List<LiveRange> from)
    {
        if (into == from || into.Count * from.Count > MaxPairsCompared || Interfere(into, from))
        {
            return;
        }

        into.AddRange(from);
        from.ForEach(member => _groups[member.Value] = into);
    }

    private static bool Interfere(List<LiveRange> first, List<LiveRange> second)
    {
        foreach (var a in first)
        {
            foreach (var b in second)
            {
                if (a.CoversDefinitionOf(b.Value) || b.CoversDefinitionOf(a.Value))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private sealed class LiveRange(Instruction value, int blockCount)
    {
        private readonly BitArray _liveIn = new(blockCount);
        private readonly BitArray _liveOut = new(blockCount);
        private readonly List<Instruction> _uses = [];

        public Instruction Value => value;

        public void AddUse(Instruction statement)
        {
            _uses.Add(statement);
            var pending = new Stack<Block>([statement.Block]);
            while (pending.TryPop(out var block))
            {
                if (block == value.Block || _liveIn[block.Index])
                {
                    continue;
                }

                _liveIn[block.Index] = true;
                foreach (var predecessor in block.Predecessors)
                {
                    _liveOut[predecessor.Index] = true;
                    pending.Push(predecessor);
                }
            }
        }

        /// <summary>Whether this value is still needed after the other is stored. A block's phis are all stored at once.</summary>
        public bool CoversDefinitionOf(Instruction other)
        {
            var block = other.Block;
            if (other.Op == Op.Phi)
            {
                return _liveIn[block.Index] || (value.Op == Op.Phi && value.Block == block);
            }

            bool exists = _liveIn[block.Index] || (value.Block == block && value.Index < other.Index);
            return exists && (_liveOut[block.Index] || IsUsedLaterInBlock(other));
        }

        private bool IsUsedLaterInBlock(Instruction other) => _uses.Exists(use => use.Block == other.Block && use.Index > other.Index);
    }
}
