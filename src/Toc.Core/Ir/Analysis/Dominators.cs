namespace Toc.Core.Ir.Analysis;

/// <summary>
/// Which blocks control must pass through to reach which others, by the iterative method of Cooper, Harvey and Kennedy.
/// It holds until the graph's edges change.
/// </summary>
internal sealed class Dominators
{
    private readonly List<Block> _blocks;
    private readonly int[] _parent;
    private readonly int[] _enter;
    private readonly int[] _size;

    public Dominators(Body body)
    {
        _blocks = body.Blocks;
        int count = _blocks.Count;
        (_parent, _enter, _size) = (new int[count], new int[count], new int[count]);
        FindParents();

        // A parent comes before its children in the body's order, so two sweeps number the tree without recursion.
        for (int i = count - 1; i >= 0; i--)
        {
            _size[i]++;
            _size[_parent[i]] += i == 0 ? 0 : _size[i];
        }

        var preOrder = new Block[count];
        int[] nextFree = new int[count];
        for (int i = 0; i < count; i++)
        {
            _enter[i] = nextFree[_parent[i]];
            nextFree[_parent[i]] += _size[i];
            nextFree[i] = _enter[i] + 1;
            preOrder[_enter[i]] = _blocks[i];
        }

        PreOrder = preOrder;
    }

    /// <summary>Each block, followed directly by all those that it dominates.</summary>
    public IReadOnlyList<Block> PreOrder { get; }

    /// <summary>The nearest other block that dominates one. The entry has only itself.</summary>
    public Block ParentOf(Block block) => _blocks[_parent[block.Index]];

    /// <summary>A block dominates itself.</summary>
    public bool Dominates(Block first, Block second) => (uint)(_enter[second.Index] - _enter[first.Index]) < (uint)_size[first.Index];

    /// <summary>For each block, the joins where its dominance ends.</summary>
    public List<Block>?[] Frontiers()
    {
        var frontiers = new List<Block>?[_blocks.Count];
        foreach (var join in _blocks.Where(block => block.Predecessors.Count > 1))
        {
            foreach (var predecessor in join.Predecessors)
            {
                for (int at = predecessor.Index; at != _parent[join.Index] && frontiers[at]?[^1] != join; at = _parent[at])
                {
                    (frontiers[at] ??= []).Add(join);
                }
            }
        }

        return frontiers;
    }

    private void FindParents()
    {
        Array.Fill(_parent, -1);
        _parent[0] = 0;
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int i = 1; i < _blocks.Count; i++)
            {
                // Latest first: along a chain of `else if`, each step up is then a short one.
                int parent = -1;
                var predecessors = _blocks[i].Predecessors;
                for (int p = predecessors.Count - 1; p >= 0; p--)
                {
                    int from = predecessors[p].Index;
                    parent = _parent[from] < 0 ? parent : parent < 0 ? from : CommonAncestor(from, parent);
                }

                changed |= _parent[i] != parent;
                _parent[i] = parent;
            }
        }
    }

    private int CommonAncestor(int a, int b)
    {
        while (a != b)
        {
            (a, b) = a > b ? (_parent[a], b) : (a, _parent[b]);
        }

        return a;
    }
}
