using System.Numerics;
using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>The conversions between numbers. <see cref="ConversionCatalogue"/> says which serves each pair of types.</summary>
internal static class Conversions
{
    [Effects(Effect.Pure, Folds = true)]
    public static bool IntToBool(TomoInt value) => value.Word != 0;

    [Effects(Effect.Pure, Folds = true)]
    public static bool SizedToBool<TFrom>(TFrom value)
        where TFrom : IBinaryInteger<TFrom> => !TFrom.IsZero(value);

    [Effects(Effect.Pure, Folds = true)]
    public static TomoInt BoolToInt(bool value) => value ? 1 : 0;

    [Effects(Effect.Pure, Folds = true)]
    public static TTo BoolToNumber<TTo>(bool value)
        where TTo : INumber<TTo> => value ? TTo.One : TTo.Zero;

    [Effects(Effect.Pure, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TTo Unchecked<TFrom, TTo>(TFrom value)
        where TFrom : INumber<TFrom>
        where TTo : INumber<TTo> => TTo.CreateTruncating(value);

    [Effects(Effect.Pure, Folds = true, Means = Meaning.Widen)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt SizedToInt<TFrom>(TFrom value)
        where TFrom : IBinaryInteger<TFrom> => new(long.CreateTruncating(value));

    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TTo IntToSized<TTo>(TomoInt value, bool truncate, Site site)
        where TTo : IBinaryInteger<TTo> =>
        Fits<TTo>(value) ? TTo.CreateTruncating(value.Word) : TTo.CreateTruncating(LowBits(value, truncate, typeof(TTo), site));

    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TTo Narrow<TFrom, TTo>(TFrom value, bool truncate, Site site)
        where TFrom : IBinaryInteger<TFrom>
        where TTo : IBinaryInteger<TTo> => truncate ? TTo.CreateTruncating(value) : IntToSized<TTo>(SizedToInt(value), truncate, site);

    [Effects(Effect.Checks, Folds = true)]
    public static TomoInt NumToInt<TFrom>(TFrom value, bool truncate, Site site)
        where TFrom : IFloatingPointIeee754<TFrom> => Whole(double.CreateTruncating(value), truncate, site);

    [Effects(Effect.Checks, Folds = true)]
    public static TTo NumToSized<TFrom, TTo>(TFrom value, bool truncate, Site site)
        where TFrom : IFloatingPointIeee754<TFrom>
        where TTo : IBinaryInteger<TTo>
    {
        var whole = NumToInt(value, truncate, site);
        return Fits<TTo>(whole)
            ? TTo.CreateTruncating(whole.Word)
            : throw Failures.OutOfRange(whole, typeof(TTo), canTruncate: false, site);
    }

    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TTo IntToNum<TTo>(TomoInt value, bool truncate, Site site)
        where TTo : IFloatingPointIeee754<TTo> =>
        IsSurelyExact<TTo>(value.Word) ? TTo.CreateTruncating(value.Word) : RoundTowardZero<TTo>(value, truncate, site);

    [Effects(Effect.Checks, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TTo SizedToNum<TFrom, TTo>(TFrom value, bool truncate, Site site)
        where TFrom : IBinaryInteger<TFrom>
        where TTo : IFloatingPointIeee754<TTo> =>
        truncate ? TTo.CreateTruncating(value) : IntToNum<TTo>(SizedToInt(value), truncate, site);

    [Effects(Effect.Pure, Folds = true)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Fits<T>(TomoInt value)
        where T : IBinaryInteger<T> => value.Big is null && long.CreateTruncating(T.CreateTruncating(value.Word)) == value.Word;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSurelyExact<T>(long value) => (ulong)(value + (1L << Precision<T>())) <= 2UL << Precision<T>();

    private static int Precision<T>() => typeof(T) == typeof(float) ? 24 : 53;

    private static long LowBits(TomoInt value, bool truncate, Type target, Site site)
    {
        if (!truncate)
        {
            throw Failures.OutOfRange(value, target, canTruncate: true, site);
        }

        return value.Big is null ? value.Word : long.CreateTruncating(value.Big.Value);
    }

    private static TomoInt Whole(double value, bool truncate, Site site)
    {
        if (!double.IsFinite(value))
        {
            throw Failures.LossyConversion($"{NumDigits.Format(value)} cannot become an integer.", site);
        }

        if (!truncate && Math.Truncate(value) != value)
        {
            throw Failures.LossyConversion(
                $"{NumDigits.Format(value)} is not a whole number. Pass truncate=yes to drop the fraction.", site);
        }

        return Math.Abs(value) < long.MaxValue ? new TomoInt((long)value) : new TomoInt(new BigInteger(value));
    }

    private static T RoundTowardZero<T>(TomoInt value, bool truncate, Site site)
        where T : IFloatingPointIeee754<T>
    {
        var magnitude = BigInteger.Abs(value.ToBigInteger());
        var dropped = (int)magnitude.GetBitLength() - Precision<T>();
        var rounded = T.ScaleB(T.CreateTruncating((long)(magnitude >> dropped) * Math.Sign(value.Word)), dropped);
        return truncate || (T.IsFinite(rounded) && BigInteger.TrailingZeroCount(magnitude) >= dropped)
            ? rounded
            : throw Failures.LossyConversion(
                $"A {NumberTypes.NameOf(typeof(T))} cannot hold {Failures.Brief(value)} exactly. Pass truncate=yes to round it.", site);
    }
}
