using System.Diagnostics;
using System.Reflection.Emit;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Emit.Il;

/// <summary>IL for one instruction and the operands that are computed inline, leaving its value on the evaluation stack.</summary>
internal sealed class OperationIl(IlCode code, ExpressionTrees trees, LocalAllocator locals, FrameLayout frame, IlTarget target)
{
    private readonly ConstantIl _constants = new(code, locals);
    private readonly StructType? _ownArguments =
        ArgumentPack.IsNeeded(code.Function.Signature) ? ArgumentPack.For(code.Function.Signature) : null;

    public void Push(Value value)
    {
        switch (value)
        {
            case Constant constant:
                _constants.Push(constant);
                break;
            case Parameter parameter when _ownArguments is not null:
                code.Emit(OpCodes.Ldarg, ArgumentPack.Address);
                code.Emit(OpCodes.Ldfld, _ownArguments.Fields[parameter.Index]);
                break;
            case Parameter parameter:
                code.Emit(OpCodes.Ldarg, parameter);
                break;
            case Instruction instruction when trees.IsInline(instruction):
                var outer = code.Origin;
                code.Origin = instruction.Origin;
                Perform(instruction);
                code.Origin = outer;
                break;
            default:
                code.Emit(OpCodes.Ldloc, locals.Of((Instruction)value));
                break;
        }
    }

    public void Push(ReadOnlySpan<Value> values)
    {
        foreach (var value in values)
        {
            Push(value);
        }
    }

    public void Perform(Instruction instruction)
    {
        switch (instruction.Op.Category())
        {
            case OpCategory.Arithmetic or OpCategory.Comparison or OpCategory.Conversion or OpCategory.Choice:
                Compute(instruction);
                break;
            case OpCategory.Storage:
                AccessManaged(instruction);
                break;
            case OpCategory.LinearMemory:
                AccessLinear(instruction);
                break;
            default:
                Call(instruction);
                break;
        }
    }

    /// <summary>Puts a struct together in its own local, which none of its operands shares.</summary>
    public void Build(Instruction structure)
    {
        var local = locals.Of(structure);
        if (structure.Op == Op.Insert)
        {
            Push(structure.Operands[0]);
            code.Emit(OpCodes.Stloc, local);
        }

        for (int i = structure.Op == Op.Insert ? 1 : 0; i < structure.Operands.Length; i++)
        {
            SetField(local, (Field?)structure.Target ?? ((StructType)structure.Type).Fields[i], structure.Operands[i]);
        }
    }

    /// <summary>An address is valid if the first is below the second, compared without sign.</summary>
    public void PushOffsetAndSize(Value address)
    {
        Push(address);
        code.AddConstant(-LinearMemory.Start);
        code.Emit(OpCodes.Ldc_I8, target.MemoryEnd - LinearMemory.Start);
    }

    private void Compute(Instruction instruction)
    {
        var (op, operands, type) = (instruction.Op, instruction.Operands, instruction.Type);
        if (op == Op.Select)
        {
            new SelectIl(code, this, trees).Select(operands[0], operands[1], operands[2]);
            return;
        }

        Push(operands);
        switch (op)
        {
            case Op.Not when type == IrType.Bool:
                code.Invert();
                break;
            case Op.Negate or Op.Not:
                code.Emit(op == Op.Not ? OpCodes.Not : OpCodes.Neg);
                code.Wrap(type);
                break;
            case Op.Convert:
                code.Convert(operands[0].Type, type);
                break;
            case Op.Reinterpret:
                code.Reinterpret(operands[0].Type, type);
                break;
            case var _ when op.IsComparison():
                code.Compare(op, operands[0].Type);
                break;
            case Op.Divide or Op.Remainder when instruction.Immediate == Instruction.Unsigned:
                code.Emit(op == Op.Divide ? OpCodes.Div_Un : OpCodes.Rem_Un);
                break;
            default:
                code.Arithmetic(op, type, operands[1]);
                break;
        }
    }

    private void AccessManaged(Instruction instruction)
    {
        var (op, operands, named) = (instruction.Op, instruction.Operands, instruction.Target);
        if (named is Global)
        {
            code.LoadAddress(named);
        }

        if (op == Op.Extract)
        {
            PushStructInPlace(operands[0]);
        }
        else
        {
            Push(operands);
        }

        switch (op)
        {
            case Op.Get or Op.Set or Op.LocalRef:
                code.Emit(op == Op.Get ? OpCodes.Ldloc : op == Op.Set ? OpCodes.Stloc : OpCodes.Ldloca, locals.Of((Local)named!));
                break;
            case Op.Extract or Op.GetField or Op.SetField or Op.FieldRef:
                code.Emit(op == Op.SetField ? OpCodes.Stfld : op == Op.FieldRef ? OpCodes.Ldflda : OpCodes.Ldfld, named);
                break;
            case Op.ItemRef:
                code.Emit(OpCodes.Conv_U);
                code.Emit(OpCodes.Sizeof, ((RefType)instruction.Type).Target);
                code.Emit(OpCodes.Mul);
                code.Emit(OpCodes.Add);
                break;
            case Op.GetGlobal or Op.LoadRef:
                code.LoadIndirect(instruction.Type);
                break;
            case Op.SetGlobal or Op.StoreRef:
                code.StoreIndirect((named as Global)?.Type ?? ((RefType)operands[0].Type).Target);
                break;
            case Op.New:
                code.Emit(OpCodes.Newobj, instruction.Type);
                break;
        }
    }

