namespace Toc.Core.Ir.Passes;

/// <summary>
/// The <see cref="Folding"/> rules for numbers and bools. Floats get only exact folding: no identity holds for NaN and -0.
/// </summary>
internal static class ArithmeticRules
{
    public static Value? Apply(Instruction instruction) => (instruction.Op, instruction.Operands) switch
    {
        (Op.Equal or Op.NotEqual, [{ Type.IsReference: true } left, var right]) => CompareObjects(instruction.Op, left, right),
        (var op, [Constant left, Constant right]) => ConstantFolding.Binary(op, left, right),
        (var op, [Constant left, var right]) when op.IsCommutative() || op.IsComparison() =>
            instruction.Become(op.Mirrored(), [right, left]),
        (_, [{ Type.IsInteger: true } left, Constant right]) => WithInteger(instruction, left, right),
        (_, [var left, Constant right]) when left.Type == IrType.Bool => WithBool(instruction, left, !right.IsZero),
        (var op, [{ Type.IsFloat: false } left, var right]) when left == right => WithItself(op, left),
        (Op.Negate or Op.Not, [Constant operand]) => ConstantFolding.Unary(instruction.Op, operand),
        (Op.Negate or Op.Not, [Instruction inner]) when inner.Op == instruction.Op => inner.Operands[0],
        (Op.Not, [Instruction inner]) when inner.Op.IsComparison() && !inner.Operands[0].Type.IsFloat =>
            instruction.Become(inner.Op.Negated(), [.. inner.Operands]),
        (Op.Convert, [var operand]) => Convert(instruction, operand),
        (Op.Reinterpret, [var operand]) => Reinterpret(instruction.Type, operand),
        (Op.Select, [Constant condition, var whenTrue, var whenFalse]) => condition.IsZero ? whenFalse : whenTrue,
        (Op.Select, [var condition, Constant { Bits: 1, Type.IsInteger: true }, Constant { IsZero: true }]) =>
            instruction.Become(Op.Convert, [condition]),
        _ => null,
    };

    private static Value? WithInteger(Instruction instruction, Value left, Constant right) => (instruction.Op, right.Bits) switch
    {
        (Op.Add or Op.Subtract or Op.Or or Op.Xor or Op.ShiftLeft or Op.ShiftRight, 0) or (Op.Multiply or Op.Divide, 1) => left,
        (Op.Multiply or Op.And, 0) or (Op.Remainder, 1) => Constant.Zero(left.Type),
        (Op.Add or Op.Subtract, var amount)
            when left is Instruction { Op: Op.Add or Op.Subtract, Operands: [var start, Constant earlier] } inner =>
            instruction.Become(
                instruction.Op, [start, Constant.Integer(left.Type, amount + (inner.Op == instruction.Op ? earlier.Bits : -earlier.Bits))]),
        (Op.Subtract, < 0 and > sbyte.MinValue and var amount) when left.Type.IsSigned =>
            instruction.Become(Op.Add, [left, Constant.Integer(left.Type, -amount)]),
        (Op.Equal or Op.NotEqual, 0) when left is Instruction { Op: Op.Convert, Operands: [var truth] } && truth.Type == IrType.Bool =>
            instruction.Become(instruction.Op, [truth, Constant.False]),
        _ => null,
    };

    private static Value? WithBool(Instruction instruction, Value left, bool right) => (instruction.Op, right) switch
    {
        (Op.And or Op.Equal, true) or (Op.Or or Op.Xor or Op.NotEqual, false) => left,
        (Op.And, false) or (Op.Or, true) => Constant.Bool(right),
        (Op.Equal, false) or (Op.Xor or Op.NotEqual, true) => instruction.Become(Op.Not, [left]),
        _ => null,
    };

    private static Value? WithItself(Op op, Value operand) => op switch
    {
        Op.Subtract or Op.Xor => Constant.Zero(operand.Type),
        Op.And or Op.Or => operand,
        _ => op.IsComparison() ? Constant.Bool(op is Op.Equal or Op.LessOrEqual or Op.GreaterOrEqual) : null,
    };

    private static Constant? CompareObjects(Op op, Value left, Value right)
    {
        bool? isSame = (left, right) switch
        {
            (Constant a, Constant b) => ReferenceEquals(a.Payload, b.Payload),
            (Instruction { Op: Op.New }, Constant) => false,
            _ => left == right ? true : null,
        };
        return isSame is { } known ? Constant.Bool(known == (op == Op.Equal)) : null;
    }

    private static Value? Convert(Instruction conversion, Value operand) => operand switch
    {
        Constant constant => ConstantFolding.Convert(constant, conversion.Type),
        _ when operand.Type == conversion.Type => operand,

        // Cutting an integer makes it irrelevant how the bits that go were filled.
        Instruction { Op: Op.Convert, Type: ScalarType { IsInteger: true } middle, Operands: [{ Type.IsInteger: true } source] }
            when conversion.Type is ScalarType { IsInteger: true } to && to.Size <= middle.Size => conversion.Become(Op.Convert, [source]),
        _ => null,
    };

    private static Value? Reinterpret(IrType type, Value operand) => operand switch
    {
        _ when operand.Type.Fits(type) => operand,
        Constant { IsZero: true } => Constant.Zero(type),
        Constant number when !type.IsReference => ConstantFolding.FromBits(type, ConstantFolding.ToBits(number)),
        Instruction { Op: Op.Reinterpret, Operands: [var source] } when source.Type.Fits(type) => source,
        _ => null,
    };
}
