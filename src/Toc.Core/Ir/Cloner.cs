namespace Toc.Core.Ir;

/// <summary>Copies blocks of a tidy body, pointing the copies at each other. What it has not been asked to copy stays shared.</summary>
internal sealed class Cloner(Body source)
{
    private readonly Instruction?[] _instructions = new Instruction?[source.InstructionCount];
    private readonly Block?[] _blocks = new Block?[source.Blocks.Count];
    private readonly Dictionary<object, object> _variables = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Origin, Origin> _origins = new(ReferenceEqualityComparer.Instance);

    /// <summary>When set, the copies are to replace this call: they use its arguments, and have locals and slots of their own.</summary>
    public Instruction? InlinedAt { get; init; }

    /// <summary>When set, the copies join those that it has made, and refer to them for all that is not copied here.</summary>
    public Cloner? Outer { get; init; }

    /// <summary>Goes before each label, to tell copies from what is around them.</summary>
    public string LabelPrefix { get; init; } = "";

    /// <summary>The locals that were made for an inlined copy.</summary>
    public IEnumerable<Local> NewLocals => _variables.Values.OfType<Local>();

    public static Body Copy(Body body)
    {
        var copy = new Body(body.Function, new Cloner(body).Copy(body.Blocks)[0]);
        copy.Tidy();
        return copy;
    }

    public Value CopyOf(Value value) => value switch
    {
        Instruction instruction => _instructions[instruction.Index] ?? Outer?.CopyOf(value) ?? value,
        Parameter parameter when InlinedAt is not null => InlinedAt.Operands[parameter.Index],
        _ => value,
    };

    public Block CopyOf(Block block) => _blocks[block.Index] ?? Outer?.CopyOf(block) ?? block;

    public List<Block> Copy(List<Block> blocks)
    {
        List<Block> copies = new(blocks.Count);
        foreach (var block in blocks)
        {
            string label = LabelPrefix.Length > 0 && !block.Label.Contains(':') ? LabelPrefix + block.Label : block.Label;
            var copy = new Block(label) { Index = block.Index };
            _blocks[block.Index] = copy;
            copies.Add(copy);
            copy.Instructions.Capacity = block.Instructions.Count;
            foreach (var instruction in block.Instructions)
            {
                _instructions[instruction.Index] = copy.Append(CopyShallow(instruction));
            }
        }

        // Only now is every value known: a phi can refer to a later block.
        Converter<Value, Value> copyOfValue = CopyOf;
        Converter<Block, Block> copyOfBlock = CopyOf;
        foreach (var instruction in copies.SelectMany(copy => copy.Instructions))
        {
            instruction.Operands = instruction.Operands.Length == 0 ? [] : Array.ConvertAll(instruction.Operands, copyOfValue);
            instruction.Blocks = instruction.Blocks.Length == 0 ? [] : Array.ConvertAll(instruction.Blocks, copyOfBlock);
        }

        return copies;
    }

    private Instruction CopyShallow(Instruction original) => new(original.Op, original.Type, original.Operands, CopyOf(original.Origin))
    {
        Target = InlinedAt is null ? original.Target : CopyOfVariable(original.Target),
        Immediate = original.Immediate,
        Blocks = original.Blocks,
        IsProtected = original.IsProtected,
        Name = original.Name,
    };

    private Origin CopyOf(Origin origin) =>
        InlinedAt is null ? origin : _origins.GetValueOrDefault(origin) ?? (_origins[origin] = origin.InlinedInto(InlinedAt.Origin));

    private object? CopyOfVariable(object? target) => target switch
    {
        Local or Slot when _variables.TryGetValue(target, out object? copy) => copy,
        Local local => _variables[local] = new Local(local.Name, local.Type),
        Slot slot => _variables[slot] = new Slot(slot.Name, slot.Size, slot.Alignment),
        _ => target,
    };
}
