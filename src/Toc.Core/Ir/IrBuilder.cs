using Toc.Core.Runtime;

namespace Toc.Core.Ir;

/// <summary>
/// Builds one function's body, an instruction at a time. It adds the checks that make an operation safe, so a front end
/// cannot forget one. A value may only be used where its instruction is sure to have run; to merge paths, use a local.
/// Code after a terminator lands in a block that nothing reaches, and is dropped.
/// </summary>
internal sealed class IrBuilder
{
    private readonly Body _body;
    private readonly List<Block> _blocks = [];
    private readonly List<Step> _steps = [];
    private Block _current;
    private Origin _origin;
    private int _begun;
    private int _placedSteps;

    public IrBuilder(Function function)
    {
        _current = NewBlock("entry");
        _body = new(function, _current);
        _origin = new(function, function.Span);
    }

    public Function Function => _body.Function;

    /// <summary>The source of the instructions being added.</summary>
    public Span Span
    {
        get => _origin.Span;
        set => _origin = value == _origin.Span ? _origin : new(Function, value);
    }

    /// <summary>The protected region being built: when set, a throw out of any call goes on at this block.</summary>
    public Block? UnwindTarget { get; set; }

    /// <summary>Whether the current block has ended, so that control does not flow on to what comes next.</summary>
    public bool IsTerminated => _current.IsTerminated;

    /// <summary>Sets <see cref="Span"/> until the result is disposed: <c>using var _ = builder.At(node.Span);</c></summary>
    public SpanScope At(Span span)
    {
        var scope = new SpanScope(this, _origin);
        Span = span;
        return scope;
    }

    public Block NewBlock(string label)
    {
        _blocks.Add(new(label));
        return _blocks[^1];
    }

    /// <summary>Goes on in a new block. Control falls into it unless the current block has ended.</summary>
    public void Begin(Block block)
    {
        Jump(block);
        (_current, block.Index) = (block, ++_begun);
    }

    /// <summary>Places a step before whatever is built next.</summary>
    public void Note(Step step)
    {
        if (!IsTerminated)
        {
            _steps.Add(step);
        }
    }

    public void Note(SourceVariable variable) => _body.Variables.Add(variable);

    public void Jump(Block target) => Terminate(Op.Jump, [], [target]);

    public void Branch(Value condition, Block whenTrue, Block whenFalse) => Terminate(Op.Branch, [condition], [whenTrue, whenFalse]);

    /// <param name="index">An i32 that numbers the cases from zero.</param>
    public void Switch(Value index, IEnumerable<Block> cases, Block otherwise) => Terminate(Op.Switch, [index], [.. cases, otherwise]);

    public void Return(Value? result = null) => Terminate(Op.Return, result is null || result.Type == IrType.Void ? [] : [result], []);

    /// <summary>Follows a call that never returns.</summary>
    public void Unreachable() => Terminate(Op.Unreachable, [], []);

    /// <summary>Arithmetic or a comparison on two operands of one type. A shift's count may be any integer.</summary>
    public Value Binary(Op op, Value left, Value right)
    {
        if (op is Op.Divide or Op.Remainder && left.Type.IsInteger && right is not Constant { Bits: not 0 })
        {
            Emit(Op.CheckDivisor, IrType.Void, [right]);
        }

        return Emit(op, op.IsComparison() ? IrType.Bool : left.Type, [left, right]);
    }

    public Value Negate(Value operand) => Emit(Op.Negate, operand.Type, [operand]);

    public Value Not(Value operand) => Emit(Op.Not, operand.Type, [operand]);

    /// <summary>
    /// Between numbers and bools. An integer is extended by its own sign, or cut. A float is truncated and saturates (NaN
    /// gives 0) at the range of a 32- or 64-bit target, and goes to a smaller one through i32. Anything but zero is true.
    /// </summary>
    public Value Convert(Value operand, IrType to) =>
        operand.Type == to
            ? operand
            : to == IrType.Bool ? Binary(Op.NotEqual, operand, Constant.Zero(operand.Type)) : Emit(Op.Convert, to, [operand]);

    /// <summary>An object as another reference type, unchecked; or a float's bits as an integer of its size, or the reverse.</summary>
    public Value Reinterpret(Value operand, IrType to) => operand.Type == to ? operand : Emit(Op.Reinterpret, to, [operand]);

