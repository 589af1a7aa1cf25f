using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Replaces reads of local variables with the values that were stored, after Cytron and others: a phi goes wherever two
/// stores can meet, and a walk down the dominator tree then knows each variable's value at every point.
/// Many variables that each meet on many paths would need the product of the two in operands, so beyond a budget they stay.
/// </summary>
internal sealed class SsaConstruction
{
    // The budget is in phi operands: some for each variable by how often it is used, and some for all to share.
    private const int OperandsPerAccess = 8;
    private const int SharedOperands = 20_000;

    /// <summary>An edge's copies are all on the evaluation stack at once, and the JIT tracks no more variables than this.</summary>
    private const int MaxPhisPerBlock = 1024;

    private readonly Dominators _dominators;
    private readonly Dictionary<Local, Variable> _variables = [];
    private readonly Dictionary<Instruction, Variable> _newPhis = [];
    private readonly Stack<(Block Block, Variable Variable, Value Before)> _undo = [];
    private int _sharedOperands;

    private SsaConstruction(Body body) => (_dominators, _sharedOperands) = (new(body), SharedOperands + body.InstructionCount);

    public static bool Run(Body body)
    {
        if (!body.Instructions.Exists(instruction => instruction.Target is Local))
        {
            return false;
        }

        var pass = new SsaConstruction(body);
        body.Instructions.ForEach(pass.Survey);
        pass.PlacePhis(body);
        if (pass._variables.Count == 0)
        {
            return false;
        }

        pass.Rename();
        body.Tidy();
        DeadCodeRemoval.Sweep(body, canRemove: pass._newPhis.ContainsKey);
        return true;
    }

    private void Survey(Instruction access)
    {
        _sharedOperands -= access.Op == Op.Phi ? access.Operands.Length : 0;
        if (access.Target is not Local local)
        {
            return;
        }

        if (!_variables.TryGetValue(local, out var variable))
        {
            _variables[local] = variable = new(local) { Home = access.Op == Op.Set ? access.Block : null };
        }

        bool isStoredHere = variable.Stores.Count > 0 && variable.Stores[^1] == access.Block;
        variable.Accesses++;
        variable.IsPinned |= access.Op == Op.LocalRef;
        variable.CrossesBlocks |= access.Op == Op.Get && !isStoredHere;
        variable.Home = variable.Home is { } home && _dominators.Dominates(home, access.Block) ? home : null;
        if (access.Op == Op.Set && !isStoredHere)
        {
            variable.Stores.Add(access.Block);
        }
    }

    /// <summary>Also drops the variables that must stay.</summary>
    private void PlacePhis(Body body)
    {
        var frontiers = _dominators.Frontiers();
        var lastSeenBy = new Variable?[body.Blocks.Count];
        int[] phis = new int[body.Blocks.Count];
        List<Block> joins = [];
        foreach (var variable in _variables.Values.Where(variable => variable.IsPinned || variable.CrossesBlocks).ToList())
        {
            joins.Clear();
            if (variable.IsPinned || !TryFindJoins(variable, frontiers, lastSeenBy, joins)
                || joins.Exists(join => phis[join.Index] == MaxPhisPerBlock))
            {
                _variables.Remove(variable.Local);
                continue;
            }

            foreach (var join in joins)
            {
                phis[join.Index]++;
                _newPhis[join.Insert(0, NewPhi(variable, join))] = variable;
            }
        }
    }

    private bool TryFindJoins(Variable variable, List<Block>?[] frontiers, Variable?[] lastSeenBy, List<Block> joins)
    {
        int ownOperands = OperandsPerAccess * variable.Accesses;
        var pending = new Stack<Block>(variable.Stores);
        while (pending.TryPop(out var block))
        {
            foreach (var join in frontiers[block.Index] ?? [])
            {
                if (lastSeenBy[join.Index] == variable || !IsInScope(variable, join))
                {
                    continue;
                }

                ownOperands -= join.Predecessors.Count;
                if (ownOperands < 0 && (_sharedOperands -= join.Predecessors.Count) < 0)
                {
                    return false;
                }

                lastSeenBy[join.Index] = variable;
                joins.Add(join);
                pending.Push(join);
            }
        }

        return true;
    }

    private bool IsInScope(Variable variable, Block join) =>
        variable.Home is not { } home || (home != join && _dominators.Dominates(home, join));

    private static Instruction NewPhi(Variable variable, Block join) =>
        new(Op.Phi, variable.Local.Type, new Value[join.Predecessors.Count], join.Instructions[0].Origin)
        {
            Blocks = [.. join.Predecessors],
            Name = variable.Local.Name,
        };

    private void Rename()
    {
        foreach (var block in _dominators.PreOrder)
        {
            while (_undo.TryPeek(out var latest) && !_dominators.Dominates(latest.Block, block))
            {
                latest.Variable.Current = _undo.Pop().Before;
            }

            block.Instructions.ForEach(Rename);
            foreach (var phi in block.Successors.SelectMany(successor => successor.Phis))
            {
                if (_newPhis.TryGetValue(phi, out var variable))
                {
                    phi.Operands[phi.PositionOf(block)] = variable.Current;
                }
            }
        }
    }

    private void Rename(Instruction instruction)
    {
        if (instruction.Op == Op.Phi && _newPhis.TryGetValue(instruction, out var merged))
        {
            Assign(instruction.Block, merged, instruction);
        }
        else if (instruction.Target is Local local && _variables.TryGetValue(local, out var variable))
        {
            if (instruction.Op == Op.Set)
            {
                Assign(instruction.Block, variable, Instruction.Resolve(instruction.Operands[0]));
            }

            instruction.ReplaceWith(variable.Current);
        }
    }

    private void Assign(Block block, Variable variable, Value value)
    {
        _undo.Push((block, variable, variable.Current));
        variable.Current = value;
        if (value is Instruction { Name: null } unnamed)
        {
            unnamed.Name = variable.Local.Name;
        }
    }

    private sealed class Variable(Local local)
    {
        public Local Local { get; } = local;

        public List<Block> Stores { get; } = [];

        public int Accesses { get; set; }

        /// <summary>A ref to it is taken.</summary>
        public bool IsPinned { get; set; }

        /// <summary>A block that stores it before every other access, if any. Outside what that dominates, it needs no phi.</summary>
        public Block? Home { get; set; }

        /// <summary>Whether it is ever read in a block that has not stored it first. If not, it needs no phi.</summary>
        public bool CrossesBlocks { get; set; }

        public Value Current { get; set; } = Constant.Zero(local.Type);
    }
}
