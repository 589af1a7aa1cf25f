using System.Reflection.Emit;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Emit.Il;

/// <summary>
/// IL for run-time checks. Each is a compare and a branch to a stub after the function's last block, and only the stub
/// knows the source location, so a check that passes does no work for it.
/// </summary>
internal sealed class CheckIl(IlCode code, OperationIl operations, ReturnIl returns)
{
    private readonly List<Stub> _stubs = [];
    private readonly List<Action> _detours = [];
    private IlLocal? _stackProbe;

    /// <summary>Code that only overflows the stack.</summary>
    public static IlCode Overflowing(Function function)
    {
        var code = new IlCode(function);
        code.Mark(IlKind.Label, new IlLabel("stack.full"));
        Throw(code, nameof(Fault.StackLimit), blamesCaller: true);
        return code;
    }

    public void Check(Instruction check)
    {
        var operands = check.Operands;
        switch (check.Op)
        {
            case Op.CheckAddress:
                operations.PushOffsetAndSize(operands[0]);
                code.Emit(OpCodes.Bge_Un, NewStub("bad.address", nameof(Fault.BadAddress), operands));
                break;
            case Op.CheckIndex when check.Target is null:
                operations.Push(operands);
                code.Emit(OpCodes.Bge_Un, NewStub("bad.index", nameof(Fault.BadIndex), operands));
                break;
            case Op.CheckIndex:
                operations.Push(check.Tested);
                Detour(OpCodes.Bge_Un, OpCodes.Blt_Un, "bad.index", check);
                break;
            case Op.CheckFits:
                // Moved up by half of the range, it has no bit beyond the range.
                int bits = (int)((Constant)operands[1]).Bits;
                operations.Push(operands[0]);
                code.AddConstant(1L << bits);
                code.Emit(OpCodes.Ldc_I4, bits + 1);
                code.Emit(OpCodes.Shr_Un);
                Detour(OpCodes.Brtrue, OpCodes.Brfalse, "too.large", check);
                break;
            case Op.CheckThat:
                operations.Push(operands[0]);
                Detour(OpCodes.Brfalse, OpCodes.Brtrue, "otherwise", check);
                break;
            case Op.CheckRange:
                var stub = NewStub("bad.range", nameof(Fault.BadRange), operands);
                operations.Push(operands.AsSpan(0, 2));
                code.Emit(OpCodes.Bgt_Un, stub);
                operations.Push(operands.AsSpan(1, 2));
                code.Emit(OpCodes.Bgt_Un, stub);
                break;
            default:
                operations.Push(operands[0]);
                code.Emit(OpCodes.Brfalse, NewStub("bad.divisor", nameof(Fault.DivisionByZero), []));
                break;
        }
    }

    /// <summary>Compares the address of a local with the limit. It doubles as the poll, as an interrupt raises the limit.</summary>
    public void CheckStack(bool isEntry)
    {
        code.Emit(OpCodes.Ldloca, _stackProbe ??= code.NewLocal(IrType.I32, "probe"));
        code.Emit(OpCodes.Conv_U);
        code.LoadAddress(ControlWord.StackLimit);
        code.Emit(OpCodes.Volatile);
        code.Emit(OpCodes.Ldind_I);
        code.Emit(OpCodes.Blt_Un, NewStackStub(isEntry));
    }

    public void CheckFrame(IlLocal start)
    {
        code.Emit(OpCodes.Ldloc, start);
        code.Emit(OpCodes.Ldc_I8, LinearMemory.StackBottom);
        code.Emit(OpCodes.Blt, NewStackStub(isEntry: true));
    }

    public void EmitStubs()
    {
        foreach (var stub in _stubs)
        {
            code.Origin = stub.Origin;
            code.Mark(IlKind.Label, stub.Label);
            operations.Push(stub.Arguments);
            Throw(code, stub.Factory, stub.BlamesCaller);
        }

        _detours.ForEach(emit => emit());
    }

    private static void Throw(IlCode code, string factory, bool blamesCaller)
    {
        code.Emit(OpCodes.Ldc_I4, blamesCaller ? (int)Fault.AtCaller : code.Origin);
        code.Emit(OpCodes.Call, HostMethod.Of(typeof(Fault), factory));
        code.Emit(OpCodes.Throw);
    }

    /// <summary>Goes to a stub that calls the check's target, unless the operands on the evaluation stack pass.</summary>
    private void Detour(OpCode ifFailed, OpCode ifPassed, string name, Instruction check)
    {
        IlLabel start = new(name), back = new(check.Target is Resumption ? "narrow" : "mended");
        var arguments = check.Operands[OpInfo.Of(check.Op).Operands..];
        if (check.Target is Resumption { Code: var exact } resumption)
        {
            // The JIT puts the target of a branch before the code that follows it, unless it can tell which is the likelier.
            code.Emit(ifPassed, back);
            code.Mark(IlKind.Label, start);

            // Without a span, a resumption is no frame of the program's stack.
            var nowhere = new Origin(code.Function, default);
            var result = code.Function.Signature.Result;
            Perform(new(Op.Call, result, exact.ArgumentsFor(resumption, arguments), nowhere) { Target = exact.Function });
            returns.Return();
            code.Mark(IlKind.Label, back);
            return;
        }

        code.Emit(ifFailed, start);
        if (check.Effect == Effect.Writes)
        {
            code.Mark(IlKind.Label, back);
        }

        _detours.Add(() =>
        {
            code.Origin = check.Origin;
            code.Mark(IlKind.Label, start);
            Perform(new(Op.CallHost, IrType.Void, arguments, check.Origin) { Target = check.Target });
            if (check.Effect == Effect.Writes)
            {
                code.Emit(OpCodes.Br, back);
            }
            else
            {
                code.Emit(OpCodes.Ldnull);
                code.Emit(OpCodes.Throw);
            }
        });
    }

    private void Perform(Instruction call)
    {
        code.Mark(IlKind.Statement, call);
        operations.Perform(call);
    }

    private IlLabel NewStackStub(bool isEntry) => NewStub(isEntry ? "stack.full" : "interrupted", nameof(Fault.StackLimit), [], isEntry);

    private IlLabel NewStub(string name, string factory, Value[] arguments, bool blamesCaller = false)
    {
        _stubs.Add(new(new(name), factory, arguments, code.Origin, blamesCaller));
        return _stubs[^1].Label;
    }

    private sealed record Stub(IlLabel Label, string Factory, Value[] Arguments, Origin Origin, bool BlamesCaller);
}