    public Value Select(Value condition, Value whenTrue, Value whenFalse) =>
        Emit(Op.Select, whenTrue.Type, [condition, whenTrue, whenFalse]);

    public Value Get(Local local) => Emit(Op.Get, local.Type, [], local);

    public void Set(Local local, Value value) => Emit(Op.Set, IrType.Void, [value], local);

    public Value Get(Global global) => Emit(Op.GetGlobal, global.Type, [], global);

    public void Set(Global global, Value value) => Emit(Op.SetGlobal, IrType.Void, [value], global);

    /// <summary>A new local that starts with a value.</summary>
    public Local Declare(string name, Value initial, IrType? type = null)
    {
        var local = new Local(name, type ?? initial.Type);
        Set(local, initial);
        return local;
    }

    public Value MakeStruct(StructType type, params Value[] fields) => Emit(Op.MakeStruct, type, fields);

    /// <summary>A copy of a struct value with one field replaced.</summary>
    public Value Insert(Value structure, Field field, Value value) => Emit(Op.Insert, structure.Type, [structure, value], field);

    /// <summary>An object of a program's class, or of a C# class with a constructor that takes nothing.</summary>
    public Value New(IrType type) => Emit(Op.New, type, []);

    /// <param name="owner">A struct value, a ref to a struct, or an object that is not null.</param>
    public Value GetField(Value owner, Field field) =>
        Emit(owner.Type is RefType || owner.Type.IsReference ? Op.GetField : Op.Extract, field.Type, [owner], field);

    /// <param name="owner">A ref to a struct, or an object that is not null.</param>
    public void SetField(Value owner, Field field, Value value) => Emit(Op.SetField, IrType.Void, [owner, value], field);

    public Value RefTo(Local local) => Emit(Op.LocalRef, new RefType(local.Type), [], local);

    public Value RefTo(Global global) => Emit(Op.GlobalRef, new RefType(global.Type), [], global);

    /// <param name="owner">A ref to a struct, or an object that is not null.</param>
    public Value RefTo(Value owner, Field field) => Emit(Op.FieldRef, new RefType(field.Type), [owner], field);

    /// <param name="first">The location of a collection's first item.</param>
    /// <param name="index">Known to be in the collection.</param>
    public Value RefToItem(Value first, Value index) => Emit(Op.ItemRef, first.Type, [first, index]);

    public Value LoadRef(Value location) => Emit(Op.LoadRef, ((RefType)location.Type).Target, [location]);

    public void StoreRef(Value location, Value value) => Emit(Op.StoreRef, IrType.Void, [location, value]);

    /// <summary>Addresses in linear memory are i64 values.</summary>
    public Value AddressOf(Slot slot) => Emit(Op.SlotAddress, IrType.I64, [], slot);

    /// <summary>Reads a number or bool. Passing a field's offset apart from the base lets one check serve all fields.</summary>
    public Value Load(IrType type, Value address, long offset = 0)
    {
        // Any byte but zero is true, and a program can put any byte there.
        var stored = type == IrType.Bool ? IrType.U8 : type;
        CheckAccess(ref address, ref offset);
        return Convert(Emit(Op.Load, stored, [address], immediate: offset), type);
    }

    public void Store(Value address, long offset, Value value)
    {
        CheckAccess(ref address, ref offset);
        Emit(Op.Store, IrType.Void, [address, value.Type == IrType.Bool ? Convert(value, IrType.U8) : value], immediate: offset);
    }

    /// <summary>The two ranges may overlap.</summary>
    public void CopyMemory(Value destination, Value source, long size) => EmitOnRanges(Op.CopyMemory, [destination, source], size);

    public void ZeroMemory(Value destination, long size) => EmitOnRanges(Op.ZeroMemory, [destination], size);

    /// <summary>Both are i64. The comparison is unsigned, so a forged negative length passes; the access is still checked.</summary>
    public void CheckIndex(Value index, Value length) => Emit(Op.CheckIndex, IrType.Void, [index, length]);

