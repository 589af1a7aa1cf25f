using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Numbers;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

/// <summary>The operators on numbers: an instruction where one means the same, and otherwise the library's method.</summary>
internal sealed class Arithmetic(ValueBuilder values)
{
    private readonly IrBuilder _builder = values.Builder;

    public Value Binary(TomoType type, NumberOperator @operator, Value left, Value right) =>
        Instruction(type, @operator) is { } op ? _builder.Binary(op, left, right) : Call(@operator, left, right);

    public Value Negate(TomoType type, Value operand) =>
        type is FloatType ? _builder.Negate(operand) : Call(NumberOperator.Negate, operand);

    public Value Not(TomoType type, Value operand) => type == Types.Int ? Call(NumberOperator.Not, operand) : _builder.Not(operand);

    private static Op? Instruction(TomoType type, NumberOperator @operator) => (type, @operator) switch
    {
        (FloatType or IntegerType { Bits: 8 or 16 }, NumberOperator.Add) => Op.Add,
        (FloatType or IntegerType { Bits: 8 or 16 }, NumberOperator.Subtract) => Op.Subtract,
        (FloatType or IntegerType { Bits: 8 or 16 }, NumberOperator.Multiply) => Op.Multiply,
        (FloatType, NumberOperator.Divide) => Op.Divide,
        (IntegerType { IsFixedSize: true }, NumberOperator.And) => Op.And,
        (IntegerType { IsFixedSize: true }, NumberOperator.Or) => Op.Or,
        (IntegerType { IsFixedSize: true }, NumberOperator.Xor) => Op.Xor,
        _ => null,
    };

    private Value Call(NumberOperator @operator, params Value[] operands)
    {
        var number = operands[0].Type is ScalarType scalar ? scalar.ClrType : typeof(TomoInt);
        return _builder.Call(HostMethod.Of(NumberOperators.Of(number, @operator)), operands);
    }
}
