using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>
/// Int's operators. These are inlined into programs, so each is one cheap test that the operands are modest, one machine instruction,
/// and a call to <see cref="BigMath"/> for everything else.
/// </summary>
[BuiltinsOf("Int")]
internal static class IntMath
{
    [Effects(Effect.Pure, Folds = true, Means = Meaning.Widen)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt FromInt64(long value) => new(value);

    /// <summary>Assigns on the heap. Storing a small Int needs no write barrier.</summary>
    [Effects(Effect.Writes, Means = Meaning.Store)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(ref TomoInt place, TomoInt value)
    {
        Unsafe.AsRef(in place.Word) = value.Word;
        if (value.Big is null)
        {
            Unsafe.AsRef(in place.Big) = null;
        }
        else
        {
            Unsafe.AsRef(in place.Big) = value.Big;
        }
    }

    [Operator(NumberOperator.Add)]
    [Builtin("plus(x,y:Int -> Int)", "The sum, as `x + y`.")]
    [Effects(Effect.Pure, Folds = true, Means = Meaning.Add)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt Add(TomoInt x, TomoInt y) =>
        // A word whose top two bits agree is neither saturated nor able to overflow.
        ((x.Word ^ (x.Word << 1)) | (y.Word ^ (y.Word << 1))) >= 0 ? new TomoInt(x.Word + y.Word) : BigMath.Add(x, y);

    [Operator(NumberOperator.Subtract)]
    [Builtin("minus(x,y:Int -> Int)", "The difference, as `x - y`.")]
    [Effects(Effect.Pure, Folds = true, Means = Meaning.Subtract)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt Subtract(TomoInt x, TomoInt y) =>
        ((x.Word ^ (x.Word << 1)) | (y.Word ^ (y.Word << 1))) >= 0 ? new TomoInt(x.Word - y.Word) : BigMath.Subtract(x, y);

    [Operator(NumberOperator.Multiply)]
    [Builtin("times(x,y:Int -> Int)", "The product, as `x * y`.")]
    [Effects(Effect.Checks, Folds = true, Means = Meaning.Multiply)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt Multiply(TomoInt x, TomoInt y, Site site) =>
        (int)x.Word == x.Word && (int)y.Word == y.Word ? new TomoInt(x.Word * y.Word) : BigMath.Multiply(x, y, site);

    [Operator(NumberOperator.Divide)]
    [Builtin("divided_by(x,y:Int -> Int)", "The Euclidean quotient, as `x / y`; fails when `y` is 0.")]
    [Effects(Effect.Checks, Folds = true, Means = Meaning.Divide)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt Divide(TomoInt x, TomoInt y, Site site) =>
        (x.Word | y.Word) >>> 62 == 0 && y.Word != 0 ? new TomoInt((long)((ulong)x.Word / (ulong)y.Word)) : BigMath.Divide(x, y, site);

    [Operator(NumberOperator.Modulo)]
    [Builtin("modulo(x,y:Int -> Int)", "The remainder, never negative, as `x mod y`; fails when `y` is 0.")]
    [Effects(Effect.Checks, Folds = true, Means = Meaning.Modulo)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt Modulo(TomoInt x, TomoInt y, Site site) =>
        (x.Word | y.Word) >>> 62 == 0 && y.Word != 0 ? new TomoInt((long)((ulong)x.Word % (ulong)y.Word)) : BigMath.Modulo(x, y, site);

    [Operator(NumberOperator.Modulo1)]
    [Builtin("modulo1(x,y:Int -> Int)", "The remainder counted from 1, as `x mod1 y`; fails when `y` is 0.")]
    [Effects(Effect.Checks, Folds = true, Means = Meaning.Modulo1)]
    public static TomoInt Modulo1(TomoInt x, TomoInt y, Site site) => Add(Modulo(Subtract(x, 1), y, site), 1);

    [Operator(NumberOperator.Negate)]
    [Builtin("negative(x:Int -> Int)", "The number with the opposite sign, as `-x`.")]
    [Effects(Effect.Pure, Folds = true, Means = Meaning.Negate)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt Negate(TomoInt x) => Subtract(default, x);

    [Operator(NumberOperator.Power)]
    [Builtin("power(base,exponent:Int -> Int)", "The exact power, as `base ^ exponent`; fails on a negative exponent.")]
    [Effects(Effect.Checks)]
    public static TomoInt Power(TomoInt x, TomoInt exponent, Site site) => BigMath.Power(x, exponent, site);

    [Operator(NumberOperator.And)]
    [Builtin("bit_and(x,y:Int -> Int)", "The bits set in both, in two's complement.")]
    [Effects(Effect.Pure, Folds = true, Means = Meaning.And)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt And(TomoInt x, TomoInt y) => x.Big is null && y.Big is null ? new TomoInt(x.Word & y.Word) : BigMath.And(x, y);

    [Operator(NumberOperator.Or)]
    [Builtin("bit_or(x,y:Int -> Int)", "The bits set in either, in two's complement.")]
    [Effects(Effect.Pure, Folds = true, Means = Meaning.Or)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt Or(TomoInt x, TomoInt y) => x.Big is null && y.Big is null ? new TomoInt(x.Word | y.Word) : BigMath.Or(x, y);

    [Operator(NumberOperator.Xor)]
    [Builtin("bit_xor(x,y:Int -> Int)", "The bits set in exactly one, in two's complement.")]
    [Effects(Effect.Pure, Folds = true, Means = Meaning.Xor)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt Xor(TomoInt x, TomoInt y) => x.Big is null && y.Big is null ? new TomoInt(x.Word ^ y.Word) : BigMath.Xor(x, y);

    [Operator(NumberOperator.Not)]
    [Builtin("negated(x:Int -> Int)", "Every bit flipped, which is `-x - 1`.")]
    [Effects(Effect.Pure, Folds = true)]
    public static TomoInt Not(TomoInt x) => Subtract(-1, x);

    [Operator(NumberOperator.ShiftLeft)]
    [Builtin("left_shifted(x,y:Int -> Int)", "`x` doubled `y` times; fails on a negative `y`.")]
    [Effects(Effect.Checks, Means = Meaning.ShiftLeft)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt ShiftLeft(TomoInt x, TomoInt y, Site site) =>
        (int)x.Word == x.Word && (ulong)y.Word <= 32 ? new TomoInt(x.Word << (int)y.Word) : BigMath.ShiftLeft(x, y, site);

    [Operator(NumberOperator.ShiftRight)]
    [Builtin("right_shifted(x,y:Int -> Int)", "`x` halved `y` times, rounding down; fails on a negative `y`.")]
    [Effects(Effect.Checks, Folds = true, Means = Meaning.ShiftRight)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt ShiftRight(TomoInt x, TomoInt y, Site site) =>
        x.Big is null && (ulong)y.Word < 64 ? new TomoInt(x.Word >> (int)y.Word) : BigMath.ShiftRight(x, y, site);

    [Operator(NumberOperator.UnsignedShiftRight)]
    [Effects(Effect.Checks, Folds = true)]
    public static TomoInt ShiftRightUnsigned(TomoInt x, TomoInt y, Site site) =>
        x.Word >= 0
            ? ShiftRight(x, y, site)
            : throw Failures.BadArgument("A negative Int has no unsigned bit pattern for >>> to shift.", site);

    [Effects(Effect.Pure, Folds = true, Means = Meaning.Equal)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal(TomoInt x, TomoInt y) => x.Word == y.Word && (x.Big == y.Big || BigMath.Compare(x, y) == 0);

    [Effects(Effect.Pure, Folds = true, Means = Meaning.Less)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Less(TomoInt x, TomoInt y) => x.Word < y.Word || (x.Word == y.Word && x.Big != y.Big && BigMath.Compare(x, y) < 0);

    [Effects(Effect.Pure, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool LessOrEqual(TomoInt x, TomoInt y) => !Less(y, x);

    [Effects(Effect.Pure, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(TomoInt x, TomoInt y) =>
        x.Word == y.Word && x.Big != y.Big ? BigMath.Compare(x, y) : (x.Word > y.Word ? 1 : 0) - (x.Word < y.Word ? 1 : 0);
}