    /// <summary>Both are i32 or both i64. If the check fails, a library method is called, which may mend matters and return.</summary>
    public void CheckIndex(Value index, Value length, HostMethod otherwise, params Value[] arguments)
    {
        if (UnwindTarget is null)
        {
            Emit(Op.CheckIndex, IrType.Void, [index, length, .. arguments], otherwise);
            return;
        }

        // Only a call can be protected.
        this.If(Binary(Op.GreaterOrEqual, Convert(index, IrType.U64), Convert(length, IrType.U64)), Fail, label: "bad.index");

        void Fail()
        {
            Call(otherwise, arguments);
            if (!otherwise.Returns)
            {
                Unreachable();
            }
        }
    }

    /// <param name="otherwise">Called if the condition is false. It cannot throw.</param>
    public void CheckThat(Value condition, HostMethod otherwise, params Value[] arguments) =>
        Emit(Op.CheckThat, IrType.Void, [condition, .. arguments], otherwise);

    public void CheckRange(Value from, Value to, Value length) => Emit(Op.CheckRange, IrType.Void, [from, to, length]);

    public Value Call(Function function, params Value[] arguments) => EmitCall(Op.Call, function.Signature, arguments, function);

    public Value Call(HostMethod method, params Value[] arguments) => EmitCall(Op.CallHost, method.Signature, arguments, method);

    /// <param name="code">The entry point of a function with that signature. Nothing checks that it is.</param>
    public Value CallIndirect(Value code, Signature signature, params Value[] arguments) =>
        EmitCall(Op.CallIndirect, signature, [code, .. arguments], signature);

    /// <summary>The entry point for an i64 from <see cref="IrModule.HandleOf"/>. Fails unless it was made with this tag.</summary>
    public Value ResolveHandle(Value handle, int tag) => Emit(Op.ResolveHandle, IrType.Code, [handle], immediate: tag);

    public Value IsCompileTime() => Emit(Op.IsCompileTime, IrType.Bool, []);

    public Body Finish()
    {
        if (Function.Signature.Result == IrType.Void)
        {
            Return();
        }

        Unreachable();
        foreach (var open in _blocks.Where(block => !block.IsTerminated))
        {
            open.Append(new(Op.Unreachable, IrType.Void, [], _origin));
        }

        _body.Tidy();
        _body.Steps.AddRange(_steps.Where(step => _body.Blocks.ElementAtOrDefault(step.Before.Block.Index) == step.Before.Block));
        return _body;
    }

    private void CheckAccess(ref Value address, ref long offset)
    {
        if (offset is < 0 or > LinearMemory.Slack - sizeof(long))
        {
            (address, offset) = (Binary(Op.Add, address, Constant.I64(offset)), 0);
        }

        Emit(Op.CheckAddress, IrType.Void, [address]);
    }

    private void EmitOnRanges(Op op, Value[] addresses, long size)
    {
        if (size <= 0)
        {
            return;
        }

        foreach (var address in addresses)
        {
            Emit(Op.CheckAddress, IrType.Void, [address]);
            if (size > LinearMemory.Slack)
            {
                Emit(Op.CheckAddress, IrType.Void, [Binary(Op.Add, address, Constant.I64(size - 1))]);
            }
        }

        Emit(op, IrType.Void, addresses, immediate: size);
    }

    private Instruction EmitCall(Op op, Signature signature, Value[] operands, object target)
    {
        var call = Emit(op, signature.Result, operands, target);
        if (UnwindTarget is { } handler && call.Effect == Effect.Any)
        {
            call.IsProtected = true;
            var next = NewBlock("call.returned");
            Branch(Emit(Op.Unwound, IrType.Bool, [call]), handler, next);
            Begin(next);
        }

        return call;
    }

    private void Terminate(Op op, Value[] operands, Block[] successors)
    {
        if (!IsTerminated)
        {
            Emit(op, IrType.Void, operands).Blocks = successors;
        }
    }

    private Instruction Emit(Op op, IrType type, Value[] operands, object? target = null, long immediate = 0)
    {
        if (IsTerminated)
        {
            _current = NewBlock("unreachable");
        }

        var instruction = _current.Append(new(op, type, operands, _origin) { Target = target, Immediate = immediate });
        for (; _placedSteps < _steps.Count; _placedSteps++)
        {
            _steps[_placedSteps].Before = instruction;
        }

        return instruction;
    }

    public readonly struct SpanScope(IrBuilder builder, Origin previous) : IDisposable
    {
        public void Dispose() => builder._origin = previous;
    }
}
