using System.Numerics;
using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>The operators of the fixed-size integers. Int64 and Int32 fail on overflow; the narrower ones wrap.</summary>
[BuiltinsOf("Int64", "Int32", "Int16", "Int8", "Byte")]
internal static class SizedMath
{
    [Operator(NumberOperator.Add)]
    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Add<T>(T x, T y, Site site)
        where T : IBinaryInteger<T>
    {
        var sum = x + y;
        return Unsafe.SizeOf<T>() >= sizeof(int) && T.IsNegative((x ^ sum) & (y ^ sum)) ? throw Overflow<T>(site) : sum;
    }

    [Operator(NumberOperator.Subtract)]
    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Subtract<T>(T x, T y, Site site)
        where T : IBinaryInteger<T>
    {
        var difference = x - y;
        return Unsafe.SizeOf<T>() >= sizeof(int) && T.IsNegative((x ^ y) & (x ^ difference)) ? throw Overflow<T>(site) : difference;
    }

    [Operator(NumberOperator.Multiply)]
    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Multiply<T>(T x, T y, Site site)
        where T : IBinaryInteger<T>
    {
        var overflows = typeof(T) == typeof(long)
            ? Overflows((long)(object)x, (long)(object)y)
            : typeof(T) == typeof(int) && Math.BigMul((int)(object)x, (int)(object)y) != (int)(object)(x * y);
        return overflows ? throw Overflow<T>(site) : x * y;
    }

    [Operator(NumberOperator.Negate)]
    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Negate<T>(T x, Site site)
        where T : IBinaryInteger<T> => Subtract(T.Zero, x, site);

    [Operator(NumberOperator.Divide)]
    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Divide<T>(T x, T y, Site site)
        where T : IBinaryInteger<T> => x >= T.Zero && y > T.Zero ? x / y : DivideAnySign(x, y, site);

    [Operator(NumberOperator.Modulo)]
    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Modulo<T>(T x, T y, Site site)
        where T : IBinaryInteger<T> => x >= T.Zero && y > T.Zero ? x % y : ModuloAnySign(x, y, site);

    [Operator(NumberOperator.Modulo1)]
    [Effects(Effect.Checks, Folds = true)]
    public static T Modulo1<T>(T x, T y, Site site)
        where T : IBinaryInteger<T>
    {
        var remainder = Modulo(x, y, site);
        return !T.IsZero(remainder) ? remainder : T.IsNegative(y) ? Negate(y, site) : y;
    }

    [Operator(NumberOperator.Power)]
    [Effects(Effect.Checks, Folds = true)]
    public static T Power<T>(T x, T exponent, Site site)
        where T : IBinaryInteger<T>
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

    [Operator(NumberOperator.And)]
    [Effects(Effect.Pure, Folds = true)]
    public static T And<T>(T x, T y)
        where T : IBinaryInteger<T> => x & y;

    [Operator(NumberOperator.Or)]
    [Effects(Effect.Pure, Folds = true)]
    public static T Or<T>(T x, T y)
        where T : IBinaryInteger<T> => x | y;

    [Operator(NumberOperator.Xor)]
    [Effects(Effect.Pure, Folds = true)]
    public static T Xor<T>(T x, T y)
        where T : IBinaryInteger<T> => x ^ y;

    [Operator(NumberOperator.Not)]
    [Effects(Effect.Pure, Folds = true)]
    public static T Not<T>(T x)
        where T : IBinaryInteger<T> => ~x;

    [Operator(NumberOperator.ShiftLeft)]
    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ShiftLeft<T>(T x, T y, Site site)
        where T : IBinaryInteger<T> => KeepsBits(y, site, out var count) ? x << count : T.Zero;

    [Operator(NumberOperator.ShiftRight)]
    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ShiftRight<T>(T x, T y, Site site)
        where T : IBinaryInteger<T> => KeepsBits(y, site, out var count) ? x >> count : T.IsNegative(x) ? T.AllBitsSet : T.Zero;

    [Operator(NumberOperator.UnsignedShiftRight)]
    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ShiftRightUnsigned<T>(T x, T y, Site site)
        where T : IBinaryInteger<T> => KeepsBits(y, site, out var count) ? x >>> count : T.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Overflows(long x, long y) => ((int)x != x || (int)y != y) && Math.BigMul(x, y, out var low) != low >> 63;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool KeepsBits<T>(T shift, Site site, out int count)
        where T : IBinaryInteger<T>
    {
        var wide = long.CreateTruncating(shift);
        count = (int)wide;
        return (ulong)wide < (ulong)(Unsafe.SizeOf<T>() * 8) || (wide < 0 ? throw Failures.NegativeShift(wide, site) : false);
    }

    private static T DivideAnySign<T>(T x, T y, Site site)
        where T : IBinaryInteger<T>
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

    private static T ModuloAnySign<T>(T x, T y, Site site)
        where T : IBinaryInteger<T>
    {
        if (T.IsZero(y))
        {
            throw Fault.DivisionByZero(site);
        }

        var remainder = y == T.AllBitsSet ? T.Zero : x % y;
        return !T.IsNegative(remainder) ? remainder : T.IsNegative(y) ? remainder - y : remainder + y;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static FaultException Overflow<T>(Site site) => Failures.Overflow(NumberTypes.NameOf(typeof(T)), site);
}
