namespace Toc.Core.Languages.TomoLang.Binding.Model;

/// <summary>Runs its statements in order. If its type has values, the last statement gives it one.</summary>
/// <param name="IsScope">A block of the source, whose end runs what was deferred in it.</param>
internal sealed record BoundBlock(Span Span, TomoType Type, IReadOnlyList<BoundExpression> Statements, bool IsScope = false)
    : BoundExpression(Span, Type)
{
    public static BoundBlock Sequence(Span span, params IReadOnlyList<BoundExpression> steps) =>
        new(span, steps is [.., var last] ? last.Type : Types.Void, steps);
}

/// <param name="Value">Absent for a temporary that is assigned before it is read.</param>
internal sealed record BoundDeclaration(Span Span, VariableSymbol Variable, BoundExpression? Value) : BoundExpression(Span, Types.Void)
{
    public BoundVariable Read => new(Value?.Span ?? Span, Variable);

    /// <summary>Evaluates a value once, for use in several places.</summary>
    public static BoundDeclaration Hold(string name, BoundExpression value) =>
        new(value.Span, VariableSymbol.Temporary(name, value.Type), value);
}

/// <param name="Current">For an update, the variable that holds the target's old value while the new one is worked out.</param>
internal sealed record BoundAssignment(Span Span, BoundExpression Target, BoundExpression Value, VariableSymbol? Current = null)
    : BoundExpression(Span, Types.Void);

internal sealed record Branch(BoundExpression Condition, BoundExpression Body);

/// <summary>Runs the first branch whose condition holds.</summary>
internal sealed record BoundIf(Span Span, TomoType Type, IReadOnlyList<Branch> Branches, BoundExpression? Else)
    : BoundExpression(Span, Type)
{
    public static BoundIf Guarding(BoundExpression condition, BoundExpression body) =>
        new(body.Span, Types.Void, [new(condition, body)], null);
}

internal sealed record TagCase(IReadOnlyList<Tag> Tags, BoundExpression Body);

/// <summary>Runs the case for an enum's tag. Without an <c>else</c>, every tag has one.</summary>
internal sealed record BoundWhen(Span Span, TomoType Type, BoundDeclaration Subject, IReadOnlyList<TagCase> Cases, BoundExpression? Else)
    : BoundExpression(Span, Type);

/// <summary>A loop as <c>skip</c> and <c>stop</c> see it.</summary>
/// <param name="labels">Its keyword and the names of its variables.</param>
internal sealed class Loop(params IEnumerable<string> labels)
{
    public IReadOnlyList<string> Labels { get; } = [.. labels];
}

/// <summary>The header of a <c>for</c>.</summary>
/// <param name="Subject">A list, table, Int, iterator or <see cref="BoundComprehension"/>.</param>
/// <param name="Key">A list's index or a table's key.</param>
/// <param name="Item">The item, or a table's value.</param>
internal sealed record Iteration(Loop Loop, BoundExpression Subject, VariableSymbol? Key, VariableSymbol? Item)
{
    /// <summary>Counts passes from 1.</summary>
    public VariableSymbol? Counter { get; init; }

    /// <summary>The item's variable points into the list, and the subject is the pointer to that.</summary>
    public bool IsInPlace => Subject is { Type: PointerType } and not BoundComprehension;
}

internal sealed record BoundFor(Span Span, Iteration Iteration, BoundExpression Body, BoundExpression? Else)
    : BoundExpression(Span, Types.Void);

internal sealed record BoundWhile(Span Span, Loop Loop, BoundExpression? Condition, BoundExpression Body)
    : BoundExpression(Span, Types.Void);

internal sealed record BoundJump(Span Span, Loop Loop, bool IsStop) : BoundExpression(Span, Types.Abort);

internal sealed record BoundReturn(Span Span) : BoundExpression(Span, Types.Abort)
{
    /// <summary>Converted late in a lambda, whose result type may be known only at its end.</summary>
    public BoundExpression? Value { get; set; }
}

/// <param name="Captures">The copies that the body works on, made where the <c>defer</c> stands.</param>
internal sealed record BoundDefer(Span Span, IReadOnlyList<Capture> Captures, BoundExpression Body) : BoundExpression(Span, Types.Void);

internal sealed record BoundAssert(Span Span, BoundExpression Condition, BoundExpression? Message) : BoundExpression(Span, Types.Void);

/// <summary>One statement of a <c>&gt;&gt;</c>; its span is the source to show.</summary>
/// <param name="Shown">Reads the value to show, once the statement has run.</param>
/// <param name="Expectation">A doctest's comparison of that value with the expected one.</param>
internal sealed record BoundInspect(Span Span, BoundExpression Statement, BoundExpression? Shown, BoundComparison? Expectation)
    : BoundExpression(Span, Types.Void);

/// <param name="Initializer">The file's globals, constants and script statements, in source order.</param>
internal sealed record BoundFile(SourceFile File, BoundExpression Initializer, IReadOnlyList<FunctionSymbol> Functions);

/// <param name="Files">Each after those that it uses, so the entry file is last.</param>
/// <param name="Metadata">The entry file's, such as <c>USAGE</c>.</param>
/// <param name="FieldsPointedAt">An <c>@</c> pointer to any other type is to the whole of a cell.</param>
internal sealed record BoundProgram(
    IReadOnlyList<BoundFile> Files, FunctionSymbol? Main, IReadOnlyDictionary<string, string> Metadata, HashSet<TomoType> FieldsPointedAt);
