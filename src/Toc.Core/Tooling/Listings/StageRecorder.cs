using Toc.Core.Emit.Il;
using Toc.Core.Ir;
using Toc.Core.Ir.Passes;

namespace Toc.Core.Tooling.Listings;

/// <summary>Notes which passes change each of the user's functions, and keeps the text that is wanted.</summary>
/// <param name="wanted">The stages to list, or null for all. Writing the text takes longer than optimising.</param>
/// <param name="earlier">A function that has a precedent is taken only as far as its text is wanted.</param>
internal sealed class StageRecorder(IReadOnlyList<Pass> passes, IReadOnlyList<string>? wanted, IReadOnlyList<Precedent>? earlier)
    : IBuildObserver
{
    private readonly Dictionary<Function, History> _histories = [];
    private readonly bool[] _isWanted = [.. NamesOf(passes).Select(name => wanted?.Contains(name) ?? true)];
    private readonly ListingBudget _budget = new();
    private List<Function> _listed = [];

    public List<Precedent>? Precedents { get; private set; }

    private bool WantsIl => _isWanted[^1];

    /// <summary>The last stage before IL that is wanted.</summary>
    private int LastStage => Math.Max(0, _isWanted.AsSpan(..^1).LastIndexOf(true));

    public static IEnumerable<string> NamesOf(IEnumerable<Pass> passes) => ["lowered", .. passes.Select(pass => pass.Name), "il"];

    public void Saw(Body body, int stage, bool changed)
    {
        if (!body.Function.Span.IsInUserCode || _budget.IsSpent)
        {
            return;
        }

        if (!_histories.TryGetValue(body.Function, out var history))
        {
            _histories[body.Function] = history = new(_isWanted.Length);
        }

        if (history.Printer is not { } printer)
        {
            return;
        }

        // Names are handed out at every stage up to the last one listed, so that they do not depend on which are.
        if (changed)
        {
            printer.NameAll(body);
            history.Current = null;
        }

        history.Remarks[stage] = body.Remarks;
        body.Remarks?.All.ForEach(remark => _budget.Spend(remark.Text));
        body.Remarks = stage < LastStage && _isWanted[stage + 1] ? new() : null;
        history.Printer = stage < LastStage ? printer : null;
        if (_isWanted[stage])
        {
            Keep(history, stage, history.Current ??= Blocks(body, printer));
        }
    }

    public void Work(Optimizer optimizer, IlTarget target)
    {
        var precedents = earlier is null ? null : new Precedents(optimizer, earlier);
        precedents?.Recall(optimizer.Calls.Functions);
        _listed = ListedFunctions.Each(optimizer, _budget, function =>
        {
            precedents?.Recall([function]);
            Record(function, optimizer, target);
        });
        Precedents = precedents?.Current();
    }

    /// <exception cref="TooLargeToShowException">The recording was given up.</exception>
    public List<IrStage> Stages()
    {
        _budget.ThrowIfSpent();
        var functions = ListedFunctions.Named(_listed)
            .Select(function => (Name: function.Value, History: _histories[function.Key])).ToList();
        string[] descriptions =
        [
            "The program as its front end translated it, before any pass. The front end itself may have worked out constants, as in 2 + 3.",
            .. passes.Select(pass => pass.Description),
            "The .NET IL that the JIT turns into machine code. This is what runs.",
        ];
        return [.. NamesOf(passes).Select((name, stage) => new IrStage(
            name,
            descriptions[stage],
            [.. functions.Where(function => function.History.IsChangedAt(stage)).Select(function => function.Name)],
            _isWanted[stage] ? functions.ConvertAll(function => new IrFunction(function.Name, function.History.Blocks[stage]!)) : null)
        {
            Skipped = passes.ElementAtOrDefault(stage - 1)?.IsSkipped == true,
            Remarks = _isWanted[stage]
                ? [.. functions.SelectMany(function => Listed(function.History.Remarks[stage], function.Name))]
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

    private void Record(Function function, Optimizer optimizer, IlTarget target)
    {
        int changedBy = optimizer.SummaryOf(function)!.ChangedBy;
        var il = WantsIl ? IlPrinter.List(optimizer.BodyOf(function).WithParts.Select(piece => FunctionIl.Of(piece, target))) : null;
        if (!_histories.ContainsKey(function) && !_budget.IsSpent)
        {
            optimizer.Preview(function, LastStage);
        }

        if (_histories.TryGetValue(function, out var history))
        {
            history.ChangedBy = changedBy;
            Keep(history, _isWanted.Length - 1, il);
        }
    }

    private void Keep(History history, int stage, List<IrBlock>? blocks)
    {
        history.Blocks[stage] = blocks;
        blocks?.ForEach(_budget.Spend);
        if (_budget.IsSpent)
        {
            // The rest of the build may need the memory.
            _histories.Clear();
        }
    }

    private sealed class History(int stages)
    {
        /// <summary>Null after the last stage that is wanted, as it holds on to every instruction that the function ever had.</summary>
        public IrPrinter? Printer { get; set; } = new();

        public List<IrBlock>?[] Blocks { get; } = new List<IrBlock>?[stages];

        public Remarks?[] Remarks { get; } = new Remarks?[stages];

        /// <summary>The text of the function as it is now, if that has been written.</summary>
        public List<IrBlock>? Current { get; set; }

        /// <inheritdoc cref="Summary.ChangedBy"/>
        public int ChangedBy { get; set; }

        public bool IsChangedAt(int stage) => stage == stages - 1 || (stage > 0 && (ChangedBy >> (stage - 1) & 1) != 0);
    }
}
