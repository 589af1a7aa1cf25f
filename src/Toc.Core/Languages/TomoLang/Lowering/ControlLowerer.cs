using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Lowering;

/// <summary>
/// Lowers blocks, branches, <c>return</c> and <c>defer</c>. A deferred block is lowered anew at each way out of its scope.
/// </summary>
internal sealed class ControlLowerer(FunctionLowerer function) : LowererPart(function)
{
    /// <summary>What has to run when control leaves the code being lowered, innermost last.</summary>
    public List<Action> Cleanups { get; } = [];

    public Value Lower(BoundBlock block)
    {
        int depth = Cleanups.Count;
        Value result = FunctionLowerer.Nothing;
        foreach (var statement in block.Statements)
        {
            result = Function.Lower(statement);
        }

        if (block.IsScope)
        {
            RunCleanups(depth);
            Cleanups.RemoveRange(depth, Cleanups.Count - depth);
        }

        return result;
    }

    public Value Lower(BoundIf branches)
    {
        var join = new Join(Function, branches.Type, "if");
        foreach (var (i, branch) in branches.Branches.Index())
        {
            bool isLast = i == branches.Branches.Count - 1 && branches.Else is null;
            Block then = Builder.NewBlock("if.then"), otherwise = isLast ? join.End : Builder.NewBlock("if.else");
            Branch(branch.Condition, then, otherwise);
            Builder.Begin(then);
            join.Arrive(branch.Body);
            if (!isLast)
            {
                Builder.Begin(otherwise);
            }
        }

        if (branches.Else is { } rest)
        {
            join.Arrive(rest);
        }

        return join.Finish();
    }

    public Value Lower(BoundWhen choice)
    {
        Function.Lower(choice.Subject);
        var join = new Join(Function, choice.Type, "when");
        var bodies = choice.Cases.Select(each => (Start: Builder.NewBlock($"is.{each.Tags[0].Name}"), each.Body)).ToList();
        if (choice.Else is { } rest)
        {
            bodies.Add((Builder.NewBlock("when.else"), rest));
        }

        Block[] targets = [.. ((EnumType)choice.Subject.Variable.Type).Tags.Select(_ => bodies[^1].Start)];
        foreach (var (each, body) in choice.Cases.Zip(bodies))
        {
            foreach (var tag in each.Tags)
            {
                targets[tag.Index] = body.Start;
            }
        }

        Dispatch(Values.TagOf(Function.Lower(choice.Subject.Read)), targets);
        foreach (var (start, body) in bodies)
        {
            Builder.Begin(start);
            join.Arrive(body);
        }

        return join.Finish();
    }

    /// <summary>Processors predict a few comparisons better than one jump through a table.</summary>
    private void Dispatch(Value tag, Block[] targets)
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
            Builder.Branch(Builder.Binary(Op.Equal, tag, Constant.I32(index)), target, next);
            Builder.Begin(next);
        }

        Builder.Jump(targets[^1]);
    }

    public void Lower(BoundReturn exit)
    {
        var result = exit.Value is null ? null : Function.Lower(exit.Value);
        RunCleanups(0);
        Builder.Return(result);
    }

    public void Lower(BoundDefer defer)
    {
        foreach (var capture in defer.Captures)
        {
            Places.Declare(capture.Copy, Function.Lower(capture.Value));
        }

        Cleanups.Add(() => Function.Lower(defer.Body));
    }

    /// <summary>Lowers the cleanups beyond a depth, the latest first. They stay registered for the other ways out.</summary>
    public void RunCleanups(int depth)
    {
        for (int i = Cleanups.Count - 1; i >= depth && !Builder.IsTerminated; i--)
        {
            Cleanups[i]();
        }
    }

    /// <summary>Lowers a condition straight to jumps, without making a Bool of each <c>and</c> and <c>or</c>.</summary>
    public void Branch(BoundExpression condition, Block whenTrue, Block whenFalse)
    {
        using var origin = Function.At(condition);
        switch (condition)
        {
            case BoundNot inversion:
                Branch(inversion.Operand, whenFalse, whenTrue);
                break;
            case BoundBinary { Operator: BinaryOperator.And or BinaryOperator.Or } logic:
                var second = Builder.NewBlock(logic.Operator.Text());
                bool isAnd = logic.Operator == BinaryOperator.And;
                Branch(logic.Left, isAnd ? second : whenTrue, isAnd ? whenFalse : second);
                Builder.Begin(second);
                Branch(logic.Right, whenTrue, whenFalse);
                break;
            default:
                Builder.Branch(Function.Lower(condition), whenTrue, whenFalse);
                break;
        }
    }

    /// <param name="fail">Builds a call that never returns.</param>
    public void FailUnless(Value condition, Action fail)
    {
        Block failure = Builder.NewBlock("fail"), next = Builder.NewBlock("checked");
        Builder.Branch(condition, next, failure);
        Builder.Begin(failure);
        fail();
        Builder.Unreachable();
        Builder.Begin(next);
    }

    /// <summary>Where branches meet, each bringing the construct's value if it has one.</summary>
    private sealed class Join(FunctionLowerer function, TomoType type, string label)
    {
        private readonly Local? _result = type.HasValues ? new(label, function.Values.Layout.Of(type)) : null;

        public Block End { get; } = function.Builder.NewBlock(label + ".end");

        public void Arrive(BoundExpression body)
        {
            var value = function.Lower(body);
            if (_result is not null && body.Type.HasValues)
            {
                function.Builder.Set(_result, value);
            }

            function.Builder.Jump(End);
        }

        public Value Finish()
        {
            function.Builder.Begin(End);
            return _result is null ? FunctionLowerer.Nothing : function.Builder.Get(_result);
        }
    }
}
