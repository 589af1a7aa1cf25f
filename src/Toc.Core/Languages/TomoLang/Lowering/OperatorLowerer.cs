using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Languages.TomoLang.Lowering.Values;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Lowering;

/// <summary>Lowers operators, indexing, and the ways into an optional or an enum.</summary>
internal sealed class OperatorLowerer(FunctionLowerer function) : LowererPart(function)
{
    private readonly Arithmetic _arithmetic = new(function.Values);
    private readonly Comparisons _comparisons = new(function.Values);
    private readonly Items _items = new(function.Values);

    public Value Lower(BoundBinary binary)
    {
        var left = Function.Lower(binary.Left);
        if (binary.Type == Types.Bool)
        {
            return binary.Operator switch
            {
                BinaryOperator.And => Builder.AndAlso(left, () => Function.Lower(binary.Right)),
                BinaryOperator.Or => Builder.OrElse(left, () => Function.Lower(binary.Right)),
                _ => Builder.Binary(Op.NotEqual, left, Function.Lower(binary.Right)),
            };
        }

        var right = Function.Lower(binary.Right);
        return binary.Operator == BinaryOperator.Concatenate
            ? Values.Host(binary.Type is ListType ? typeof(Lists) : typeof(TextOperations), nameof(TextOperations.Concat), left, right)
            : _arithmetic.Binary(binary.Type, OnNumbers(binary.Operator), left, right);
    }

    public Value Lower(BoundComparison comparison)
    {
        var (left, right) = LowerOperands(comparison);
        return Compare(comparison, left, right);
    }

    /// <summary>The left one has to be a snapshot only if evaluating the right one could change it.</summary>
    public (Value Left, Value Right) LowerOperands(BoundComparison comparison)
    {
        bool isInert = comparison.Right is BoundVariable or BoundConstant or BoundNone or BoundList { Items: [] }
            or BoundDereference { Pointer: BoundVariable };
        return (isInert ? Places.Peek(comparison.Left) : Function.Lower(comparison.Left), Places.Peek(comparison.Right));
    }

    public Value Compare(BoundComparison comparison, Value left, Value right)
    {
        Op? test = comparison.Operator switch
        {
            BinaryOperator.Equal => Op.Equal,
            BinaryOperator.NotEqual => Op.NotEqual,
            BinaryOperator.Less => Op.Less,
            BinaryOperator.LessOrEqual => Op.LessOrEqual,
            BinaryOperator.Greater => Op.Greater,
            BinaryOperator.GreaterOrEqual => Op.GreaterOrEqual,
            _ => null,
        };
        return test is { } op
            ? _comparisons.Test(op, comparison.Left.Type, left, right)
            : _comparisons.Order(comparison.Left.Type, left, right);
    }

    public Value Lower(BoundNegate negation) => _arithmetic.Negate(negation.Type, Function.Lower(negation.Operand));

    public Value Lower(BoundNot inversion)
    {
        var operand = Function.Lower(inversion.Operand);
        return inversion.Type == Types.Bool ? Builder.Not(operand) : _arithmetic.Not(inversion.Type, operand);
    }

    public Value Lower(BoundTruth truth)
    {
        var value = Places.Peek(truth.Operand);
        return truth.Operand.Type switch
        {
            OptionalType => Values.IsPresent(value),
            TextType => Builder.Not(Values.Host(typeof(TextOperations), nameof(TextOperations.IsEmpty), value)),
            ListType => Builder.Convert(Values.Host(typeof(Lists), nameof(Lists.Count), value), IrType.Bool),
            _ => Builder.Convert(Values.Host(typeof(Tables), nameof(Tables.Count), value), IrType.Bool),
        };
    }

    public Value Lower(BoundOr alternative)
    {
        var optional = Function.Lower(alternative.Optional);
        return Builder.Choose(
            Layout.Of(alternative.Type),
            Values.IsPresent(optional),
            () => alternative.Type is OptionalType ? optional : Values.Content(optional),
            () => Function.Lower(alternative.Alternative),
            "or");
    }

