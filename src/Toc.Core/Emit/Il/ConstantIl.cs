using System.Reflection.Emit;
using Toc.Core.Ir;

namespace Toc.Core.Emit.Il;

/// <summary>IL that pushes a constant.</summary>
internal sealed class ConstantIl(IlCode code, LocalAllocator locals)
{
    public void Push(Constant constant)
    {
        var type = constant.Type;
        switch (constant.Payload)
        {
            case Function function:
                code.Emit(OpCodes.Ldftn, function);
                break;
            case not null when type.IsReference:
                code.LoadAddress(constant);
                code.Emit(OpCodes.Ldind_Ref);
                break;
            case not null:
                PushStruct(constant);
                break;
            case null when type is ScalarType scalar:
                PushScalar(constant, scalar);
                break;
            case null when type.IsReference:
                code.Emit(OpCodes.Ldnull);
                break;
            default:
                code.Emit(OpCodes.Ldloc, locals.Zero(type));
                break;
        }
    }

    private void PushScalar(Constant constant, ScalarType type)
    {
        if (type.IsFloat)
        {
            code.Emit(
                type.Size == 4 ? OpCodes.Ldc_R4 : OpCodes.Ldc_R8, type.Size == 4 ? (float)constant.AsDouble : (object)constant.AsDouble);
            return;
        }

        code.Emit(type.Size == 8 ? OpCodes.Ldc_I8 : OpCodes.Ldc_I4, type.Size == 8 ? constant.Bits : (object)(int)constant.Bits);
        if (type == IrType.Code)
        {
            code.Emit(OpCodes.Conv_I);
        }
    }

    // Field by field and not from memory, so that the JIT can fold the tests that a library's fast path makes on it.
    private void PushStruct(Constant constant)
    {
        var scratch = locals.Scratch(constant.Type);
        foreach (var field in ((HostType)constant.Type).Fields)
        {
            code.Emit(OpCodes.Ldloca, scratch);
            Push(HostValues.FieldOf(constant, field));
            code.Emit(OpCodes.Stfld, field);
        }

        code.Emit(OpCodes.Ldloc, scratch);
    }
}
