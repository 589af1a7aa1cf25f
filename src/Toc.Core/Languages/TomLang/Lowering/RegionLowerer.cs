using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <param name="Depth">How many regions are around the block.</param>
internal sealed record JumpTarget(Block Block, int Depth);

/// <summary><c>catch</c>, <c>bind</c> and <c>unwind</c>: the regions that a jump has to tidy up after when it leaves them.</summary>
internal sealed class RegionLowerer(ExpressionLowerer body)
{
    private readonly IrBuilder _builder = body.Builder;
    private readonly List<Region> _regions = [];

    public JumpTarget TargetHere(string label) => new(_builder.NewBlock(label), _regions.Count);

    /// <summary>A jump stops at the first cleanup on its way, which sends it on afterwards.</summary>
    public void JumpTo(JumpTarget target)
    {
        for (int depth = _regions.Count - 1; depth >= target.Depth; depth--)
        {
            if (_regions[depth].Cleanup is { } cleanup)
            {
                if (!cleanup.Exits.Contains(target))
                {
                    cleanup.Exits.Add(target);
                }

                _builder.Set(cleanup.Exit, Constant.I32(cleanup.Exits.IndexOf(target)));
                _builder.Jump(cleanup.Start);
                return;
            }

            CallScope(nameof(DynamicScope.Restore), _regions[depth].Outer);
        }

        _builder.Jump(target.Block);
    }

    /// <summary>
    /// <code>
    ///   outer = scope; enter catch; result = body; restore outer
    ///   on a throw: if it is for this catch then restore outer, result = thrown value; else throw on
    /// </code>
    /// </summary>
    public Value[] LowerCatch(BoundCatch @catch)
    {
        var tag = body.LowerPlain(@catch.Tag);
        var outer = CallScope(nameof(DynamicScope.Save));
        var result = new Junction(_builder, "catch", @catch.Type);
        var end = TargetHere("catch.end");
        Block thrown = _builder.NewBlock("catch.thrown");
        Block caught = _builder.NewBlock("catch.caught"), passing = _builder.NewBlock("catch.passing");
        CallScope(nameof(DynamicScope.EnterCatch), outer, tag, Representation.Describe(@catch.Type));
        LowerInside(new(outer, null), thrown, @catch.Body, result, end);

        _builder.Begin(thrown);
        var value = CallScope(nameof(DynamicScope.ThrownTo), outer);
        _builder.Branch(_builder.Binary(Op.NotEqual, value, Constant.Zero(value.Type)), caught, passing);
        _builder.Begin(passing);
        ThrowOn();
        _builder.Begin(caught);
        CallScope(nameof(DynamicScope.Restore), outer);
        result.Set(Representation.Unpack(_builder, value, @catch.Type.Leaves));
        _builder.Begin(end.Block);
        return result.Get();
    }

    public Value[] LowerBind(BoundBind bind)
    {
        var classes = Array.ConvertAll(bind.Handlers, handler => body.LowerPlain(handler.Class));
        var functions = Array.ConvertAll(bind.Handlers, body.Method.LowerHandler);
        var outer = CallScope(nameof(DynamicScope.Save));
        foreach (var (@class, function) in classes.Zip(functions).Reverse())
        {
            CallScope(nameof(DynamicScope.AddHandler), outer, @class, Constant.Code(function), body.Frame!);
        }

        var result = new Junction(_builder, "bind", bind.Type);
        var end = TargetHere("bind.end");
        LowerInside(new(outer, null), _builder.UnwindTarget, bind.Body, result, end);
        _builder.Begin(end.Block);
        return result.Get();
    }

    /// <summary>
    /// The cleanup is lowered once, and a local says where to go after it. It is no <c>finally</c>: a fatal error runs no cleanups.
    /// <code>
    ///   result = body; exit = 0       on a throw: keep it, restore the scope, exit = -1
    ///   cleanup; switch exit: the end, each jump that left the body, or throw on
    /// </code>
    /// </summary>
    public Value[] LowerUnwind(BoundUnwind unwind)
    {
        var outer = CallScope(nameof(DynamicScope.Save));
        var cleanup = new Cleanup(_builder.NewBlock("unwind.cleanup"), new("exit", IrType.I32), []);
        var suspended = new Local("throw", IrType.Object);
        var result = new Junction(_builder, "unwind", unwind.Type);
        var end = TargetHere("unwind.end");
        Block thrown = _builder.NewBlock("unwind.thrown"), resume = _builder.NewBlock("unwind.resume");
        LowerInside(new(outer, cleanup), thrown, unwind.Body, result, end);

        _builder.Begin(thrown);
        _builder.Set(suspended, CallScope(nameof(DynamicScope.Suspend)));
        CallScope(nameof(DynamicScope.Restore), outer);
        _builder.Set(cleanup.Exit, Constant.I32(-1));
        _builder.Begin(cleanup.Start);
        body.Discard(unwind.Cleanup);

        var exits = cleanup.Exits.ConvertAll(_ => _builder.NewBlock("unwind.exit"));
        _builder.Switch(_builder.Get(cleanup.Exit), exits, resume);
        foreach (var (block, target) in exits.Zip(cleanup.Exits))
        {
            _builder.Begin(block);
            JumpTo(target);
        }

        _builder.Begin(resume);
        CallScope(nameof(DynamicScope.Resume), _builder.Get(suspended));
        ThrowOn();
        _builder.Begin(end.Block);
        return result.Get();
    }

    private Value CallScope(string name, params Value[] arguments) => _builder.Call(HostMethod.Of(typeof(DynamicScope), name), arguments);

    private void LowerInside(Region region, Block? onThrow, BoundExpression inside, Junction result, JumpTarget end)
    {
        var outerTarget = _builder.UnwindTarget;
        _builder.UnwindTarget = onThrow;
        _regions.Add(region);
        result.Set(body.Lower(inside));
        JumpTo(end);
        _regions.RemoveAt(_regions.Count - 1);
        _builder.UnwindTarget = outerTarget;
    }

    /// <summary>Within one function a throw passes from region to region by a plain jump.</summary>
    private void ThrowOn()
    {
        if (_builder.UnwindTarget is { } outer)
        {
            _builder.Jump(outer);
            return;
        }

        _builder.Call(HostMethod.Of(typeof(RunContext), nameof(RunContext.Unwind)));
        _builder.Unreachable();
    }

    /// <param name="Outer">The dynamic scope on entry.</param>
    private sealed record Region(Value Outer, Cleanup? Cleanup);

    /// <param name="Exit">An index into <paramref name="Exits"/>, or negative for a throw.</param>
    private sealed record Cleanup(Block Start, Local Exit, List<JumpTarget> Exits);
}
