using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>
/// Tomo's unbounded Int. One that fits 64 bits is just <see cref="Word"/>. A larger one is on the heap and its word is saturated,
/// so most range checks and comparisons are right without asking which kind it is.
/// </summary>
internal readonly struct TomoInt
{
    public readonly long Word;
    public readonly StrongBox<BigInteger>? Big;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TomoInt(long value)
    {
        Word = value;
        Big = null;
    }

    public TomoInt(BigInteger value)
    {
        if (value >= long.MinValue && value <= long.MaxValue)
        {
            Word = (long)value;
        }
        else
        {
            Word = value.Sign > 0 ? long.MaxValue : long.MinValue;
            Big = new StrongBox<BigInteger>(value);
        }
    }

    public static implicit operator TomoInt(long value) => new(value);

    public BigInteger ToBigInteger() => Big is null ? Word : Big.Value;

    public override string ToString() => Big is null ? Word.ToString(CultureInfo.InvariantCulture) : IntDigits.Decimal(Big.Value);
}
