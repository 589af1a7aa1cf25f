using Toc.Core.Runtime;

namespace Toc.Core.Ir;

/// <summary>Says a value as its program's author would, such as <c>2 * i</c> or <c>xs.len</c>, for <see cref="Remarks"/>.</summary>
/// <param name="user">The instruction that the remark is about.</param>
internal sealed class SourceTerms(Instruction user)
{
    private const int MaxDepth = 4;
    private const int LongestQuote = 40;

    /// <param name="role">Stands in for a value that has no short name: "the index".</param>
    public string Of(Value value, string role) => Of(value, 0, quotes: true) ?? role;

    /// <summary>A length is mostly read by generated code, whose source is the whole access.</summary>
    public string OfLength(Value length) =>
        length is Constant ? $"the length, {Of(length, "")}" : Of(length, 0, quotes: false) ?? "the length";

    /// <summary>The source of a piece of code, if it is short enough to be part of a sentence.</summary>
    public static string? Quote(Origin origin) =>
        origin.VisibleSpan is { Length: > 0 and <= LongestQuote } span && !span.Text.AsSpan().ContainsAny('\n', '\r') ? span.Text : null;

    private string? Of(Value value, int depth, bool quotes) => value switch
    {
        Constant constant => constant.Name ?? IrPrinter.Text(constant),
        Parameter parameter => parameter.Name,
        Instruction { Name: { } name } named when !IsSpeltOut(named) => name,
        Instruction { Target: Local local } => local.Name,
        Instruction { Target: Global global } => global.Name,
        Instruction { Target: Slot slot } => slot.Name,
        _ when depth == MaxDepth => null,
        Instruction { Meaning: Meaning.Length, Operands: [var collection] } =>
            Of(collection, depth + 1, quotes: false) is { } whole ? $"the length of {whole}" : null,
        Instruction { Meaning: Meaning.Widen or Meaning.Location or Meaning.Position } wrapped =>
            Of(wrapped.Operands[0], depth + 1, quotes),
        Instruction { Op: Op.Convert or Op.Reinterpret, Operands: [var source] } => Of(source, depth + 1, quotes),
        Instruction { Op: Op.Extract or Op.GetField, Target: Field { Host: null } field, Operands: [var owner] } =>
            Of(owner, depth + 1, quotes: false) is { } whole ? $"{whole}.{field.Name}" : null,

        // What a library struct wraps, as Tomo's Int does its word, is the value itself to the author.
        Instruction { Op: Op.Extract, Operands: [var wrapper] } when quotes => Of(wrapper, depth + 1, quotes),
        Instruction { Op: Op.Multiply, Operands: [var left, Constant right] } => Binary(right, Op.Multiply, left, depth, quotes),
        Instruction { Operands: [var left, var right] } operation when SymbolOf(operation.Op) is not null =>
            Binary(left, operation.Op, right, depth, quotes),
        Instruction { Op: Op.Load or Op.LoadRef or Op.Call or Op.CallHost or Op.CallIndirect } read when quotes => Quote(read.Origin),
        _ => null,
    };

    private string? Binary(Value left, Op op, Value right, int depth, bool quotes)
    {
        string? Side(Value side, bool isLeft) => Of(side, depth + 1, quotes) is not { } text ? null
            : side is Instruction inner && text != inner.Name && SymbolOf(inner.Op) is not null && !BindsFirst(inner.Op, op, isLeft)
                ? $"({text})"
            : text;
        return Side(left, true) is { } first && Side(right, false) is { } second ? $"{first} {SymbolOf(op)} {second}" : null;
    }

    /// <summary>The <c>i + 1</c> of <c>xs[i + 1]</c> may have been merged with the next <c>i</c>, and have its name.</summary>
    private bool IsSpeltOut(Instruction value) => value.Op != Op.Phi && user.Origin.Span is var whole
        && whole.Touches(value.Origin.Span.File!, value.Origin.Span.Start) && value.Origin.Span.End <= whole.End;

    /// <summary>Only where the three languages agree.</summary>
    private static bool BindsFirst(Op inner, Op outer, bool isLeft) => outer is Op.Add or Op.Subtract
        && (inner is Op.Multiply or Op.Divide or Op.Remainder || (isLeft && inner is Op.Add or Op.Subtract));

    private static string? SymbolOf(Op op) => op switch
    {
        Op.Add => "+",
        Op.Subtract => "-",
        Op.Multiply => "*",
        Op.Divide => "/",
        Op.Remainder => "%",
        Op.And => "&",
        Op.ShiftLeft => "<<",
        Op.ShiftRight => ">>",
        _ => null,
    };
}
