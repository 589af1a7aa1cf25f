using System.Runtime.CompilerServices;

namespace Toc.Core.Runtime;

/// <summary>What takes several machine instructions when exact integers, or positions in a list, are held in words.</summary>
internal static class Words
{
    /// <summary>Below the greatest word by far more than a double's rounding.</summary>
    private const double SafeProduct = 9e18;

    /// <summary>The product, or the greatest word if the product is near it or beyond it in size.</summary>
    [Effects(Effect.Pure, Folds = true, Means = Meaning.WordProduct)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Product(long x, long y) =>
        ((int)x == x && (int)y == y) || Math.Abs((double)x * y) < SafeProduct ? x * y : long.MaxValue;

    /// <summary>Rounds down. It is 0 unless the divisor is positive.</summary>
    [Effects(Effect.Pure, Folds = true, Means = Meaning.WordQuotient)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Quotient(long x, long y) => y > 0 ? (long)((ulong)(x ^ (x >> 63)) / (ulong)y) ^ (x >> 63) : 0;

    /// <summary>Never negative. It is 0 unless the divisor is positive.</summary>
    [Effects(Effect.Pure, Folds = true, Means = Meaning.WordModulo)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Modulo(long x, long y) => y <= 0 ? 0 : x >= 0 ? (long)((ulong)x % (ulong)y) : y - 1 - (long)((ulong)~x % (ulong)y);

    /// <summary>A position that counts from 1, or from the end if negative, as an index from 0. Position 0 gives the length.</summary>
    [Effects(Effect.Pure, Folds = true, Means = Meaning.Position)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long IndexOf(long position, long length) => position > 0 ? position - 1 : position + length;
}
