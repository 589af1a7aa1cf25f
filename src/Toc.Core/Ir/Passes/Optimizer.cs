using Toc.Core.Ir.Analysis;
using Toc.Core.Syntax;

namespace Toc.Core.Ir.Passes;

/// <summary>Runs the passes on each function when it is first asked for, so a callee is finished before it is inlined.</summary>
internal sealed class Optimizer
{
    private readonly Dictionary<Function, Body?> _bodies = [];
    private readonly Dictionary<Function, Body> _forInlining = [];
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

    /// <summary>A body is always verified as lowered; this verifies it after each pass too.</summary>
    public bool VerifiesPasses { get; init; }

    /// <summary>Is shown each body as lowered and after each pass, and told whether it changed.</summary>
    public Action<Body, bool>? Observer { get; init; }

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
        Observer?.Invoke(body, true);
        foreach (var pass in Passes)
        {
            bool changed = false;
            foreach (var piece in body.WithParts.ToList())
            {
                piece.Remarks = body.Remarks;
                changed |= piece.Apply(edited => pass.Run(edited, this));
            }

            VerifyAfter(pass.Name, body);
            Observer?.Invoke(body, changed);
            CheckLimits(function);
        }

        Splitting.Run(body);
        VerifyAfter("splitting", body);
        body.Parts.ForEach(part => _bodies[part.Function] = part);
        return body;
    }

    private void VerifyAfter(string stage, Body body)
    {
        if (VerifiesPasses)
        {
            body.WithParts.ToList().ForEach(piece => Verifier.Verify(piece, stage));
        }
    }
}
