using Toc.Core.Ir;

namespace Toc.Core.Languages.TocLang.Binding.Model;

/// <param name="Children">The parts that are run with it. Nulls stand for absent ones.</param>
internal abstract record BoundNode(Span Span, params BoundNode?[] Children)
{
    /// <summary>The node and all below it, in source order, without recursion.</summary>
    public IEnumerable<BoundNode> Descendants()
    {
        Stack<BoundNode> pending = new([this]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            for (int i = node.Children.Length - 1; i >= 0; i--)
            {
                if (node.Children[i] is { } child)
                {
                    pending.Push(child);
                }
            }
        }
    }
}

internal abstract record BoundExpression(Span Span, TocType Type, params BoundNode?[] Children) : BoundNode(Span, Children)
{
    /// <summary>It can be assigned to and have its address taken.</summary>
    public virtual bool IsPlace => false;

    /// <summary>It is a constant or a part of one, which an index may choose at run time.</summary>
    public virtual bool IsPartOfConstant => false;
}

/// <summary>Stands for something that has been reported. It keeps the type where that is known, for the editor's sake.</summary>
internal sealed record BoundError(Span Span, TocType Type) : BoundExpression(Span, Type)
{
    public BoundError(Span span)
        : this(span, TocType.Error)
    {
    }
}

internal sealed record BoundConstant(Span Span, TocType Type, ConstantValue Value) : BoundExpression(Span, Type)
{
    public override bool IsPartOfConstant => true;

    public Constant? Number => (Value as NumberValue)?.Number;

    public static BoundConstant Of(Span span, TocType type, Constant number) => new(span, type, new NumberValue(number));

    public static BoundConstant Of(Span span, long value) => Of(span, TocType.Int, Constant.I64(value));

    public static BoundConstant Of(Span span, bool value) => Of(span, TocType.Bool, Constant.Bool(value));

    public static BoundExpression Of(Span span, TocType type) =>
        type.HasError ? new BoundError(span) : new BoundConstant(span, TocType.Type, new TypeValue(type));
}

/// <summary>A constant that a function uses above its declaration. It is computed in its turn, or when the function must run.</summary>
internal sealed record BoundLaterConstant(Span Span, ConstantSymbol Symbol) : BoundExpression(Span, Symbol.Type)
{
    public override bool IsPartOfConstant => true;
}

internal sealed record BoundVariable(Span Span, VariableSymbol Variable) : BoundExpression(Span, Variable.Type)
{
    public override bool IsPlace => !Variable.IsVararg;
}

internal sealed record BoundVarargs(Span Span, VarargsSymbol Symbol) : BoundExpression(Span, TocType.Varargs)
{
    public IEnumerable<BoundExpression> Elements => Symbol.Elements.Select(element => element with { Span = Span });

    /// <summary>The arguments that a value stands for among the varargs of a call.</summary>
    public static IEnumerable<BoundExpression> Spread(BoundExpression value) => value is BoundVarargs varargs ? varargs.Elements : [value];
}

/// <param name="Operator"><see cref="Op.Negate"/>, or <see cref="Op.Not"/> on a <c>bool</c>.</param>
internal sealed record BoundUnary(Span Span, Op Operator, BoundExpression Operand) : BoundExpression(Span, Operand.Type, [Operand]);

/// <summary>Arithmetic or a comparison on operands of one type, or a pointer moved by an <c>int</c>.</summary>
internal sealed record BoundBinary(Span Span, TocType Type, Op Operator, BoundExpression Left, BoundExpression Right)
    : BoundExpression(Span, Type, [Left, Right]);

internal sealed record BoundLogical(Span Span, bool IsAnd, BoundExpression Left, BoundExpression Right)
    : BoundExpression(Span, TocType.Bool, [Left, Right]);

/// <summary>A cast, an implicit conversion, or with the type <c>bool</c> a truth value.</summary>
internal sealed record BoundConversion(Span Span, TocType Type, BoundExpression Operand) : BoundExpression(Span, Type, [Operand]);

internal sealed record BoundAddressOf(Span Span, BoundExpression Place) : BoundExpression(Span, new PointerType(Place.Type), [Place]);

internal sealed record BoundDereference(Span Span, BoundExpression Pointer)
    : BoundExpression(Span, ((PointerType)Pointer.Type).Target, [Pointer])
{
    public override bool IsPlace => true;
}

/// <summary>A member that is stored inside its target.</summary>
internal abstract record BoundPart(Span Span, TocType Type, BoundExpression Target) : BoundExpression(Span, Type, [Target])
{
    public override bool IsPlace { get; } = Target.IsPlace;

    public override bool IsPartOfConstant { get; } = Target.IsPartOfConstant;
}

internal sealed record BoundField(Span Span, BoundExpression Target, FieldSymbol Field) : BoundPart(Span, Field.Type, Target);

/// <summary>A slice's <c>len</c> or <c>data</c>.</summary>
internal sealed record BoundSliceField(Span Span, BoundExpression Target, bool IsLength)
    : BoundPart(Span, IsLength ? TocType.Int : TocType.VoidPointer, Target);

internal sealed record BoundIndex(Span Span, BoundExpression Target, BoundExpression Index)
    : BoundExpression(Span, ((SequenceType)Target.Type).Element, [Target, Index])
{
    public override bool IsPlace { get; } = Target.Type is SliceType ? !Target.IsPartOfConstant : Target.IsPlace;

    public override bool IsPartOfConstant { get; } = Target.IsPartOfConstant;
}

internal sealed record BoundSlice(Span Span, BoundExpression Target, BoundExpression? From, BoundExpression? To)
    : BoundExpression(Span, new SliceType(((SequenceType)Target.Type).Element), [Target, From, To]);

/// <param name="Position">Which of the callee's run-time parameters gets it. C varargs are numbered after them.</param>
internal sealed record BoundArgument(int Position, BoundExpression Value);

/// <param name="Arguments">In the order in which they are evaluated.</param>
internal sealed record BoundCall(Span Span, BoundExpression Callee, IReadOnlyList<BoundArgument> Arguments)
    : BoundExpression(Span, ((FunctionType)Callee.Type).Result, [Callee, .. Arguments.Select(argument => argument.Value)])
{
    /// <summary>The function that is called, if that is known and no cast has disguised it.</summary>
    public FunctionValue? Function =>
        Callee is BoundConstant { Value: FunctionValue function } && function.Type == Callee.Type ? function : null;
}

/// <param name="Members">A call among them may give several values.</param>
internal sealed record BoundTuple(Span Span, IReadOnlyList<BoundExpression> Members)
    : BoundExpression(Span, new TupleType([.. Members.SelectMany(member => member.Type.Values)]), [.. Members]);

/// <param name="Places">Several take a tuple.</param>
/// <param name="Operator">Null for a plain <c>=</c>.</param>
internal sealed record BoundAssignment(Span Span, IReadOnlyList<BoundExpression> Places, Op? Operator, BoundExpression Value)
    : BoundExpression(Span, TocType.Void, [.. Places, Value]);

internal sealed record BoundIsCompiling(Span Span) : BoundExpression(Span, TocType.Bool);
