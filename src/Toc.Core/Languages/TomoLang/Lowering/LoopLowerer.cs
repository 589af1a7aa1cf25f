using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Languages.TomoLang.Lowering.Values;
using Toc.Core.Lowering;

namespace Toc.Core.Languages.TomoLang.Lowering;

/// <summary>Lowers loops, comprehensions, <c>skip</c> and <c>stop</c>. Counting and comprehensions make no iterator.</summary>
internal sealed class LoopLowerer(FunctionLowerer function) : LowererPart(function)
{
    private readonly Dictionary<Loop, LoopFlow> _loops = [];

    public void Lower(BoundWhile loop)
    {
        var flow = _loops[loop.Loop] = Flow.NewLoop(new(Builder, loop.Loop.Labels[0]), advances: false);
        var goesOn = loop.Condition is null ? Flow.Known(true) : Function.Control.Test(loop.Condition);
        Flow.Repeat(flow, loop.Condition?.Span ?? loop.Span, goesOn, () => Function.Lower(loop.Body));
        flow.Join.Finish();
    }

    public void Lower(BoundFor loop)
    {
        var isEmpty = loop.Else is null ? null : Builder.Declare("empty", Constant.True);
        Iterate(loop.Iteration, loop.Span, null, () =>
        {
            if (isEmpty is not null)
            {
                Builder.Set(isEmpty, Constant.False);
            }

            Function.Lower(loop.Body);
        });
        if (isEmpty is not null)
        {
            Builder.If(Builder.Get(isEmpty), () => Function.Lower(loop.Else!), label: "for.else");
        }
    }

    public void Lower(BoundJump jump) => Flow.Take(jump.IsStop ? _loops[jump.Loop].Break : _loops[jump.Loop].Continue);

    /// <summary>Builds the loops of any comprehension clauses around an item, and lets the caller use the item inside them.</summary>
    /// <param name="expect">Is told beforehand how many passes the outermost clause makes, if that is known and it has no filter.</param>
    public void Produce(BoundExpression item, Action<BoundExpression> use, Action<Value>? expect = null)
    {
        using var origin = Function.At(item);
        if (item is not BoundComprehension clause)
        {
            use(item);
            return;
        }

        Iterate(clause.Iteration, clause.Span, clause.Filter is null ? expect : null, () =>
        {
            if (clause.Filter is { } filter)
            {
                // Only a pass in place has something to clean up.
                var (loop, accepted) = (_loops[clause.Iteration.Loop], Builder.NewBlock("for.accepted"));
                var rejected = clause.Iteration.IsInPlace ? Builder.NewBlock("for.rejected") : loop.Next;
                Function.Control.Test(filter)(accepted, rejected);
                if (rejected != loop.Next)
                {
                    Builder.Begin(rejected);
                    Flow.Take(loop.Continue);
                }

                Builder.Begin(accepted);
            }

            Produce(clause.Item, use);
        });
    }

