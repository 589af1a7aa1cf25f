namespace Toc.Core.Ir;

/// <summary>The arithmetic instructions on constants, with exactly the results that the generated code gives.</summary>
internal static class ConstantFolding
{
    /// <summary>Null for an integer division by zero, or operands that are not numbers or bools.</summary>
    public static Constant? Binary(Op op, Constant left, Constant right)
    {
        if (left.Type is not ScalarType type || type == IrType.Code)
        {
            return null;
        }

        if (op.IsComparison())
        {
            return Constant.Bool(type.IsFloat ? Compare(op, left.AsDouble, right.AsDouble)
                : type.IsSigned ? Compare(op, left.Bits, right.Bits) : Compare(op, (ulong)left.Bits, (ulong)right.Bits));
        }

        return type.IsFloat ? Float(op, type, left.AsDouble, right.AsDouble) : Integer(op, type, left.Bits, right.Bits);
    }

    public static Constant Unary(Op op, Constant operand) => operand.Type switch
    {
        { IsFloat: true } => Constant.Float(operand.Type, -operand.AsDouble),
        { IsInteger: true } => Constant.Integer(operand.Type, op == Op.Negate ? -operand.Bits : ~operand.Bits),
        _ => Constant.Bool(operand.IsZero),
    };

    /// <inheritdoc cref="IrBuilder.Convert"/>
    public static Constant Convert(Constant operand, IrType to)
    {
        if (to == IrType.Bool)
        {
            return Constant.Bool(operand.Type.IsFloat ? operand.AsDouble != 0 : operand.Bits != 0);
        }

        if (operand.Type.IsFloat)
        {
            return to.IsFloat ? Constant.Float(to, operand.AsDouble) : Constant.Integer(to, Saturate(operand.AsDouble, to));
        }

        return (to.IsFloat, to == IrType.F32, operand.Type == IrType.U64) switch
        {
            (false, _, _) => Constant.Integer(to, operand.Bits),
            (_, true, true) => Constant.Float(to, (float)(ulong)operand.Bits),
            (_, true, false) => Constant.Float(to, (float)operand.Bits),
            (_, false, true) => Constant.Float(to, (ulong)operand.Bits),
            (_, false, false) => Constant.Float(to, operand.Bits),
        };
    }

    /// <summary>A number's bytes as they are in linear memory, little-endian in the low bits.</summary>
    public static long ToBits(Constant value) =>
        value.Type == IrType.F32 ? BitConverter.SingleToUInt32Bits((float)value.AsDouble) : value.Bits;

    public static Constant FromBits(IrType type, long bits) => type switch
    {
        { IsFloat: true } =>
            Constant.Float(type, type == IrType.F32 ? BitConverter.Int32BitsToSingle((int)bits) : BitConverter.Int64BitsToDouble(bits)),
        { IsInteger: true } => Constant.Integer(type, bits),
        _ => Constant.Bool((byte)bits != 0),
    };

    private static long Saturate(double value, IrType to) =>
        to == IrType.I64 ? (long)value : to == IrType.U64 ? (long)(ulong)value : to == IrType.U32 ? (uint)value : (int)value;

    private static bool Compare<T>(Op op, T left, T right)
        where T : System.Numerics.IComparisonOperators<T, T, bool> => op switch
        {
            Op.Equal => left == right,
            Op.NotEqual => left != right,
            Op.Less => left < right,
            Op.LessOrEqual => left <= right,
            Op.Greater => left > right,
            _ => left >= right,
        };

    // A double has more than twice a float's digits, so rounding its result to f32 equals computing in f32.
    private static Constant Float(Op op, ScalarType type, double left, double right) => Constant.Float(type, op switch
    {
        Op.Add => left + right,
        Op.Subtract => left - right,
        Op.Multiply => left * right,
        Op.Divide => left / right,
        _ => left % right,
    });

    private static Constant? Integer(Op op, ScalarType type, long left, long right)
    {
        int count = (int)right & (type.Size == 8 ? 63 : 31);
        long? result = op switch
        {
            Op.Add => left + right,
            Op.Subtract => left - right,
            Op.Multiply => left * right,
            Op.Divide or Op.Remainder when right == 0 => null,
            Op.Divide => !type.IsSigned ? (long)((ulong)left / (ulong)right) : right == -1 ? -left : left / right,
            Op.Remainder => !type.IsSigned ? (long)((ulong)left % (ulong)right) : right == -1 ? 0 : left % right,
            Op.And => left & right,
            Op.Or => left | right,
            Op.Xor => left ^ right,
            Op.ShiftLeft => left << count,
            _ => type.IsSigned ? left >> count : left >>> count,
        };
        return result is { } bits ? Constant.Integer(type, bits) : null;
    }
}
