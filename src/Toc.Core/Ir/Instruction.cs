using Toc.Core.Runtime;

namespace Toc.Core.Ir;

/// <summary>Where an instruction came from: its source, and the calls through which it was inlined.</summary>
/// <param name="Function">The function in whose source the span lies.</param>
/// <param name="InlinedAt">The call that this code replaced, if any.</param>
internal sealed record Origin(Function Function, Span Span, Origin? InlinedAt = null)
{
    /// <summary>The span to show: library and generated code belongs to the program's call of it.</summary>
    public Span VisibleSpan => Span.IsInUserCode ? Span : InlinedAt?.VisibleSpan ?? default;

    /// <summary>How many calls it was inlined through.</summary>
    public int Depth => InlinedAt is null ? 0 : InlinedAt.Depth + 1;

    public Origin InlinedInto(Origin call) => this with { InlinedAt = InlinedAt?.InlinedInto(call) ?? call };
}

/// <summary>One operation, and the value that it gives.</summary>
internal sealed class Instruction(Op op, IrType type, Value[] operands, Origin origin) : Value(type)
{
    /// <summary>The <see cref="Immediate"/> of a signed division whose operands are known not to be negative.</summary>
    public const long Unsigned = 1;

    private int _lastPosition;

    public Op Op { get; private set; } = op;

    public Value[] Operands { get; set; } = operands;

    public Origin Origin { get; } = origin;

    /// <summary>
    /// What it names beside its operands: a local, global, slot, field, function, library method or signature. For a check it is what
    /// to do when it fails, if not the engine's fault: a <see cref="Resumption"/>, or a library method that either fails or mends matters.
    /// </summary>
    public object? Target { get; set; }

    /// <summary>The offset of a load or store, the size of a copy, or the tag that a handle must have.</summary>
    public long Immediate { get; set; }

    /// <summary>A terminator's successors, or for a phi the predecessor that each operand comes from.</summary>
    public Block[] Blocks { get; set; } = [];

    /// <summary>A throw that reaches this call stops here, for the <c>unwound</c> after it to see.</summary>
    public bool IsProtected { get; set; }

    /// <summary>The source variable whose value this is.</summary>
    public string? Name { get; set; }

    public Block Block { get; set; } = null!;

    /// <summary>Its position in the function as of the last <see cref="Body.Tidy"/>, for indexing side tables.</summary>
    public int Index { get; set; }

    /// <summary>Set when a pass has done away with it. <see cref="Body.Tidy"/> removes it and points its uses here.</summary>
    public Value? Replacement { get; private set; }

    public Effect Effect => Op switch
    {
        _ when IsProtected => Effect.Any,
        Op.CallHost => ((HostMethod)Target!).Effect,
        Op.CheckIndex or Op.CheckThat when Target is HostMethod { Returns: true } => Effect.Writes,
        Op.Divide or Op.Remainder when Type.IsInteger && Operands[1] is not Constant { Bits: not 0 } => Effect.Checks,
        _ => OpInfo.Of(Op).Effect,
    };

    public Meaning Meaning => Op == Op.CallHost ? ((HostMethod)Target!).Meaning : Meaning.Opaque;

    /// <summary>The operands that a check tests. The others are for its target.</summary>
    public Value[] Tested => Target is null ? Operands : Operands[..OpInfo.Of(Op).Operands];

    /// <summary>What a value has become, after any number of replacements.</summary>
    public static Value Resolve(Value value)
    {
        var result = value;
        while (result is Instruction { Replacement: { } next })
        {
            result = next;
        }

        if (value is Instruction { Replacement: not null } replaced)
        {
            replaced.Replacement = result;
        }

        return result;
    }

    public void ReplaceWith(Value value)
    {
        Replacement = value;
        if (value is Instruction { Name: null } heir)
        {
            heir.Name = Name;
        }
    }

    /// <summary>Turns it into another instruction that gives the same value.</summary>
    public Instruction Become(Op newOp, Value[] newOperands, object? target = null)
    {
        (Op, Operands, Target) = (newOp, newOperands, target);
        ResolveOperands();
        return this;
    }

    /// <summary>The same operation on other operands, in no block yet.</summary>
    public Instruction CopyWith(Value[] others) => new(Op, Type, others, Origin) { Target = Target, Immediate = Immediate, Name = Name };

    /// <summary>For an instruction whose value nothing uses.</summary>
    public void Remove() => Replacement = Constant.False;

    public void ResolveOperands()
    {
        var operands = Operands;
        for (int i = 0; i < operands.Length; i++)
        {
            if (operands[i] is Instruction { Replacement: not null })
            {
                operands[i] = Resolve(operands[i]);
            }
        }
    }

    /// <summary>A phi's value when control comes from the given block.</summary>
    public Value IncomingFrom(Block predecessor) => Operands[PositionOf(predecessor)];

    /// <summary>
    /// Which of a phi's operands comes from a block, or -1. A long chain of <c>else if</c> meets in a phi with thousands, which
    /// passes visit forwards or backwards, so the search spreads out from the last one found.
    /// </summary>
    public int PositionOf(Block predecessor)
    {
        var blocks = Blocks;
        for (int up = Math.Min(_lastPosition, blocks.Length), down = up - 1; up < blocks.Length || down >= 0; up++, down--)
        {
            if (up < blocks.Length && blocks[up] == predecessor)
            {
                return _lastPosition = up;
            }

            if (down >= 0 && blocks[down] == predecessor)
            {
                return _lastPosition = down;
            }
        }

        return -1;
    }

    public void AddIncoming(Block predecessor, Value value) => (Blocks, Operands) = ([.. Blocks, predecessor], [.. Operands, value]);
}
