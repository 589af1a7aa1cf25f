using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Spells out <c>_min_</c>, <c>_max_</c> and reductions as ordinary branches and loops.</summary>
internal sealed class ReductionBinder(Binder binder) : BinderPart(binder)
{
    // a := left; b := right; if key(b) < key(a) then b else a
    public BoundExpression BindMinOrMax(BinarySyntax syntax, BoundExpression left, BoundExpression right)
    {
        (left, right) = (Converter.RequireResult(left), Converter.RequireResult(right));
        bool hasLiteral = Converter.IsIntegerLiteral(left) || Converter.IsIntegerLiteral(right);
        var type = Types.Merge(left.Type, right.Type) ?? (hasLiteral ? OperatorBinder.OperandType(left, right) : null);
        if (type is not { IsComplete: true })
        {
            return Diagnostics.BadOperands(syntax.Span, syntax.Operator, left, right);
        }

        var a = BoundDeclaration.Hold("left", Converter.Convert(left, type, Strength.Strong));
        var b = BoundDeclaration.Hold("right", Converter.Convert(right, type, Strength.Strong));
        var key = BindKey(syntax.Key, type);
        var keyOfA = BoundDeclaration.Hold("key", key(a.Read));
        var isBetter = IsBetter(syntax.Span, syntax.Operator, key(b.Read), keyOfA.Read);
        return BoundBlock.Sequence(syntax.Span, a, b, keyOfA, new BoundIf(syntax.Span, type, [new(isBetter, b.Read)], a.Read));
    }

    // started := no
    // for item in subject
    //     if started then STEP else kept = item; started = yes
    // if started then RESULT else none
    public BoundExpression Bind(ReductionSyntax syntax)
    {
        var (span, op) = (syntax.Span, syntax.Operator);
        var subject = Binder.Loops.BindSubject(syntax.Subject);
        var (keyType, itemType) = LoopBinder.VariableTypes(subject);
        if (subject is { Type: TableType } and not BoundComprehension
            || op is BinaryOperator.Subtract or BinaryOperator.Divide or BinaryOperator.Compare)
        {
            return Diagnostics.BadReduction(span, op, table: keyType is not null && subject.Type is TableType ? syntax.Subject.Span : null);
        }

        var loop = new Loop();
        var item = new BoundVariable(span, VariableSymbol.Temporary("item", itemType));
        var key = BoundDeclaration.Hold("key", BindKey(syntax.Key, itemType)(item));
        var started = BoundDeclaration.Hold("started", Flag(span, false));
        var kept = new BoundDeclaration(span, VariableSymbol.Temporary("kept", key.Variable.Type), null);
        var fold = op.IsMinOrMax() ? KeepBest(op, item, key.Read, kept.Read)
            : op.IsComparison() ? CheckChain(op, loop, key.Read, kept.Read)
            : Accumulate(op, loop, key.Read, kept.Read);
        var first = BoundBlock.Sequence(span, [.. fold.First, Assign(kept.Read, key.Read), Assign(started.Read, Flag(span, true))]);
        var body = BoundBlock.Sequence(span, [key, new BoundIf(span, Types.Void, [new(started.Read, fold.Step)], first), .. fold.After]);
        var type = OptionalType.Of(fold.Result.Type);
        var result = new BoundIf(
            span, type, [new(started.Read, Converter.Convert(fold.Result, type, Strength.Weak))], new BoundNone(span, type));
        return BoundBlock.Sequence(
            span, [started, kept, .. fold.State, new BoundFor(span, new(loop, subject, null, item.Variable), body, null), result]);
    }

    private static BoundConstant Flag(Span span, bool value) => new(span, Types.Bool, value);

    private static BoundAssignment Assign(BoundExpression target, BoundExpression value) => new(value.Span, target, value);

    private static BoundComparison IsBetter(Span span, BinaryOperator op, BoundExpression candidate, BoundExpression best) =>
        new(span, op == BinaryOperator.Min ? BinaryOperator.Less : BinaryOperator.Greater, candidate, best);

    private static Fold KeepBest(BinaryOperator op, BoundVariable item, BoundVariable key, BoundVariable kept)
    {
        var best = new BoundDeclaration(item.Span, VariableSymbol.Temporary("best", item.Type), null);
        var step = BoundIf.Guarding(
            IsBetter(item.Span, op, key, kept), BoundBlock.Sequence(item.Span, Assign(best.Read, item), Assign(kept, key)));
        return new(step, best.Read) { State = [best], First = [Assign(best.Read, item)] };
    }

    private static Fold CheckChain(BinaryOperator op, Loop loop, BoundVariable key, BoundVariable kept)
    {
        var span = kept.Span;
        var holds = BoundDeclaration.Hold("holds", Flag(span, true));
        var miss = BoundBlock.Sequence(span, Assign(holds.Read, Flag(span, false)), new BoundJump(span, loop, IsStop: true));
        var step = new BoundIf(span, Types.Void, [new(new BoundComparison(span, op, kept, key), Assign(kept, key))], miss);
        return new(step, holds.Read) { State = [holds] };
    }

    private Fold Accumulate(BinaryOperator op, Loop loop, BoundVariable key, BoundVariable kept)
    {
        var span = kept.Span;
        var step = Assign(kept, Converter.Convert(Binder.Operators.Apply(span, op, kept, key), kept.Type, Strength.Weak));
        BoundExpression? isDecided = kept.Type != Types.Bool ? null
            : op == BinaryOperator.Or ? kept
            : op == BinaryOperator.And ? new BoundNot(span, kept)
            : null;
        return new(step, kept) { After = isDecided is null ? [] : [BoundIf.Guarding(isDecided, new BoundJump(span, loop, IsStop: true))] };
    }

    /// <summary>Binds a key once, and gives the way to apply it to a value.</summary>
    private Func<BoundExpression, BoundExpression> BindKey(ExpressionSyntax? syntax, TomoType subjectType)
    {
        if (syntax is null)
        {
            return value => value;
        }

        var (outer, subject) = (Binder.KeySubject, VariableSymbol.Temporary("subject", subjectType));
        Binder.KeySubject = subject;
        var key = Binder.BindValue(syntax);
        Binder.KeySubject = outer;
        return value => BoundBlock.Sequence(syntax.Span, new BoundDeclaration(syntax.Span, subject, value), key);
    }

    /// <summary>What one kind of reduction adds to the common loop.</summary>
    /// <param name="Step">Runs for each item but the first.</param>
    private sealed record Fold(BoundExpression Step, BoundExpression Result)
    {
        public BoundExpression[] State { get; init; } = [];

        public BoundExpression[] First { get; init; } = [];

        public BoundExpression[] After { get; init; } = [];
    }
}