    /// <summary>Pushes where a struct is, if that saves copying all of it to read one field, or if the field is in a page.</summary>
    private void PushStructInPlace(Value structure)
    {
        switch (structure)
        {
            case Instruction { Op: Op.LoadRef } load when trees.IsInline(load):
                Push(load.Operands[0]);
                break;
            case Instruction { Op: Op.GetField } read when trees.IsInline(read):
                Push(read.Operands[0]);
                code.Emit(OpCodes.Ldflda, read.Target);
                break;
            case Instruction value when FieldPages.IsPaged(value.Type) && locals.Of(value) is { } local:
                code.Emit(OpCodes.Ldloca, local);
                break;
            case var _ when FieldPages.IsPaged(structure.Type):
                Push(structure);
                code.Emit(OpCodes.Stloc, locals.Scratch(structure.Type));
                code.Emit(OpCodes.Ldloca, locals.Scratch(structure.Type));
                break;
            default:
                Push(structure);
                break;
        }
    }

    private void AccessLinear(Instruction instruction)
    {
        var operands = instruction.Operands;
        switch (instruction.Op)
        {
            case Op.SlotAddress:
                code.Emit(OpCodes.Ldloc, frame.Start);
                code.AddConstant(frame.OffsetOf((Slot)instruction.Target!));
                break;
            case Op.IsAddress:
                PushOffsetAndSize(operands[0]);
                code.Emit(OpCodes.Clt_Un);
                break;
            case Op.Load:
                PushMachineAddress(operands[0], instruction.Immediate);
                code.LoadIndirect(instruction.Type);
                break;
            case Op.Store:
                PushMachineAddress(operands[0], instruction.Immediate);
                Push(operands[1]);
                code.StoreIndirect(operands[1].Type);
                break;
            case Op.CopyMemory:
                PushMachineAddress(operands[0], 0);
                PushMachineAddress(operands[1], 0);
                code.Emit(OpCodes.Ldc_I8, instruction.Immediate);
                code.Emit(OpCodes.Call, HostMethod.Of(typeof(RawMemory), nameof(RawMemory.Move)));
                break;
            default:
                PushMachineAddress(operands[0], 0);
                code.Emit(OpCodes.Ldc_I4, 0);
                code.Emit(OpCodes.Ldc_I4, (int)Math.Min(instruction.Immediate, uint.MaxValue));
                code.Emit(OpCodes.Initblk);
                break;
        }
    }

    private void PushMachineAddress(Value address, long offset)
    {
        Push(address);
        code.AddConstant(offset + target.Displacement);
        code.Emit(OpCodes.Conv_U);
    }

    private void Call(Instruction call)
    {
        switch (call.Op)
        {
            case Op.Call:
                PushArguments(((Function)call.Target!).Signature, call.Operands);
                code.Emit(OpCodes.Call, call.Target);
                break;
            case Op.CallIndirect:
                PushArguments((Signature)call.Target!, call.Operands.AsSpan(1));
                Push(call.Operands[0]);
                code.Emit(OpCodes.Calli, ArgumentPack.Narrow((Signature)call.Target!));
                break;
            case Op.CallHost:
                CallHost((HostMethod)call.Target!, call.Operands);
                break;
            case Op.ResolveHandle:
                var resolve = HostMethod.Of(typeof(HandleTable), nameof(HandleTable.Resolve));
                CallHost(resolve, [HandleTable.Current, call.Operands[0], Constant.I32((int)call.Immediate)]);
                break;
            case Op.IsCompileTime:
                Push(Constant.Bool(target.IsCompileTime));
                break;
            default:
                throw new UnreachableException($"{call.Op} is not an operation.");
        }
    }

    private void PushArguments(Signature signature, ReadOnlySpan<Value> arguments)
    {
        if (!ArgumentPack.IsNeeded(signature))
        {
            Push(arguments);
            return;
        }

        var local = locals.Arguments(signature);
        foreach (var field in ((StructType)local.Type).Fields)
        {
            SetField(local, field, arguments[field.Index]);
        }

        code.Emit(OpCodes.Ldloca, local);
    }

    private void SetField(IlLocal? structure, Field field, Value value)
    {
        code.Emit(OpCodes.Ldloca, structure);
        Push(value);
        code.Emit(OpCodes.Stfld, field);
    }

    private void CallHost(HostMethod method, ReadOnlySpan<Value> arguments)
    {
        if (method.TakesStructByValue)
        {
            var receiver = code.NewLocal(arguments[0].Type, null);
            Push(arguments[0]);
            code.Emit(OpCodes.Stloc, receiver);
            code.Emit(OpCodes.Ldloca, receiver);
            arguments = arguments[1..];
        }

        Push(arguments);
        if (method.TakesSite)
        {
            code.LoadSite();
        }

        bool isVirtual = method.Method.IsVirtual && !method.Method.DeclaringType!.IsValueType;
        code.Emit(method.Method.IsConstructor ? OpCodes.Newobj : isVirtual ? OpCodes.Callvirt : OpCodes.Call, method);
    }
}
