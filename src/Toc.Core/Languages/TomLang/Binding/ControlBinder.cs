using Toc.Core.Binding;
using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Compounds, conditionals, loops, jumps, contracts and the constructs of conditions.</summary>
internal sealed class ControlBinder(Binder binder)
{
    private LoopLabel? _loop;

    /// <summary>What the code being bound is inside of that no jump may leave, in words.</summary>
    private string? _barrier;

    /// <summary>The arguments and results, which are all that <c>old</c> can see.</summary>
    private Scope<LocalSymbol>? _entryScope;

    public BoundExpression Bind(ExpressionSyntax syntax, TomType? expected) => syntax switch
    {
        CompoundSyntax compound => binder.Names.InScope(compound.Span, () => BindItems(compound)),
        IfSyntax choice => BindIf(choice),
        WhileSyntax loop => BindLoop(loop.Span, "while", loop.Condition, loop.Body, null),
        DoSyntax loop => BindLoop(loop.Span, "do", loop.Condition, loop.Body, null),
        ForSyntax loop => binder.Names.InScope(loop.Span, () => BindFor(loop)),
        JumpSyntax { Keyword.Kind: TokenKind.Return } jump => BindReturn(jump),
        JumpSyntax jump => BindLoopJump(jump),
        CatchSyntax @catch => BindCatch(@catch, expected),
        UnwindSyntax unwind =>
            new BoundUnwind(unwind.Span, Behind("a cleanup", () => binder.Bind(unwind.Cleanup)), binder.Bind(unwind.Body)),
        BindSyntax bind => new BoundBind(bind.Span, [.. bind.Handlers.Select(BindHandler)], binder.Bind(bind.Body)),
        _ => BindOld((OldSyntax)syntax),
    };

    public BoundExpression BindClause(ContractSyntax clause)
    {
        _entryScope = binder.Names.Scope;
        return Behind("a contract", () => binder.BindAs(clause.Condition, TomType.Boolean));
    }

    /// <summary>
    /// Whether the expression is a <c>return</c>, a bare <c>break</c> or <c>continue</c>, or a compound that ends in one.
    /// </summary>
    private static bool IsJump(BoundExpression expression) =>
        expression is BoundReturn or BoundLoopJump { Value: null }
            || (expression is BoundCompound { Items: [.., var last] } && IsJump(last));

    private BoundCompound BindItems(CompoundSyntax syntax)
    {
        BoundExpression[] items = [.. syntax.Items.Select(item => binder.Bind(item))];
        return new(syntax.Span, items is [.., var last] ? last.Type : TomType.Void, items) { Kind = CompoundKind.Block };
    }

    private BoundIf BindIf(IfSyntax syntax)
    {
        var condition = binder.BindAs(syntax.Condition, TomType.Boolean);
        var then = binder.Bind(syntax.Then);
        var @else = syntax.Else is null ? new BoundDefault(syntax.Span, then.Type) : binder.Bind(syntax.Else);
        var type = IsJump(then) ? @else.Type
            : IsJump(@else) ? then.Type
            : binder.Program.Conversions.Match(then.Type, @else.Type) ?? TomType.Void;
        return new(syntax.Span, condition, Binder.Coerce(then, type), Binder.Coerce(@else, type));
    }

    private BoundExpression BindFor(ForSyntax syntax)
    {
        var start = syntax.Start is null ? null : binder.Bind(syntax.Start);
        var loop = BindLoop(syntax.Span, "for", syntax.Condition, syntax.Body, syntax.Step);
        return start is null ? loop : new BoundCompound(syntax.Span, loop.Type, start, loop);
    }

    private BoundLoop BindLoop(
        Span span, string keyword, ExpressionSyntax? conditionSyntax, ExpressionSyntax bodySyntax, ExpressionSyntax? stepSyntax)
    {
        var condition = conditionSyntax is null ? BoundLiteral.Truth(span, true) : binder.BindAs(conditionSyntax, TomType.Boolean);
        var step = stepSyntax is null ? null : binder.Bind(stepSyntax);
        var (outer, label) = (_loop, new LoopLabel(keyword));
        _loop = label;
        var body = binder.Bind(bodySyntax);
        _loop = outer;
        foreach (var operand in body.Type == TomType.Void ? [] : label.Operands)
        {
            binder.Convert(operand, body.Type, operand.Span);
        }

        return new(span, label, condition, body, step, TestsFirst: keyword != "do");
    }

