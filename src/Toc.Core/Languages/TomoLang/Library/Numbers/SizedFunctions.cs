using System.Numerics;
using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>What Byte has in common with the signed fixed-size integers.</summary>
[BuiltinsOf("Int64", "Int32", "Int16", "Int8", "Byte")]
internal static class SizedFunctions<T>
    where T : IBinaryInteger<T>, IMinMaxValue<T>
{
    [Builtin("min:T", "The least value of the type.")]
    public static T Min() => T.MinValue;

    [Builtin("max:T", "The greatest value of the type.")]
    public static T Max() => T.MaxValue;

    [Builtin("get_bit(x:T, bit_index:Int -> Bool)", "Whether a bit is set, 1 being the lowest; fails beyond the type's width.")]
    public static bool GetBit(T x, TomoInt bitIndex, Site site)
    {
        var width = Unsafe.SizeOf<T>() * 8;
        return bitIndex.Word >= 1 && bitIndex.Word <= width
            ? T.IsOddInteger(x >> (int)(bitIndex.Word - 1))
            : throw Failures.BadArgument($"There is no bit {bitIndex}: {NumberTypes.NameOf(typeof(T))} has bits 1 to {width}.", site);
    }

    [Builtin("is_between(x,low,high:T -> Bool)", "Whether `x` is at least `low` and at most `high`.")]
    public static bool IsBetween(T x, T low, T high) => low <= x && x <= high;

    [Builtin(
        "parse(text:Text, base:Int?=none, remainder:&Text?=none -> T?)",
        "Reads an integer as `Int.parse` does, but gives `none` for one that the type cannot hold.")]
    public static Optional<T> Parse(TomoText text, Optional<TomoInt> radix, Optional<Pointer> remainder)
    {
        var parsed = IntFunctions.Parse(text, radix, remainder);
        return parsed.HasValue && Conversions.Fits<T>(parsed.Value) ? Optionals.Some(T.CreateTruncating(parsed.Value.Word)) : default;
    }

    /// <summary>An iterator that ends at <paramref name="last"/>, so that it never overflows.</summary>
    public static Closure Range<TStep>(T first, T last, Optional<TStep> step)
        where TStep : IBinaryInteger<TStep>
    {
        var stride = step.HasValue ? long.CreateTruncating(step.Value) : last < first ? -1 : 1;
        return Iterators.Over(Count(long.CreateTruncating(first), long.CreateTruncating(last), stride));
    }

    private static IEnumerable<T> Count(Int128 first, long last, long step)
    {
        for (var next = first; step < 0 ? next >= last : next <= last; next += step)
        {
            yield return T.CreateTruncating((long)next);
        }
    }
}
