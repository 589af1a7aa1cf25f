using System.Numerics;
using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>The fixed-size integers' operators that are no IR instruction. Int64 and Int32 fail on overflow; the others wrap.</summary>
[Effects(Effect.Checks, Folds = true)]
internal static class SizedMath<T>
    where T : IBinaryInteger<T>
{
    [Operator(NumberOperator.Add)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Add(T x, T y, Site site)
    {
        var sum = x + y;
        return Unsafe.SizeOf<T>() >= sizeof(int) && T.IsNegative((x ^ sum) & (y ^ sum)) ? throw Overflow(site) : sum;
    }

    [Operator(NumberOperator.Subtract)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Subtract(T x, T y, Site site)
    {
        var difference = x - y;
        return Unsafe.SizeOf<T>() >= sizeof(int) && T.IsNegative((x ^ y) & (x ^ difference)) ? throw Overflow(site) : difference;
    }

    [Operator(NumberOperator.Multiply)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Multiply(T x, T y, Site site)
    {
        var overflows = typeof(T) == typeof(long)
            ? Overflows((long)(object)x, (long)(object)y)
            : typeof(T) == typeof(int) && Math.BigMul((int)(object)x, (int)(object)y) != (int)(object)(x * y);
        return overflows ? throw Overflow(site) : x * y;
    }

    [Operator(NumberOperator.Negate)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Negate(T x, Site site) => Subtract(T.Zero, x, site);

    [Operator(NumberOperator.Divide)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Divide(T x, T y, Site site) => x >= T.Zero && y > T.Zero ? x / y : DivideAnySign(x, y, site);

    [Operator(NumberOperator.Modulo)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Modulo(T x, T y, Site site) => x >= T.Zero && y > T.Zero ? x % y : ModuloAnySign(x, y, site);

    [Operator(NumberOperator.Modulo1)]
    public static T Modulo1(T x, T y, Site site)
    {
        var remainder = Modulo(x, y, site);
        return !T.IsZero(remainder) ? remainder : T.IsNegative(y) ? Negate(y, site) : y;
    }

    [Operator(NumberOperator.Power)]
    public static T Power(T x, T exponent, Site site)
    {
        if (T.IsNegative(exponent))
        {
            throw Failures.NegativeExponent(long.CreateTruncating(exponent), site);
        }

        var result = T.One;
        for (var bit = int.CreateTruncating(T.Log2(exponent)); bit >= 0; bit--)
        {
            result = Multiply(result, result, site);
            result = T.IsOddInteger(exponent >> bit) ? Multiply(result, x, site) : result;
        }

        return result;
    }

    [Operator(NumberOperator.ShiftLeft)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ShiftLeft(T x, T y, Site site) => KeepsBits(y, site, out var count) ? x << count : T.Zero;

    [Operator(NumberOperator.ShiftRight)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ShiftRight(T x, T y, Site site) =>
        KeepsBits(y, site, out var count) ? x >> count : T.IsNegative(x) ? T.AllBitsSet : T.Zero;

    [Operator(NumberOperator.UnsignedShiftRight)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ShiftRightUnsigned(T x, T y, Site site) => KeepsBits(y, site, out var count) ? x >>> count : T.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Overflows(long x, long y) => ((int)x != x || (int)y != y) && Math.BigMul(x, y, out var low) != low >> 63;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool KeepsBits(T shift, Site site, out int count)
    {
        var wide = long.CreateTruncating(shift);
        count = (int)wide;
        return (ulong)wide < (ulong)(Unsafe.SizeOf<T>() * 8) || (wide < 0 ? throw Failures.NegativeShift(wide, site) : false);
    }

    private static T DivideAnySign(T x, T y, Site site)
    {
        if (T.IsZero(y))
        {
            throw Fault.DivisionByZero(site);
        }

        if (y == T.AllBitsSet)
        {
            return Negate(x, site);
        }

        var (quotient, remainder) = T.DivRem(x, y);
        return !T.IsNegative(remainder) ? quotient : T.IsNegative(y) ? quotient + T.One : quotient - T.One;
    }

    private static T ModuloAnySign(T x, T y, Site site)
    {
        if (T.IsZero(y))
        {
            throw Fault.DivisionByZero(site);
        }

        var remainder = y == T.AllBitsSet ? T.Zero : x % y;
        return !T.IsNegative(remainder) ? remainder : T.IsNegative(y) ? remainder - y : remainder + y;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static FaultException Overflow(Site site) => Failures.Overflow(NumberTypes.NameOf(typeof(T)), site);
}
