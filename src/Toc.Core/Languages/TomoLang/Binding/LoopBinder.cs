using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Binds loops, comprehensions, <c>skip</c> and <c>stop</c>.</summary>
internal sealed class LoopBinder(Binder binder) : BinderPart(binder)
{
    /// <summary>What a subject yields. It has keys if it can be walked with two variables.</summary>
    public static (TomoType? Key, TomoType Item) VariableTypes(BoundExpression subject) => subject.Type switch
    {
        var item when subject is BoundComprehension => (Types.Int, item),
        ListType list => (Types.Int, list.Item),
        TableType table => (table.Key, table.Value),
        FunctionType iterator => (null, iterator.Result.WithoutOptional),
        PointerType { Target: ListType list } => (null, new PointerType(list.Item, true)),
        IntegerType size => (null, size),
        TextType => (null, Types.Text),
        _ => (Types.Error, Types.Error),
    };

    public BoundExpression BindFor(ForSyntax syntax)
    {
        var subject = BindSubject(syntax.Header);
        Iteration iteration;
        BoundExpression body;
        using (Binder.EnterScope(syntax.Body.Reach))
        {
            iteration = DeclareVariables(syntax.Header, subject);
            body = Inside(iteration.Loop, () => Binder.BindBlock(syntax.Body, Use.Statement));
        }

        return new BoundFor(syntax.Span, iteration, body, syntax.Else is null ? null : Binder.BindBlock(syntax.Else.Body, Use.Statement));
    }

    public BoundExpression BindWhile(WhileSyntax syntax)
    {
        var loop = new Loop(syntax.Condition is null ? "repeat" : "while");
        return Inside(loop, () =>
        {
            var condition = syntax.Condition is null ? null : Binder.Branches.BindCondition(syntax.Condition);
            return new BoundWhile(syntax.Span, loop, condition, Binder.BindBlock(syntax.Body, Use.Statement));
        });
    }

    public BoundExpression BindJump(JumpSyntax syntax)
    {
        if (Frame.Loops.FindLast(loop => syntax.Loop is null || loop.Labels.Contains(syntax.Loop.Text)) is { } target)
        {
            return new BoundJump(syntax.Span, target, syntax.IsStop);
        }

        return Frame.Loops.Count == 0
            ? Diagnostics.JumpOutsideLoop(syntax.Span, isCutOff: Frame != Frame.Root)
            : Diagnostics.UnknownLabel(syntax.Loop!.Span, Frame.Loops.SelectMany(loop => loop.Labels));
    }

    /// <summary>Binds an item of a literal, with any comprehension clauses around it.</summary>
    public BoundExpression BindItem(ExpressionSyntax syntax, Func<ExpressionSyntax, BoundExpression> bindInnermost)
    {
        if (syntax is not ComprehensionSyntax clause)
        {
            return bindInnermost(syntax);
        }

        NestingGuard.EnsureStack(Diagnostics, syntax.Span);
        var subject = BindSubject(clause.Header);
        using var scope = Binder.EnterScope(clause.Span);
        var iteration = DeclareVariables(clause.Header, subject);
        return Inside(iteration.Loop, () =>
        {
            var filter = clause.Guard is null ? null : Binder.Branches.BindGuard(clause.Guard);
            return new BoundComprehension(clause.Span, iteration, filter, BindItem(clause.Item, bindInnermost));
        });
    }

    public BoundExpression BindSubject(ExpressionSyntax syntax)
    {
        if (syntax.WithoutParentheses() is ComprehensionSyntax lazy)
        {
            return BindItem(lazy, item => Binder.BindValue(item));
        }

        var subject = AccessBinder.ThroughPointers(Binder.BindValue(syntax));
        if (subject.Type is ListType or TableType or TextType or IntegerType { IsSigned: true }
            or FunctionType { Parameters: [], Result.HasValues: true })
        {
            return subject;
        }

        return subject.Type.IsError ? new BoundError(syntax.Span) : Diagnostics.NotIterable(syntax.Span, subject.Type);
    }

    private BoundExpression BindSubject(LoopHeader header)
    {
        if (!header.IsInPlace)
        {
            return BindSubject(header.Subject);
        }

        var pointer = Binder.BindValue(header.Subject);
        if (pointer.Type is PointerType && AccessBinder.ThroughPointers(pointer) is BoundDereference { Type: ListType } list)
        {
            return list.Pointer;
        }

        var span = header.Subject.Span;
        return pointer.Type.IsError ? new BoundError(span) : Diagnostics.InPlaceNeedsListPointer(span, pointer.Type);
    }

    private Iteration DeclareVariables(LoopHeader header, BoundExpression subject)
    {
        var names = header.Variables;
        var (key, item) = VariableTypes(subject);
        bool isTable = subject is { Type: TableType } and not BoundComprehension;
        bool startsWithKey = key is not null && (names.Count > 1 || isTable);
        TomoType[] types = startsWithKey ? [key!, item] : [item];
        if (names.Count > types.Length)
        {
            Diagnostics.TooManyLoopVariables(names[types.Length].Span, subject.Type, types.Length);
        }
        else if (names.Count > 1 && header.Counter is not null && !isTable && !item.IsError)
        {
            Diagnostics.IndexBesideCounter(names[0].Span);
        }

        var variables =
            names.Select((name, i) => Binder.Variables.DeclareBinding(name, types.ElementAtOrDefault(i) ?? Types.Error)).ToList();
        var loop = new Loop(names.Append(header.Counter).OfType<NameSyntax>().Select(name => name.Text).Append("for"));
        return new(loop, subject, startsWithKey ? variables.ElementAtOrDefault(0) : null, variables.ElementAtOrDefault(types.Length - 1))
        {
            Counter = header.Counter is { IsMissing: false } counter ? Binder.Variables.DeclareBinding(counter, Types.Int64) : null,
        };
    }

    private BoundExpression Inside(Loop loop, Func<BoundExpression> bind)
    {
        Frame.Loops.Add(loop);
        var bound = bind();
        Frame.Loops.RemoveAt(Frame.Loops.Count - 1);
        return bound;
    }
}
