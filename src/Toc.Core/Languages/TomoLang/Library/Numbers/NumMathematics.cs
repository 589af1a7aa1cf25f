using System.Numerics;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Numerics;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>The functions that Tomo takes from C's mathematics library. An optional result is returned bare, NaN for none.</summary>
[BuiltinsOf("Num", "Num32")]
[Effects(Effect.Pure)]
internal static class NumMathematics<T>
    where T : IFloatingPointIeee754<T>
{
    [Builtin("abs(n:T -> T)", "The distance from zero.")]
    public static T Abs(T n) => T.Abs(n);

    [Builtin("ceil(n:T -> T)", "The least whole number that is not below it.")]
    public static T Ceiling(T n) => T.Ceiling(n);

    [Builtin("floor(n:T -> T)", "The greatest whole number that is not above it.")]
    public static T Floor(T n) => T.Floor(n);

    [Builtin("trunc(n:T -> T)", "The whole part, toward zero.")]
    public static T Truncate(T n) => T.Truncate(n);

    [Builtin("round(n:T -> T)", "The nearest whole number, halves going away from zero.")]
    public static T Round(T n) => T.Round(n, MidpointRounding.AwayFromZero);

    [Builtin("rint(n:T -> T)", "The nearest whole number, halves going to the even one.")]
    public static T RoundToEven(T n) => T.Round(n);

    [Builtin("cbrt(n:T -> T)", "The cube root.")]
    public static T Cbrt(T n) =>
        T.CreateTruncating(n is float single ? CubeRoot.Of(single) : CubeRoot.Of(double.CreateTruncating(n)));

    [Builtin("exp(n:T -> T)", "`E` to this power.")]
    public static T Exp(T n) => T.Exp(n);

    [Builtin("exp2(n:T -> T)", "2 to this power.")]
    public static T Exp2(T n) => T.Exp2(n);

    [Builtin("expm1(n:T -> T)", "`n.exp() - 1`, accurate near 0.")]
    public static T ExpM1(T n) => T.CreateTruncating(SpecialFunctions.ExpM1(double.CreateTruncating(n)));

    [Builtin("logb(n:T -> T)", "The binary exponent.")]
    public static T LogB(T n) =>
        T.IsZero(n) ? T.NegativeInfinity : T.IsFinite(n) ? T.CreateTruncating(T.ILogB(n)) : T.Abs(n);

    [Builtin("significand(n:T -> T)", "The number scaled by a power of 2 to a size from 1 up to 2.")]
    public static T Significand(T n) => T.IsZero(n) || !T.IsFinite(n) ? n : T.ScaleB(n, -T.ILogB(n));

    [Builtin("atan(n:T -> T)", "The inverse tangent, in radians.")]
    public static T Atan(T n) => T.Atan(n);

    [Builtin("sinh(n:T -> T)", "The hyperbolic sine.")]
    public static T Sinh(T n) => T.Sinh(n);

    [Builtin("cosh(n:T -> T)", "The hyperbolic cosine.")]
    public static T Cosh(T n) => T.Cosh(n);

    [Builtin("tanh(n:T -> T)", "The hyperbolic tangent.")]
    public static T Tanh(T n) => T.Tanh(n);

    [Builtin("asinh(n:T -> T)", "The inverse hyperbolic sine.")]
    public static T Asinh(T n) => T.Asinh(n);

    [Builtin("erf(n:T -> T)", "The error function.")]
    public static T Erf(T n) => T.CreateTruncating(SpecialFunctions.Erf(double.CreateTruncating(n)));

    [Builtin("erfc(n:T -> T)", "`1 - n.erf()`, accurate for large `n`.")]
    public static T Erfc(T n) => T.CreateTruncating(SpecialFunctions.Erfc(double.CreateTruncating(n)));

    [Builtin("j0(n:T -> T)", "The Bessel function of the first kind, of order 0.")]
    public static T J0(T n) => T.CreateTruncating(SpecialFunctions.J0(double.CreateTruncating(n)));

    [Builtin("j1(n:T -> T)", "The Bessel function of the first kind, of order 1.")]
    public static T J1(T n) => T.CreateTruncating(SpecialFunctions.J1(double.CreateTruncating(n)));

    [Builtin("sqrt(n:T -> T?)", "The square root, or `none` below 0.")]
    public static T Sqrt(T n) => T.Sqrt(n);

    [Builtin("log(n:T -> T?)", "The natural logarithm, or `none` below 0.")]
    public static T Log(T n) => T.Log(n);

    [Builtin("log2(n:T -> T?)", "The base-2 logarithm, or `none` below 0.")]
    public static T Log2(T n) => T.Log2(n);

    [Builtin("log10(n:T -> T?)", "The base-10 logarithm, or `none` below 0.")]
    public static T Log10(T n) => T.Log10(n);

    [Builtin("log1p(n:T -> T?)", "`(1 + n).log()`, accurate near 0.")]
    public static T Log1P(T n) => T.CreateTruncating(SpecialFunctions.Log1P(double.CreateTruncating(n)));

    [Builtin("sin(n:T -> T?)", "The sine of an angle in radians, or `none` for an infinity.")]
    public static T Sin(T n) => T.Sin(n);

    [Builtin("cos(n:T -> T?)", "The cosine of an angle in radians, or `none` for an infinity.")]
    public static T Cos(T n) => T.Cos(n);

    [Builtin("tan(n:T -> T?)", "The tangent of an angle in radians, or `none` for an infinity.")]
    public static T Tan(T n) => T.Tan(n);

    [Builtin("asin(n:T -> T?)", "The inverse sine in radians, or `none` outside -1 to 1.")]
    public static T Asin(T n) => T.Asin(n);

    [Builtin("acos(n:T -> T?)", "The inverse cosine in radians, or `none` outside -1 to 1.")]
    public static T Acos(T n) => T.Acos(n);

    [Builtin("acosh(n:T -> T?)", "The inverse hyperbolic cosine, or `none` below 1.")]
    public static T Acosh(T n) => T.Acosh(n);

    [Builtin("atanh(n:T -> T?)", "The inverse hyperbolic tangent, or `none` outside -1 to 1.")]
    public static T Atanh(T n) => T.Atanh(n);

    [Builtin("tgamma(n:T -> T?)", "The gamma function, or `none` at a negative whole number.")]
    public static T Gamma(T n) => T.CreateTruncating(SpecialFunctions.Gamma(double.CreateTruncating(n)));

    [Builtin("y0(n:T -> T?)", "The Bessel function of the second kind, of order 0, or `none` below 0.")]
    public static T Y0(T n) => T.CreateTruncating(SpecialFunctions.Y0(double.CreateTruncating(n)));

    [Builtin("y1(n:T -> T?)", "The Bessel function of the second kind, of order 1, or `none` below 0.")]
    public static T Y1(T n) => T.CreateTruncating(SpecialFunctions.Y1(double.CreateTruncating(n)));

    [Builtin("atan2(x,y:T -> T)", "The angle of the point whose height is `x` and whose distance to the right is `y`.")]
    public static T Atan2(T x, T y) => T.Atan2(x, y);

    [Builtin("copysign(x,y:T -> T)", "The size of `x` with the sign of `y`.")]
    public static T CopySign(T x, T y) => T.CopySign(x, y);

    [Builtin("fdim(x,y:T -> T)", "How far `x` is above `y`, or 0.")]
    public static T PositiveDifference(T x, T y) => x <= y ? T.Zero : x - y;

    [Builtin("hypot(x,y:T -> T)", "The length of the hypotenuse, without overflow on the way.")]
    public static T Hypot(T x, T y) => T.Hypot(x, y);

    [Builtin("nextafter(x,y:T -> T)", "The neighbour of `x` in the direction of `y`.")]
    public static T NextAfter(T x, T y) => x < y ? T.BitIncrement(x) : x > y ? T.BitDecrement(x) : x == y ? y : T.NaN;
}