    private void Iterate(Iteration iteration, Span scope, Action<Value>? expect, Action body)
    {
        var flow = _loops[iteration.Loop] = Flow.NewLoop(new(Builder, "for"), advances: true);
        var subject = iteration.Subject;
        var passes = iteration.Counter is null ? null : Builder.Declare("passes", Constant.I64(0));
        if (subject is BoundComprehension)
        {
            var count = Builder.Declare("count", Constant.I64(0));
            var outside = Flow.PresentScope();
            Produce(subject, item =>
            {
                var value = Function.Lower(item);
                Increment(count);
                outside(() => Pass(() => ToInt(Builder.Get(count)), () => value));
                Builder.Begin(flow.Next);
            });
        }
        else if (iteration.IsInPlace)
        {
            Repeat(InPlace(iteration.Item!, (ListType)subject.Type.WithoutPointers, Function.Lower(subject)));
            Places.Lent.Remove(iteration.Item!);
        }
        else if (subject.Type is ListType list)
        {
            WalkSnapshot(subject, items => Repeat(OverList(list, items)));
        }
        else if (subject.Type is TableType table)
        {
            WalkSnapshot(subject, entries => Repeat(OverTable(table, entries)));
        }
        else if (subject.Type is FunctionType iterator)
        {
            Repeat(OverRange(subject) ?? OverIterator(iterator, Function.Lower(subject)));
        }
        else
        {
            Repeat(subject.Type is TextType ? OverText(Function.Lower(subject)) : UpTo(Function.Lower(subject)));
        }

        flow.Join.Finish();

        // A reduction's loop has no name, and no test in the source.
        void Repeat(Cursor cursor)
        {
            if (cursor.Count is { } count)
            {
                expect?.Invoke(count);
            }

            var test = iteration.Loop.Labels is [] ? default : subject.Span;
            Flow.Repeat(flow, test, Flow.IsTrue(cursor.HasItem), () => Pass(cursor.Key, cursor.Item), cursor.Advance);
        }

        void Pass(Func<Value>? key, Func<Value> item)
        {
            var outer = Flow.EnterScope(scope);
            if (iteration.Key is { } keyVariable)
            {
                Places.Declare(keyVariable, key!());
            }

            if (iteration.Item is { } itemVariable)
            {
                Places.Declare(itemVariable, item());
            }

            if (passes is not null)
            {
                Increment(passes);
                Places.Declare(iteration.Counter!, Builder.Get(passes));
            }

            body();
            Flow.LeaveScope(outer);
        }
    }

    /// <summary>
    /// A loop walks a snapshot, but marking it as shared costs a copy at the next write. So the mark is left out unless the
    /// loop could make that write, which is known only once it has been lowered.
    /// </summary>
    private void WalkSnapshot(BoundExpression subject, Action<Value> loop)
    {
        var collection = Places.Peek(subject);
        Block prepare = Builder.NewBlock("for.prepare"), start = Builder.NewBlock("for.start");
        int writes = Function.CallsOut + Function.Mutations;
        Builder.Jump(prepare);
        Builder.Begin(start);
        loop(collection);
        Builder.Begin(prepare);
        if (Function.CallsOut + Function.Mutations > writes)
        {
            Values.Share(subject.Type, collection);
        }

        Builder.Jump(start);
    }

    private Cursor OverList(ListType type, Value list)
    {
        var count = Builder.Convert(Values.Host(typeof(Lists), nameof(Lists.Count), list), IrType.I64);
        var first = new Items(Values).FirstOf(type, list);
        return Counting(count, index => ToInt(Successor(index)), index => Builder.LoadRef(Builder.RefToItem(first, index)));
    }

    private Cursor OverTable(TableType type, Value table) => Counting(
        Values.Host(typeof(Tables), nameof(Tables.Count), table),
        index => Values.Host(typeof(Tables), nameof(Tables.KeyAt), [Layout.Of(type.Key)], table, index),
        index => Values.Host(typeof(Tables), nameof(Tables.ValueAt), [Layout.Of(type.Value)], table, index));

    /// <summary>A huge Int's word is saturated, and no run lasts long enough to count that far.</summary>
    private Cursor UpTo(Value last) =>
        last.Type.IsInteger ? Counting(last, null, Successor) : Counting(Values.Word(last), null, index => ToInt(Successor(index)));

    private Cursor OverText(Value text) => Counting(
        Values.Word(Values.Host(typeof(TextOperations), nameof(TextOperations.Length), text)),
        null,
        index => Values.Content(Values.Host(typeof(TextOperations), nameof(TextOperations.Item), text, ToInt(Successor(index)))));

    /// <summary>Walks the live list behind a pointer, whose length no pass may change.</summary>
    private Cursor InPlace(VariableSymbol variable, ListType type, Value pointer)
    {
        var count = Count();
        var cursor = Counting(count, null, index =>
        {
            var item = Places.Lent[variable] = new(Function, type, pointer, index);
            Flow.Defer(item.Freeze);
            return item.Pointer();
        });
        return cursor with { Advance = CheckLength + cursor.Advance };

        Value Count() => Values.Host(typeof(Lists), nameof(Lists.Count), Places.TargetOf(pointer, type).Load());

        void CheckLength() =>
            Values.FailUnless(Builder.Binary(Op.Equal, Count(), count), () => Values.Host(typeof(Failures), nameof(Failures.ListResized)));
    }

