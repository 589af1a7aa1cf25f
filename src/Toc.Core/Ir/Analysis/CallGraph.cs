namespace Toc.Core.Ir.Analysis;

/// <summary>Who calls whom, explored on demand with Tarjan's method. Exploring a function builds all that it can reach.</summary>
internal sealed class CallGraph(IrModule module, Action<Function> onDiscovered)
{
    private readonly OrderedDictionary<Function, Node> _nodes = [];
    private readonly Stack<Node> _unfinished = [];
    private readonly HashSet<Function> _addressTaken = [];
    private readonly Queue<Function> _toInclude = [];

    /// <summary>Those explored so far.</summary>
    public IEnumerable<Function> Functions => _nodes.Keys;

    /// <summary>The functions that a body calls or takes the address of, maybe with repeats.</summary>
    public static IEnumerable<Function> ReferencesOf(Body body) => CalleesOf(body).Concat(AddressesIn(body));

    /// <summary>Explores a function, and those whose addresses are taken on the way.</summary>
    public void Include(Function function)
    {
        Explore(function);
        while (_toInclude.TryDequeue(out var next))
        {
            Explore(next);
        }
    }

    /// <summary>Whether it is part of a cycle of direct calls.</summary>
    public bool IsRecursive(Function function) => Explore(function).IsInCycle;

    /// <summary>Whether it is in a cycle of direct calls, or can be called indirectly and so may be in any.</summary>
    public bool MayRecurse(Function function) => IsRecursive(function) || _addressTaken.Contains(function) || module.HasHandle(function);

    private static IEnumerable<Function> CalleesOf(Body body) =>
        body.Instructions.Select(instruction => instruction.Target).OfType<Function>();

    private static IEnumerable<Function> AddressesIn(Body body)
    {
        HashSet<object> mentioned = [];
        foreach (var instruction in body.Instructions)
        {
            foreach (var operand in instruction.Operands)
            {
                if (operand is Constant { Payload: Function or Function?[] } code)
                {
                    mentioned.Add(code.Payload);
                }
            }
        }

        return mentioned.SelectMany(payload => payload as Function?[] ?? [(Function?)payload]).OfType<Function>();
    }

    private Node Explore(Function function)
    {
        if (_nodes.TryGetValue(function, out var node))
        {
            return node;
        }

        onDiscovered(function);
        var body = function.Body;
        _nodes[function] = node = new(_nodes.Count);
        _unfinished.Push(node);
        foreach (var taken in AddressesIn(body).Where(_addressTaken.Add))
        {
            _toInclude.Enqueue(taken);
        }

        foreach (var callee in CalleesOf(body).Select(Explore))
        {
            if (!callee.IsFinished)
            {
                node.Earliest = Math.Min(node.Earliest, callee.Earliest);
                node.IsInCycle = callee.IsInCycle = true;
            }
        }

        while (node.Earliest == node.Order && !node.IsFinished)
        {
            _unfinished.Pop().IsFinished = true;
        }

        return node;
    }

    private sealed class Node(int order)
    {
        public int Order { get; } = order;

        /// <summary>The earliest unfinished function that this one can reach.</summary>
        public int Earliest { get; set; } = order;

        public bool IsFinished { get; set; }

        public bool IsInCycle { get; set; }
    }
}