    public Value Lower(BoundUnwrap unwrap) => unwrap.Optional switch
    {
        BoundIndex { Target.Type: ListType list } item => WithOperands(item, (items, index) => _items.OfListOrFail(list, items, index)),
        BoundIndex { Target.Type: TableType table } item => WithOperands(item, (entries, key) => OfTableOrFail(table, entries, key)),
        _ => Values.Unwrap(Function.Lower(unwrap.Optional)),
    };

    public Value Lower(BoundIndex item) => WithOperands(item, (collection, index) => Lookup(item, collection, index));

    public Value Lookup(BoundIndex item, Value collection, Value index)
    {
        switch (item.Target.Type)
        {
            case ListType list:
                return _items.OfList(list, collection, index);
            case TableType table:
                var found = _items.OfTable(table, collection, index);
                return item.Default is { } missing
                    ? Values.ContentOr(Layout.Of(table.Value), found, () => Function.Lower(missing), "entry")
                    : found;
            default:
                return Values.Host(typeof(TextOperations), nameof(TextOperations.Item), collection, index);
        }
    }

    public Value Lower(BoundPayload payload) => Values.Payload(payload.Tag, LowerTagged(payload));

    public Value Lower(BoundOptionalPayload payload)
    {
        var value = Function.Lower(payload.Value);
        return Builder.Choose(
            Layout.Of(payload.Type),
            Values.HasTag(payload.Tag, value),
            () => Values.Some(payload.Type, Values.Payload(payload.Tag, value)),
            () => Values.None(payload.Type),
            "payload");
    }

    /// <summary>The enum value that a payload is taken from, once it is known to have the right tag.</summary>
    public Value LowerTagged(BoundPayload payload)
    {
        using var origin = Function.At(payload);
        var value = Function.Lower(payload.Value);
        if (payload.IsChecked)
        {
            Values.FailUnless(Values.HasTag(payload.Tag, value), () => Values.Host(
                typeof(Failures), nameof(Failures.WrongTag), Values.Display(payload.Value.Type, value), Constant.Object(payload.Tag.Name)));
        }

        return value;
    }

    private static NumberOperator OnNumbers(BinaryOperator written) => written switch
    {
        BinaryOperator.Add => NumberOperator.Add,
        BinaryOperator.Subtract => NumberOperator.Subtract,
        BinaryOperator.Multiply => NumberOperator.Multiply,
        BinaryOperator.Divide => NumberOperator.Divide,
        BinaryOperator.Mod => NumberOperator.Modulo,
        BinaryOperator.Mod1 => NumberOperator.Modulo1,
        BinaryOperator.Power => NumberOperator.Power,
        BinaryOperator.And => NumberOperator.And,
        BinaryOperator.Or => NumberOperator.Or,
        BinaryOperator.Xor => NumberOperator.Xor,
        BinaryOperator.ShiftLeft or BinaryOperator.UnsignedShiftLeft => NumberOperator.ShiftLeft,
        BinaryOperator.ShiftRight => NumberOperator.ShiftRight,
        BinaryOperator.UnsignedShiftRight => NumberOperator.UnsignedShiftRight,
        _ => throw new ArgumentOutOfRangeException(nameof(written), written, "The binder spells this one out."),
    };

    private Value OfTableOrFail(TableType type, Value table, Value key)
    {
        var found = _items.OfTable(type, table, key);
        Values.FailUnless(
            Values.IsPresent(found), () => Values.Host(typeof(Failures), nameof(Failures.MissingKey), Values.Display(type.Key, key)));
        return Values.Content(found);
    }

    private Value WithOperands(BoundIndex item, Func<Value, Value, Value> use)
    {
        var collection = Places.Borrow(item.Target, listInPlace: true);
        var index = Function.Lower(item.Index);
        return use(collection(), index);
    }
}