    private BoundExpression BindLoopJump(JumpSyntax syntax)
    {
        var value = syntax.Value is null ? null : binder.Bind(syntax.Value);
        if (_loop is null)
        {
            return binder.Diagnostics.JumpOutsideLoop(syntax.Keyword.Span, _barrier);
        }

        if (value is not null)
        {
            _loop.Operands.Add(value);
        }

        return new BoundLoopJump(syntax.Span, _loop, syntax.Keyword.Kind == TokenKind.Break, value);
    }

    private BoundExpression BindReturn(JumpSyntax syntax)
    {
        if (_barrier is not null)
        {
            binder.Diagnostics.ReturnAcrossBarrier(syntax.Keyword.Span, _barrier);
        }

        var leave = new BoundReturn(syntax.Span);
        return syntax.Value is null || (syntax.Value is SelfSyntax && binder.Bound.Results is [null])
            ? leave
            : new BoundCompound(syntax.Span, TomType.Void, binder.Assignments.BindResult(syntax.Span, syntax.Value), leave);
    }

    private BoundCatch BindCatch(CatchSyntax syntax, TomType? expected)
    {
        var tag = binder.BindObject(syntax.Tag, "The tag of a 'catch'");
        var body = binder.Bind(syntax.Body);
        return new(
            syntax.Span, tag, body.Type == TomType.Void && expected is not null ? Binder.Coerce(body, MethodChoice.Adopt(expected)) : body);
    }

    private BoundHandler BindHandler(HandlerSyntax syntax)
    {
        var (names, classes) = (binder.Names, binder.Program.Classes);
        var @class = binder.Convert(
            binder.Bind(syntax.ConditionClass), classes.LibraryClass("ConditionClass").InstanceSide, syntax.ConditionClass.Span);
        binder.Bound.HasHandlers = true;
        names.HandlerDepth++;
        var handler = names.InScope(syntax.Body.Span, () =>
        {
            var condition = names.Declare(new("condition", default), classes.LibraryClass("Condition").InstanceSide, isArgument: true);
            int earlier = names.Captures.Count;
            var body = Behind("a handler", () => binder.Bind(syntax.Body));
            var captures = names.Captures.Skip(earlier).Where(local => local.HandlerDepth < names.HandlerDepth).Distinct();
            return new BoundHandler(syntax.Span, @class, condition, body, [.. captures]);
        });
        names.HandlerDepth--;
        if (!handler.Body.Type.IsObject && handler.Body.Type != TomType.Error)
        {
            var last = (syntax.Body as CompoundSyntax)?.Items is [.., var item] ? item : null;
            binder.Diagnostics.HandlerValue((last ?? syntax.Body).Span, handler.Body.Type, isItem: last is not null);
        }

        return handler;
    }

    /// <summary>The operand is stored on entry, in a hidden local for each of its plain values.</summary>
    private BoundTuple BindOld(OldSyntax syntax)
    {
        var (names, span) = (binder.Names, syntax.Span);
        var (scope, depth) = (names.Scope, names.HandlerDepth);
        (names.Scope, names.HandlerDepth) = (_entryScope ?? scope, 0);
        var value = Behind("a contract", () => binder.Bind(syntax.Operand));
        (names.Scope, names.HandlerDepth) = (scope, depth);

        BoundVariable[] saved = [.. value.Type.Leaves.Select(type => names.Read(new LocalSymbol("old", default, type), span))];
        binder.Bound.OldValues.Add(new(span, saved, value));
        return new BoundTuple(span, value.Type, saved);
    }

    private BoundExpression Behind(string barrier, Func<BoundExpression> bind)
    {
        var outer = (_loop, _barrier);
        (_loop, _barrier) = (null, barrier);
        var bound = bind();
        (_loop, _barrier) = outer;
        return bound;
    }
}
