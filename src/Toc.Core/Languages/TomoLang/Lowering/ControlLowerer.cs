using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Lowering.Values;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Lowering;

namespace Toc.Core.Languages.TomoLang.Lowering;

/// <summary>Lowers blocks, branches and <c>defer</c>.</summary>
internal sealed class ControlLowerer(FunctionLowerer function) : LowererPart(function)
{
    public Value Lower(BoundBlock block)
    {
        if (block is { IsScope: false, Statements: [BoundDeclaration tested, BoundIf choice] })
        {
            return Lower(choice, tested);
        }

        // What `>>` declares belongs to the block around it, but the names of a pattern end with their sequence.
        OuterScope? outer = block is { IsScope: false, Statements: [BoundInspect, ..] } ? null : Flow.EnterScope(block.Span);
        Value result = FunctionLowerer.Nothing;
        foreach (var statement in block.Statements)
        {
            if (block.IsScope && statement is not (BoundWhile or BoundBlock { IsScope: true }))
            {
                Flow.Statement(statement.Span);
            }

            result = Function.Lower(statement);
        }

        return outer is null ? result : Flow.LeaveScope(outer.Value, result);
    }

    /// <param name="tested">The declaration in <c>if x := ...</c>, which the <c>else</c> does not see.</param>
    public Value Lower(BoundIf choice, BoundDeclaration? tested = null)
    {
        var (outside, outer) = (Flow.PresentScope(), Flow.EnterScope(choice.Span));
        if (tested is not null)
        {
            Function.Lower(tested);
        }

        var join = NewJoin("if", choice.Type);
        var values = Flow.If(
            join,
            [.. choice.Branches.Select(branch => new Arm(Test(branch.Condition), Arriving(join, branch.Body)))],
            choice.Else is { } rest ? () => outside(Arriving(join, rest)) : null);
        return Flow.LeaveScope(outer, OnlyValue(values));
    }

    public Value Lower(BoundWhen choice)
    {
        Function.Lower(choice.Subject);
        var join = NewJoin("when", choice.Type);
        var bodies = choice.Cases.Select(each => (Start: Builder.NewBlock($"is.{each.Tags[0].Name}"), each.Body)).ToList();
        if (choice.Else is { } rest)
        {
            bodies.Add((Builder.NewBlock("when.else"), rest));
        }

        var type = (EnumType)choice.Subject.Variable.Type;
        Block[] targets = [.. type.Tags.Select(_ => bodies[^1].Start)];
        foreach (var (each, body) in choice.Cases.Zip(bodies))
        {
            foreach (var tag in each.Tags)
            {
                targets[tag.Index] = body.Start;
            }
        }

        Dispatch(Values.TagOf(Function.Lower(choice.Subject.Read)), type, targets);
        foreach (var (start, body) in bodies)
        {
            Builder.Begin(start);
            Arriving(join, body)();
            Builder.Jump(join.End);
        }

        return OnlyValue(join.Finish());
    }

    public void Lower(BoundDefer defer)
    {
        foreach (var capture in defer.Captures)
        {
            Places.Allocate(capture.Copy, Function.Lower(capture.Value));
        }

        Flow.Defer(() =>
        {
            var outer = Flow.EnterScope(defer.Body.Span);
            foreach (var capture in defer.Captures)
            {
                Places.Reveal(capture.Copy, VariableRole.Capture);
            }

            Function.Lower(defer.Body);
            Flow.LeaveScope(outer);
        });
    }

    public Condition Test(BoundExpression condition) => Flow.Written(Function.SpanOf(condition), () => condition switch
    {
        BoundNot inversion => Test(inversion.Operand).Negated(),
        BoundBinary { Operator: BinaryOperator.And } and => Flow.And(Test(and.Left), Test(and.Right)),
        BoundBinary { Operator: BinaryOperator.Or } or => Flow.Or(Test(or.Left), Test(or.Right)),
        _ => Flow.IsTrue(() => Function.Lower(condition)),
    });

    private static Value OnlyValue(Value[] values) => values is [var value] ? value : FunctionLowerer.Nothing;

    private Join NewJoin(string label, TomoType type) => new(Builder, label, type.HasValues ? [Layout.Of(type)] : []);

    private Action Arriving(Join join, BoundExpression body) =>
        () => join.Bring(Function.Lower(body) is var value && body.Type.HasValues ? [value] : []);

    /// <summary>Processors predict a few comparisons better than one jump through a table.</summary>
    private void Dispatch(Value tag, EnumType type, Block[] targets)
    {
        const int MaxTagsCompared = 6;
        if (targets.Length > MaxTagsCompared)
        {
            Builder.Switch(tag, targets[..^1], targets[^1]);
            return;
        }

        foreach (var (index, target) in targets.Index().Where(each => each.Item != targets[^1]))
        {
            var next = Builder.NewBlock("when.next");
            Builder.Branch(Builder.Binary(Op.Equal, tag, ValueBuilder.NumberOf(type.Tags[index])), target, next);
            Builder.Begin(next);
        }

        Builder.Jump(targets[^1]);
    }
}
