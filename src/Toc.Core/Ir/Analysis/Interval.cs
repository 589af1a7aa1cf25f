namespace Toc.Core.Ir.Analysis;

/// <summary>The least and greatest that an integer can be. The bounds are wide enough that computing them cannot overflow.</summary>
internal readonly record struct Interval(Int128 Least, Int128 Greatest)
{
    public static Interval Of(IrType type)
    {
        var count = Int128.One << (type == IrType.Bool ? 1 : 8 * ((ScalarType)type).Size);
        return type.IsSigned ? new(-count / 2, count / 2 - 1) : new(0, count - 1);
    }

    public static Interval Of(Constant constant) =>
        constant.Type.IsSigned ? new(constant.Bits, constant.Bits) : new((ulong)constant.Bits, (ulong)constant.Bits);

    public bool Contains(Interval other) => Least <= other.Least && other.Greatest <= Greatest;

    public Interval Union(Interval other) => new(Int128.Min(Least, other.Least), Int128.Max(Greatest, other.Greatest));

    public Interval AtLeast(Int128 bound) => this with { Least = Int128.Max(Least, bound) };

    public Interval AtMost(Int128 bound) => this with { Greatest = Int128.Min(Greatest, bound) };

    /// <summary>The results of an operation in exact arithmetic, or null if that says nothing.</summary>
    public Interval? Apply(Op op, Interval right) => op switch
    {
        Op.Add => new(Least + right.Least, Greatest + right.Greatest),
        Op.Subtract => new(Least - right.Greatest, Greatest - right.Least),
        Op.Multiply when Least >= 0 && right.Least >= 0 && Int128.Max(Greatest, right.Greatest) <= long.MaxValue =>
            new(Least * right.Least, Greatest * right.Greatest),
        Op.Divide when Least >= 0 && right.Least > 0 && right.Greatest > 0 => new(Least / right.Greatest, Greatest / right.Least),
        Op.Remainder when right.Least >= 0 => new(Least >= 0 ? 0 : 1 - right.Greatest, right.Greatest - 1),
        Op.And when right.Least >= 0 => new(0, right.Greatest),
        Op.ShiftRight when Least >= 0 && right.Least >= 0 && right.Greatest < 32 => new(0, Greatest >> (int)right.Least),
        _ => null,
    };
}
