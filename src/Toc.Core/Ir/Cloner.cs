namespace Toc.Core.Ir;

/// <summary>Copies blocks, pointing the copies at each other. What it has not been told of, or asked to copy, stays shared.</summary>
internal sealed class Cloner
{
    private readonly Dictionary<object, object> _copies = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Origin, Origin> _origins = new(ReferenceEqualityComparer.Instance);

    /// <summary>When set, the copies are inlined at this call, with locals and slots of their own.</summary>
    public Origin? InlinedAt { get; init; }

    /// <summary>Goes before each label, to tell copies from what is around them.</summary>
    public string LabelPrefix { get; init; } = "";

    /// <summary>The locals that were made for an inlined copy.</summary>
    public IEnumerable<Local> NewLocals => _copies.Values.OfType<Local>();

    public static Body Copy(Body body)
    {
        var cloner = new Cloner();
        cloner._copies.EnsureCapacity(body.InstructionCount + body.Blocks.Count);
        var copy = new Body(body.Function, cloner.Copy(body.Blocks)[0]);
        copy.Tidy();
        return copy;
    }

    public void Substitute(Value original, Value replacement) => _copies[original] = replacement;

    public Value CopyOf(Value value) => value is Constant ? value : (Value?)_copies.GetValueOrDefault(value) ?? value;

    public Block CopyOf(Block block) => (Block?)_copies.GetValueOrDefault(block) ?? block;

    public List<Block> Copy(IEnumerable<Block> blocks)
    {
        List<Block> copies = [];
        foreach (var block in blocks)
        {
            string label = LabelPrefix.Length > 0 && !block.Label.Contains(':') ? LabelPrefix + block.Label : block.Label;
            var copy = new Block(label) { Index = block.Index };
            _copies[block] = copy;
            copies.Add(copy);
            copy.Instructions.Capacity = block.Instructions.Count;
            foreach (var instruction in block.Instructions)
            {
                _copies[instruction] = copy.Append(CopyShallow(instruction));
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
        InlinedAt is null ? origin : _origins.TryGetValue(origin, out var copy) ? copy : _origins[origin] = origin.InlinedInto(InlinedAt);

    private object? CopyOfVariable(object? target) => target switch
    {
        Local or Slot when _copies.TryGetValue(target, out object? copy) => copy,
        Local local => _copies[local] = new Local(local.Name, local.Type),
        Slot slot => _copies[slot] = new Slot(slot.Name, slot.Size, slot.Alignment),
        _ => target,
    };
}
