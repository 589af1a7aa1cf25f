using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>TOM's numbers and operators in the IR's terms. Constants are folded through the same table that code is made from.</summary>
internal static class Scalars
{
    public static ScalarType TypeOf(TomType type) =>
        type == TomType.Int ? IrType.I32
        : type == TomType.Boolean ? IrType.Bool
        : type == TomType.Byte ? IrType.U8
        : type == TomType.Char ? IrType.U16
        : type == TomType.Float ? IrType.F32
        : type == TomType.Double ? IrType.F64
        : IrType.I64;

    /// <summary>The type that an operator works in: its operands', made unsigned for <c>&gt;&gt;&gt;</c>.</summary>
    public static IrType WorkingType(TokenKind @operator, IrType operand) =>
        @operator != TokenKind.ShiftRightUnsigned || !operand.IsSigned ? operand : operand == IrType.I32 ? IrType.U32 : IrType.U64;

    public static Op OpOf(TokenKind @operator) => @operator switch
    {
        TokenKind.Plus => Op.Add,
        TokenKind.Minus => Op.Subtract,
        TokenKind.Star => Op.Multiply,
        TokenKind.Slash => Op.Divide,
        TokenKind.Percent => Op.Remainder,
        TokenKind.ShiftLeft => Op.ShiftLeft,
        TokenKind.ShiftRight or TokenKind.ShiftRightUnsigned => Op.ShiftRight,
        TokenKind.Ampersand => Op.And,
        TokenKind.Bar => Op.Or,
        TokenKind.Caret => Op.Xor,
        TokenKind.Less => Op.Less,
        TokenKind.LessOrEqual => Op.LessOrEqual,
        TokenKind.Greater => Op.Greater,
        TokenKind.GreaterOrEqual => Op.GreaterOrEqual,
        TokenKind.Equal => Op.Equal,
        TokenKind.NotEqual => Op.NotEqual,
        _ => throw new ArgumentOutOfRangeException(nameof(@operator)),
    };
}
