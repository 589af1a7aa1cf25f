using System.Numerics;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Numerics;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

[BuiltinsOf("Num", "Num32")]
internal static class NumFunctions<T>
    where T : IFloatingPointIeee754<T>
{
    [Builtin("PI:T", "π, half a turn in radians.")]
    public static T Pi() => T.Pi;

    [Builtin("TAU:T", "2π, a whole turn in radians.")]
    public static T Tau() => T.Tau;

    [Builtin("PI_2:T", "π/2.")]
    public static T HalfPi() => T.CreateTruncating(Math.PI / 2);

    [Builtin("PI_4:T", "π/4.")]
    public static T QuarterPi() => T.CreateTruncating(Math.PI / 4);

    [Builtin("E:T", "The base of natural logarithms.")]
    public static T E() => T.E;

    [Builtin("LN2:T", "The natural logarithm of 2.")]
    public static T Ln2() => T.CreateTruncating(0.6931471805599453);

    [Builtin("LN10:T", "The natural logarithm of 10.")]
    public static T Ln10() => T.CreateTruncating(2.302585092994046);

    [Builtin("LOG2E:T", "The base-2 logarithm of `E`.")]
    public static T Log2E() => T.CreateTruncating(1.4426950408889634);

    [Builtin("SQRT2:T", "The square root of 2.")]
    public static T Sqrt2() => T.CreateTruncating(Math.Sqrt(2));

    [Builtin("SQRT1_2:T", "The square root of one half.")]
    public static T SqrtHalf() => T.CreateTruncating(Math.Sqrt(0.5));

    [Builtin("INF:T", "Positive infinity.")]
    public static T Infinity() => T.PositiveInfinity;

    [Operator(NumberOperator.Power)]
    public static T Power(T x, T y) => T.Pow(x, y);

    [Operator(NumberOperator.Modulo)]
    [Builtin("modulo(x,y:T -> T)", "The remainder, never negative, as `x mod y`; NaN when `y` is 0.")]
    public static T Modulo(T x, T y)
    {
        // The truncated remainder is exact like the IEEE one, so the two agree once they are made positive.
        var remainder = x % y;
        return remainder < T.Zero ? remainder + T.Abs(y) : remainder;
    }

    [Operator(NumberOperator.Modulo1)]
    [Builtin("modulo1(x,y:T -> T)", "The remainder counted from 1, as `x mod1 y`.")]
    public static T Modulo1(T x, T y) => T.One + Modulo(x - T.One, y);

    [Builtin("with_precision(n,precision:T -> T)", "The nearest multiple of `precision`.")]
    public static T WithPrecision(T n, T precision)
    {
        if (precision >= T.One)
        {
            return NumMathematics<T>.Round(n / precision) * precision;
        }

        var steps = NumMathematics<T>.Round(T.One / precision);
        return T.IsZero(precision) ? n : NumMathematics<T>.Round(n * steps) / steps;
    }

    [Builtin("percent(n:T, precision:T=0.01 -> Text)", "A hundred times `n`, rounded to `precision`, with a percent sign.")]
    public static TomoText Percent(T n, T precision) =>
        TomoText.Of(NumDigits.Format(double.CreateTruncating(WithPrecision(T.CreateTruncating(100) * n, precision))) + "%");

    [Builtin(
        "near(x,y:T, ratio:T=1e-9, min_epsilon:T=1e-9 -> Bool)",
        "Whether the two differ by less than `min_epsilon`, or by less than `ratio` of their sizes together.")]
    public static bool Near(T x, T y, T ratio, T minEpsilon)
    {
        var share = Clamped(ratio, T.Zero, T.One);
        var gap = T.Abs(x - y);
        return x == y || gap < minEpsilon || gap < T.Abs(x * share) + T.Abs(y * share);
    }

    [Builtin("mix(amount,x,y:T -> T)", "The point `amount` of the way from `x` to `y`.")]
    public static T Mix(T amount, T x, T y) => ((T.One - amount) * x) + (amount * y);

    [Builtin("clamped(x,low,high:T -> T)", "`x`, or the bound that it is beyond.")]
    public static T Clamped(T x, T low, T high) => x < low ? low : x > high ? high : x;

    [Builtin("is_between(x,low,high:T -> Bool)", "Whether `x` is at least `low` and at most `high`.")]
    public static bool IsBetween(T x, T low, T high) => low <= x && x <= high;

    [Builtin("isinf(n:T -> Bool)", "Whether it is either infinity.")]
    public static bool IsInfinite(T n) => T.IsInfinity(n);

    [Builtin("isfinite(n:T -> Bool)", "Whether it is neither an infinity nor NaN.")]
    public static bool IsFinite(T n) => T.IsFinite(n);

    [Builtin(
        "parse(text:Text, remainder:&Text?=none -> T?)",
        "Reads a decimal or hexadecimal number, or `inf`, after any white space; `remainder` takes what follows it.")]
    public static Optional<T> Parse(TomoText text, Optional<Pointer> remainder)
    {
        var (value, length) = NumberParser.ParseFloat<double>(text.Bytes);
        return Parsing.Finish(text, length, T.CreateTruncating(value), remainder);
    }
}
