namespace Toc.Core.Ir.Analysis;

/// <summary>The least and greatest that an integer can be. The bounds are wide enough that computing them cannot overflow.</summary>
internal readonly record struct Interval(Int128 Least, Int128 Greatest)
{
    /// <summary>Of a value that is never computed.</summary>
    public static Interval Empty => new(1, 0);

    public bool IsEmpty => Least > Greatest;

    public bool IsWord => Least >= long.MinValue && Greatest <= long.MaxValue;

    public static Interval Of(IrType type) => type == IrType.Bool ? new(0, 1)
        : type.IsSigned ? OfBits(8 * (int)type.Bytes - 1)
        : new(0, ulong.MaxValue >> (64 - 8 * (int)type.Bytes));

    public static Interval Of(Constant constant) =>
        constant.Type.IsSigned ? new(constant.Bits, constant.Bits) : new((ulong)constant.Bits, (ulong)constant.Bits);

    /// <summary>The integers that take so many bits, beside their sign.</summary>
    public static Interval OfBits(int bits) => new(-1L << bits, ~(-1L << bits));

    public bool Contains(Interval other) => other.IsEmpty || (Least <= other.Least && other.Greatest <= Greatest);

    public Interval Union(Interval other) =>
        IsEmpty ? other : other.IsEmpty ? this : new(Int128.Min(Least, other.Least), Int128.Max(Greatest, other.Greatest));

    public Interval Within(Interval other) => new(Int128.Max(Least, other.Least), Int128.Min(Greatest, other.Greatest));

    public Interval AtLeast(Int128 bound) => this with { Least = Int128.Max(Least, bound) };

    public Interval AtMost(Int128 bound) => this with { Greatest = Int128.Min(Greatest, bound) };

    /// <summary>Those of these integers that stand in a <see cref="Fact"/>'s relation to one of the others.</summary>
    public Interval Where(Op relation, Interval other) => other.IsEmpty ? Empty : relation switch
    {
        Op.Less => AtMost(other.Greatest - 1),
        Op.LessOrEqual => AtMost(other.Greatest),
        Op.Greater => AtLeast(other.Least + 1),
        Op.GreaterOrEqual => AtLeast(other.Least),
        Op.Equal => Within(other),
        Op.NotEqual when other.Least == other.Greatest && other.Least == Least => AtLeast(Least + 1),
        Op.CheckIndex when other.Least >= 0 => AtLeast(0).AtMost(other.Greatest - 1),
        Op.CheckFits => Within(OfBits((int)other.Least)),
        _ => this,
    };

    /// <summary>The results of an operation in exact arithmetic, or null if that says nothing.</summary>
    public Interval? Apply(Op op, Interval right) => IsEmpty || right.IsEmpty ? Empty : op switch
    {
        Op.Add => new(Least + right.Least, Greatest + right.Greatest),
        Op.Subtract => new(Least - right.Greatest, Greatest - right.Least),
        Op.Multiply when IsWord && right.IsWord => Times(right.Least).Union(Times(right.Greatest)),
        Op.Divide when right.Least >= 0 && Int128.Max(right.Least, 1) is var least =>
            new(Least / (Least < 0 ? least : Int128.Max(right.Greatest, 1)), Int128.Max(Greatest, 0) / least),
        Op.Remainder when right.Least >= 0 =>
            new(Least >= 0 ? 0 : Int128.Min(1 - right.Greatest, 0), Int128.Max(right.Greatest - 1, 0)),
        Op.And when right.Least >= 0 || Least >= 0 => new(0, right.Least >= 0 ? right.Greatest : Greatest),
        Op.Or or Op.Xor when Least >= 0 && right.Least >= 0 =>
            new(0, (Int128.One << (128 - (int)Int128.LeadingZeroCount(Greatest | right.Greatest))) - 1),
        Op.ShiftRight when right.Least >= 0 && right.Greatest < 64 =>
            new(Least >= 0 ? 0 : Least >> (int)right.Least, Int128.Max(Greatest, 0) >> (int)right.Least),
        _ => null,
    };

    private Interval Times(Int128 factor) => factor < 0 ? new(Greatest * factor, Least * factor) : new(Least * factor, Greatest * factor);
}
