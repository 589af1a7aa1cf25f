using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Replaces reads of local variables with the values that were stored, after Cytron and others: a phi goes wherever two
/// stores can meet, and a walk down the dominator tree then knows each variable's value at every point.
/// </summary>
internal sealed class SsaConstruction
{
    private readonly Dictionary<Local, Variable> _variables = [];
    private readonly Dictionary<Instruction, Variable> _newPhis = [];
    private readonly Stack<(Block Block, Variable Variable, Value Before)> _undo = [];

    public static bool Run(Body body)
    {
        var pass = new SsaConstruction();
        pass.FindVariables(body);
        if (pass._variables.Count == 0)
        {
            return false;
        }

        var dominators = new Dominators(body);
        pass.PlacePhis(body, dominators);
        pass.Rename(dominators);
        body.Tidy();
        DeadCodeRemoval.Sweep(body, canRemove: pass._newPhis.ContainsKey);
        return true;
    }

    private void FindVariables(Body body)
    {
        HashSet<Local> pinned = [];
        foreach (var access in body.Instructions)
        {
            if (access.Target is not Local local)
            {
                continue;
            }

            if (!_variables.TryGetValue(local, out var variable))
            {
                _variables[local] = variable = new(local);
            }

            bool isStoredHere = variable.Stores.Count > 0 && variable.Stores[^1] == access.Block;
            variable.CrossesBlocks |= access.Op == Op.Get && !isStoredHere;
            if (access.Op == Op.Set && !isStoredHere)
            {
                variable.Stores.Add(access.Block);
            }
            else if (access.Op == Op.LocalRef)
            {
                pinned.Add(local);
            }
        }

        pinned.ToList().ForEach(local => _variables.Remove(local));
    }

    private void PlacePhis(Body body, Dominators dominators)
    {
        var frontiers = dominators.Frontiers();
        var hasPhiFor = new Variable?[body.Blocks.Count];
        foreach (var variable in _variables.Values.Where(variable => variable.CrossesBlocks))
        {
            var pending = new Stack<Block>(variable.Stores);
            while (pending.TryPop(out var block))
            {
                foreach (var join in frontiers[block.Index] ?? [])
                {
                    if (hasPhiFor[join.Index] != variable)
                    {
                        hasPhiFor[join.Index] = variable;
                        _newPhis[join.Insert(0, NewPhi(variable, join))] = variable;
                        pending.Push(join);
                    }
                }
            }
        }
    }

    private static Instruction NewPhi(Variable variable, Block join) =>
        new(Op.Phi, variable.Local.Type, new Value[join.Predecessors.Count], join.Instructions[0].Origin)
        {
            Blocks = [.. join.Predecessors],
            Name = variable.Local.Name,
        };

    private void Rename(Dominators dominators)
    {
        foreach (var block in dominators.PreOrder)
        {
            while (_undo.TryPeek(out var latest) && !dominators.Dominates(latest.Block, block))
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

        /// <summary>Whether it is ever read in a block that has not stored it first. If not, it needs no phi.</summary>
        public bool CrossesBlocks { get; set; }

        public Value Current { get; set; } = Constant.Zero(local.Type);
    }
}
