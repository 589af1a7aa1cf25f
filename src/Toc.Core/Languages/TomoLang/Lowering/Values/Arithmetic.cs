using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Catalogue;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

/// <summary>The operators on numbers: an instruction where one means the same, and otherwise the library's method.</summary>
internal sealed class Arithmetic(ValueBuilder values)
{
    private readonly IrBuilder _builder = values.Builder;

    /// <param name="spelling">As in the source: <c>+</c>, <c>mod1</c>, <c>&gt;&gt;&gt;</c>, <c>xor</c>.</param>
    public Value Binary(TomoType type, string spelling, Value left, Value right) =>
        Instruction(type, spelling) is { } op ? _builder.Binary(op, left, right) : Call(type, spelling, left, right);

    public Value Negate(TomoType type, Value operand) => type is FloatType ? _builder.Negate(operand) : Call(type, "negate", operand);

    public Value Not(TomoType type, Value operand) => type == Types.Int ? Call(type, "not", operand) : _builder.Not(operand);

    private static Op? Instruction(TomoType type, string spelling) => (type, spelling) switch
    {
        (FloatType or IntegerType { Bits: 8 or 16 }, "+") => Op.Add,
        (FloatType or IntegerType { Bits: 8 or 16 }, "-") => Op.Subtract,
        (FloatType or IntegerType { Bits: 8 or 16 }, "*") => Op.Multiply,
        (FloatType, "/") => Op.Divide,
        (IntegerType { IsFixedSize: true }, "and") => Op.And,
        (IntegerType { IsFixedSize: true }, "or") => Op.Or,
        (IntegerType { IsFixedSize: true }, "xor") => Op.Xor,
        _ => null,
    };

    private Value Call(TomoType type, string spelling, params Value[] operands) =>
        _builder.Call(HostMethod.Of(Builtins.Operator(type.ToString()!, spelling)!), operands);
}
