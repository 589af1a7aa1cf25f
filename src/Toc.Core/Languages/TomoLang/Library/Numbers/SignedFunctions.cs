using System.Numerics;
using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

[BuiltinsOf("Int64", "Int32", "Int16", "Int8")]
internal static class SignedFunctions<T>
    where T : IBinaryInteger<T>, IMinMaxValue<T>
{
    [Builtin("abs(i:T -> T)", "The distance from zero; the type's `min` gives itself.")]
    public static T Abs(T i) => T.IsNegative(i) ? -i : i;

    [Builtin("divided_by(x,y:T -> T)", "The Euclidean quotient, as `x / y`; fails when `y` is 0.")]
    public static T DividedBy(T x, T y, Site site) => SizedMath<T>.Divide(x, y, site);

    [Builtin("modulo(x,y:T -> T)", "The remainder, never negative, as `x mod y`; fails when `y` is 0.")]
    public static T Modulo(T x, T y, Site site) => SizedMath<T>.Modulo(x, y, site);

    [Builtin("modulo1(x,y:T -> T)", "The remainder counted from 1, as `x mod1 y`; fails when `y` is 0.")]
    public static T Modulo1(T x, T y, Site site) => SizedMath<T>.Modulo1(x, y, site);

    [Builtin("gcd(x,y:T -> T)", "The greatest common divisor, never negative.")]
    public static T Gcd(T x, T y, Site site) =>
        Conversions.IntToSized<T>(IntFunctions.Gcd(Conversions.SizedToInt(x), Conversions.SizedToInt(y)), truncate: false, site);

    [Builtin("clamped(x,low,high:T -> T)", "`x`, or the bound that it is beyond.")]
    public static T Clamped(T x, T low, T high) => x < low ? low : x > high ? high : x;

    [Builtin("hex(i:T, digits=0, uppercase=yes, prefix=yes -> Text)", "The sign and the hexadecimal magnitude, padded to `digits`.")]
    public static TomoText Hex(T i, TomoInt digits, bool uppercase, bool prefix) =>
        IntFunctions.Hex(Conversions.SizedToInt(i), digits, uppercase, prefix);

    [Builtin("octal(i:T, digits=0, prefix=yes -> Text)", "The sign and the octal magnitude, padded to `digits`.")]
    public static TomoText Octal(T i, TomoInt digits, bool prefix) => IntFunctions.Octal(Conversions.SizedToInt(i), digits, prefix);

    [Builtin(
        "to(first,last:T, step:T?=none -> func(->T?))",
        "Counts from `first` as far as `last`, inclusive; without a `step`, by one in the direction of `last`.")]
    public static Closure To(T first, T last, Optional<T> step) => SizedFunctions<T>.Range(first, last, step);

    [Builtin("onward(first:T, step:T=1 -> func(->T?))", "Counts from `first` until the next number would not fit the type.")]
    public static Closure Onward(T first, T step) => To(first, T.IsNegative(step) ? T.MinValue : T.MaxValue, Optionals.Some(step));

    [Builtin("bits(x:T -> [Bool])", "Every bit, the highest first.")]
    public static TomoList Bits(T x)
    {
        var bits = new bool[Unsafe.SizeOf<T>() * 8];
        for (var i = 0; i < bits.Length; i++)
        {
            bits[^(i + 1)] = T.IsOddInteger(x >> i);
        }

        return TomoList.Of(bits);
    }

    [Builtin("wrapping_plus(x,y:T -> T)", "The sum, wrapping round instead of failing.")]
    public static T WrappingPlus(T x, T y) => x + y;

    [Builtin("wrapping_minus(x,y:T -> T)", "The difference, wrapping round instead of failing.")]
    public static T WrappingMinus(T x, T y) => x - y;

    [Builtin("unsigned_left_shifted(x,y:T -> T)", "The bits moved `y` places up, as `x <<< y`.")]
    public static T UnsignedLeftShifted(T x, T y, Site site) => SizedMath<T>.ShiftLeft(x, y, site);

    [Builtin("unsigned_right_shifted(x,y:T -> T)", "The bits moved `y` places down with zeros coming in, as `x >>> y`.")]
    public static T UnsignedRightShifted(T x, T y, Site site) => SizedMath<T>.ShiftRightUnsigned(x, y, site);
}
