using Toc.Core.Ir;

namespace Toc.Core.Debugging.Probes;

/// <summary>Copies a lowered body, with a probe at each of its steps. A subclass says what a probe is.</summary>
internal abstract class ProbedBody(Body lowered)
{
    protected Body Lowered => lowered;

    protected Cloner Copies { get; } = new(lowered);

    /// <summary>Is at the place that a subclass is told of.</summary>
    protected ProbeWriter Code { get; } = new(null!, null!);

    public Body Build()
    {
        var steps = lowered.Steps.ToLookup(step => step.Before);
        var blocks = Copies.Copy(lowered.Blocks);
        foreach (var block in lowered.Blocks)
        {
            Rebuild(block, steps);
        }

        AtEnd();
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

    /// <summary>Every block has been copied.</summary>
    protected virtual void AtEnd()
    {
    }

    protected void When(Value condition, Action build)
    {
        Block then = new("probe") { Index = Code.Block.Index }, rest = new(Code.Block.Label) { Index = Code.Block.Index };
        Code.Branch(condition, then, rest);
        Code.Block = then;
        build();
        Code.Jump(rest);
        Code.Block = rest;
    }

    private void Rebuild(Block original, ILookup<Instruction, Step> steps)
    {
        var first = Code.Block = Copies.CopyOf(original);
        first.Instructions = [];
        var start = original.Instructions.Find(instruction => instruction.Op != Op.Phi);

        // Nothing may come between a block's phis, or between a protected call and its `unwound`.
        List<Instruction> unfinished = [];
        foreach (var instruction in original.Instructions)
        {
            var copy = (Instruction)Copies.CopyOf(instruction);
            Code.Origin = instruction.Origin;
            if (instruction.Op is not (Op.Phi or Op.Unwound))
            {
                unfinished.ForEach(earlier => After(earlier, (Instruction)Copies.CopyOf(earlier)));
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
            Code.Block.Append(copy);
            unfinished.Add(instruction);
        }

        foreach (var successor in Code.Block == first ? [] : original.Successors)
        {
            foreach (var phi in successor.Phis)
            {
                ((Instruction)Copies.CopyOf(phi)).Blocks.AsSpan().Replace(first, Code.Block);
            }
        }
    }
}
