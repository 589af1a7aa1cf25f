using Toc.Core.Ir.Analysis;
using Toc.Core.Syntax;

namespace Toc.Core.Ir.Passes;

/// <summary>What others need to know of an optimised function, short of its body.</summary>
/// <param name="ChangedBy">A bit for each pass that changed it, the first pass's lowest.</param>
/// <param name="InlinedSize">Null if it cannot be inlined anywhere.</param>
internal sealed record Summary(int ChangedBy, int? InlinedSize, bool HasLoop);

/// <summary>Runs the passes on each function when it is first asked for, so a callee is finished before it is inlined.</summary>
internal sealed class Optimizer
{
    private readonly Dictionary<Function, Body?> _bodies = [];
    private readonly Dictionary<Function, Body> _forInlining = [];
    private readonly Dictionary<Function, int> _changedBy = [];
    private readonly Deadline _deadline;
    private readonly DiagnosticBag _diagnostics;

    public Optimizer(IrModule module, IReadOnlyList<Pass> passes, Deadline deadline, DiagnosticBag diagnostics)
    {
        (Module, Passes, _deadline, _diagnostics) = (module, passes, deadline, diagnostics);
        Calls = new(module, CheckLimits);
    }

    public IrModule Module { get; }

    public IReadOnlyList<Pass> Passes { get; }

    public CallGraph Calls { get; }

    /// <summary>Those that have been asked for, and any that <see cref="Precedents"/> knew.</summary>
    public Dictionary<Function, Summary> Summaries { get; } = [];

    /// <summary>A body is always verified as lowered; this verifies it after each pass too.</summary>
    public bool VerifiesPasses { get; init; }

    /// <summary>Is shown each body as lowered, which is stage 0, and after each pass, and told whether it changed.</summary>
    public Action<Body, int, bool>? Observer { get; init; }

    /// <summary>Gives the copy of a lowered body that the passes work on, with whatever it likes added.</summary>
    public Func<Body, Body>? Probe { get; init; }

    public Body BodyOf(Function function) =>
        FinishedBodyOf(function) ?? throw new InvalidOperationException($"{function} is still being optimised.");

    /// <summary>Null for a function that is being optimised further up the call chain.</summary>
    public Body? FinishedBodyOf(Function function)
    {
        if (_bodies.TryAdd(function, null))
        {
            _bodies[function] = Optimize(function);
        }

        return _bodies[function];
    }

    /// <summary>What a caller inlines, or null as for <see cref="FinishedBodyOf"/>.</summary>
    public Body? InlinableBodyOf(Function function) =>
        FinishedBodyOf(function) is { } finished ? _forInlining.GetValueOrDefault(function) ?? finished : null;

    /// <summary>Optimises the function only if that is the way to know. Null as for <see cref="FinishedBodyOf"/>.</summary>
    public Summary? SummaryOf(Function function) =>
        _bodies.TryGetValue(function, out var finished) && finished is null ? null
        : Summaries.GetValueOrDefault(function) is { } known ? known
        : InlinableBodyOf(function) is { } body
            ? Summaries[function] = new(_changedBy[function], Inlining.SizeOf(body), body.Blocks.Exists(Loops.IsHeader))
        : null;

    /// <summary>Shows the observer a function's first stages, and keeps nothing. It must not have been optimised.</summary>
    public void Preview(Function function, int lastStage)
    {
        _bodies.Add(function, null);
        RunPasses(lastStage == 0 ? function.Body : Cloner.Copy(function.Body), lastStage);
        _bodies.Remove(function);
    }

    /// <summary>For a pass that is about to copy or specialise code. A caller takes the body as it is now, and does the same.</summary>
    public void KeepForInlining(Body body)
    {
        if (body.Function.PartOf is null && !_forInlining.ContainsKey(body.Function) && Inlining.MayTake(body))
        {
            var copy = _forInlining[body.Function] = Cloner.Copy(body);
            copy.Apply(DeadCodeRemoval.Run);
        }
    }

    /// <summary>The finished bodies of the roots and of all that they can reach, without going through what is known.</summary>
    /// <param name="isForRun">Also gives the <see cref="ExactCode"/> that they may resume in.</param>
    public List<Body> Reach(IEnumerable<Function> roots, Func<Function, bool> isKnown, bool isForRun = false)
    {
        List<Body> bodies = [];
        HashSet<Function> seen = [];
        var pending = new Queue<Function>(roots);
        while (pending.TryDequeue(out var function))
        {
            if (!isKnown(function) && seen.Add(function))
            {
                Add(BodyOf(function));
                if (isForRun && bodies[^1].Instructions.Find(check => check.Target is Resumption)?.Target is Resumption { Code: var exact })
                {
                    VerifyAfter("resuming", exact.Body);
                    Add(exact.Body);
                }
            }
        }

        return bodies;

        void Add(Body body)
        {
            bodies.Add(body);
            CallGraph.ReferencesOf(body).ToList().ForEach(pending.Enqueue);
        }
    }

    public void CheckLimits(Function function)
    {
        NestingGuard.EnsureStack(_diagnostics, function.Span);
        _deadline.Check(function.Span, function.Name);
    }

    private Body Optimize(Function function)
    {
        // Now, and not when the linker first asks: that can be in the middle of a run, long after the time for compiling.
        Calls.Include(function);
        CheckLimits(function);
        Verifier.Verify(function.Body, "lowered");
        var body = Probe?.Invoke(function.Body) ?? Cloner.Copy(function.Body);
        _changedBy[function] = RunPasses(body, Passes.Count);
        Splitting.Run(body);
        VerifyAfter("splitting", body);
        body.Parts.ForEach(part => _bodies[part.Function] = part);
        return body;
    }

    /// <returns>As in <see cref="Summary.ChangedBy"/>.</returns>
    private int RunPasses(Body body, int count)
    {
        int changedBy = 0, mayChange = Summaries.GetValueOrDefault(body.Function)?.ChangedBy ?? ~0;
        Observer?.Invoke(body, 0, true);
        for (int i = 0; i < count; i++)
        {
            // A pass that is known to change nothing is run only for its remarks.
            var pass = Passes[i];
            bool changed = ((mayChange >> i & 1) != 0 || body.Remarks is not null) && Run(pass, body);
            changedBy |= changed ? 1 << i : 0;
            VerifyAfter(pass.Name, body);
            Observer?.Invoke(body, i + 1, changed);
            CheckLimits(body.Function);
        }

        return changedBy;
    }

    private bool Run(Pass pass, Body body)
    {
        bool changed = false, wasKept = _forInlining.ContainsKey(body.Function);
        foreach (var piece in body.WithParts.ToList())
        {
            piece.Remarks = body.Remarks;
            changed |= piece.Apply(edited => pass.Run(edited, this));
        }

        // Then it is as if it had not run.
        if (!changed && !wasKept)
        {
            _forInlining.Remove(body.Function);
        }

        return changed;
    }

    private void VerifyAfter(string stage, Body body)
    {
        if (VerifiesPasses)
        {
            body.WithParts.ToList().ForEach(piece => Verifier.Verify(piece, stage));
        }
    }
}
