using System.Numerics;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

[BuiltinsOf("Int")]
internal static class IntFunctions
{
    /// <summary>Below this, a floating-point square root has the right whole part.</summary>
    private const long ExactRootLimit = 1L << 52;

    [Builtin("abs(x:Int -> Int)", "The distance from zero.")]
    public static TomoInt Abs(TomoInt x) => x.Word < 0 ? IntMath.Negate(x) : x;

    [Builtin("gcd(x,y:Int -> Int)", "The greatest common divisor, never negative.")]
    public static TomoInt Gcd(TomoInt x, TomoInt y)
    {
        (x, y) = (Abs(x), Abs(y));
        if (x.Big is not null || y.Big is not null)
        {
            return new TomoInt(BigInteger.GreatestCommonDivisor(x.ToBigInteger(), y.ToBigInteger()));
        }

        var (a, b) = (x.Word, y.Word);
        while (b != 0)
        {
            (a, b) = (b, a % b);
        }

        return a;
    }

    [Builtin("clamped(x,low,high:Int -> Int)", "`x`, or the bound that it is beyond.")]
    public static TomoInt Clamped(TomoInt x, TomoInt low, TomoInt high) => IntMath.Less(x, low) ? low : IntMath.Less(high, x) ? high : x;

    [Builtin("is_between(x,low,high:Int -> Bool)", "Whether `x` is at least `low` and at most `high`.")]
    public static bool IsBetween(TomoInt x, TomoInt low, TomoInt high) => IntMath.LessOrEqual(low, x) && IntMath.LessOrEqual(x, high);

    [Builtin("get_bit(x:Int, bit_index:Int -> Bool)", "Whether a bit is set in two's complement, 1 being the lowest; fails below 1.")]
    public static bool GetBit(TomoInt x, TomoInt bitIndex, Site site) => bitIndex.Word >= 1
        ? IntMath.And(IntMath.ShiftRight(x, bitIndex.Word - 1, site), 1).Word != 0
        : throw Failures.BadArgument($"There is no bit {bitIndex}: bits count from 1.", site);

    [Builtin("hex(i:Int, digits=0, uppercase=yes, prefix=yes -> Text)", "The sign and the hexadecimal magnitude, padded to `digits`.")]
    public static TomoText Hex(TomoInt i, TomoInt digits, bool uppercase, bool prefix) =>
        IntDigits.InBase(i, 4, digits, uppercase, prefix ? "0x" : "");

    [Builtin("octal(i:Int, digits=0, prefix=yes -> Text)", "The sign and the octal magnitude, padded to `digits`.")]
    public static TomoText Octal(TomoInt i, TomoInt digits, bool prefix) => IntDigits.InBase(i, 3, digits, false, prefix ? "0o" : "");

    [Builtin(
        "to(first,last:Int, step:Int?=none -> func(->Int?))",
        "Counts from `first` as far as `last`, inclusive; without a `step`, by one in the direction of `last`.")]
    public static Closure To(TomoInt first, TomoInt last, Optional<TomoInt> step) =>
        Iterators.Over(Count(first, Optionals.Some(last), step.HasValue ? step.Value : IntMath.Less(last, first) ? -1 : 1));

    [Builtin("onward(first:Int, step:Int=1 -> func(->Int?))", "Counts from `first` for ever.")]
    public static Closure Onward(TomoInt first, TomoInt step) => Iterators.Over(Count(first, default, step));

    [Builtin(
        "parse(text:Text, base:Int?=none, remainder:&Text?=none -> Int?)",
        "Reads an integer in a base from 1 to 36, by default decimal or as `0x`, `0o` or `0b` says; `remainder` takes what follows it.")]
    public static Optional<TomoInt> Parse(TomoText text, Optional<TomoInt> radix, Optional<Pointer> remainder) =>
        Parsing.Finish(text, IntDigits.Scan(text.Bytes, radix, out var value), value, remainder);

    [Builtin("sqrt(x:Int -> Int?)", "The square root rounded down, or `none` for a negative number.")]
    public static Optional<TomoInt> Sqrt(TomoInt x) => x.Word switch
    {
        < 0 => default,
        < ExactRootLimit => Optionals.Some<TomoInt>((long)Math.Sqrt(x.Word)),
        _ => Optionals.Some(new TomoInt(SquareRoot(x.ToBigInteger()))),
    };

    [Builtin("factorial(x:Int -> Int)", "The product of 1 to `x`; fails on a negative number.")]
    public static TomoInt Factorial(TomoInt x, Site site) =>
        x.Word >= 0
            ? FallingProduct(x, x.Word, site)
            : throw Failures.BadArgument($"There is no factorial of {x}, which is negative.", site);

    [Builtin("choose(x,y:Int -> Int)", "The number of ways to pick `y` things out of `x`; fails if either is negative.")]
    public static TomoInt Choose(TomoInt x, TomoInt y, Site site)
    {
        if (x.Word < 0 || y.Word < 0)
        {
            throw Failures.BadArgument($"Cannot choose {y} out of {x}: neither may be negative.", site);
        }

        var picks = Math.Min(y.Word, IntMath.Subtract(x, y).Word);
        return picks < 0 ? 0 : IntMath.Divide(FallingProduct(x, picks, site), Factorial(picks, site), site);
    }

    [Builtin("is_prime(x:Int, reps=50 -> Bool)", "Whether `x.abs()` is prime: certainly below 2^64, almost certainly above.")]
    public static bool IsPrime(TomoInt x, TomoInt reps, Site site) =>
        reps.Word <= 9999 ? Primes.Contains(Abs(x)) : throw Failures.BadArgument($"is_prime allows at most 9999 reps, not {reps}.", site);

    [Builtin("next_prime(x:Int -> Int)", "The least prime above `x`.")]
    public static TomoInt NextPrime(TomoInt x) => x.Word < 2 ? 2 : Primes.Nearest(x, 1);

    [Builtin("prev_prime(x:Int -> Int?)", "The greatest prime below `x`, or `none` if there is none.")]
    public static Optional<TomoInt> PreviousPrime(TomoInt x) => x.Word <= 2 ? default : Optionals.Some(Primes.Nearest(x, -1));

    private static IEnumerable<TomoInt> Count(TomoInt next, Optional<TomoInt> last, TomoInt step)
    {
        while (!last.HasValue || (step.Word < 0 ? IntMath.LessOrEqual(last.Value, next) : IntMath.LessOrEqual(next, last.Value)))
        {
            yield return next;
            next = IntMath.Add(next, step);
        }
    }

    /// <summary>
    /// The product of <paramref name="count"/> integers from the highest down, in halves so that the factors stay balanced.
    /// </summary>
    private static TomoInt FallingProduct(TomoInt highest, long count, Site site)
    {
        if (count <= 1)
        {
            return count == 0 ? 1 : highest;
        }

        BigMath.RequireRoom((double)count * (highest.ToBigInteger().GetBitLength() - 2), site);
        var half = count / 2;
        return IntMath.Multiply(
            FallingProduct(highest, half, site), FallingProduct(IntMath.Subtract(highest, half), count - half, site), site);
    }

    /// <summary>Newton's method, started just above the root by the root of the upper half.</summary>
    private static BigInteger SquareRoot(BigInteger x)
    {
        if (x < ExactRootLimit)
        {
            return (long)Math.Sqrt((long)x);
        }

        var shift = (int)(x.GetBitLength() / 4);
        var root = (SquareRoot(x >> (2 * shift)) + 1) << shift;
        for (BigInteger better; (better = (root + (x / root)) >> 1) < root;)
        {
            root = better;
        }

        return root;
    }
}
