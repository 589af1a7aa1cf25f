using Toc.Core.Emit.Il;
using Toc.Core.Ir;
using Toc.Core.Ir.Passes;

namespace Toc.Core.Tooling.Listings;

/// <summary>Watches a build, noting which passes change each of the user's functions and keeping the text that is wanted.</summary>
/// <param name="wanted">The stages to list, or null for all. Writing the text takes longer than optimising.</param>
internal sealed class StageRecorder(IReadOnlyList<Pass> passes, IReadOnlyList<string>? wanted) : IBuildObserver
{
    private readonly Dictionary<Function, History> _histories = [];
    private readonly bool[] _isWanted = [.. NamesOf(passes).Select(name => wanted?.Contains(name) ?? true)];
    private readonly ListingBudget _budget = new();
    private readonly List<Function> _listed = [];

    public static IEnumerable<string> NamesOf(IEnumerable<Pass> passes) => ["lowered", .. passes.Select(pass => pass.Name), "il"];

    public void Saw(Body body, bool changed)
    {
        if (!body.Function.Span.IsInUserCode || _budget.IsSpent)
        {
            return;
        }

        if (!_histories.TryGetValue(body.Function, out var history))
        {
            _histories[body.Function] = history = new();
        }

        // Names are handed out at every stage up to the last one listed, so that they do not depend on which are.
        var (stage, printer) = (history.Stages.Count, history.Printer!);
        if (changed && _isWanted.AsSpan(stage..^1).Contains(true))
        {
            printer.NameAll(body);
        }

        history.Remarks.Add(body.Remarks);
        body.Remarks?.All.ForEach(remark => _budget.Spend(remark.Text));
        body.Remarks = stage < passes.Count && _isWanted[stage + 1] ? new() : null;
        history.Current = changed ? null : history.Current;
        history.Printer = stage < passes.Count ? printer : null;
        Keep(history, changed && stage > 0, _isWanted[stage] ? history.Current ??= Blocks(body, printer) : null);
    }

    public void Finished(Optimizer optimizer, IlTarget target)
    {
        _listed.AddRange(ListedFunctions.Finish(optimizer, _budget));
        foreach (var function in _listed.TakeWhile(_ => !_budget.IsSpent))
        {
            var pieces = optimizer.BodyOf(function).WithParts;
            Keep(_histories[function], true, _isWanted[^1] ? IlPrinter.List(pieces.Select(piece => FunctionIl.Of(piece, target))) : null);
        }
    }

    /// <exception cref="TooLargeToShowException">The recording was given up.</exception>
    public List<IrStage> Stages()
    {
        _budget.ThrowIfSpent();
        var functions = ListedFunctions.Named(_listed)
            .Select(function => (Name: function.Value, _histories[function.Key].Stages, _histories[function.Key].Remarks)).ToList();
        string[] descriptions =
        [
            "The program as its front end translated it, before any pass. The front end itself may have worked out constants, as in 2 + 3.",
            .. passes.Select(pass => pass.Description),
            "The .NET IL that the JIT turns into machine code. This is what runs.",
        ];
        return [.. NamesOf(passes).Select((name, stage) => new IrStage(
            name,
            descriptions[stage],
            [.. functions.Where(function => function.Stages[stage].Changed).Select(function => function.Name)],
            _isWanted[stage] ? functions.ConvertAll(function => new IrFunction(function.Name, function.Stages[stage].Blocks!)) : null)
        {
            Skipped = passes.ElementAtOrDefault(stage - 1)?.IsSkipped == true,
            Remarks = _isWanted[stage]
                ? [.. functions.SelectMany(function => Listed(function.Remarks.ElementAtOrDefault(stage), function.Name))]
                : null,
        })];
    }

    private static IEnumerable<IrRemark> Listed(Remarks? remarks, string function) => (remarks?.All ?? [])
        .Select(remark => new IrRemark(remark.Text, remark.IsDone, function, remark.Span.File!.Name, remark.Span.Start, remark.Span.End))
        .OrderBy(remark => remark.Start);

    private static List<IrBlock> Blocks(Body body, IrPrinter printer)
    {
        List<IrBlock> blocks = [];
        foreach (var piece in body.WithParts)
        {
            foreach (var block in piece.Blocks)
            {
                List<IrLine> lines = block == piece.Entry
                    ? [IrLine.At(printer.Heading(piece.Function), null, piece.Function.Span)]
                    : new(block.Instructions.Count);
                foreach (var line in block.Instructions)
                {
                    lines.Add(IrLine.At(printer.Text(line), InstructionGuide.KeyOf(line), line.Origin.VisibleSpan));
                }

                string[] successors = Array.ConvertAll(block.Successors, printer.Label);
                blocks.Add(new(printer.Label(block), successors.Length < 2 ? successors : [.. successors.Distinct()], lines));
            }
        }

        return blocks;
    }

    private void Keep(History history, bool changed, List<IrBlock>? blocks)
    {
        history.Stages.Add((changed, blocks));
        blocks?.ForEach(_budget.Spend);
        if (_budget.IsSpent)
        {
            // The rest of the build may need the memory.
            _histories.Clear();
        }
    }

    private sealed class History
    {
        /// <summary>Null after the last pass, as it holds on to every instruction that the function ever had.</summary>
        public IrPrinter? Printer { get; set; } = new();

        public List<(bool Changed, List<IrBlock>? Blocks)> Stages { get; } = [];

        /// <summary>Of each stage but the last.</summary>
        public List<Remarks?> Remarks { get; } = [];

        /// <summary>The text of the function as it is now, if that has been written.</summary>
        public List<IrBlock>? Current { get; set; }
    }
}
