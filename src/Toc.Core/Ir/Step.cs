namespace Toc.Core.Ir;

internal enum StepKind
{
    Statement,
    LoopTest,
}

/// <summary>
/// The moment before a statement or a loop's test runs in the user's own files. It is a note beside the lowered code and no
/// instruction, so it cannot change what a pass or the emitter does.
/// </summary>
/// <param name="latest">The last variable that was declared before it and is still in scope.</param>
internal sealed class Step(StepKind kind, Span span, SourceVariable? latest)
{
    public StepKind Kind { get; } = kind;

    public Span Span { get; } = span;

    /// <summary>The step is taken whenever control comes to this instruction. Steps that share one are taken in their order.</summary>
    public Instruction Before { get; set; } = null!;

    /// <summary>Of a loop's test: where the code starts that leads to it from the end of a pass, if there is any.</summary>
    public Block? Advance { get; init; }

    /// <summary>Those that are in scope, declared so far and not hidden by another of their name, in the order of declaration.</summary>
    public IEnumerable<SourceVariable> Variables => LatestFirst().DistinctBy(variable => variable.Name).Reverse();

    private IEnumerable<SourceVariable> LatestFirst()
    {
        for (var variable = latest; variable is not null; variable = variable.Previous)
        {
            yield return variable;
        }
    }
}
