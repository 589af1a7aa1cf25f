using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Emit.Il;

/// <summary>IL for arithmetic whose operands are on the evaluation stack. There, small integers are always kept extended.</summary>
internal static class ScalarIl
{
    public static void Arithmetic(this IlCode code, Op op, IrType type, Value right)
    {
        bool isUnsigned = !type.IsSigned && !type.IsFloat;
        if (op is Op.Divide or Op.Remainder && type.IsSigned && SizeOf(type) >= 4 && right is not Constant { Bits: not -1 })
        {
            code.Emit(OpCodes.Call, HostMethod.Of(typeof(WrappingDivision), (op, SizeOf(type)) switch
            {
                (Op.Divide, 4) => nameof(WrappingDivision.Divide32),
                (Op.Divide, _) => nameof(WrappingDivision.Divide64),
                (_, 4) => nameof(WrappingDivision.Remainder32),
                _ => nameof(WrappingDivision.Remainder64),
            }));
            return;
        }

        if (op is Op.ShiftLeft or Op.ShiftRight)
        {
            code.Emit(OpCodes.Conv_I4);
            code.Emit(OpCodes.Ldc_I4, SizeOf(type) == 8 ? 63 : 31);
            code.Emit(OpCodes.And);
        }

        code.Emit(op switch
        {
            Op.Add => OpCodes.Add,
            Op.Subtract => OpCodes.Sub,
            Op.Multiply => OpCodes.Mul,
            Op.Divide => isUnsigned ? OpCodes.Div_Un : OpCodes.Div,
            Op.Remainder => isUnsigned ? OpCodes.Rem_Un : OpCodes.Rem,
            Op.And => OpCodes.And,
            Op.Or => OpCodes.Or,
            Op.Xor => OpCodes.Xor,
            Op.ShiftLeft => OpCodes.Shl,
            _ => isUnsigned ? OpCodes.Shr_Un : OpCodes.Shr,
        });
        if (op is not (Op.And or Op.Or or Op.Xor or Op.Remainder or Op.ShiftRight))
        {
            code.Wrap(type);
        }
    }

    /// <summary>Cuts a 32-bit result to a smaller type.</summary>
    public static void Wrap(this IlCode code, IrType type)
    {
        if (type.IsInteger && SizeOf(type) < 4)
        {
            code.Emit(ConversionTo(type));
        }
    }

    public static void Compare(this IlCode code, Op op, IrType type)
    {
        // IL has only three comparisons. The others are their opposites, which NaN must then satisfy.
        bool isInverted = op is Op.NotEqual or Op.LessOrEqual or Op.GreaterOrEqual;
        bool isUn = type.IsFloat ? isInverted : !type.IsSigned;
        code.Emit((isInverted ? op.Negated() : op) switch
        {
            Op.Equal => OpCodes.Ceq,
            Op.Less => isUn ? OpCodes.Clt_Un : OpCodes.Clt,
            _ => isUn ? OpCodes.Cgt_Un : OpCodes.Cgt,
        });
        if (isInverted)
        {
            code.Invert();
        }
    }

    public static void Invert(this IlCode code)
    {
        code.Emit(OpCodes.Ldc_I4, 0);
        code.Emit(OpCodes.Ceq);
    }

    /// <summary>The branch that is taken when a comparison gives the wanted answer.</summary>
    public static OpCode BranchOn(Op op, IrType type, bool wanted)
    {
        bool isUn = type.IsFloat ? !wanted : !type.IsSigned;
        return (wanted ? op : op.Negated()) switch
        {
            Op.Equal => OpCodes.Beq,
            Op.NotEqual => OpCodes.Bne_Un,
            Op.Less => isUn ? OpCodes.Blt_Un : OpCodes.Blt,
            Op.LessOrEqual => isUn ? OpCodes.Ble_Un : OpCodes.Ble,
            Op.Greater => isUn ? OpCodes.Bgt_Un : OpCodes.Bgt,
            _ => isUn ? OpCodes.Bge_Un : OpCodes.Bge,
        };
    }

    public static void Convert(this IlCode code, IrType from, IrType to)
    {
        if (to.IsFloat && (from == IrType.U32 || from == IrType.U64))
        {
            code.Emit(OpCodes.Conv_R_Un);
        }
        else if (from.IsFloat && to.IsInteger && SizeOf(to) < 4)
        {
            code.Emit(OpCodes.Conv_I4);
        }

        // Between integers, it is the source's sign that says how to extend.
        code.Emit(
            !from.IsFloat && to.IsInteger && SizeOf(to) == 8 ? ConversionTo(from.IsSigned ? IrType.I64 : IrType.U64) : ConversionTo(to));
    }

    public static void Reinterpret(this IlCode code, IrType from, IrType to)
    {
        if (from.IsFloat != to.IsFloat)
        {
            code.Emit(OpCodes.Call, HostMethod.Of(typeof(Unsafe), nameof(Unsafe.BitCast), from, to));
        }
    }

    public static void LoadIndirect(this IlCode code, IrType type) =>
        code.Indirect(type, OpCodes.Ldobj, OpCodes.Ldind_Ref, (SizeOf(type), type.IsFloat) switch
        {
            (1, _) => type.IsSigned ? OpCodes.Ldind_I1 : OpCodes.Ldind_U1,
            (2, _) => type.IsSigned ? OpCodes.Ldind_I2 : OpCodes.Ldind_U2,
            (4, var isFloat) => isFloat ? OpCodes.Ldind_R4 : OpCodes.Ldind_I4,
            (_, var isFloat) => isFloat ? OpCodes.Ldind_R8 : OpCodes.Ldind_I8,
        });

    public static void StoreIndirect(this IlCode code, IrType type) =>
        code.Indirect(type, OpCodes.Stobj, OpCodes.Stind_Ref, (SizeOf(type), type.IsFloat) switch
        {
            (1, _) => OpCodes.Stind_I1,
            (2, _) => OpCodes.Stind_I2,
            (4, var isFloat) => isFloat ? OpCodes.Stind_R4 : OpCodes.Stind_I4,
            (_, var isFloat) => isFloat ? OpCodes.Stind_R8 : OpCodes.Stind_I8,
        });

    private static void Indirect(this IlCode code, IrType type, OpCode forStruct, OpCode forReference, OpCode forScalar)
    {
        bool isScalar = type is ScalarType && type != IrType.Code;
        code.Emit(isScalar ? forScalar : type.IsReference ? forReference : forStruct, isScalar || type.IsReference ? null : type);
    }

    private static int SizeOf(IrType type) => (type as ScalarType)?.Size ?? 0;

    private static OpCode ConversionTo(IrType type) => (SizeOf(type), type.IsSigned) switch
    {
        (var size, _) when type.IsFloat => size == 4 ? OpCodes.Conv_R4 : OpCodes.Conv_R8,
        (1, var isSigned) => isSigned ? OpCodes.Conv_I1 : OpCodes.Conv_U1,
        (2, var isSigned) => isSigned ? OpCodes.Conv_I2 : OpCodes.Conv_U2,
        (4, var isSigned) => isSigned ? OpCodes.Conv_I4 : OpCodes.Conv_U4,
        (_, var isSigned) => isSigned ? OpCodes.Conv_I8 : OpCodes.Conv_U8,
    };
}