    private Cursor Counting(Value count, Func<Value, Value>? key, Func<Value, Value> item)
    {
        var index = Builder.Declare("index", Constant.Zero(count.Type));
        return new(
            () => Builder.Binary(Op.Less, Builder.Get(index), count),
            () => item(Builder.Get(index)),
            () => Increment(index),
            key is null ? null : () => key(Builder.Get(index)),
            count);
    }

    private Cursor OverIterator(FunctionType type, Value iterator)
    {
        var result = new Local("next", Layout.Of(type.Result));
        return new(Fetch, () => type.Result is OptionalType ? Values.Content(Builder.Get(result)) : Builder.Get(result), () => { });

        Value Fetch()
        {
            Builder.Set(result, Function.Calls.CallValue(type, iterator, []));
            return type.Result is OptionalType ? Values.IsPresent(Builder.Get(result)) : Constant.True;
        }
    }

    /// <summary><c>first.to(last, step)</c>, counted in Ints so that a fixed size cannot overflow.</summary>
    private Cursor? OverRange(BoundExpression subject)
    {
        if (subject is not BoundBuiltinCall { Builtin.Name: "to" } call
            || call.Arguments is not [{ Type: IntegerType type }, _, BoundSome or BoundDefault])
        {
            return null;
        }

        var comparisons = new Comparisons(Values);
        Value first = ToInt(Function.Lower(call.Arguments[0])), last = ToInt(Function.Lower(call.Arguments[1]));
        var step = call.Arguments[2] is BoundSome given ? ToInt(Function.Lower(given.Value)) : null;
        var isDownward = step is null
            ? comparisons.Test(Op.Less, Types.Int, last, first)
            : Builder.Binary(Op.Less, Values.Word(step), Constant.I64(0));
        var current = Builder.Declare("current", first);
        var cursor = step is null ? CountPasses() : new(HasItem, Item, () => { });
        step ??= ToInt(Builder.Select(isDownward, Constant.I64(-1), Constant.I64(1)));
        return cursor with { Advance = cursor.Advance + (() => Builder.Set(current, Sum(Builder.Get(current), step))) };

        Value Item() => type.IsFixedSize ? Builder.Convert(Values.Word(Builder.Get(current)), Layout.Of(type)) : Builder.Get(current);

        Value HasItem() =>
            Builder.Choose(IrType.Bool, isDownward, () => IsWithin(Op.GreaterOrEqual), () => IsWithin(Op.LessOrEqual), "downward");

        Value IsWithin(Op comparison) => comparisons.Test(comparison, Types.Int, Builder.Get(current), last);

        // The direction is seldom known, and with a count the loop need not ask for it again.
        Cursor CountPasses()
        {
            var distance = Builder.Choose(last.Type, isDownward, () => Difference(first, last), () => Difference(last, first), "downward");
            return Counting(Values.Word(Sum(distance, ValueBuilder.Integer(Types.Int, 1))), null, _ => Item());
        }
    }

    private Value Sum(Value left, Value right) => new Arithmetic(Values).Binary(Types.Int, NumberOperator.Add, left, right);

    private Value Difference(Value left, Value right) => new Arithmetic(Values).Binary(Types.Int, NumberOperator.Subtract, left, right);

    private void Increment(Local counter) => Builder.Set(counter, Successor(Builder.Get(counter)));

    private Value Successor(Value integer) => Builder.Binary(Op.Add, integer, Constant.Integer(integer.Type, 1));

    private Value ToInt(Value integer) =>
        integer.Type.IsInteger ? Builder.Call(Lowerer.Widen, Builder.Convert(integer, IrType.I64)) : integer;

    /// <summary>The steps of walking one kind of subject; each builds its code when called.</summary>
    private sealed record Cursor(Func<Value> HasItem, Func<Value> Item, Action Advance, Func<Value>? Key = null, Value? Count = null);
}
