using Toc.Core.Ir;
using Toc.Core.Syntax;

namespace Toc.Core.Lowering;

/// <summary>One branch of a choice.</summary>
internal sealed record Arm(Condition Holds, Action Body);

/// <summary>A loop's blocks, and the exits that lead to them.</summary>
/// <param name="Next">Where a pass ends. It is the test itself if nothing comes between passes.</param>
internal sealed record LoopFlow(Join Join, Block Test, Block Next, Exit Break, Exit Continue);

/// <summary>What was in force outside a scope.</summary>
internal readonly record struct OuterScope(Span Span, SourceVariable? Latest, int Cleanups, DeferredQueue? Queue);

/// <summary>
/// Builds what the source of one function says about control and names, in any language: statements, scopes with their variables
/// and cleanups, choices, loops and jumps. The <see cref="IrBuilder"/> under it builds the expressions between.
/// </summary>
internal sealed class FlowBuilder(IrBuilder builder, DiagnosticBag diagnostics)
{
    private readonly CleanupStack _cleanups = new(builder);
    private Span _scope;
    private SourceVariable? _latest;
    private DeferredQueue? _queue;
    private Exit? _return;
    private Local? _result;

    public IrBuilder Builder { get; } = builder;

    /// <summary>Links what is built next to some source, and makes sure of the stack for lowering it.</summary>
    public IrBuilder.SpanScope At(Span span)
    {
        NestingGuard.EnsureStack(diagnostics, span);
        return Builder.At(span);
    }

    /// <summary>Says that a statement starts here. A bare block is none, and nor is a loop that starts with its test.</summary>
    public void Statement(Span span) => Mark(StepKind.Statement, span);

    public OuterScope EnterScope(Span span)
    {
        var outer = new OuterScope(_scope, _latest, _cleanups.Depth, _queue);
        (_scope, _queue) = (span, null);
        return outer;
    }

    /// <summary>Runs what the scope deferred and forgets its variables.</summary>
    public void LeaveScope(OuterScope outer)
    {
        _cleanups.PopTo(outer.Cleanups);
        (_scope, _latest, _queue) = (outer.Span, outer.Latest, outer.Queue);
    }

    /// <summary>Leaves a scope that has a value, and gives that as it is after the cleanups.</summary>
    public Value LeaveScope(OuterScope outer, Value result)
    {
        // A value cannot be used past a point that other paths lead to as well.
        var kept = result.Type != IrType.Void && _cleanups.IsSharedBeyond(outer.Cleanups) ? Builder.Declare("value", result) : null;
        LeaveScope(outer);
        return kept is null ? result : Builder.Get(kept);
    }

    /// <summary>Brings a variable into the current scope, once it has its first value.</summary>
    /// <inheritdoc cref="SourceVariable"/>
    public void Declare(string name, Span definition, VariableRole role, object type, Home home)
    {
        if (_scope.IsInUserCode && name != "_")
        {
            Builder.Note(_latest = new(name, definition, role, type, home) { Scope = _scope, Previous = _latest });
        }
    }

    /// <summary>Gives a way to build code later on that sees only the variables which are in scope now.</summary>
    public Action<Action> PresentScope()
    {
        var visible = _latest;
        return build =>
        {
            var later = _latest;
            _latest = visible;
            build();
            _latest = later;
        };
    }

    /// <summary>Has code run on every way out of the current scope, before what was deferred earlier.</summary>
    public void Defer(Action build) => _cleanups.Push(InPresentScope(build));

    /// <summary>Has code run on every way out of the current scope, after what was queued earlier in it.</summary>
    public void DeferInOrder(Action build)
    {
        if (_queue is null)
        {
            _queue = new(Builder);
            _cleanups.Push(_queue.Build);
        }

        _queue.Add(InPresentScope(build), mayBeMissed: _cleanups.IsSharedBeyond(_cleanups.Depth - 1));
    }

    /// <summary>Builds code that is no scope, and a cleanup that runs on every way out of it.</summary>
    public void Protect(Action body, Action cleanup)
    {
        int depth = _cleanups.Depth;
        Defer(cleanup);
        body();
        _cleanups.PopTo(depth);
    }

    /// <summary>An exit to this point among the scopes, which builds its own end.</summary>
    public Exit ExitHere(Action arrive) => _cleanups.NewExit(_cleanups.Depth, arrive);

    public Exit ExitTo(Block target) => ExitHere(() => Builder.Jump(target));

    /// <summary>Ends the current block by going to an exit, through the cleanups on the way.</summary>
    public void Take(Exit exit) => _cleanups.Take(exit);

    /// <summary>Leaves the function with a result that was computed before any cleanup.</summary>
    public void Return(Value? result)
    {
        if (_cleanups.Depth == 0 || Builder.IsTerminated)
        {
            Builder.Return(result);
            return;
        }

        if (result is not null && Builder.Function.Signature.Result is var type && type != IrType.Void)
        {
            Builder.Set(_result ??= new("result", type), result);
        }

        Take(_return ??= _cleanups.NewExit(0, () => Builder.Return(_result is null ? null : Builder.Get(_result))));
    }

    /// <summary>Runs the first arm whose condition holds, and gives what the arms brought to the join.</summary>
    public Value[] If(Join join, IReadOnlyList<Arm> arms, Action? otherwise)
    {
        for (int i = 0; i < arms.Count; i++)
        {
            bool isLast = i == arms.Count - 1 && otherwise is null;
            Block then = Builder.NewBlock("if.then"), next = isLast ? join.End : Builder.NewBlock("if.else");
            arms[i].Holds(then, next);
            Builder.Begin(then);
            arms[i].Body();
            Builder.Jump(join.End);
            if (!isLast)
            {
                Builder.Begin(next);
            }
        }

        otherwise?.Invoke();
        return join.Finish();
    }

    /// <param name="advances">Something comes between one pass and the next test.</param>
    public LoopFlow NewLoop(Join join, bool advances)
    {
        var test = Builder.NewBlock(join.Label + ".test");
        var next = advances ? Builder.NewBlock(join.Label + ".next") : test;
        return new(join, test, next, ExitTo(join.End), ExitTo(next));
    }

    /// <summary>
    /// Builds all of a loop but its end, which the caller reaches by finishing its join.
    /// <code>  test: branch to body or end     body: ...     next: advance; jump test</code>
    /// </summary>
    /// <param name="test">The source of the test; nowhere for a loop that the user did not write.</param>
    public void Repeat(LoopFlow loop, Span test, Condition goesOn, Action body, Action? advance = null, bool testsFirst = true)
    {
        var inside = Builder.NewBlock(loop.Join.Label + ".body");
        Builder.Jump(testsFirst ? loop.Test : inside);
        Builder.Begin(loop.Test);
        Mark(StepKind.LoopTest, test, loop.Next == loop.Test ? null : loop.Next);
        goesOn(inside, loop.Join.End);
        Builder.Begin(inside);
        body();
        if (loop.Next != loop.Test)
        {
            Builder.Begin(loop.Next);
            advance?.Invoke();
        }

        Builder.Jump(loop.Test);
    }

    private void Mark(StepKind kind, Span span, Block? advance = null)
    {
        if (span.IsInUserCode)
        {
            Builder.Note(new Step(kind, span, _latest) { Advance = advance });
        }
    }

    /// <summary>A cleanup is built later, but can count only on the variables that have been declared by now.</summary>
    private Action InPresentScope(Action build)
    {
        var present = PresentScope();
        return () => present(build);
    }
}
