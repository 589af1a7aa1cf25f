using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Lowering;

namespace Toc.Core.Languages.TocLang.Lowering;

/// <summary>Lowers the expressions of one function, strictly from left to right.</summary>
internal sealed class ExpressionLowerer
{
    private readonly Lowerer _lowerer;
    private readonly IrBuilder _builder;

    public ExpressionLowerer(Lowerer lowerer, IrBuilder builder)
    {
        (_lowerer, _builder) = (lowerer, builder);
        Flow = new(builder, lowerer.Diagnostics);
        Storage = new(lowerer, builder);
        Elements = new(lowerer, builder, this);
        Calls = new(lowerer, builder, this);
    }

    public FlowBuilder Flow { get; }

    public Storage Storage { get; }

    public ElementLowerer Elements { get; }

    public CallLowerer Calls { get; }

    /// <summary>An expression's one value. For an array or struct that is its address, and later code may change what is there.</summary>
    public Value Lower(BoundExpression expression)
    {
        using var source = Flow.At(expression.Span);
        return expression switch
        {
            BoundConstant constant => _lowerer.Constants.Lower(constant, _builder),
            BoundLaterConstant later => Lower(new BoundConstant(later.Span, later.Type, later.Symbol.Value!)),
            BoundUnary { Operator: Op.Not } not => _builder.Not(Lower(not.Operand)),
            BoundUnary negation => _builder.Negate(Lower(negation.Operand)),
            BoundBinary binary => Apply(binary.Operator, binary.Left.Type, Lower(binary.Left), binary.Right.Type, Lower(binary.Right)),
            BoundLogical { IsAnd: true } and => _builder.AndAlso(Lower(and.Left), () => Lower(and.Right)),
            BoundLogical or => _builder.OrElse(Lower(or.Left), () => Lower(or.Right)),
            BoundConversion conversion => Convert(conversion),
            BoundAddressOf address => Storage.AddressOf(Locate(address.Place, allowEnd: true)),
            BoundSliceField { Target.IsPlace: false } field =>
                _builder.GetField(Lower(field.Target), field.IsLength ? _lowerer.Convention.Length : _lowerer.Convention.Data),
            BoundSlice slice => Elements.Slice(slice),
            BoundCall call => Calls.Call(call)[0],
            BoundIsCompiling => _builder.IsCompileTime(),
            _ => Storage.Read(Locate(expression)),
        };
    }

    /// <summary>All of an expression's values, maybe none. Arrays and structs are copies that nothing else can change.</summary>
    public List<Value> LowerAll(BoundExpression expression)
    {
        switch (expression)
        {
            case BoundAssignment assignment:
                Assign(assignment);
                return [];
            case BoundCall call:
                return Calls.Call(call);
            case BoundTuple tuple:
                return [.. tuple.Members.SelectMany(LowerAll)];
            case BoundConversion { Type: TupleType } conversion:
                return LowerAll(conversion.Operand);
            case { Type.IsAggregate: true }:
                var copy = Storage.Temporary(expression.Type, "copy");
                Initialize([copy], expression);
                return [copy.Address!];
            default:
                return [Lower(expression)];
        }
    }

    /// <summary>Evaluates an expression for its effects alone.</summary>
    public void Discard(BoundExpression expression) => _ = expression.Type.IsAggregate ? [Lower(expression)] : LowerAll(expression);

    /// <summary>Stores an expression's values in fresh places, which it cannot see, so a call can build its results right there.</summary>
    public void Initialize(IReadOnlyList<Place> places, BoundExpression expression)
    {
        var values = expression switch
        {
            BoundCall call => Calls.Call(call, places),
            _ => places.Count == 1 ? [Lower(expression)] : LowerAll(expression),
        };
        using var source = _builder.At(expression.Type.IsAggregate ? expression.Span : _builder.Span);
        for (int i = 0; i < places.Count; i++)
        {
            if (expression is not BoundCall || !places[i].Type.IsAggregate)
            {
                Storage.Write(places[i], values[i]);
            }
        }
    }

    public Condition Test(BoundExpression condition) => Flow.Written(condition.Span, () => condition switch
    {
        BoundLogical { IsAnd: true } and => Flow.And(Test(and.Left), Test(and.Right)),
        BoundLogical or => Flow.Or(Test(or.Left), Test(or.Right)),
        BoundUnary not => Test(not.Operand).Negated(),
        _ => Flow.IsTrue(() => Lower(condition)),
    });

    /// <summary>Finds a place, or any array or struct.</summary>
    /// <param name="allowEnd">Only the address is wanted, so an index may equal the length.</param>
    private Place Locate(BoundExpression expression, bool allowEnd = false)
    {
        using var source = Flow.At(expression.Span);
        return expression switch
        {
            BoundVariable variable => Storage.Of(variable.Variable),
            BoundDereference dereference => Place.At(expression.Type, Lower(dereference.Pointer)),
            BoundField field => Locate(field.Target).Part(field.Type, field.Field.Offset),
            BoundSliceField field => Storage.SliceField(Locate(field.Target), field.IsLength),
            BoundIndex index => Elements.Locate(index, allowEnd),
            { Type.IsAggregate: true } => Place.At(expression.Type, Lower(expression)),
            _ => throw new InvalidOperationException($"{expression.GetType().Name} at {expression.Span} cannot be lowered."),
        };
    }

    private void Assign(BoundAssignment assignment)
    {
        List<Place> places = [.. assignment.Places.Select(place => Locate(place))];
        var values = places.Count == 1 ? [Lower(assignment.Value)] : LowerAll(assignment.Value);
        using var source = _builder.At(assignment.Span);
        if (assignment.Operator is { } op)
        {
            values[0] = Apply(op, assignment.Places[0].Type, Storage.Read(places[0]), assignment.Value.Type, values[0]);
        }

        foreach (var (place, value) in places.Zip(values))
        {
            Storage.Write(place, value);
        }
    }

    private Value Apply(Op op, TocType leftType, Value left, TocType rightType, Value right)
    {
        if (leftType == TocType.Bool)
        {
            var number = _builder.Binary(op, _builder.Convert(left, IrType.I32), _builder.Convert(right, IrType.I32));
            return _builder.Convert(number, IrType.Bool);
        }

        if (leftType is not PointerType { Target: var element } || op.IsComparison())
        {
            return _builder.Binary(op, left, right);
        }

        return rightType is PointerType
            ? _builder.Binary(Op.Divide, _builder.Binary(op, left, right), Constant.I64(Math.Max(1, element.Size)))
            : _builder.Binary(op, left, Elements.Scale(right, element));
    }

    private Value Convert(BoundConversion conversion)
    {
        var (from, to) = (conversion.Operand.Type, conversion.Type);
        var value = Lower(conversion.Operand);
        if (from is SliceType && to is not SliceType)
        {
            value = _builder.GetField(value, to == TocType.Bool ? _lowerer.Convention.Length : _lowerer.Convention.Data);
        }

        return _builder.Convert(value, _lowerer.Convention.TypeOf(to));
    }
}
