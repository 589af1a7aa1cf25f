using System.Globalization;
using System.Text;
using Toc.Core.Ir;

namespace Toc.Core.Tooling.Listings.Machine;

/// <summary>
/// One method's machine code as blocks for the IR pane, with names in place of addresses. The JIT tells nothing of where code came
/// from, so a line has a place in the source only where that is certain: it holds a site, it is the jump or the failure
/// of a check, or it makes a call that only one place can have made.
/// </summary>
internal sealed class AsmPrinter
{
    private readonly Body _body;
    private readonly JitText _text;
    private readonly AsmSymbols _symbols;
    private readonly AsmBlocks _blocks;
    private readonly ILookup<string, Instruction> _calls;
    private readonly ILookup<Origin, Instruction> _madeAt;

    public AsmPrinter(Body body, JitText text, AsmSymbols symbols, AsmLabels labels)
    {
        (_body, _text, _symbols) = (body, text, symbols);
        _blocks = new(text, labels, failure => failure.Select(CalleeOf).FirstOrDefault(callee => callee is not null));
        _calls = body.Instructions.Where(call => call.Op is Op.Call or Op.CallHost).ToLookup(CalleeOf)!;
        _madeAt = body.Instructions.ToLookup(instruction => instruction.Origin);
    }

    public IEnumerable<IrBlock> Blocks() => _blocks.All.Select(block => new IrBlock(
        block.Label, [.. _blocks.SuccessorsOf(block).Select(next => next.Label)], [.. Heading(block), .. Lines(block)]));

    private static long? NumberOf(string word) => word.StartsWith("0x", StringComparison.Ordinal)
        && long.TryParse(word.AsSpan(2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out long number) ? number : null;

    private IrLine[] Heading(AsmBlock block) => block.Start == 0 && _body.Function is var function
        ? [IrLine.At($"function {_symbols.NameOf(function)} ; {_text.Bytes} bytes", null, (function.PartOf ?? function).Span)]
        : [];

    private IEnumerable<IrLine> Lines(AsmBlock block)
    {
        var failure = FailureOf(block);
        Origin? pending = null;
        foreach (var instruction in block.Instructions)
        {
            var (site, callee) = (SiteIn(instruction), CalleeOf(instruction));
            var origin = failure ?? site ?? (callee is null ? FailureOf(_blocks.TargetOf(instruction)) : CallOf(callee, pending));
            pending = instruction.IsCall ? null : site ?? pending;
            string operands = callee is null ? Named(instruction.Operands)
                : instruction.Slot is { } slot ? $"qword ptr {slot} ; {callee}"
                : callee;
            string text = $"{instruction.Mnemonic} {operands}".TrimEnd();
            string? op = callee is not null && _calls[callee].FirstOrDefault() is { Op: Op.CallHost } call
                ? InstructionGuide.KeyOf(call)
                : AsmGuide.KeyOf(instruction.Mnemonic, callee);
            yield return IrLine.At(text, op, origin?.VisibleSpan ?? default);
        }
    }

    private Origin? SiteIn(JitInstruction instruction) => PlainWords.In(instruction.Operands)
        .Select(word => NumberOf(word) is { } number ? _symbols.SiteAt(number) : null).FirstOrDefault(site => site is not null);

    /// <summary>Only a check's: before a failure that the program asks for, a block can hold any other statements.</summary>
    private Origin? FailureOf(AsmBlock? block) =>
        block is { IsFailure: true } && block.Instructions.Select(SiteIn).OfType<Origin>().Distinct().ToList() is [var only]
        && _madeAt[only].Any(instruction => instruction.Op.Category() == OpCategory.Check) ? only : null;

    /// <summary>Library code that the JIT has inlined makes calls of its own, so it takes a site to place a call of the library.</summary>
    private Origin? CallOf(string callee, Origin? site) =>
        site is not null && _madeAt[site].Any(call => CalleeOf(call) == callee) ? site
        : _calls[callee].FirstOrDefault() is { Op: Op.Call } first
            && _calls[callee].All(call => call.Origin.VisibleSpan == first.Origin.VisibleSpan) ? first.Origin
        : null;

    private string? CalleeOf(Instruction call) =>
        call.Target is Function callee ? _symbols.NameOf(callee) : (call.Target as HostMethod)?.Name;

    /// <summary>Without the brackets of a call through a cell, which a run patches as it goes.</summary>
    private string? CalleeOf(JitInstruction instruction) => instruction.Operands[(instruction.Slot?.Length ?? 0)..].Trim('[', ']') switch
    {
        _ when !instruction.IsCall => null,
        var helper when helper.StartsWith(AsmGuide.HelperStart, StringComparison.Ordinal) => helper,
        var method when method.Contains(':') && method.Contains('(') => _symbols.CalleeOf(method),
        _ => null,
    };

    private string Named(string operands)
    {
        var named = new StringBuilder();
        int copied = 0;
        foreach (string word in PlainWords.In(operands))
        {
            int start = operands.IndexOf(word, copied, StringComparison.Ordinal);
            named.Append(operands, copied, start - copied).Append(NameOf(word) ?? word);
            copied = start + word.Length;
        }

        return named.Append(operands, copied, operands.Length - copied).ToString();
    }

    private string? NameOf(string word) =>
        NumberOf(word) is { } number ? _symbols.NameOf(number)
        : _blocks.At(word) is { } block ? block.Label
        : _text.Data.GetValueOrDefault(word) is not [var first, ..] data ? null
        : _blocks.At(first) is null ? $"constant({string.Join(", ", data)})"
        : $"table({string.Join(", ", data.Select(NameOf))})";
}
