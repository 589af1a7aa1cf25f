using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding.Model;

/// <summary>
/// A node of the typed tree. Every conversion is explicit here, overloaded operators are calls, and reductions, guards and
/// <c>when</c> on values are spelt out with simpler nodes.
/// </summary>
internal abstract record BoundExpression(Span Span, TomoType Type);

internal sealed record BoundError(Span Span) : BoundExpression(Span, Types.Error);

/// <param name="Value">A <c>BigInteger</c>, <c>double</c>, <c>bool</c> or <c>string</c>, as the type has it.</param>
/// <param name="IsLiteral">A bare number, which takes the numeric type that is wanted.</param>
internal sealed record BoundConstant(Span Span, TomoType Type, object Value, bool IsLiteral = false) : BoundExpression(Span, Type);

internal sealed record BoundNone(Span Span, TomoType Type) : BoundExpression(Span, Type);

internal sealed record BoundVariable(Span Span, VariableSymbol Variable) : BoundExpression(Span, Variable.Type);

/// <summary>An optional variable, inside an <c>if</c> that found it present.</summary>
internal sealed record BoundNarrowed(Span Span, BoundExpression Optional) : BoundExpression(Span, Optional.Type.WithoutOptional);

internal sealed record BoundDereference(Span Span, BoundExpression Pointer) : BoundExpression(Span, ((PointerType)Pointer.Type).Target);

internal sealed record BoundField(Span Span, BoundExpression Target, Parameter Field) : BoundExpression(Span, Field.Type);

/// <summary>An item of a list, table or text. With a default it is never <c>none</c>.</summary>
internal sealed record BoundIndex(Span Span, TomoType Type, BoundExpression Target, BoundExpression Index, BoundExpression? Default = null)
    : BoundExpression(Span, Type);

/// <summary><c>@value</c>, or <c>&amp;</c> of something that is not a variable.</summary>
internal sealed record BoundNewCell(Span Span, BoundExpression Value, bool IsStack)
    : BoundExpression(Span, new PointerType(Value.Type, IsStack));

internal sealed record BoundAddress(Span Span, BoundExpression Place, bool IsStack)
    : BoundExpression(Span, new PointerType(Place.Type, IsStack));

/// <summary>
/// The same bits as another type: a lang as Text, <c>@T</c> as <c>&amp;T</c>, or something that never returns as anything.
/// </summary>
internal sealed record BoundRetype(TomoType Type, BoundExpression Operand) : BoundExpression(Operand.Span, Type);

internal sealed record BoundSome(BoundExpression Value) : BoundExpression(Value.Span, new OptionalType(Value.Type));

/// <summary>Whether an optional is present, or a text, list or table is not empty.</summary>
internal sealed record BoundTruth(BoundExpression Operand) : BoundExpression(Operand.Span, Types.Bool);

internal sealed record BoundUnwrap(Span Span, BoundExpression Optional) : BoundExpression(Span, Optional.Type.WithoutOptional);

/// <summary><c>optional or alternative</c>; its type is the alternative's.</summary>
internal sealed record BoundOr(Span Span, BoundExpression Optional, BoundExpression Alternative, TomoType Type)
    : BoundExpression(Span, Type);

internal sealed record BoundSerialize(BoundExpression Value) : BoundExpression(Value.Span, Types.Bytes);

internal sealed record BoundDeserialize(BoundExpression Bytes, TomoType Type) : BoundExpression(Bytes.Span, Type);

/// <summary>Arithmetic on numbers, logic on Bools, or the joining of texts or lists. Both operands have the result's type.</summary>
internal sealed record BoundBinary(Span Span, BinaryOperator Operator, BoundExpression Left, BoundExpression Right)
    : BoundExpression(Span, Left.Type);

internal sealed record BoundComparison(Span Span, BinaryOperator Operator, BoundExpression Left, BoundExpression Right)
    : BoundExpression(Span, Operator == BinaryOperator.Compare ? Types.Int32 : Types.Bool);

internal sealed record BoundNegate(Span Span, BoundExpression Operand) : BoundExpression(Span, Operand.Type);

