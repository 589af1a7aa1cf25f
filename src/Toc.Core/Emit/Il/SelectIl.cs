using System.Reflection.Emit;
using Toc.Core.Ir;

namespace Toc.Core.Emit.Il;

/// <summary>IL for <c>select</c>. The JIT makes no conditional moves in loops, so integers are chosen with a mask.</summary>
internal sealed class SelectIl(IlCode code, OperationIl operations, ExpressionTrees trees)
{
    public void Select(Value condition, Value whenTrue, Value whenFalse)
    {
        if (!whenTrue.Type.IsInteger)
        {
            Branch(condition, whenTrue, whenFalse);
        }
        else if (whenTrue is Instruction { Op: Op.Negate, Operands: [var negated] } && negated == whenFalse)
        {
            // (f + mask) ^ mask
            PushMask(condition, whenTrue.Type);
            code.Emit(OpCodes.Dup);
            operations.Push(whenFalse);
            code.Emit(OpCodes.Add);
            code.Emit(OpCodes.Xor);
            code.Wrap(whenTrue.Type);
        }
        else
        {
            // f ^ ((t ^ f) & mask)
            operations.Push([whenFalse, whenTrue, whenFalse]);
            code.Emit(OpCodes.Xor);
            PushMask(condition, whenTrue.Type);
            code.Emit(OpCodes.And);
            code.Emit(OpCodes.Xor);
        }
    }

    /// <summary>All bits if the condition holds, and none if not. For a test of a sign, that is one shift.</summary>
    private void PushMask(Value condition, IrType type)
    {
        bool isWide = type.Bytes == sizeof(long);
        if (condition is Instruction { Op: Op.Less, Operands: [{ Type.IsSigned: true } signed, Constant { IsZero: true }] } test
            && signed.Type == type && trees.IsInline(test))
        {
            operations.Push(signed);
            code.Emit(OpCodes.Ldc_I4, isWide ? 63 : 31);
            code.Emit(OpCodes.Shr);
            return;
        }

        operations.Push(condition);
        code.Emit(isWide ? OpCodes.Conv_U8 : OpCodes.Conv_I4);
        code.Emit(OpCodes.Neg);
    }

    private void Branch(Value condition, Value whenTrue, Value whenFalse)
    {
        IlLabel chosen = new(null), end = new(null);
        operations.Push(condition);
        code.Emit(OpCodes.Brtrue, chosen);
        operations.Push(whenFalse);
        code.Emit(OpCodes.Br, end);
        code.Mark(IlKind.Label, chosen);
        operations.Push(whenTrue);
        code.Mark(IlKind.Label, end);
    }
}
