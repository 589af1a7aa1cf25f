using System.Numerics;
using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>The general case of Int's operators. Whatever still fits a machine word allocates nothing.</summary>
internal static class BigMath
{
    /// <summary>About 20 million digits. Arithmetic on more could not finish within any run's time.</summary>
    public const int MaxBits = 1 << 26;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TomoInt Add(TomoInt x, TomoInt y)
    {
        var sum = x.Word + y.Word;
        var fits = BothSmall(x, y) && ((x.Word ^ sum) & (y.Word ^ sum)) >= 0;
        return fits ? new TomoInt(sum) : new TomoInt(x.ToBigInteger() + y.ToBigInteger());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TomoInt Subtract(TomoInt x, TomoInt y)
    {
        var difference = x.Word - y.Word;
        var fits = BothSmall(x, y) && ((x.Word ^ y.Word) & (x.Word ^ difference)) >= 0;
        return fits ? new TomoInt(difference) : new TomoInt(x.ToBigInteger() - y.ToBigInteger());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TomoInt Multiply(TomoInt x, TomoInt y, Site site)
    {
        if (BothSmall(x, y) && Math.BigMul(x.Word, y.Word, out var low) == low >> 63)
        {
            return low;
        }

        var (left, right) = (x.ToBigInteger(), y.ToBigInteger());
        RequireRoom(left.GetBitLength() + right.GetBitLength(), site);
        return new TomoInt(left * right);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TomoInt Divide(TomoInt x, TomoInt y, Site site)
    {
        if (y.Word == 0)
        {
            throw Fault.DivisionByZero(site);
        }

        if (BothSmall(x, y) && y.Word != -1)
        {
            return SizedMath<long>.Divide(x.Word, y.Word, site);
        }

        if (x.Word >= 0)
        {
            return new TomoInt(x.ToBigInteger() / y.ToBigInteger());
        }

        var (quotient, remainder) = BigInteger.DivRem(x.ToBigInteger(), y.ToBigInteger());
        return new TomoInt(remainder.IsZero ? quotient : quotient - Math.Sign(y.Word));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TomoInt Modulo(TomoInt x, TomoInt y, Site site)
    {
        if (y.Word == 0)
        {
            throw Fault.DivisionByZero(site);
        }

        if (BothSmall(x, y))
        {
            return SizedMath<long>.Modulo(x.Word, y.Word, site);
        }

        var remainder = x.ToBigInteger() % y.ToBigInteger();
        return new TomoInt(remainder.Sign < 0 ? remainder + BigInteger.Abs(y.ToBigInteger()) : remainder);
    }

    public static TomoInt Power(TomoInt x, TomoInt exponent, Site site)
    {
        if (exponent.Word < 0)
        {
            throw Failures.NegativeExponent(exponent, site);
        }

        if (x.Word is >= -1 and <= 1 && exponent.Word != 0)
        {
            return exponent.ToBigInteger().IsEven ? x.Word * x.Word : x;
        }

        if (exponent.Word > 64)
        {
            RequireRoom(BigInteger.Log(BigInteger.Abs(x.ToBigInteger()), 2) * exponent.Word, site);
        }

        TomoInt result = 1;
        for (var bit = (int)long.Log2(exponent.Word); bit >= 0; bit--)
        {
            result = IntMath.Multiply(result, result, site);
            if (((exponent.Word >> bit) & 1) != 0)
            {
                result = IntMath.Multiply(result, x, site);
            }
        }

        return result;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TomoInt ShiftLeft(TomoInt x, TomoInt count, Site site)
    {
        if (count.Word < 0)
        {
            throw Failures.NegativeShift(count, site);
        }

        if (x.Word == 0 || (x.Big is null && count.Word < 64 && x.Word << (int)count.Word >> (int)count.Word == x.Word))
        {
            return x.Word << (int)count.Word;
        }

        RequireRoom((double)x.ToBigInteger().GetBitLength() + count.Word, site);
        return new TomoInt(x.ToBigInteger() << (int)count.Word);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TomoInt ShiftRight(TomoInt x, TomoInt count, Site site)
    {
        if (count.Word < 0)
        {
            throw Failures.NegativeShift(count, site);
        }

        return x.Big is null || count.Word > x.Big.Value.GetBitLength()
            ? new TomoInt(x.Word >> (int)Math.Min(count.Word, 63))
            : new TomoInt(x.Big.Value >> (int)count.Word);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TomoInt And(TomoInt x, TomoInt y) => new(x.ToBigInteger() & y.ToBigInteger());

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TomoInt Or(TomoInt x, TomoInt y) => new(x.ToBigInteger() | y.ToBigInteger());

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TomoInt Xor(TomoInt x, TomoInt y) => new(x.ToBigInteger() ^ y.ToBigInteger());

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Compare(TomoInt x, TomoInt y) => Math.Sign(x.ToBigInteger().CompareTo(y.ToBigInteger()));

    public static void RequireRoom(double bits, Site site)
    {
        if (bits > MaxBits)
        {
            throw Fault.MemoryLimit($"An Int may have at most {MaxBits} bits.", site);
        }
    }

    private static bool BothSmall(TomoInt x, TomoInt y) => x.Big is null && y.Big is null;
}
