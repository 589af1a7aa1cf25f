using Toc.Core.Emit.Il;
using Toc.Core.Ir;
using Toc.Core.Ir.Passes;

namespace Toc.Core.Tooling;

/// <summary>Watches the optimiser and keeps the text of each of the user's functions at every stage.</summary>
internal sealed class StageRecorder
{
    private readonly Dictionary<Function, (IrPrinter Printer, List<FunctionListing> Stages)> _functions = [];

    /// <summary>An <see cref="Optimizer.Observer"/>.</summary>
    public void Record(Body body, bool changed)
    {
        if (!body.Function.Span.IsInUserCode)
        {
            return;
        }

        _functions.TryAdd(body.Function, (new(), []));
        var (printer, stages) = _functions[body.Function];
        stages.Add(changed ? List(body, printer) : stages[^1]);
    }

    public List<IrStage> Finish(Optimizer optimizer, IlTarget target)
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

        bodies = [.. bodies.OrderBy(body => body.Function.Span.File!.Name, StringComparer.Ordinal).ThenBy(body => body.Function.Span.Start)];
        var uniqueNames = new UniqueNames();
        var names = bodies.ConvertAll(body => uniqueNames.Of(body, body.Function.Name));
        var renamed = new Dictionary<FunctionListing, FunctionListing>(ReferenceEqualityComparer.Instance);
        FunctionListing Named(FunctionListing listing, int i) =>
            renamed.TryGetValue(listing, out var known) ? known : renamed[listing] = listing with { Name = names[i] };

        IrStage Stage(string pass, string description, Func<Body, FunctionListing> list) => new(pass, description, [.. bodies.Select(list).Select(Named)]);
        return
        [
            Stage("lowered", "The program as its front end translated it, before any optimisation.", body => _functions[body.Function].Stages[0]),
            .. optimizer.Passes.Select((pass, i) => Stage(pass.Name, pass.Description, body => _functions[body.Function].Stages[i + 1])),
            Stage("il", "The .NET IL that the JIT turns into machine code. This is what runs.", body => IlPrinter.List([.. body.WithParts.Select(piece => FunctionIl.Of(piece, target))])),
        ];
    }

    private static FunctionListing List(Body body, IrPrinter printer) => new(body.Function.Name, [.. body.WithParts.SelectMany(piece => Blocks(piece, printer))]);

    private static List<BlockListing> Blocks(Body body, IrPrinter printer)
    {
        var heading = new LineListing(printer.Heading(body.Function), null, body.Function.Span);
        body.Blocks.ForEach(block => printer.Label(block));
        return body.Blocks.ConvertAll(block =>
        {
            List<LineListing> lines = block == body.Entry ? [heading] : new(block.Instructions.Count);
            block.Instructions.ForEach(line => lines.Add(new(printer.Text(line), OpInfo.Of(line.Op).Name, line.Origin.VisibleSpan)));
            return new BlockListing(printer.Label(block), [.. block.Successors.Distinct().Select(printer.Label)], lines);
        });
    }
}
