using Toc.Core.Ir;

namespace Toc.Core.Debugging.Probes;

/// <summary>Writes probes into a copy of a body: before an instruction, or else at the end of a block.</summary>
internal sealed class ProbeWriter(Block block, Origin origin, Instruction? next = null)
{
    public Block Block { get; set; } = block;

    public Origin Origin { get; set; } = origin;

    public static ProbeWriter Before(Instruction next) => new(next.Block, next.Origin, next);

    public Instruction Emit(Op op, IrType type, object? target, params Value[] operands) => Block.Insert(
        next is null ? Block.Instructions.Count : Block.Instructions.IndexOf(next), new(op, type, operands, Origin) { Target = target });

    public Instruction Call(HostMethod method, params Value[] arguments) => Emit(Op.CallHost, method.Signature.Result, method, arguments);

    public Instruction Add(Value count, long more) => Emit(Op.Add, IrType.I64, null, count, Constant.I64(more));

    public Instruction Test(Op op, Value left, Value right) => Emit(op, IrType.Bool, null, left, right);

    public Instruction Locate(Local local) => Emit(Op.LocalRef, new RefType(local.Type), local);

    public Instruction Locate(Global word) => Emit(Op.GlobalRef, new RefType(word.Type), word);

    public Instruction Read(Local local) => Emit(Op.Get, local.Type, local);

    public Instruction Read(Global word) => Emit(Op.GetGlobal, word.Type, word);

    public Instruction Read(Value owner, Field field) => Emit(Op.GetField, field.Type, field, owner);

    public void Write(Local local, Value value) => Emit(Op.Set, IrType.Void, local, value);

    public void Write(Global word, Value value) => Emit(Op.SetGlobal, IrType.Void, word, value);

    public void Write(Value owner, Field field, Value value) => Emit(Op.SetField, IrType.Void, field, owner, value);

    public void Jump(Block target) => Emit(Op.Jump, IrType.Void, null).Blocks = [target];

    public void Branch(Value condition, Block then, Block otherwise) =>
        Emit(Op.Branch, IrType.Void, null, condition).Blocks = [then, otherwise];
}
