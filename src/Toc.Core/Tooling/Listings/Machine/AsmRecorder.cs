using System.Reflection;
using Toc.Core.Emit;
using Toc.Core.Emit.Il;
using Toc.Core.Ir;
using Toc.Core.Ir.Passes;
using Toc.Core.Runtime;

namespace Toc.Core.Tooling.Listings.Machine;

/// <summary>Links a program as a run would, and has the JIT compile and list each of the user's functions. None is called.</summary>
internal sealed class AsmRecorder(Limits limits, Func<MethodInfo, string> listingOf) : IBuildObserver
{
    private readonly ListingBudget _budget = new();
    private List<IrFunction>? _functions;

    public void Saw(Body body, int stage, bool changed)
    {
    }

    public void Work(Optimizer optimizer, IlTarget target)
    {
        var listed = ListedFunctions.Named(ListedFunctions.Each(optimizer, _budget, function => optimizer.BodyOf(function)));
        var console = new MemoryConsole();
        using var run = new RunContext(new(console, 0), new(console), [], limits);
        var linker = new Linker(optimizer.Module, optimizer, run, () => { }) { MethodPrefix = AsmListing.MethodPrefix };
        var symbols = new AsmSymbols(linker, linker.Link(listed.Keys), listed, optimizer.Module.Data, target);
        try
        {
            _functions = [.. listed.Select(function => new IrFunction(function.Value, BlocksOf(function.Key)))];
        }
        catch (TooLargeToShowException)
        {
            // To the build it would be a failure of the compiler, so it is thrown again afterwards.
        }

        List<IrBlock> BlocksOf(Function function)
        {
            var labels = new AsmLabels();
            List<IrBlock> blocks = [];
            foreach (var piece in optimizer.BodyOf(function).WithParts)
            {
                optimizer.CheckLimits(function);
                blocks.AddRange(new AsmPrinter(piece, new(listingOf(linker.MethodOf(piece.Function))), symbols, labels).Blocks());
            }

            blocks.ForEach(_budget.Spend);
            _budget.ThrowIfSpent();
            return blocks;
        }
    }

    /// <exception cref="TooLargeToShowException">The listing was given up.</exception>
    public List<IrFunction> Functions() => _functions ?? throw new TooLargeToShowException();
}
