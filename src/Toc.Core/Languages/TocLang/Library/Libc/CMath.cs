using Toc.Core.Numerics;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Libc;

/// <summary>math.h. Most of it is .NET's own <see cref="Math"/> and <see cref="MathF"/>, which the JIT knows well.</summary>
internal static class CMath
{
    private static readonly (string C, string Net)[] Unary =
    [
        ("sqrt", nameof(Math.Sqrt)), ("exp", nameof(Math.Exp)),
        ("log", nameof(Math.Log)), ("log2", nameof(Math.Log2)), ("log10", nameof(Math.Log10)),
        ("sin", nameof(Math.Sin)), ("cos", nameof(Math.Cos)), ("tan", nameof(Math.Tan)),
        ("asin", nameof(Math.Asin)), ("acos", nameof(Math.Acos)), ("atan", nameof(Math.Atan)),
        ("sinh", nameof(Math.Sinh)), ("cosh", nameof(Math.Cosh)), ("tanh", nameof(Math.Tanh)),
        ("floor", nameof(Math.Floor)), ("ceil", nameof(Math.Ceiling)), ("trunc", nameof(Math.Truncate)), ("fabs", nameof(Math.Abs)),
    ];

    private static readonly (string C, string Net)[] Binary = [("pow", nameof(Math.Pow)), ("atan2", nameof(Math.Atan2))];

    /// <summary>The functions that .NET has as they are, in both widths.</summary>
    public static IEnumerable<ForeignFunction> FromFramework() =>
    [
        .. Unary.Select(name => Borrow($"double {name.C}(double x)", typeof(Math), name.Net, typeof(double))),
        .. Unary.Select(name => Borrow($"float {name.C}f(float x)", typeof(MathF), name.Net, typeof(float))),
        .. Binary.Select(name => Borrow($"double {name.C}(double x, double y)", typeof(Math), name.Net, typeof(double), typeof(double))),
        .. Binary.Select(name => Borrow($"float {name.C}f(float x, float y)", typeof(MathF), name.Net, typeof(float), typeof(float))),
    ];

    [CFunction("double cbrt(double x)")]
    [Effects(Effect.Pure, Folds = true)]
    public static double Cbrt(double x) => CubeRoot.Of(x);

    [CFunction("float cbrtf(float x)")]
    [Effects(Effect.Pure, Folds = true)]
    public static float CbrtF(float x) => CubeRoot.Of(x);

    [CFunction("double round(double x)")]
    [Effects(Effect.Pure, Folds = true)]
    public static double Round(double x) => double.Round(x, MidpointRounding.AwayFromZero);

    [CFunction("float roundf(float x)")]
    [Effects(Effect.Pure, Folds = true)]
    public static float RoundF(float x) => float.Round(x, MidpointRounding.AwayFromZero);

    [CFunction("double fmod(double x, double y)")]
    [Effects(Effect.Pure, Folds = true)]
    public static double Fmod(double x, double y) => x % y;

    [CFunction("float fmodf(float x, float y)")]
    [Effects(Effect.Pure, Folds = true)]
    public static float FmodF(float x, float y) => x % y;

    [CFunction("double hypot(double x, double y)")]
    [Effects(Effect.Pure, Folds = true)]
    public static double Hypot(double x, double y)
    {
        double estimate = double.Hypot(x, y);
        if (estimate is not (> 1e-140 and < 1e140))
        {
            return estimate;
        }

        // .NET's last bit is often off. One Newton step on the exact error of the square puts it right.
        (double large, double small) = (Math.MaxMagnitude(x, y), Math.MinMagnitude(x, y));
        (double square, double largeSquare) = (estimate * estimate, large * large);
        double error = Math.FusedMultiplyAdd(-small, small, square - largeSquare)
            + Math.FusedMultiplyAdd(estimate, estimate, -square) - Math.FusedMultiplyAdd(large, large, -largeSquare);
        return estimate - (error / (2 * estimate));
    }

    [CFunction("float hypotf(float x, float y)")]
    [Effects(Effect.Pure, Folds = true)]
    public static float HypotF(float x, float y) => float.Hypot(x, y);

    [CFunction("double fmin(double x, double y)")]
    [Effects(Effect.Pure, Folds = true)]
    public static double Fmin(double x, double y) => double.MinNumber(x, y);

    [CFunction("float fminf(float x, float y)")]
    [Effects(Effect.Pure, Folds = true)]
    public static float FminF(float x, float y) => float.MinNumber(x, y);

    [CFunction("double fmax(double x, double y)")]
    [Effects(Effect.Pure, Folds = true)]
    public static double Fmax(double x, double y) => double.MaxNumber(x, y);

    [CFunction("float fmaxf(float x, float y)")]
    [Effects(Effect.Pure, Folds = true)]
    public static float FmaxF(float x, float y) => float.MaxNumber(x, y);

    private static ForeignFunction Borrow(string prototype, Type owner, string name, params Type[] parameters) =>
        new(prototype, owner.GetMethod(name, parameters)!);
}
