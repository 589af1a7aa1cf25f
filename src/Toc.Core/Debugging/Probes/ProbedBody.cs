using Toc.Core.Ir;

namespace Toc.Core.Debugging.Probes;

/// <summary>Copies a lowered body, with a probe at each of its steps. A subclass says what a probe is.</summary>
internal abstract class ProbedBody(Body lowered)
{
    private readonly Cloner _copies = new(lowered);
    private Block _block = null!;
    private Origin _origin = null!;

    protected Body Lowered => lowered;

    public Body Build()
    {
        var steps = lowered.Steps.ToLookup(step => step.Before);
        var blocks = _copies.Copy(lowered.Blocks);
        foreach (var block in lowered.Blocks)
        {
            Rebuild(block, steps);
        }

        var body = new Body(lowered.Function, blocks[0]);
        body.Tidy();
        return body;
    }

    protected abstract void AtStep(Step step);

    protected virtual void AtStartOf(Block original)
    {
    }

    /// <summary>May also change the instruction.</summary>
    protected virtual void Before(Instruction copy)
    {
    }

    protected virtual void After(Instruction original, Instruction copy)
    {
    }

    protected Instruction Emit(Op op, IrType type, object? target, params Value[] operands) =>
        _block.Append(new(op, type, operands, _origin) { Target = target });

    protected Instruction Call(HostMethod method, params Value[] arguments) =>
        Emit(Op.CallHost, method.Signature.Result, method, arguments);

    protected void Store(Value owner, Field field, Value value) => Emit(Op.SetField, IrType.Void, field, owner, value);

    protected void When(Value condition, Action build)
    {
        Block then = new("probe") { Index = _block.Index }, rest = new(_block.Label) { Index = _block.Index };
        Emit(Op.Branch, IrType.Void, null, condition).Blocks = [then, rest];
        _block = then;
        build();
        Emit(Op.Jump, IrType.Void, null).Blocks = [rest];
        _block = rest;
    }

    private void Rebuild(Block original, ILookup<Instruction, Step> steps)
    {
        var first = _block = _copies.CopyOf(original);
        first.Instructions = [];
        var start = original.Instructions.Find(instruction => instruction.Op != Op.Phi);

        // Nothing may come between a block's phis, or between a protected call and its `unwound`.
        List<Instruction> unfinished = [];
        foreach (var instruction in original.Instructions)
        {
            var copy = (Instruction)_copies.CopyOf(instruction);
            _origin = instruction.Origin;
            if (instruction.Op is not (Op.Phi or Op.Unwound))
            {
                unfinished.ForEach(earlier => After(earlier, (Instruction)_copies.CopyOf(earlier)));
                unfinished.Clear();
            }

            if (instruction == start)
            {
                AtStartOf(original);
            }

            foreach (var step in steps[instruction])
            {
                AtStep(step);
            }

            Before(copy);
            _block.Append(copy);
            unfinished.Add(instruction);
        }

        foreach (var successor in _block == first ? [] : original.Successors)
        {
            foreach (var phi in successor.Phis)
            {
                ((Instruction)_copies.CopyOf(phi)).Blocks.AsSpan().Replace(first, _block);
            }
        }
    }
}
