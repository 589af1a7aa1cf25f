using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;
using Toc.Core.Lowering;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary><c>catch</c>, <c>bind</c> and <c>unwind</c>: the regions that a jump has to tidy up after when it leaves them.</summary>
internal sealed class RegionLowerer(ExpressionLowerer body)
{
    private readonly IrBuilder _builder = body.Builder;
    private readonly FlowBuilder _flow = body.Flow;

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
        var join = body.NewJoin("catch", @catch.Type);
        Block thrown = _builder.NewBlock("catch.thrown");
        Block caught = _builder.NewBlock("catch.caught"), passing = _builder.NewBlock("catch.passing");
        CallScope(nameof(DynamicScope.EnterCatch), outer, tag, Representation.Describe(@catch.Type));
        _flow.Protect(() => LowerInside(@catch.Body, join, thrown), () => Restore(outer));
        _builder.Jump(join.End);

        _builder.Begin(thrown);
        var value = CallScope(nameof(DynamicScope.ThrownTo), outer);
        _builder.Branch(_builder.Binary(Op.NotEqual, value, Constant.Zero(value.Type)), caught, passing);
        _builder.Begin(passing);
        ThrowOn();
        _builder.Begin(caught);
        Restore(outer);
        join.Bring(Representation.Unpack(_builder, value, @catch.Type.Leaves));
        return join.Finish();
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

        var join = body.NewJoin("bind", bind.Type);
        _flow.Protect(() => LowerInside(bind.Body, join, _builder.UnwindTarget), () => Restore(outer));
        return join.Finish();
    }

    /// <summary>
    /// A throw is one more exit through the cleanup. It is no <c>finally</c>: a fatal error runs no cleanups.
    /// <code>  on a throw: keep it, restore the scope, run the cleanup, and throw on</code>
    /// </summary>
    public Value[] LowerUnwind(BoundUnwind unwind)
    {
        var outer = CallScope(nameof(DynamicScope.Save));
        var join = body.NewJoin("unwind", unwind.Type);
        var suspended = new Local("throw", IrType.Object);
        var (end, resume) = (_flow.ExitTo(join.End), _flow.ExitHere(Resume));
        _flow.Protect(LowerBody, () => body.Discard(unwind.Cleanup));
        return join.Finish();

        void LowerBody()
        {
            var thrown = _builder.NewBlock("unwind.thrown");
            LowerInside(unwind.Body, join, thrown);
            _flow.Take(end);
            _builder.Begin(thrown);
            _builder.Set(suspended, CallScope(nameof(DynamicScope.Suspend)));
            Restore(outer);
            _flow.Take(resume);
        }

        void Resume()
        {
            CallScope(nameof(DynamicScope.Resume), _builder.Get(suspended));
            ThrowOn();
        }
    }

    private Value CallScope(string name, params Value[] arguments) => _builder.Call(HostMethod.Of(typeof(DynamicScope), name), arguments);

    private void Restore(Value scope) => CallScope(nameof(DynamicScope.Restore), scope);

    private void LowerInside(BoundExpression inside, Join join, Block? onThrow)
    {
        var outer = _builder.UnwindTarget;
        _builder.UnwindTarget = onThrow;
        join.Bring(body.Lower(inside));
        _builder.UnwindTarget = outer;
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
}
