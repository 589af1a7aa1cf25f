using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>One function of a program that was listed earlier.</summary>
/// <param name="Summary">Null if nothing needed it optimised.</param>
internal sealed record Precedent(long Fingerprint, Summary? Summary);

/// <summary>
/// Spares an edited program the optimising of what the edit did not touch. A function keeps its earlier <see cref="Summary"/> if it was
/// lowered as it was then, and so was everything that it can reach.
/// </summary>
/// <param name="earlier">All from one program.</param>
internal sealed class Precedents(Optimizer optimizer, IReadOnlyList<Precedent> earlier)
{
    private readonly Fingerprints _fingerprints = new(optimizer.Module, optimizer.Calls);
    private readonly Dictionary<long, Precedent> _earlier = earlier.DistinctBy(one => one.Fingerprint).ToDictionary(one => one.Fingerprint);
    private readonly Dictionary<Function, Node> _nodes = [];
    private readonly long _passes = optimizer.Passes.Aggregate(
        optimizer.Module.Widen is null ? 0L : 1L, (hash, pass) => Fingerprints.Mix(hash, pass.IsSkipped ? "" : pass.Name));

    /// <summary>For the next edit.</summary>
    public List<Precedent> Current() =>
        [.. _nodes.Values.Select(node => new Precedent(node.Fingerprint, optimizer.Summaries.GetValueOrDefault(node.Function)))];

    /// <summary>Gives the optimiser the summaries that still hold, of some functions and of all that they can reach.</summary>
    public void Recall(IEnumerable<Function> roots)
    {
        var added = Explore(roots);
        var changed = new Stack<Node>(added.Where(node => node.IsChanged));
        while (changed.TryPop(out var callee))
        {
            foreach (var caller in callee.Callers.Where(caller => !caller.IsChanged))
            {
                caller.IsChanged = true;
                changed.Push(caller);
            }
        }

        foreach (var node in added.Where(node => !node.IsChanged))
        {
            if (_earlier[node.Fingerprint].Summary is { } summary)
            {
                optimizer.Summaries.TryAdd(node.Function, summary);
            }
        }
    }

    /// <returns>The nodes that are new.</returns>
    private List<Node> Explore(IEnumerable<Function> roots)
    {
        List<Node> added = [];
        Node NodeOf(Function function)
        {
            if (!_nodes.TryGetValue(function, out var node))
            {
                added.Add(_nodes[function] = node = new(function));
            }

            return node;
        }

        foreach (var root in roots)
        {
            NodeOf(root);
        }

        for (int i = 0; i < added.Count; i++)
        {
            var node = added[i];
            node.Fingerprint = Fingerprints.Mix(_passes, _fingerprints.Of(node.Function, out var mentioned));
            node.IsChanged = !_earlier.ContainsKey(node.Fingerprint);
            foreach (var callee in mentioned.Select(NodeOf))
            {
                callee.Callers.Add(node);
                node.IsChanged |= callee.IsChanged;
            }
        }

        return added;
    }

    private sealed class Node(Function function)
    {
        public Function Function { get; } = function;

        public List<Node> Callers { get; } = [];

        public long Fingerprint { get; set; }

        public bool IsChanged { get; set; }
    }
}