/// <summary>Of a Bool, or of an integer's bits.</summary>
internal sealed record BoundNot(Span Span, BoundExpression Operand) : BoundExpression(Span, Operand.Type);

/// <summary>Joins its parts: texts and langs as they are, anything else in display form.</summary>
internal sealed record BoundInterpolation(Span Span, TomoType Type, IReadOnlyList<BoundExpression> Parts) : BoundExpression(Span, Type);

internal sealed record BoundDisplay(Span Span, BoundExpression Value) : BoundExpression(Span, Types.Text);

/// <param name="Written">The items before conversion, from which the literal can be made again as another type.</param>
internal sealed record BoundList(Span Span, TomoType Type, IReadOnlyList<BoundExpression> Items, IReadOnlyList<BoundExpression> Written)
    : BoundExpression(Span, Type);

/// <param name="Written">The literal before conversion, from which it can be made again as another type.</param>
internal sealed record BoundTable(
    Span Span, TomoType Type, IReadOnlyList<BoundExpression> Entries, BoundExpression? Fallback, BoundTable? Written)
    : BoundExpression(Span, Type);

internal sealed record BoundEntry(BoundExpression Key, BoundExpression Value) : BoundExpression(Key.Span.To(Value.Span), Types.Void);

/// <summary>Stands, in a literal or as a loop's subject, for all the items that it produces. Its type is theirs.</summary>
internal sealed record BoundComprehension(Span Span, Iteration Iteration, BoundExpression? Filter, BoundExpression Item)
    : BoundExpression(Span, Item.Type)
{
    /// <summary>The item inside all of its clauses, or a plain item itself.</summary>
    public static BoundExpression Innermost(BoundExpression item)
    {
        while (item is BoundComprehension clause)
        {
            item = clause.Item;
        }

        return item;
    }

    /// <summary>The same clauses around another item.</summary>
    public static BoundExpression Replace(BoundExpression item, BoundExpression innermost) =>
        item is BoundComprehension clause
            ? new BoundComprehension(clause.Span, clause.Iteration, clause.Filter, Replace(clause.Item, innermost))
            : innermost;
}

internal sealed record BoundConstruct(Span Span, StructType Struct, IReadOnlyList<BoundExpression> Fields) : BoundExpression(Span, Struct);

internal sealed record BoundTagged(Span Span, Tag Tag, IReadOnlyList<BoundExpression> Fields) : BoundExpression(Span, Tag.Enum);

/// <param name="IsChecked">Fails if the value has another tag; otherwise it is known to have this one.</param>
internal sealed record BoundPayload(Span Span, BoundExpression Value, Tag Tag, bool IsChecked = false) : BoundExpression(Span, Tag.Payload);

/// <summary><c>value.Tag</c>: the payload, or <c>none</c> for another tag.</summary>
internal sealed record BoundOptionalPayload(Span Span, BoundExpression Value, Tag Tag)
    : BoundExpression(Span, new OptionalType(Tag.Payload));

internal sealed record BoundCall(Span Span, FunctionSymbol Function, IReadOnlyList<BoundExpression> Arguments)
    : BoundExpression(Span, Function.Type.Result);

/// <summary>A call of a built-in function or conversion, or the reading of a built-in constant or field.</summary>
internal sealed record BoundBuiltinCall(Span Span, TomoType Type, BuiltinSymbol Builtin, IReadOnlyList<BoundExpression> Arguments)
    : BoundExpression(Span, Type);

internal sealed record BoundIndirectCall(Span Span, BoundExpression Callee, IReadOnlyList<BoundExpression> Arguments)
    : BoundExpression(Span, ((FunctionType)Callee.Type).Result);

/// <param name="Locals">The values of the <see cref="DefaultValue.Locals"/>.</param>
internal sealed record BoundDefault(Span Span, DefaultValue Default, IReadOnlyList<BoundExpression> Locals)
    : BoundExpression(Span, Default.Type);

/// <summary>A named function as a value.</summary>
internal sealed record BoundFunctionValue(Span Span, FunctionSymbol Function) : BoundExpression(Span, Function.Type);

internal sealed record BoundLambda(Span Span, FunctionSymbol Function) : BoundExpression(Span, Function.Type);
