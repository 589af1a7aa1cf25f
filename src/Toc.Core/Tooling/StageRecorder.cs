using Toc.Core.Emit.Il;
using Toc.Core.Ir;
using Toc.Core.Ir.Passes;

namespace Toc.Core.Tooling;

/// <summary>Watches the optimiser, noting which passes change each of the user's functions and keeping the text that is wanted.</summary>
/// <param name="wanted">The stages to list, or null for all. Writing the text takes longer than optimising.</param>
internal sealed class StageRecorder(IReadOnlyList<Pass> passes, IReadOnlyList<string>? wanted)
{
    public const string First = "lowered";
    public const string Last = "il";

    private readonly Dictionary<Function, History> _histories = [];
    private readonly bool[] _isWanted = [.. NamesOf(passes).Select(name => wanted?.Contains(name) ?? true)];

    public static IEnumerable<string> NamesOf(IEnumerable<Pass> passes) => [First, .. passes.Select(pass => pass.Name), Last];

    /// <summary>An <see cref="Optimizer.Observer"/>.</summary>
    public void Record(Body body, bool changed)
    {
        if (!body.Function.Span.IsInUserCode)
        {
            return;
        }

        if (!_histories.TryGetValue(body.Function, out var history))
        {
            _histories[body.Function] = history = new();
        }

        // Names are handed out at every stage up to the last one listed, so that they do not depend on which are.
        int stage = history.Stages.Count;
        if (changed && _isWanted.AsSpan(stage..^1).Contains(true))
        {
            history.Printer.NameAll(body);
        }

        history.Current = changed ? null : history.Current;
        history.Stages.Add((changed && stage > 0, _isWanted[stage] ? history.Current ??= Blocks(body, history.Printer) : null));
    }

    public List<IrStage> Finish(Optimizer optimizer, IlTarget target)
    {
        var bodies = UserBodies(optimizer);
        var uniqueNames = new UniqueNames();
        var functions = bodies.ConvertAll(body => (Name: uniqueNames.Of(body, body.Function.Name), _histories[body.Function].Stages));
        for (int i = 0; i < bodies.Count; i++)
        {
            functions[i].Stages.Add(
                (true, _isWanted[^1] ? IlPrinter.List(bodies[i].WithParts.Select(piece => FunctionIl.Of(piece, target))) : null));
        }

        string[] descriptions =
        [
            "The program as its front end translated it, before any optimisation.",
            .. passes.Select(pass => pass.Description),
            "The .NET IL that the JIT turns into machine code. This is what runs.",
        ];
        return [.. NamesOf(passes).Select((name, stage) => new IrStage(
            name,
            descriptions[stage],
            [.. functions.Where(function => function.Stages[stage].Changed).Select(function => function.Name)],
            _isWanted[stage]
                ? functions.ConvertAll(function => new FunctionListing(function.Name, function.Stages[stage].Blocks!))
                : null))];
    }

    private static List<Body> UserBodies(Optimizer optimizer)
    {
        // Building a body can add functions to the module.
        List<Body> bodies = [];
        for (int i = 0; i < optimizer.Module.Functions.Count; i++)
        {
            if (optimizer.Module.Functions[i] is { Span.IsInUserCode: true } function)
            {
                bodies.Add(optimizer.BodyOf(function));
            }
        }

        return [.. bodies.OrderBy(body => body.Function.Span.File!.Name, StringComparer.Ordinal).ThenBy(body => body.Function.Span.Start)];
    }

    private static List<BlockListing> Blocks(Body body, IrPrinter printer)
    {
        List<BlockListing> blocks = [];
        foreach (var piece in body.WithParts)
        {
            foreach (var block in piece.Blocks)
            {
                List<LineListing> lines = block == piece.Entry
                    ? [new(printer.Heading(piece.Function), null, piece.Function.Span)]
                    : new(block.Instructions.Count);
                block.Instructions.ForEach(line => lines.Add(new(printer.Text(line), OpInfo.Of(line.Op).Name, line.Origin.VisibleSpan)));
                string[] successors = Array.ConvertAll(block.Successors, printer.Label);
                blocks.Add(new(printer.Label(block), successors.Length < 2 ? successors : [.. successors.Distinct()], lines));
            }
        }

        return blocks;
    }

    private sealed class History
    {
        public IrPrinter Printer { get; } = new();

        public List<(bool Changed, List<BlockListing>? Blocks)> Stages { get; } = [];

        /// <summary>The text of the function as it is now, if that has been written.</summary>
        public List<BlockListing>? Current { get; set; }
    }
}
