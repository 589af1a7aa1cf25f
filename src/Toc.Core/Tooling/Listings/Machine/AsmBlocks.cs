using Toc.Core.Ir;

namespace Toc.Core.Tooling.Listings.Machine;

/// <param name="IsFailure">It runs straight into a call that never returns.</param>
internal sealed record AsmBlock(string Label, int Start, List<JitInstruction> Instructions, bool IsFailure);

/// <summary>The labels of a function and its parts, which are one graph.</summary>
internal sealed class AsmLabels
{
    private readonly UniqueNames _names = new();
    private int _numbered;

    public string Named(string wish) => _names.Of(new(), wish);

    public string Numbered() => $"L{++_numbered}";
}

/// <summary>
/// Finds the basic blocks of machine code, as the JIT's own labels mark other things too. A jump to a failure does not end a block,
/// just as a check does not in the IR.
/// </summary>
internal sealed class AsmBlocks
{
    private readonly JitText _text;
    private readonly Dictionary<int, AsmBlock> _byStart = [];

    /// <param name="firstCalleeOf">A failure is labelled after what it calls.</param>
    public AsmBlocks(JitText text, AsmLabels labels, Func<List<JitInstruction>, string?> firstCalleeOf)
    {
        _text = text;
        var code = text.Instructions;
        bool[] fails = new bool[code.Count + 1], starts = new bool[code.Count + 1];
        for (int i = code.Count - 1; i >= 0; i--)
        {
            fails[i] = code[i].IsTrap || (fails[i + 1] && code[i] is { IsJump: false, FallsThrough: true });
        }

        for (int i = 0; i < code.Count; i++)
        {
            starts[i + 1] |= !code[i].FallsThrough || (code[i].IsJump && !fails[text.Labels[code[i].Operands]]);
            foreach (string label in LabelsIn(code[i]))
            {
                starts[text.Labels[label]] = true;
            }
        }

        for (int start = 0, end = 1; end <= code.Count; end++)
        {
            if (starts[end] || end == code.Count)
            {
                var (instructions, isFailure) = (code[start..end], start > 0 && fails[start]);
                string label = start == 0 ? labels.Named("entry")
                    : isFailure ? labels.Named(FailureName(firstCalleeOf(instructions)))
                    : labels.Numbered();
                All.Add(_byStart[start] = new(label, start, instructions, isFailure));
                start = end;
            }
        }
    }

    public List<AsmBlock> All { get; } = [];

    /// <summary>The block at one of the JIT's labels, if the word is one.</summary>
    public AsmBlock? At(string word) => _text.Labels.TryGetValue(word, out int start) ? _byStart.GetValueOrDefault(start) : null;

    public AsmBlock? TargetOf(JitInstruction instruction) => instruction.IsJump ? At(instruction.Operands) : null;

    /// <summary>A switch loads an entry of its table and jumps to a register.</summary>
    public IEnumerable<AsmBlock> SuccessorsOf(AsmBlock block) => block.Instructions
        .SelectMany(instruction => TableIn(instruction).Select(At).Prepend(TargetOf(instruction)))
        .Append(block.Instructions[^1].FallsThrough ? _byStart.GetValueOrDefault(block.Start + block.Instructions.Count) : null)
        .OfType<AsmBlock>().Distinct();

    /// <summary>As the <c>il</c> stage labels them.</summary>
    private static string FailureName(string? callee) => callee switch
    {
        "Fault.BadIndex" => "bad.index",
        "Fault.BadRange" => "bad.range",
        "Fault.BadAddress" => "bad.address",
        "Fault.DivisionByZero" => "bad.divisor",
        "Fault.StackLimit" => "stack.full",
        _ => "fail",
    };

    private IEnumerable<string> TableIn(JitInstruction instruction) =>
        PlainWords.In(instruction.Operands).SelectMany(word => _text.Data.GetValueOrDefault(word) ?? []).Where(_text.Labels.ContainsKey);

    private IEnumerable<string> LabelsIn(JitInstruction instruction) =>
        PlainWords.In(instruction.Operands).Where(_text.Labels.ContainsKey).Concat(TableIn(instruction));
}
